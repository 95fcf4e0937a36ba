import { findBraced, type BraceRules } from './braces';
import type { Dialect } from './dialect';
import { byPatterns, NAME, scriptHead, typedHead } from './heads';
import { findIndented } from './indentation';
import { findKeyworded, type KeywordRules } from './keywords';
import {
  anyOf,
  CHARACTER,
  DIRECTIVE,
  DOUBLE,
  HEREDOC,
  LONG_DOUBLE,
  LONG_SINGLE,
  RAW_TRIPLE,
  REGEX,
  SINGLE,
  TEMPLATE,
  TRIPLE,
} from './literals';

const braced = (literals: string[], rules: BraceRules): Dialect => ({
  literals: anyOf(...literals),
  find: (code) => findBraced(code, rules),
});
const indented = (header: RegExp): Dialect => ({
  literals: anyOf(TRIPLE, DOUBLE, SINGLE),
  find: (code, text) => findIndented(code, text, header),
});
const keyworded = (literals: string[], rules: KeywordRules, flags?: string): Dialect => ({
  literals: anyOf(...literals),
  find: (code) => findKeyworded(code, rules, flags),
});

/** In the text of JSX, a quote after a letter is an apostrophe. */
const SCRIPT_LITERALS = [TEMPLATE, DOUBLE, String.raw`(?<!\w)${SINGLE}`, REGEX];
const SCRIPT: BraceRules = { nameOf: scriptHead, arrow: '=>', commaEndsStatement: true };
const OUTSIDE_SCRIPT = String.raw`(?:(?<![^])(?!---)|</script>)[^]*?(?:<script\b[^>]*>|(?![^]))`;
/** `#else` often opens the same brace as its `#if` did. */
const SECOND_OPENING = String.raw`^[ \t]*# *el(?:se|if)\b[^{}#]*\{[^{}#]*(?=# *e)`;
const C_LITERALS = [SECOND_OPENING, DIRECTIVE, DOUBLE, CHARACTER];
/** Kotlin's and Scala's `"${ "…" }"`, Swift's `"\( "…" )"`. */
const INTERPOLATED = String.raw`"(?:\$\{[^{}\n]*\}|\\\((?:[^()\n]|\([^()\n]*\))*\)|\\[^(\n]|\$(?!\{)|[^"\\$\n])*"`;
const PERCENT = String.raw`(?:\([^()]*\)|\[[^[\]]*\]|\{[^{}]*\})`;
const NOT_A_KEY = String.raw`\b(?![:?!])`;
const RUBY_STATEMENT = String.raw`(?<=(?:^|[=(;,|&]|<<|\bthen|\belse)[ \t]*)(?<!\\\n[ \t]*)`;
const OUTSIDE_BRACKETS = String.raw`(?<![[(](?:[^[\]()]|\[[^[\]]*\]|\([^()]*\)){0,200})`;

/** By the scanner's names for languages. */
const DIALECTS: readonly (readonly [names: string, create: () => Dialect])[] = [
  ['JavaScript, TypeScript, TSX', () => braced(SCRIPT_LITERALS, SCRIPT)],
  ['Vue, Svelte, Astro, HTML', () => braced([OUTSIDE_SCRIPT, ...SCRIPT_LITERALS], SCRIPT)],
  [
    'C, C++, Objective-C, Objective-C++, Cuda, GLSL, HLSL',
    () =>
      braced([String.raw`R"(?<tag>[^\s()]{0,16})\([^]*?\)\k<tag>"`, ...C_LITERALS], {
        nameOf: typedHead,
      }),
  ],
  [
    'C#',
    () =>
      braced([String.raw`@\$?"(?:[^"]|"")*"`, RAW_TRIPLE, ...C_LITERALS], {
        nameOf: typedHead,
        arrow: '=>',
      }),
  ],
  [
    'Java, Dart, Groovy, Apex',
    () => braced([TRIPLE, DOUBLE, SINGLE], { nameOf: typedHead, arrow: '=>' }),
  ],
  [
    'Go',
    () =>
      braced(['`[^`]*`', DOUBLE, CHARACTER], {
        nameOf: byPatterns(
          String.raw`^func(?:\(\))? ?(?!func\b)(${NAME})(?:\[\])?\(\).*(?<!\binterface|\bstruct)$`,
          String.raw`^(?:var )?(${NAME}) ?:?= ?func\(\).*(?<!\binterface|\bstruct)$`,
        ),
      }),
  ],
  [
    'Rust, Zig',
    () =>
      braced([String.raw`\b[bc]?r(?<hashes>#*)"[^]*?"\k<hashes>`, CHARACTER, LONG_DOUBLE], {
        nameOf: byPatterns(String.raw`\bfn (?:r#)?(${NAME})`),
      }),
  ],
  [
    'Kotlin, Scala',
    () =>
      braced([RAW_TRIPLE, INTERPOLATED, DOUBLE, CHARACTER], {
        nameOf: byPatterns(
          String.raw`\bfun (?:[\w.?]+\.)?(${NAME}|\x60[^\x60]+\x60)\(\)`,
          String.raw`\bdef ([^\s([:=]+)`,
          String.raw`^(?:(?:public|private|protected|internal) )?(constructor|init$)\b`,
        ),
        arrow: '=',
      }),
  ],
  [
    'Swift',
    () =>
      braced([String.raw`(?<hashes>#+)"[^]*?"\k<hashes>`, TRIPLE, INTERPOLATED, DOUBLE], {
        nameOf: byPatterns(
          String.raw`\bfunc ([^\s(]+)\(\)`,
          String.raw`^(?:[@\w]+ )*(init(?=[?!]?\()|deinit$|subscript(?=\())`,
          String.raw`^(?!.*\b(?:if|guard|for|while|case)\b).*\bvar (${NAME}):[^=]+$`,
        ),
      }),
  ],
  [
    'PHP, Hack, Solidity',
    () =>
      braced(
        [
          String.raw`(?<![^])[^]*?<\?(?:php)?|\?>[^]*?(?:<\?(?:php)?|(?![^]))`,
          HEREDOC,
          LONG_DOUBLE,
          LONG_SINGLE,
        ],
        {
          nameOf: byPatterns(
            String.raw`\b(?:function|modifier) &?(${NAME})\(\)`,
            String.raw`^(\$${NAME}) ?= ?(?:static )?function\(\)`,
            String.raw`^(constructor)\(\)`,
          ),
        },
      ),
  ],
  [
    'Perl',
    () =>
      braced([HEREDOC, String.raw`\\.|\$['"]`, DOUBLE, SINGLE, REGEX], {
        nameOf: byPatterns(String.raw`\bsub ([\w:]*\w)`),
      }),
  ],
  [
    'Shell',
    () =>
      braced([HEREDOC, String.raw`\\.`, LONG_DOUBLE, `'[^']*'`], {
        nameOf: byPatterns(String.raw`(?:^| )([\w:.-]+)\(\)$`, String.raw`\bfunction ([\w:.-]+)$`),
      }),
  ],
  [
    'PowerShell',
    () =>
      braced([String.raw`@["']$[^]*?^["']@`, '"(?:`[^]|[^"`])*"', `'[^']*'`], {
        nameOf: byPatterns(String.raw`^(?:[Ff]unction|[Ff]ilter) ([\w:-]+)`),
      }),
  ],
  [
    'R',
    () =>
      braced([LONG_DOUBLE, LONG_SINGLE], {
        nameOf: byPatterns(String.raw`([\w.]+) ?(?:<<?-|=) ?function\(\)$`),
      }),
  ],
  [
    'Python, Cython, Starlark, Mojo, GDScript',
    () => indented(/^(?:async |static )?(?:def|cpdef|fn|func) +([\p{L}\p{N}_]+)\s*[([]/u),
  ],
  ['Nim', () => indented(/^(?:proc|func|method|iterator|template|macro) +(\w+)/)],
  [
    'Ruby, Crystal',
    () =>
      keyworded(
        [HEREDOC, `%[qQwWir]${PERCENT}`, String.raw`\$['"]`, LONG_DOUBLE, LONG_SINGLE, REGEX],
        {
          // `def size = 1` has no `end`.
          functions: String.raw`def +(?:self\.)?([^\s(;]+)(?![^\s(;]|(?:\([^()]*\))? +=\s)`,
          blocks: String.raw`(?:class|module|case|begin|do)${NOT_A_KEY}|${RUBY_STATEMENT}(?:(?:if|unless)${NOT_A_KEY}|(?:while|until|for)${NOT_A_KEY}(?:.*?\bdo\b)?)`,
          end: `end${NOT_A_KEY}`,
        },
      ),
  ],
  [
    'Elixir',
    () =>
      keyworded([TRIPLE, `~[a-zA-Z](?:${PERCENT}|/[^/\\n]*/)`, LONG_DOUBLE, SINGLE], {
        functions: String.raw`def(?:p|macrop?)? +([\w?!]+)(?:(?!\b(?:do|def\w*)\b)[^])*do${NOT_A_KEY}`,
        blocks: `(?:do|fn)${NOT_A_KEY}`,
        end: `end${NOT_A_KEY}`,
      }),
  ],
  [
    'Lua, Luau',
    () =>
      keyworded([String.raw`\[(?<level>=*)\[[^]*?\]\k<level>\]`, DOUBLE, SINGLE], {
        functions: String.raw`function +([\w.:]+)|([\w.]+) *= *function\b`,
        blocks: String.raw`(?:function|if|do|repeat)\b`,
        end: String.raw`(?:end|until)\b`,
      }),
  ],
  [
    'Julia',
    () =>
      keyworded([TRIPLE, LONG_DOUBLE, CHARACTER], {
        functions: String.raw`(?:function|macro) +([\w.!]+)`,
        // In brackets, `for` and `if` make a comprehension, and `end` is an index.
        blocks: String.raw`(?:function|while|let|do|try|quote|struct|(?:bare)?module|(?:abstract|primitive) type)\b|(?:for|if)\b${OUTSIDE_BRACKETS}|begin\b(?![\]:+])`,
        end: String.raw`end\b(?<!\[[^[\]\n]*)`,
      }),
  ],
  [
    'Visual Basic .NET, VBA, VBScript',
    () =>
      keyworded(
        ['"[^"\\n]*"'],
        {
          functions: String.raw`(?<!\b(?:Exit|Declare|MustOverride|Delegate) .*)(?:Sub|Function) +(\w+)`,
          blocks: String.raw`(?:Sub|Function) *\([^()]*\)(?: As \w+)? *$`,
          end: String.raw`End +(?:Sub|Function)\b`,
        },
        'i',
      ),
  ],
];

export function dialectOf(language: string): Dialect | undefined {
  return DIALECTS.find(([names]) => names.split(', ').includes(language))?.[1]();
}

/** Typesetting and light markup, other than Markdown. */
import { block, indented, leading, line, nested } from '../../lexer/comments';
import { blank, mergeComments } from '../../lexer/embedded';
import { addComment, syntaxOf, type Syntax } from '../../lexer/lexer';
import { rule, type Rule } from '../../lexer/mode';
import { delimited, quoted, raw, skip } from '../../lexer/strings';
import { indentedEnd, lineEnd } from '../../text/source';
import type { CommentSpan } from '../../types';

export function tex(): Rule[] {
  return [
    block('\\begin{comment}', '\\end{comment}'),
    raw(/\\begin\{(?:[vV]erbatim\*?|lstlisting|minted)\}/, (opener) => `\\end${opener.slice(6)}`),
    skip(/\\(?:lstinline(?:\[[^\]\n]{0,200}\])?|mintinline\{[^}\n]{1,40}\})\{[^}\n]{0,500}\}/),
    skip(/\\(?:verb\*?|lstinline)([^\w\s{[]).{0,500}?\1|\\(?:url|href)\{[^}\n]{0,500}\}|\\[^]/),
    line('%'),
  ];
}

export function typst(): Rule[] {
  return [
    skip(/\\.|https?:\/\/\S*/),
    line('//'),
    nested('/*', '*/'),
    raw(/`{3,8}|`/, (opener) => opener),
    quoted('"'),
  ];
}

export function plantUml(): Rule[] {
  return [leading("'"), block("/'", "'/"), quoted('"')];
}

export function postScript(): Rule[] {
  return [line('%'), delimited(/\(/)];
}

/** The rest of a line of running text. */
function proseLine(): Rule {
  return rule(
    /\S/,
    (lexer, start) => {
      const end = lineEnd(lexer.source, start);
      return addComment(lexer, 'prose', start, start, end, end);
    },
    'prose',
  );
}

export function restructuredText(): Rule[] {
  const literalBlock = rule(
    /\.\. (?:code|code-block|sourcecode|doctest|math|raw|parsed-literal)::|>>> |(?!\.\. )\S.{0,500}::$|::$/,
    (lexer, start) => {
      const end = lineEnd(lexer.source, start);
      if (!/[.>:]/.test(lexer.source.charAt(start)))
        addComment(lexer, 'prose', start, start, end, end);
      return indentedEnd(lexer.source, start);
    },
  );
  return [
    literalBlock,
    // Sphinx's `.. todo::` is an item. Any other directive's name is no tag, as in `.. NOTE::`.
    indented(/\.\.(?= todo::)/i, null),
    skip(/\.\. (?:[\w:-]{1,80}::|[_[|]).*/),
    indented(/\.\.(?=\s|$)/, '..'),
    proseLine(),
  ];
}

export function asciiDoc(): Rule[] {
  const sameLine = (opener: string): string => `\n${opener}`;
  return [
    block(/^\/{4,}$/, sameLine, '//// ////'),
    line(/^\/\//, '//'),
    raw(/^(?:-{4,80}|\.{4,80}|\+{4,80}|```)(?=\w*$)/, sameLine),
    // An admonition is a part of the text, and an indented line is literal.
    skip(/^(?:NOTE:|\[NOTE\]|[ \t]).*/),
    proseLine(),
  ];
}

export function org(): Rule[] {
  return [
    block(/#\+begin_comment/i, /#\+end_comment/i, '#+BEGIN_COMMENT'),
    raw(/#\+begin_(?:src|example|export)/i, /#\+end_(?:src|example|export)/i),
    skip(/(?:#\+|: ).*/),
    leading(/#(?!\S)/, '#'),
    proseLine(),
  ];
}

const LITERATE_CODE = /^\\begin\{code\}.*\n([^]*?)(?:^\\end\{code\}|$(?![^]))|^>(.*)|^.+/gm;

/** Code is marked with `>` or `\begin{code}`, and all the rest is commentary. */
export function literate(rules: readonly Rule[]): Syntax {
  const code = syntaxOf(rules);
  return {
    lex(source) {
      const prose: CommentSpan[] = [];
      const text = source.replace(
        LITERATE_CODE,
        (match, fenced: string | undefined, tracked: string | undefined, start: number) => {
          if (fenced !== undefined) return match;
          if (tracked !== undefined) return ` ${tracked}`;
          const end = start + match.length;
          prose.push({ kind: 'prose', start, end, contentStart: start, contentEnd: end });
          return blank(match, ' ');
        },
      );
      return mergeComments(prose, code.lex(text, Infinity));
    },
    labels: [...code.labels, 'prose'],
  };
}

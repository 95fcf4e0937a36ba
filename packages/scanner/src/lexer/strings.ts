/** Rules that step over strings, and over other tokens that could be taken for a comment. */
import { searchFor, type Closer } from './comments';
import { abandon, addComment, searchedInVain, enter, leave, type Lexer } from './lexer';
import { createMode, PASS, rule } from './mode';
import { lazy, memoized } from '../once';
import type { Action, Mode, Pattern, Rule } from './mode';

export interface StringOptions {
  /** By default, the opener. */
  readonly close?: Pattern;
  /** By default, a backslash. A doubled quote needs no rule: it reads as two strings. */
  readonly escape?: string | null;
  readonly multiline?: boolean;
  /** Rules that apply inside it, such as holes. They come first. */
  readonly inside?: readonly Rule[];
  /** Tells whether a string is documentation, and so counts as a comment. */
  readonly doc?: (lexer: Lexer, start: number, end: number) => boolean;
}

const CLOSING_BRACKETS: Readonly<Record<string, string>> = {
  '(': ')',
  '[': ']',
  '{': '}',
  '<': '>',
};

export function closerOf(delimiter: string): string {
  return CLOSING_BRACKETS[delimiter] ?? delimiter;
}

export function skip(pattern: Pattern): Rule {
  return rule(pattern, (_lexer, _start, end) => end);
}

/** Applies a rule only where `test` holds. */
export function when(
  test: (lexer: Lexer, start: number, end: number) => boolean,
  base: Rule,
): Rule {
  return {
    ...base,
    act: (lexer, start, end) => (test(lexer, start, end) ? base.act(lexer, start, end) : PASS),
  };
}

/** Stands for a rule that is not made yet, because it contains this one. */
export function forward(pattern: Pattern, target: () => Rule): Rule {
  const made = lazy(target);
  return rule(pattern, (lexer, start, end) => made().act(lexer, start, end));
}

/** A string. The quote of one that never closes is read as plain text. */
export function quoted(open: Pattern, options: StringOptions = {}): Rule {
  const mode = lazy(() => createMode(stringRules(options.close ?? open, options)));
  return rule(open, (lexer, start, end) => enter(lexer, mode(), start, end, true));
}

/** A string on one line, in which a backslash is text. */
export function literal(open: Pattern, close: Pattern = open): Rule {
  return quoted(open, { close, escape: null });
}

/** A string that may span lines. */
export function long(open: Pattern, options: StringOptions = {}): Rule {
  return quoted(open, { ...options, multiline: true });
}

function stringRules(close: Pattern, options: StringOptions): Rule[] {
  const { escape = '\\', multiline = false, inside = [], doc } = options;
  const finish: Action = (lexer, contentEnd, end) => {
    const { start, contentStart, found } = lexer.frame;
    leave(lexer, contentEnd, end);
    if (!doc?.(lexer, start, end)) return end;
    lexer.comments.length = found;
    return addComment(lexer, 'docstring', start, contentStart, contentEnd, end);
  };
  return [
    ...inside,
    rule(close, finish),
    ...(escape === null ? [] : [rule(escape, (_lexer, _start, end) => end + 1)]),
    ...(multiline ? [] : [rule('\n', abandon)]),
  ];
}

/** A string whose syntax follows from its opener, of which there must be few. */
export function quotedBy(open: Pattern, optionsFor: (opener: string) => StringOptions): Rule {
  const modeFor = memoized((opener) => {
    const options = optionsFor(opener);
    return createMode(stringRules(options.close ?? opener, options));
  });
  return rule(open, (lexer, start, end) =>
    enter(lexer, modeFor(lexer.source.slice(start, end)), start, end, true),
  );
}

/** A string like `%q(…)`: the opener's last character delimits it, and brackets nest. */
export function delimited(open: Pattern, optionsFor?: (opener: string) => StringOptions): Rule {
  return quotedBy(open, (opener) => {
    const delimiter = opener.slice(-1);
    const close = closerOf(delimiter);
    const options = { multiline: true, ...optionsFor?.(opener), close };
    if (close === delimiter) return options;
    const inside = [...(options.inside ?? []), forward(delimiter, () => inner)];
    const inner: Rule = quoted(delimiter, { ...options, inside });
    return { ...options, inside };
  });
}

/** A string with no escapes, which may span lines. */
export function raw(open: Pattern, close: Closer = open): Rule {
  const search = searchFor(close);
  return rule(open, (lexer, start, end) => {
    const { source } = lexer;
    if (lexer.patience <= 0) return end;
    const closer = search(source, start, end);
    if (!closer) searchedInVain(lexer, start);
    return closer?.[1] ?? end;
  });
}

export interface HoleOptions {
  /** By default, the rules of the code around the string. */
  readonly code?: () => readonly Rule[];
  /** Rules that come first, but not within brackets inside the hole. */
  readonly outermost?: readonly Rule[];
  /** The opening brackets that nest in it. By default, the kind that its closer starts with. */
  readonly brackets?: string;
}

/** Code inside a string or inside markup. */
export function hole(open: Pattern, close: string, options: HoleOptions = {}): Rule {
  const modes = new Map<readonly Rule[], Mode>();
  const ownCode = options.code && lazy(options.code);
  return rule(open, (lexer, start, end) => {
    const code = ownCode?.() ?? lexer.frame.code;
    let mode = modes.get(code);
    if (!mode) modes.set(code, (mode = holeMode(close, code, options)));
    return enter(lexer, mode, start, end, ownCode !== undefined, code);
  });
}

function holeMode(close: string, code: readonly Rule[], options: HoleOptions): Mode {
  const brackets: Rule[] = Object.entries(CLOSING_BRACKETS)
    .filter(([opener, closer]) => options.brackets?.includes(opener) ?? close.startsWith(closer))
    .map(([opener, closer]) => {
      const mode = lazy(() => createMode([rule(closer, leave), ...code, ...brackets]));
      return rule(opener, (lexer, start, end) => enter(lexer, mode(), start, end, false));
    });
  const first = [rule(close, leave), ...(options.outermost ?? [])];
  return createMode([...first, ...code, ...brackets]);
}

/** `'a'` or `'\n'`, in a language where a lone `'` means something else. */
export function character(): Rule {
  return skip(/'(?:[^\\\n\x80-\xff]|[\x80-\xff]{2,4}|\\.[^'\s]{0,10})'/);
}

/** Keeps `lexer.depth` for the outermost code. */
export function countBrackets(): Rule[] {
  return [...'([{)]}'].map((bracket, index) =>
    rule(bracket, (lexer, _start, end) => {
      if (lexer.frame.parent) return PASS;
      lexer.depth = Math.max(0, lexer.depth + (index < 3 ? 1 : -1));
      return end;
    }),
  );
}

/** As `character`, where a name may end in `'`. */
export function characterAfterName(): Rule {
  return when(({ source }, start) => !/[\w')\]]/.test(source.charAt(start - 1)), character());
}

import { lineEnd } from '../text/source';
import type { CommentSpan } from '../types';
import { createMode, endOfMatch, PASS, type Mode, type Rule } from './mode';
import { lazy } from '../once';

/** How to find the comments of one language. */
export interface Syntax {
  /**
   * Lists a source's comments in order. It may leave out those that start after `stop`, except for
   * an unbroken run of comment lines, which may be an item's body.
   */
  readonly lex: (source: string, stop: number) => CommentSpan[];
  /** Its comment forms, for people. */
  readonly labels: readonly string[];
  /** Turns the text of a comment into what it stands for, where the file escapes it. */
  readonly unescape?: (content: string) => string;
  /** Set for a template language: its syntax when it wraps text of the language `host`. */
  readonly around?: (host: Syntax) => Syntax;
}

/** A construct that is open: a string, the code inside it, an element. */
export interface Frame {
  mode: Mode;
  /** The rules for code, which an interpolation goes back to. */
  readonly code: readonly Rule[];
  readonly start: number;
  readonly contentStart: number;
  /** How many comments came before it. */
  readonly found: number;
  /** Whether to take its opener for plain text, should it never close. */
  readonly tentative: boolean;
  readonly parent: Frame | null;
}

export interface Lexer {
  readonly source: string;
  readonly comments: CommentSpan[];
  /** A template's own parts, which the language around them must not see. */
  readonly directives: { readonly start: number; end: number }[];
  frame: Frame;
  /** Open brackets, in the languages whose rules count them. */
  depth: number;
  /** Here-document bodies that lie ahead: from the end of the current line to their last. */
  gap: { readonly start: number; readonly end: number } | null;
  /** Bytes that may still be read in vain. Bounding them keeps recovery linear. */
  patience: number;
}

export function syntaxOf(rules: readonly Rule[]): Syntax {
  const mode = lazy(() => createMode(rules));
  return {
    lex: (source, stop) => runLexer(source, stop, mode(), rules).comments,
    labels: labelsOf(rules),
  };
}

/** The usual syntax, unless a source shows the sign of a dialect. */
export function withDialect(usual: Syntax, sign: RegExp, create: () => Syntax): Syntax {
  const dialect = lazy(create);
  return {
    ...usual,
    lex: (source, stop) => (sign.test(source) ? dialect() : usual).lex(source, stop),
  };
}

export function labelsOf(rules: readonly Rule[]): string[] {
  return [...new Set(rules.flatMap(({ label }) => label ?? []))];
}

export function runLexer(source: string, stop: number, mode: Mode, code: readonly Rule[]): Lexer {
  const lexer: Lexer = {
    source,
    comments: [],
    directives: [],
    frame: { mode, code, start: 0, contentStart: 0, found: 0, tentative: false, parent: null },
    depth: 0,
    gap: null,
    patience: 8 * source.length + 1_000_000,
  };
  let limit = stop;
  let at = 0;
  for (;;) {
    const { trigger, rulesByByte } = lexer.frame.mode;
    trigger.lastIndex = at;
    const start = trigger.test(source) ? trigger.lastIndex - 1 : source.length;
    if (lexer.gap && start > lexer.gap.start) {
      at = Math.max(at, lexer.gap.end);
      lexer.gap = null;
    } else if (start === source.length) {
      at = abandon(lexer, start);
      if (at >= source.length) break;
    } else {
      if (start > limit && lexer.frame.parent === null) {
        limit = endOfNextLine(source, lexer.comments.at(-1)?.end ?? 0);
        if (start > limit) break;
      }
      at = step(lexer, rulesByByte[source.charCodeAt(start)] ?? [], start);
    }
  }
  return lexer;
}

function endOfNextLine(source: string, from: number): number {
  return lineEnd(source, lineEnd(source, from) + 1);
}

function step(lexer: Lexer, rules: readonly Rule[], start: number): number {
  for (const { pattern, act } of rules) {
    const end = endOfMatch(pattern, lexer.source, start);
    const next = end === PASS ? PASS : act(lexer, start, end);
    if (next !== PASS) return next;
  }
  return start + 1;
}

export function enter(
  lexer: Lexer,
  mode: Mode,
  start: number,
  contentStart: number,
  tentative: boolean,
  code = lexer.frame.code,
): number {
  const found = lexer.comments.length;
  lexer.frame = { mode, code, start, contentStart, found, tentative, parent: lexer.frame };
  return contentStart;
}

export function leave(lexer: Lexer, _start: number, end: number): number {
  lexer.frame = lexer.frame.parent ?? lexer.frame;
  return end;
}

/** Gives up, at `at`, on the innermost tentative construct, and goes back to just after its opener. */
export function abandon(lexer: Lexer, at: number): number {
  let { frame } = lexer;
  while (!frame.tentative && frame.parent) frame = frame.parent;
  lexer.frame = frame.parent ?? frame;
  if (!frame.tentative || !canRetry(lexer, frame.start, at)) return at;
  lexer.comments.length = frame.found;
  if (lexer.gap && at > lexer.gap.start) lexer.gap = null;
  return frame.contentStart;
}

/** Accounts for a search to the end that found nothing. A byte of it costs less than one lexed. */
export function searchedInVain(lexer: Lexer, from: number): void {
  lexer.patience -= (lexer.source.length - from) >> 4;
}

/** Accounts for a stretch that was lexed in vain, and tells whether it may be read again. */
export function canRetry(lexer: Lexer, from: number, to: number): boolean {
  lexer.patience -= to - from;
  return lexer.patience > 0;
}

export function addComment(
  lexer: Lexer,
  kind: CommentSpan['kind'],
  start: number,
  contentStart: number,
  contentEnd: number,
  end: number,
): number {
  lexer.comments.push({ kind, start, end, contentStart, contentEnd });
  return end;
}

/** The offset of the last character of code before `offset`, or -1. */
export function previousCode({ source, comments }: Lexer, offset: number): number {
  let index = comments.length - 1;
  let at = offset - 1;
  for (;;) {
    const comment = comments[index];
    if (comment && at < comment.end) {
      at = Math.min(at, comment.start - 1);
      index--;
    } else if (source.charCodeAt(at) <= 32) at--;
    else return at;
  }
}

/** Lexes a part of a source on its own. */
export function lexRange(
  syntax: Syntax,
  source: string,
  start: number,
  end: number,
  into: CommentSpan[],
): void {
  for (const comment of syntax.lex(source.slice(start, end), Infinity)) {
    into.push(moveComment(comment, (offset) => offset + start));
  }
}

/** Calls `move` on a comment's offsets in rising order. */
export function moveComment(comment: CommentSpan, move: (offset: number) => number): CommentSpan {
  const start = move(comment.start);
  const contentStart = move(comment.contentStart);
  const contentEnd = move(comment.contentEnd);
  return { kind: comment.kind, start, end: move(comment.end), contentStart, contentEnd };
}

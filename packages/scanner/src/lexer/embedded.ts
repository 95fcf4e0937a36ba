/** One language inside another. */
import { indentedEnd } from '../text/source';
import type { CommentSpan } from '../types';
import { searchFor, type Closer } from './comments';
import { searchedInVain, labelsOf, lexRange, runLexer, type Syntax } from './lexer';
import { createMode, PASS, rule, type Pattern, type Rule } from './mode';
import { lazy } from '../once';

/** Text that runs to the first closer, whatever it holds, and is then read as `syntax`. */
export function embedded(open: Pattern, close: Closer, syntax?: () => Syntax): Rule {
  const search = searchFor(close);
  return rule(open, (lexer, start, contentStart) => {
    const { source } = lexer;
    if (lexer.patience <= 0) return PASS;
    const closer = search(source, start, contentStart);
    if (!closer) searchedInVain(lexer, start);
    else if (syntax) lexRange(syntax(), source, contentStart, closer[0], lexer.comments);
    return closer?.[1] ?? PASS;
  });
}

/** A line whose indented block is read as `syntax`, or else is plain text. */
export function embeddedBelow(open: Pattern, syntax?: () => Syntax): Rule {
  return rule(open, ({ source, comments }, start, contentStart) => {
    const end = indentedEnd(source, start);
    if (syntax) lexRange(syntax(), source, contentStart, end, comments);
    return end;
  });
}

/** Makes what a rule reads a directive of the template. */
export function directive(base: Rule): Rule {
  return {
    ...base,
    act(lexer, start, contentStart) {
      const end = base.act(lexer, start, contentStart);
      if (end !== PASS) lexer.directives.push({ start, end });
      return end;
    },
  };
}

/** The same text with `filler` for all but the line ends. */
export function blank(text: string, filler: string): string {
  return text.replace(/[^\n]+/g, (part) => filler.repeat(part.length));
}

/** Sorts comments, and drops those that start inside another. */
export function mergeComments(first: CommentSpan[], second: CommentSpan[]): CommentSpan[] {
  let reached = 0;
  return first
    .concat(second)
    .sort((a, b) => a.start - b.start)
    .filter(({ start, end }) => start >= reached && (reached = end) >= 0);
}

/** A template is read twice, as it runs: first its directives, then the text around them. */
export function template(rules: readonly Rule[], host: Syntax, labels = labelsOf(rules)): Syntax {
  const mode = lazy(() => createMode(rules));
  return {
    lex(source) {
      const { comments, directives } = runLexer(source, Infinity, mode(), rules);
      let text = '';
      for (const { start, end } of directives) {
        text += source.slice(text.length, start) + blank(source.slice(start, end), '_');
      }
      return mergeComments(comments, host.lex(text + source.slice(text.length), Infinity));
    },
    labels: [...new Set([...labels, ...host.labels])],
    around: (other) => template(rules, other, labels),
  };
}

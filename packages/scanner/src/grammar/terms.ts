import { escapeRegExp } from '../lexer/mode';
import type { CommentTerms, FoundTerm, MarkdownTerms, ScanSettings } from '../types';
import type { CommentLine, Passage } from './passages';

type TermFinder = (passages: readonly Passage[]) => FoundTerm[];

const LONGEST_TEXT = 500;
export const MARKDOWN: ReadonlySet<string> = new Set(['Markdown', 'MDX', 'RMarkdown']);
const ESLINT_LANGUAGES = new Set(['JavaScript', 'TypeScript', 'TSX']);

export function createTermFinder({
  comment_terms,
  markdown_terms,
}: ScanSettings): (passages: readonly Passage[], language: string) => FoundTerm[] {
  if (!comment_terms && !markdown_terms) return () => [];
  const inComments = comment_terms && createCommentTermFinder(comment_terms);
  const inProse = markdown_terms && createMarkdownTermFinder(markdown_terms);
  return (passages, language) => {
    // ESLint takes no string for a comment.
    const searched = ESLINT_LANGUAGES.has(language)
      ? passages.filter(([first]) => first?.comment.kind !== 'docstring')
      : passages;
    return [inComments, MARKDOWN.has(language) ? inProse : null]
      .flatMap((find) => find?.(searched) ?? [])
      .sort((a, b) => a.line - b.line || a.column - b.column);
  };
}

function found(
  { line, column, text }: CommentLine,
  offset: number,
  term: string,
  where: FoundTerm['where'],
): FoundTerm {
  // Every term on a very long line would otherwise carry a copy of it.
  const from = text.length > LONGEST_TEXT ? offset : 0;
  return {
    line,
    column: column + offset,
    term,
    where,
    text: text.slice(from, from + LONGEST_TEXT).trim(),
  };
}

function splitByComment(passage: Passage): CommentLine[][] {
  const comments: CommentLine[][] = [];
  for (const line of passage) {
    const last = comments.at(-1);
    if (last?.[0]?.comment === line.comment) last.push(line);
    else comments.push([line]);
  }
  return comments;
}

/** As ESLint's `no-warning-comments`: each term is reported once for a comment. */
function createCommentTermFinder({ terms, location, decoration }: CommentTerms): TermFinder {
  const margin = `^[\\s${escapeRegExp(decoration.join('')).replaceAll('-', '\\-')}]*`;
  const patterns = terms.map((term) => {
    const before = location === 'start' ? margin : /^\w/.test(term) ? '\\b' : '';
    const after = /\w$/.test(term) ? '\\b' : '';
    return { term, pattern: new RegExp(`${before}(${escapeRegExp(term)})${after}`, 'iu') };
  });
  const inComment = (lines: readonly CommentLine[]): FoundTerm[] => {
    if (lines[0]?.comment.kind === 'prose') return [];
    const content = lines.map(({ text }) => text).join('\n');
    const directive = lines[0]?.comment.kind === 'line' ? /^\s*eslint-/ : /^\s*eslint[- ]/;
    if (directive.test(content) && /\bno-warning-comments\b/.test(content)) return [];
    return patterns.flatMap(({ term, pattern }) => {
      const match = pattern.exec(content);
      if (!match) return [];
      let offset = match.index + match[0].length - (match[1]?.length ?? 0);
      for (const line of lines) {
        if (offset <= line.text.length) return [found(line, offset, term, 'comment')];
        offset -= line.text.length + 1;
      }
      return [];
    });
  };
  return (passages) => passages.flatMap(splitByComment).flatMap(inComment);
}

/** As rumdl's MD061: every use of a term in prose is reported. */
function createMarkdownTermFinder({ terms, case_sensitive }: MarkdownTerms): TermFinder {
  const longestFirst = terms.filter(Boolean).sort((a, b) => b.length - a.length);
  const groups = longestFirst.map((term) => `(${escapeRegExp(term)})`).join('|') || '(?!)';
  const pattern = new RegExp(
    `(?<![\\p{L}\\p{N}_])(?:${groups})(?![\\p{L}\\p{N}_])`,
    case_sensitive ? 'gu' : 'giu',
  );
  const inLine = (line: CommentLine): FoundTerm[] =>
    [...line.masked.matchAll(pattern)].map((match) => {
      const term = longestFirst.find((_, index) => match[index + 1] !== undefined) ?? match[0];
      return found(line, match.index, term, 'markdown');
    });
  return (passages) =>
    passages
      .flat()
      .filter(({ comment }) => comment.kind === 'prose')
      .flatMap(inLine);
}

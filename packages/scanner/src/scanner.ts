import { readItems } from './grammar/items';
import { readPassages } from './grammar/passages';
import { spellingsOf } from './grammar/spellings';
import { readSuppressions } from './grammar/suppression';
import { createTagFinder } from './grammar/tags';
import { createCommentTermFinder, createMarkdownTermFinder } from './grammar/terms';
import { createPathClassifier, UNKNOWN, type Language } from './languages/registry';
import { moveComment } from './lexer/lexer';
import { lazy } from './lexer/mode';
import { hasGeneratedHeader, HEADER_BYTES, isBinary, isMinified } from './skipped-content';
import { asBuffer, decode, detectUtf16 } from './text/encoding';
import { cleanBytes, createOffsetMap, isClean, toSource } from './text/source';
import type { CommentSpan, FileScan, Scanner, ScanSettings, SkipReason } from './types';

const NOTHING: FileScan = { items: [], terms: [], warnings: [], skipped: null };
const MARKDOWN = new Set(['Markdown', 'MDX', 'RMarkdown']);
const MINIFIABLE = new Set(['JavaScript', 'CSS']);

function skippedAs(skipped: SkipReason): FileScan {
  return { ...NOTHING, skipped };
}

function commentsOf(
  source: string,
  stop: number,
  language: Language,
  settings: ScanSettings,
): CommentSpan[] {
  const comments = language.syntax().lex(source, stop);
  if (comments[0]?.start === 0 && source.startsWith('#!/')) comments.shift();
  return settings.docstrings ? comments : comments.filter(({ kind }) => kind !== 'docstring');
}

export function createScanner(settings: ScanSettings): Scanner {
  const kindOf = createPathClassifier(settings);
  const findTag = lazy(() => createTagFinder(spellingsOf(settings)));
  const commentTerms = settings.comment_terms && createCommentTermFinder(settings.comment_terms);
  const markdownTerms =
    settings.markdown_terms && createMarkdownTermFinder(settings.markdown_terms);

  function read(
    source: string,
    language: Language,
    candidates: readonly number[] | null,
  ): FileScan {
    const comments = commentsOf(source, candidates?.at(-1) ?? Infinity, language, settings);
    const passages = readPassages(source, comments, candidates, language.syntax().unescape);
    const isSuppressed = readSuppressions(passages);
    const setting = language === UNKNOWN ? 'unknown' : 'comment';
    const terms = [commentTerms, MARKDOWN.has(language.name) ? markdownTerms : null]
      .flatMap((find) => find?.(passages) ?? [])
      .filter(({ line }) => !isSuppressed(line))
      .sort((a, b) => a.line - b.line || a.column - b.column);
    return { ...readItems(passages, findTag(), setting, isSuppressed), terms, skipped: null };
  }

  function scan(input: Uint8Array, path: string): FileScan {
    const kind = kindOf(path);
    if (kind.skipped) return skippedAs(kind.skipped);
    let bytes = detectUtf16(input) ? cleanBytes(decode(input).text) : asBuffer(input);
    if (isBinary(bytes)) return skippedAs('binary');
    if (!isClean(bytes)) bytes = cleanBytes(decode(bytes).text);
    const source = bytes.toString('latin1');
    const language = kind.languageOf(source);
    if (MINIFIABLE.has(language.name) && isMinified(bytes)) return skippedAs('minified');
    if (hasGeneratedHeader(source.slice(0, HEADER_BYTES), language.syntax))
      return skippedAs('generated');
    return read(source, language, null);
  }

  return { kindOf, buffer: (size) => Buffer.allocUnsafe(size), scan };
}

/** All the comments of a decoded text, with offsets into that text. */
export function findComments(text: string, path: string, settings: ScanSettings): CommentSpan[] {
  const source = toSource(text);
  const language = createPathClassifier(settings)(path).languageOf(source);
  const toText = createOffsetMap(text);
  return commentsOf(source, Infinity, language, settings).map((comment) =>
    moveComment(comment, toText),
  );
}

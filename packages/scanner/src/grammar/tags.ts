/** Decides whether a line of a comment holds a tag. docs/items.md states these rules. */
import { escapeRegExp, matchAt } from '../lexer/mode';
import { unicode } from '../text/unicode';
import { isBareDirective } from './directives';
import { isUnmistakable, type Spelling } from './spellings';

/**
 * Where a line is. Prose and files of unknown type get narrower rules, and one line of a notebook's
 * JSON may hold many lines of code.
 */
export type Setting = 'comment' | 'prose' | 'unknown' | 'notebook';

export interface TagMatch {
  readonly tag: string;
  readonly start: number;
  readonly end: number;
}

/** Takes a line with its code spans masked, and whether it is the first of its comment. */
export type TagFinder = (text: string, opensComment: boolean, setting: Setting) => TagMatch | null;

/** How far around a tag the rules look, which keeps a very long line linear. */
const REACH = 240;

const LETTER_OR_DIGIT = unicode(String.raw`[\p{L}\p{N}]`);
/** Scripts that put no space between words, so that a tag may touch them. */
const UNSPACED = unicode(
  String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]`,
);
const WORD_BEFORE = unicode(String.raw`[\p{L}\p{N}\p{M}]$`);
const WORD_AFTER = unicode(String.raw`^[\p{L}\p{N}\p{M}]`);
const JOINED_BEFORE = /(?:[\w)\]][-./\\@]|\w::|->|[$%&=]|\w[_#]+|:\/\/\S*|\s\.{0,2}\/|\s\.)$/;
const JOINED_AFTER = unicode(
  String.raw`^(?:_+[^\W_]|[-./\\@'’][\p{L}\p{N}]|::\w|->\w|!?\(\)(?! ?:)|![([]| ?=(?![=>]{1,9}\s)|=|\x60)`,
);
const CALL = /^\((?:["'`&*]|[^()]*\)[;,.)](?:\s*$|\S))/;
const MARKER =
  /^(?:[*_]{1,2}|!{1,3}|\?)?(?:\s*[:：]|[(（][^()]+[)）]|\s*[([（][^()[\]]*[)\]）]\s*[:：]|\[[^\]]+\])/;
const LIST_MARK = unicode(
  String.raw`^[^\p{L}\p{N}]*(?:(?:\d{1,3}|[a-z])[.)]|\[[xX]\]|<(?:p|li|b|i|em|strong|summary|remarks|para)>)[^\p{L}\p{N}]*$`,
);
const INNER_COMMENT = /(?:^|[\s;,(){}])(?:\/\/+|\/\*+|#+|<!--)\s*@?$/;
const CLAUSE_END =
  /(?:[.;:!?,)\]]\s+|\s[-–—]+\s*|--\s*|[.;。；，！？—]|(?:^|\s)[([]|[-=]>\s+)[*_]*$/;
const MENTION =
  /^(?:s\b|[,/)]? ?(?:and|or|comments?|items?|lists?|markers?|tags?|notes?|above|below)\b|, [A-Z]{3})/;
const PROSE = unicode(
  String.raw`^(?:\s+(?:lists?|items?|apps?|entry|entries|comments?|objects?|ids?|titles?|components?|services?|reducer|controller|application|was|has|and|or|with|of|el|la|lo|los|las|un|una|es|en|de|del|que|esto|este|esta|eso|ese|está|bien|listo|se|su|mundo|al|para|por|ok|va|junto|correcto|aquello|funciona|o|os|um|uma|esse|isso|tipo|aquel)(?![\p{L}\p{N}'-])|\s*[=,;)}\]|&]\S*$|,)`,
  'i',
);
/** What follows the key in a commented-out `todo: Todo[];`. */
const CODE_VALUE = /^\??: ?(?:[\w.<>[\]|]*[,;{[]|(["']).*\1,?|true|false|null|string)\s*$/;

export function createTagFinder(spellings: readonly Spelling[]): TagFinder {
  const byWord = new Map(spellings.map((spelling) => [spelling.word, spelling]));
  const words = [...byWord.keys()].sort((a, b) => b.length - a.length).map(escapeRegExp);
  const anyTag = words.join('|') || '(?!)';
  const pattern = new RegExp(`(?<![A-Za-z\\d])(?:${anyTag})(?![A-Za-z\\d])`, 'gi');
  const secondTag = new RegExp(`^/(?:${anyTag})(?![\\w./])`);
  return (text, opensComment, setting) => {
    for (let match = matchAt(pattern, text, 0); match; match = pattern.exec(text)) {
      const { 0: written, index: start } = match;
      const spelling = byWord.get(written.toUpperCase());
      if (!spelling) continue;
      let end = start + written.length;
      // `TODO/FIXME:` is one marker, not a path.
      end += secondTag.exec(text.slice(end, end + REACH))?.[0].length ?? 0;
      const before = text.slice(Math.max(0, start - REACH), start);
      const after = text.slice(end, end + REACH);
      if (
        isWholeWord(written, before, after) &&
        counts(spelling, written, before, after, opensComment, setting)
      ) {
        return { tag: spelling.tag, start, end };
      }
    }
    return null;
  };
}

function isWholeWord(written: string, before: string, after: string): boolean {
  // A tag made of punctuation, such as `???`, must not be a part of a longer row.
  if (!/\w|[^\0-\x7f]/.test(written))
    return /(?:^|[\s#/*])$/.test(before) && /^(?:[\s:(]|$)/.test(after);
  const touches = (word: typeof WORD_AFTER, text: string): boolean => {
    const char = word.exec(text)?.[0];
    return char !== undefined && !UNSPACED.test(char);
  };
  if (touches(WORD_BEFORE, before.slice(-2)) || touches(WORD_AFTER, after)) return false;
  if (LETTER_OR_DIGIT.test(before) && JOINED_BEFORE.test(before)) {
    // `done.TODO: next` lacks a space, but is no path.
    if (!before.endsWith('.') || !/^: /.test(after) || before.includes('://')) return false;
  }
  if (/[$`]$|^\s*\.{1,2}\/$/.test(before)) return false;
  // The text of a link, and an alert of GitHub's Markdown.
  if (after.startsWith(']') && (after[1] === '(' || before.endsWith('[!'))) return false;
  if (before.endsWith('_') && !/^[^_]*_(?!\w)/.test(after)) return false;
  if (after.startsWith('_') && !before.endsWith('_')) return false;
  const quote = /["'“‘«]$/.exec(before)?.[0];
  if (quote !== undefined && (LETTER_OR_DIGIT.test(before) || /["'”’»]/.test(after))) return false;
  // `TODO(ann).` on a line of its own is a sentence.
  if (/^\([^()]+\)\.$/.test(after) && isUnmistakable(written)) return !LETTER_OR_DIGIT.test(before);
  return !JOINED_AFTER.test(after) && !CALL.test(after);
}

function counts(
  { word, anyCase }: Spelling,
  written: string,
  before: string,
  after: string,
  opensComment: boolean,
  setting: Setting,
): boolean {
  const isUpper = written === word;
  const isDecoration = !LETTER_OR_DIGIT.test(before) && !/`[^`]+`|``\s/.test(before);
  if (setting === 'unknown') return isUpper && isDecoration;
  const isInner = setting !== 'prose' && INNER_COMMENT.test(before);
  const opensLine =
    isDecoration ||
    isInner ||
    LIST_MARK.test(before) ||
    isBareDirective(before.replace(/^[^\w@$]+/, ''));
  const isMarker = MARKER.test(after) || /(?:^|[^\w@])@$|(?:^|\s)\\$/.test(before);
  if (isUpper) {
    if (opensLine || isMarker) return true;
    return (
      isUnmistakable(word) &&
      CLAUSE_END.test(before) &&
      !MENTION.test(after) &&
      !/[A-Z]{3}, $/.test(before)
    );
  }
  // After a bracket or a colon, a word in lower case is code: `( xxx :`, `:todo`.
  const isCode = CODE_VALUE.test(after) || /(?:\( |(?<![:\w]):)$/.test(before);
  if (anyCase === 'never' || !opensLine || isCode) return false;
  if (setting === 'prose') return anyCase === 'opening' && /^\s*:/.test(after);
  // `bug[0]` is an index and `\xxx` an escape.
  const isIndex = /^\[[^\]]*\](?!\s*:)/.test(after) && anyCase === 'marker';
  if (isMarker) return !isIndex && !(word === 'XXX' && before.endsWith('\\'));
  return anyCase === 'opening' && ((opensComment && isDecoration) || isInner) && !PROSE.test(after);
}

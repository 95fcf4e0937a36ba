import type { Item } from '@todo-check/core';

/** Too common in comments to say what one is about. */
const STOP_WORDS = new Set(
  `about also an and any are as at be been bug but by can could do does fixme for from hack has have
  here if in into is it its may might must need needs not note of on or our should so than that the
  them then there these they this to todo us was we were when which will with would xxx you`.split(
    /\s+/,
  ),
);

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー`;
const WORD = new RegExp(
  String.raw`([${UNSPACED}]+)|#?(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}])+`,
  'gu',
);

/** The distinct words of an item's message. Scripts without spaces give each two characters. */
export function wordsOf({ message, body }: Item): string[] {
  const text = (message || (body ?? '')).normalize().toLowerCase();
  const words = [...text.matchAll(WORD)].flatMap(([word, unspaced]) =>
    unspaced ? [...unspaced].map((char, at, all) => (at > 0 ? all[at - 1] + char : '')) : word,
  );
  return [...new Set(words)].filter((word) => word.length > 1 && !STOP_WORDS.has(word));
}

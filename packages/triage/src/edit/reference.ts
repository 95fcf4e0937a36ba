import type { Item } from '@todo-check/core';
import { extentOf, type Source } from './extent';
import { lineEnd, skipBack, type Splice } from './splice';

/**
 * The places where an item could take an issue reference, the best first. All but the last leave
 * its message, and so its id, as they were.
 */
export function referenceSplices(source: Source, item: Item, reference: string): Splice[] {
  const { text } = source;
  const { tag, end } = extentOf(source, item);
  const at = (offset: number, insert: string): Splice => ({ start: offset, end: offset, insert });
  const own = text.slice(tag, end);
  const splices: Splice[] = [];

  // PEP 350 has a field for it.
  if (item.fields !== null || /\s<>\W*$/.test(own)) {
    const close = tag + own.lastIndexOf('>');
    const space = /[<\s]/.test(text.charAt(close - 1)) ? '' : ' ';
    splices.push(at(close, `${space}t:${reference.replace(/^#/, '')}`));
  }
  const word = /^(?:[\p{L}\p{N}]+(?:[-_/][\p{L}\p{N}]+)*|[^\s:(]+)/u.exec(item.marker)?.[0] ?? '';
  const group = /^!*\s*[(（][^()（）]*[^\s()（）](?=\s*[)）])/.exec(item.marker.slice(word.length));
  const afterTag = tag + word.length;
  if (group) splices.push(at(afterTag + group[0].length, `, ${reference}`));
  if (own.startsWith('()', word.length)) splices.push(at(afterTag + 1, reference));
  // Documentation tools know `@todo` only when a space follows it.
  if (!/[@\\]/.test(text.charAt(tag - 1))) splices.push(at(afterTag, `(${reference})`));
  splices.push(at(afterTag, ` (${reference})`));
  splices.push(at(skipBack(text, Math.min(end, lineEnd(text, tag)), /\s/), ` (${reference})`));
  return splices;
}

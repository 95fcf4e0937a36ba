import type { Item } from '@todo-check/core';
import { extentOf, type Source } from './extent';
import { lineEnd, lineStart, skipBack, type Splice } from './splice';

/**
 * The places where an item could take an issue reference, the best first. All but the last leave
 * its message, and so its id, as they were.
 */
export function referenceSplices(source: Source, item: Item, reference: string): Splice[] {
  const { text } = source;
  const { tag, end, first } = extentOf(source, item);
  const at = (offset: number, insert: string): Splice => ({ start: offset, end: offset, insert });
  const own = text.slice(tag, end);
  const lead = text.slice(lineStart(text, tag), tag);
  const firstLine = text.slice(tag, Math.min(end, lineEnd(text, tag)));
  const messageEnd = skipBack(text, tag + firstLine.replace(/<\/\w+>\s*$/, '').length, /\s/);
  const last = at(messageEnd, ` (${reference})`);
  // The tag is the name of an XML element or of a directive of Sphinx.
  if (lead.endsWith('<') || (lead.endsWith('.. ') && item.marker.endsWith('::'))) return [last];
  const splices: Splice[] = [];

  // PEP 350 has a field for it.
  if (item.fields !== null || /\s<>\W*$/.test(own)) {
    const close = tag + own.lastIndexOf('>');
    const space = /[<\s]/.test(text.charAt(close - 1)) ? '' : ' ';
    splices.push(at(close, `${space}t:${reference.replace(/^#/, '')}`));
  }
  const word = /^(?:[\p{L}\p{N}]+(?:[-_/][\p{L}\p{N}]+)*|[^\s:(]+)/u.exec(item.marker)?.[0] ?? '';
  // Markdown's `[//]: # (…)` is a comment only while it holds no round bracket.
  if (text[first.start] === '[' && text[first.contentStart - 1] === '(') {
    return [at(tag + word.length, `[${reference}]`)];
  }
  const group = /^!*\s*[(（][^()（）]*[^\s()（）](?=\s*[)）])/.exec(item.marker.slice(word.length));
  const afterTag = tag + word.length;
  if (group) splices.push(at(afterTag + group[0].length, `, ${reference}`));
  if (own.startsWith('()', word.length)) splices.push(at(afterTag + 1, reference));
  // Documentation tools know `@todo` only when a space follows it.
  if (!/[@\\]/.test(text.charAt(tag - 1))) splices.push(at(afterTag, `(${reference})`));
  return [...splices, at(afterTag, ` (${reference})`), last];
}

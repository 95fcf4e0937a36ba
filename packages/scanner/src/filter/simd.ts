/**
 * Drives assembly/search.as. Its memory holds, in order: the nibble tables, the needles, the hits,
 * a window into which other bytes are copied, and the room that `buffer` hands out.
 */
import { SEARCH_MODULE } from '../generated/search-module';
import { lazy } from '../lexer/mode';
import type { Search } from './filter';
import type { Needle } from './needles';

type SearchFunction = (start: number, end: number, needles: number, hits: number) => number;

const PAGE = 65_536;
const NEEDLES = 96;
const NEEDLE_SIZE = 24;
/** Bytes searched in one call, and so the most hits that it can give. */
const WINDOW = 32_768;
/** The search reads a byte before its start and less than this after its end. */
const MARGIN = 32;

const compiled = lazy(() => new WebAssembly.Module(Buffer.from(SEARCH_MODULE, 'base64')));

export function hasSimd(): boolean {
  try {
    return Boolean(compiled());
  } catch {
    return false;
  }
}

function writeNeedles(memory: Uint8Array, needles: readonly Needle[]): void {
  const bitsByPrefix = new Map<string, number>();
  const allow = (at: number, bit: number): unknown => (memory[at] = (memory[at] ?? 0) | bit);
  needles.forEach(({ text, anyCase, startsWord }, index) => {
    const record = NEEDLES + index * NEEDLE_SIZE;
    const prefix = text.slice(0, 3).toUpperCase();
    const bit = bitsByPrefix.get(prefix) ?? 1 << (bitsByPrefix.size % 8);
    bitsByPrefix.set(prefix, bit);
    for (let at = 0; at < 8; at++) {
      const mask = at >= text.length ? 0 : anyCase && /[a-z]/i.test(text.charAt(at)) ? 0xdf : 0xff;
      const value = text.charCodeAt(at) & mask;
      memory[record + at] = value;
      memory[record + 8 + at] = mask;
      for (let nibble = 0; at < 3 && nibble < 16; nibble++) {
        if ((nibble & mask) === (value & 15)) allow(32 * at + nibble, bit);
        if (((nibble << 4) & mask) === (value & 0xf0)) allow(32 * at + 16 + nibble, bit);
      }
    }
    memory[record + 16] = Number(startsWord);
  });
}

export function createSimdSearch(needles: readonly Needle[]): Search {
  const hitsAt = NEEDLES + needles.length * NEEDLE_SIZE;
  const windowAt = hitsAt + 4 * WINDOW + MARGIN;
  const roomAt = windowAt + WINDOW + 2 * MARGIN;
  const pagesFor = (size: number): number => Math.ceil((roomAt + size + MARGIN) / PAGE);
  const memory = new WebAssembly.Memory({ initial: pagesFor(0) });
  const search = new WebAssembly.Instance(compiled(), { env: { memory } }).exports
    .search as SearchFunction;
  let heap = memory.buffer;
  let view = Buffer.from(heap);
  writeNeedles(view, needles);

  return {
    buffer(size) {
      const missing = pagesFor(size) - view.length / PAGE;
      if (missing > 0) {
        memory.grow(missing);
        heap = memory.buffer;
        view = Buffer.from(heap);
      }
      return Buffer.from(heap, roomAt, size);
    },
    forEachHit(bytes, visit) {
      const isInPlace = bytes.buffer === heap && bytes.byteOffset === roomAt;
      for (let from = 0; from < bytes.length; from += WINDOW) {
        const start = isInPlace ? roomAt + from : windowAt;
        if (!isInPlace) {
          view[start - 1] = bytes[from - 1] ?? 0;
          bytes.copy(view, start, from, from + WINDOW + MARGIN);
        }
        const count = search(
          start,
          start + Math.min(WINDOW, bytes.length - from),
          needles.length,
          hitsAt,
        );
        for (let hit = 0; hit < count; hit++)
          visit(from + view.readUInt32LE(hitsAt + 4 * hit) - start);
      }
    },
  };
}

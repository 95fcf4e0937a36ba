import { isUtf8 } from 'node:buffer';
import type { DecodedText } from '../types';
import { decodeWithStrays, encodeWithStrays, isMostlyUtf8 } from './stray-bytes';

/** Bytes 0x80 to 0x9F. The five that Windows-1252 leaves out keep their value, so none is lost. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const UTF8_BOM = [0xef, 0xbb, 0xbf];

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function hasUtf8Bom(bytes: Uint8Array): boolean {
  return UTF8_BOM.every((byte, index) => bytes[index] === byte);
}

/** Goes by the byte-order mark, or else by the zero halves of mostly Latin text. */
export function detectUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes.length < 2 || bytes.length % 2 !== 0) return null;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[0] !== 0 && bytes[1] !== 0) return null;
  const low = bytes[0] === 0 ? 1 : 0;
  const units = Math.min(bytes.length / 2, 256);
  let latin = 0;
  for (let unit = 0; unit < units; unit++) {
    if (bytes[2 * unit + 1 - low] !== 0) continue;
    if ((bytes[2 * unit + low] ?? 0) < 9) return null;
    latin++;
  }
  if (latin * 2 <= units) return null;
  return low === 0 ? 'utf-16le' : 'utf-16be';
}

/** Reads any bytes as text, in such a way that `encode` gives them back exactly. */
export function decode(bytes: Uint8Array): DecodedText {
  const utf16 = detectUtf16(bytes);
  if (utf16) {
    const little = utf16 === 'utf-16le' ? asBuffer(bytes) : Buffer.from(bytes).swap16();
    const bom = little[0] === 0xff && little[1] === 0xfe;
    return { text: little.toString('utf16le', bom ? 2 : 0), encoding: utf16, bom };
  }
  const bom = hasUtf8Bom(bytes);
  const body = asBuffer(bytes).subarray(bom ? UTF8_BOM.length : 0);
  if (isUtf8(body)) return { text: body.toString('utf8'), encoding: 'utf-8', bom };
  const raw = body.toString('latin1');
  if (isMostlyUtf8(raw)) return { text: decodeWithStrays(raw), encoding: 'utf-8', bom };
  const text = raw.replace(/[\x80-\x9f]/g, (char) =>
    WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80),
  );
  return { text, encoding: 'windows-1252', bom };
}

/** A character that Windows-1252 lacks is written as `?`, as Windows does. */
export function encode({ text, encoding, bom }: DecodedText): Uint8Array {
  if (encoding === 'utf-16le' || encoding === 'utf-16be') {
    const little = Buffer.from(bom ? `\ufeff${text}` : text, 'utf16le');
    return encoding === 'utf-16le' ? little : little.swap16();
  }
  const body =
    encoding === 'utf-8'
      ? encodeWithStrays(text)
      : Buffer.from(text.replace(/[\u0100-\u{10ffff}]/gu, toWindows1252), 'latin1');
  return bom ? Buffer.concat([Buffer.from(UTF8_BOM), body]) : body;
}

function toWindows1252(char: string): string {
  const index = WINDOWS_1252.indexOf(char);
  return index < 0 ? '?' : String.fromCharCode(0x80 + index);
}

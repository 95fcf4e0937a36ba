// One immutable file of the cache: a hash table that is used as it is read, with no parsing.
//
//   header     magic, checksum of all that follows, entry count, bucket bits   4 words
//   directory  the first entry of each bucket, then the entry count           2^bits + 1 words
//   entries    96 bits of blob id, salt, offset of the value                  5 words each
//   values     lines of UTF-8, padded to a whole word

/** The first three words of a blob id, and a salt. */
export type Key = readonly [number, number, number, number];

export interface Segment {
  get(key: Key): string | undefined;
  entries(): Iterable<readonly [Key, string]>;
}

const MAGIC = 0x74646301;
const HEADER = 4;
const ENTRY = 5;

export function encodeSegment(entries: readonly (readonly [Key, string])[]): Buffer {
  const bits = Math.max(1, 31 - Math.clz32(entries.length));
  const buckets = Array.from({ length: 2 ** bits }, (): (typeof entries)[number][] => []);
  let count = 0;
  for (const entry of entries) {
    const bucket = buckets[bucketOf(entry[0], bits)] ?? [];
    if (bucket.some(([key]) => key.every((word, at) => word === entry[0][at]))) continue;
    bucket.push(entry);
    count++;
  }

  const table = HEADER + buckets.length + 1;
  const words = new Int32Array(table + count * ENTRY);
  const offsets = new Map<string, number>();
  let written = 0;
  let size = 0;
  buckets.forEach((bucket, index) => {
    for (const [key, value] of bucket) {
      if (!offsets.has(value)) {
        offsets.set(value, size);
        size += Buffer.byteLength(value) + 1;
      }
      words.set([...key, offsets.get(value) ?? 0], table + written++ * ENTRY);
    }
    words[HEADER + index + 1] = written;
  });
  words.set([MAGIC, 0, count, bits]);

  const all = new Int32Array(words.length + Math.ceil(size / 4));
  all.set(words);
  const bytes = Buffer.from(all.buffer);
  bytes.write(`${[...offsets.keys()].join('\n')}\n`, words.byteLength);
  all[1] = checksum(all);
  return bytes;
}

/** `undefined` unless the file is whole. */
export function decodeSegment(file: Buffer): Segment | undefined {
  if (file.length < HEADER * 4 || file.length % 4 !== 0) return undefined;
  const aligned = file.byteOffset % 4 === 0 ? file : new Uint8Array(file);
  const words = new Int32Array(aligned.buffer, aligned.byteOffset, file.length / 4);
  const word = (at: number): number => words[at] as number;
  if (word(0) !== MAGIC || word(1) !== checksum(words)) return undefined;

  const bits = word(3);
  const table = HEADER + 2 ** bits + 1;
  const end = table + word(2) * ENTRY;
  const valueOf = (entry: number): string => {
    const start = end * 4 + word(entry + 4);
    return file[start] === 10 ? '' : file.toString('utf8', start, file.indexOf(10, start));
  };

  return {
    get(key) {
      const bucket = HEADER + bucketOf(key, bits);
      const last = table + word(bucket + 1) * ENTRY;
      for (let at = table + word(bucket) * ENTRY; at < last; at += ENTRY) {
        const same =
          words[at] === key[0] &&
          words[at + 1] === key[1] &&
          words[at + 2] === key[2] &&
          words[at + 3] === key[3];
        if (same) return valueOf(at);
      }
      return undefined;
    },
    *entries() {
      for (let at = table; at < end; at += ENTRY) {
        yield [[word(at), word(at + 1), word(at + 2), word(at + 3)], valueOf(at)];
      }
    },
  };
}

function bucketOf(key: Key, bits: number): number {
  return (key[0] ^ Math.imul(key[3], 0x9e3779b1)) >>> (32 - bits);
}

/** Each step is one-to-one, so a change to any one word always shows. */
function checksum(words: Int32Array): number {
  let sum = words.length;
  for (let at = 2; at < words.length; at++) {
    sum = Math.imul(((sum << 13) | (sum >>> 19)) ^ (words[at] as number), 0x01000193);
  }
  return sum;
}

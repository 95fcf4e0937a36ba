// AssemblyScript. tools/generate/search-module.ts compiles it; src/filter/simd.ts lays out its memory.
//
// Each needle has one of eight bits. Six 16-byte tables say which bits allow a given low or high
// nibble in a needle's first, second and third byte, so six swizzles rule out 16 offsets at once.
// Every function may read up to 32 bytes past its end.

const NEEDLES: usize = 96;
/**
 * Eight bytes to match, the mask to match them under, whether they must start a word, and the
 * length of the word that they must be, or 0.
 */
const NEEDLE_SIZE: usize = 24;

@inline
function allowed(at: usize, low: v128, high: v128, nibble: v128): v128 {
  const bytes = v128.load(at);
  return v128.and(
    i8x16.swizzle(low, v128.and(bytes, nibble)),
    i8x16.swizzle(high, v128.and(i16x8.shr_u(bytes, 4), nibble)),
  );
}

@inline
function isLetterOrDigit(byte: u32): bool {
  return (byte | 32) - 97 < 26 || byte - 48 < 10;
}

@inline
function matches(at: usize, end: usize, count: usize): bool {
  const bytes = load<u64>(at);
  const before = load<u8>(at - 1);
  for (let needle = NEEDLES; needle < NEEDLES + count * NEEDLE_SIZE; needle += NEEDLE_SIZE) {
    if ((bytes & load<u64>(needle, 8)) != load<u64>(needle)) continue;
    if (load<bool>(needle, 16) && isLetterOrDigit(before)) continue;
    const length = load<u8>(needle, 17);
    if (!length) return true;
    const after = load<u8>(at + length);
    // Only emphasis, as in `_TODO_`, may put an underscore after a tag.
    if (at + length >= end || (!isLetterOrDigit(after) && (after != 95 || before == 95))) return true;
  }
  return false;
}

/** Writes each address from `start` to `end` at which a needle starts to `hits`, and counts them. */
export function search(start: usize, end: usize, count: usize, hits: usize): u32 {
  const low0 = v128.load(0), high0 = v128.load(16);
  const low1 = v128.load(32), high1 = v128.load(48);
  const low2 = v128.load(64), high2 = v128.load(80);
  const nibble = i8x16.splat(15);
  let found: u32 = 0;
  for (let block = start; block < end; block += 16) {
    const bits = v128.and(
      v128.and(allowed(block, low0, high0, nibble), allowed(block + 1, low1, high1, nibble)),
      allowed(block + 2, low2, high2, nibble),
    );
    if (!v128.any_true(bits)) continue;
    for (let lanes = i8x16.bitmask(i8x16.ne(bits, i8x16.splat(0))); lanes; lanes &= lanes - 1) {
      const at = block + ctz(lanes);
      if (at < end && matches(at, end, count)) store<u32>(hits + 4 * found++, at);
    }
  }
  return found;
}

/** A bit for each of the 16 bytes from `block` that is `byte` and comes before `end`. */
@inline
function lanesOf(block: usize, end: usize, bytes: v128, byte: i8): u32 {
  const lanes = i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(byte)));
  return end - block < 16 ? lanes & ((1 << <u32>(end - block)) - 1) : lanes;
}

/** Whether there is a zero byte before `end`, or "generate" in any case before `headerEnd`. */
export function sniff(start: usize, headerEnd: usize, end: usize): bool {
  const lower = i8x16.splat(32);
  for (let block = start; block < headerEnd; block += 16) {
    const g = lanesOf(block, headerEnd, v128.or(v128.load(block), lower), 103);
    const n = lanesOf(block, headerEnd, v128.or(v128.load(block, 2), lower), 110);
    for (let lanes = g & n; lanes; lanes &= lanes - 1) {
      if ((load<u64>(block + ctz(lanes)) | 0x2020202020202020) == 0x65746172656e6567) return true;
    }
  }
  let least = i8x16.splat(1);
  let block = start;
  for (; block + 16 <= end; block += 16) least = i8x16.min_u(least, v128.load(block));
  return !i8x16.all_true(least) || lanesOf(block, end, v128.load(block), 0) != 0;
}

/** Counts line ends. Gives -1 if a raw string of C++, `R"`, may open before `end`. */
export function countLines(start: usize, end: usize): i32 {
  const r = i8x16.splat(82), quote = i8x16.splat(34);
  let lines = 0;
  for (let block = start; block < end; block += 16) {
    const bytes = v128.load(block);
    lines += popcnt(lanesOf(block, end, bytes, 10));
    const pairs = v128.and(i8x16.eq(bytes, r), i8x16.eq(v128.load(block, 1), quote));
    if (!v128.any_true(pairs)) continue;
    for (let lanes = i8x16.bitmask(pairs); lanes; lanes &= lanes - 1) {
      // Only `u8`, `u`, `U` or `L` may come before the `R`, so "ERROR" opens none.
      const before = load<u8>(block + ctz(lanes) - 1);
      if (!isLetterOrDigit(before) || before == 56 || (before | 32) == 117 || before == 76) return -1;
    }
  }
  return lines;
}

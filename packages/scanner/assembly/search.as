// AssemblyScript. tools/generate/search-module.ts compiles it; src/filter/simd.ts lays out its memory.
//
// Each needle has one of eight bits. Six 16-byte tables say which bits allow a given low or high
// nibble in a needle's first, second and third byte, so six swizzles rule out 16 offsets at once.

const NEEDLES: usize = 96;
/** Eight bytes to match, the mask to match them under, and whether they must start a word. */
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
function matches(at: usize, count: usize): bool {
  const bytes = load<u64>(at);
  const inWord = isLetterOrDigit(load<u8>(at - 1));
  for (let needle = NEEDLES; needle < NEEDLES + count * NEEDLE_SIZE; needle += NEEDLE_SIZE) {
    if ((bytes & load<u64>(needle, 8)) == load<u64>(needle) && !(inWord && load<bool>(needle, 16))) {
      return true;
    }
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
      if (at < end && matches(at, count)) store<u32>(hits + 4 * found++, at);
    }
  }
  return found;
}

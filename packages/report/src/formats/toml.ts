import { stringify } from 'smol-toml';
import { printableSource } from '../printable';
import type { View } from '../view';

/** The JSON result. TOML has no null, so a key that holds one is left out. */
export function renderToml(view: View): string {
  const text = stringify(representable(view.json())).trim();
  return text === '' ? '' : `${printableSource(text)}\n`;
}

function representable(value: unknown): unknown {
  if (typeof value === 'string') return wellFormed(value);
  // Leaving out an element would shift the others.
  if (Array.isArray(value)) return value.map((element) => representable(element ?? ''));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([, inner]) => inner !== null && inner !== undefined)
      .map(([key, inner]) => [wellFormed(key), representable(inner)]),
  );
}

/** A file name that is not UTF-8 holds lone surrogates, which TOML forbids. */
function wellFormed(text: string): string {
  return text.replace(/[\ud800-\udfff]/gu, '\ufffd');
}

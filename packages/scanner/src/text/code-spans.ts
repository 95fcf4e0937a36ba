/** Fills each `code span` with backticks, so that offsets hold and nothing in it reads as a word. */
export function maskCodeSpans(text: string): string {
  if (!text.includes('`')) return text;
  const runs = [...text.matchAll(/`+/g)];
  const nextOfLength = new Map<number, number>();
  const closers: (number | undefined)[] = Array<undefined>(runs.length).fill(undefined);
  for (let index = runs.length - 1; index >= 0; index--) {
    const length = runs[index]?.[0].length ?? 0;
    closers[index] = nextOfLength.get(length);
    nextOfLength.set(length, index);
  }
  let masked = '';
  for (const [index, opener] of runs.entries()) {
    const closer = runs[closers[index] ?? -1];
    if (!closer || opener.index < masked.length || text[opener.index - 1] === '\\') continue;
    const span = text.slice(opener.index, closer.index + closer[0].length);
    masked += text.slice(masked.length, opener.index);
    masked += span.replace(/[^\n]+/g, (part) => '`'.repeat(part.length));
  }
  return masked + text.slice(masked.length);
}

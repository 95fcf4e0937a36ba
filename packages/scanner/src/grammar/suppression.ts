import type { Passage } from './passages';

export const SUPPRESSION_PREFIXES = ['todo-check:ignore', 'todo-scan:ignore'];

const DIRECTIVE = /\btodo-(?:check|scan):ignore(-next-line|-file)?(?![\w-]*\w)/g;

/** Tells whether a comment in the file suppresses what is on a line. */
export function readSuppressions(passages: readonly Passage[]): (line: number) => boolean {
  const lines = new Set<number>();
  for (const passage of passages) {
    for (const { masked, line } of passage) {
      if (!masked.includes(':ignore')) continue;
      for (const [, scope] of masked.matchAll(DIRECTIVE)) {
        if (scope === '-file') return () => true;
        lines.add(scope === undefined ? line : line + 1);
      }
    }
  }
  return (line) => lines.has(line);
}

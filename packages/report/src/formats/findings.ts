// What the formats for code-review tools share.
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { Finding, RenderOptions } from '../view';

/**
 * Review tools know paths from the top of the repository, which may be above the root.
 * Some refuse a finding with no path, so one that is about no file is given the root's.
 */
export function repositoryPath({ file = '.' }: Finding, { prefix }: RenderOptions): string {
  return posix.join(prefix, file);
}

/**
 * Gives each finding a hash of its own that holds no line number. Findings that are alike are
 * numbered from the top of the file, whatever their order here.
 */
export function withFingerprints(
  findings: readonly Finding[],
  { prefix }: RenderOptions,
): (Finding & { readonly fingerprint: string })[] {
  const seen = new Map<string, number>();
  return findings
    .map((finding, at) => ({ finding, at }))
    .sort((a, b) => (a.finding.line ?? 0) - (b.finding.line ?? 0))
    .map(({ finding, at }) => {
      const key = JSON.stringify([prefix, finding.rule, finding.identity]);
      const copy = (seen.get(key) ?? 0) + 1;
      seen.set(key, copy);
      const fingerprint = createHash('sha256').update(`${key}${copy}`).digest('hex').slice(0, 32);
      return { finding: { ...finding, fingerprint }, at };
    })
    .sort((a, b) => a.at - b.at)
    .map(({ finding }) => finding);
}

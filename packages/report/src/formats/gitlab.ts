import { printable } from '../printable';
import type { RenderOptions, View } from '../view';
import { repositoryPath, withFingerprints } from './findings';
import { toJson } from './json';

const SEVERITIES = { error: 'major', warning: 'minor', notice: 'info' };

/** A Code Quality report. */
export function renderGitlab(view: View, options: RenderOptions): string {
  return toJson(
    withFingerprints(view.findings?.() ?? [], options).map((finding) => ({
      description: printable(finding.message),
      check_name: finding.rule,
      fingerprint: finding.fingerprint,
      severity: SEVERITIES[finding.level],
      location: { path: repositoryPath(finding, options), lines: { begin: finding.line ?? 1 } },
    })),
  );
}

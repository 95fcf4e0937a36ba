import { printable } from '../printable';
import type { Finding, RenderOptions, View } from '../view';
import { repositoryPath, withFingerprints } from './findings';
import { toJson } from './json';

const LEVELS = { error: 'error', warning: 'warning', notice: 'note' };

/** Code scanning shows these as the titles of alerts. */
const RULES = new Map([
  ['max', 'More items than the limit allows'],
  ['workspace/max', "More items than the package's budget allows"],
  ['max_per_tag', 'More items of one tag than the budget allows'],
  ['max_new', 'More new items than the limit allows'],
  ['block_tags', 'A blocked tag'],
  ['workspace/block-tag', 'A tag that the package blocks'],
  ['expired', 'A passed deadline'],
  ['forbidden_terms', 'A forbidden term'],
  ['loosening', 'A loosened setting'],
  ['suppression', 'A newly suppressed item'],
  ['no_bare_tags', 'A tag with no message'],
  ['uppercase_tag', 'A tag that is not in upper case'],
  ['require_colon', 'A tag with no colon'],
  ['max_message_length', 'A message that is too long'],
  ['require_author', 'An item with no author'],
  ['require_issue_ref', 'An item with no issue reference'],
  ['stale_issue', 'An item whose issue is closed'],
  ['duplicate', 'A repeated message'],
]);

export function renderSarif(view: View, options: RenderOptions): string {
  const findings = withFingerprints(view.findings?.() ?? [], options);
  const rules = [...new Set(findings.map(({ rule }) => rule))].sort();
  const run = {
    tool: {
      driver: { name: 'todo-check', version: options.version, rules: rules.map(describeRule) },
    },
    columnKind: 'utf16CodeUnits',
    results: findings.map((finding) => ({
      ruleId: finding.rule,
      ruleIndex: rules.indexOf(finding.rule),
      level: LEVELS[finding.level],
      message: { text: literal(finding.message) },
      locations: [locationOf(finding, options)],
      // GitHub's uploader adds `primaryLocationLineHash` itself, and warns of any other value there.
      partialFingerprints: { 'todoCheck/v1': finding.fingerprint },
      properties: { package: finding.package, hint: finding.hint },
    })),
    // A result that is about no places, such as statistics, still gets across.
    ...(view.findings === undefined && { properties: { result: view.json() } }),
  };
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [run],
  });
}

function describeRule(id: string): object {
  const isTag = id === id.toUpperCase();
  return { id, shortDescription: { text: RULES.get(id) ?? literal(isTag ? `${id} comment` : id) } };
}

function locationOf(finding: Finding, options: RenderOptions): object {
  return {
    physicalLocation: {
      artifactLocation: { uri: toUri(repositoryPath(finding, options)), uriBaseId: '%SRCROOT%' },
      region: { startLine: finding.line ?? 1, startColumn: finding.column },
    },
  };
}

/** A lone surrogate stands for a byte of a name that is not UTF-8. */
function toUri(path: string): string {
  return path.replace(/[^\w./~-]/gu, (char) =>
    /[\ud800-\udfff]/u.test(char)
      ? `%${char.charCodeAt(0).toString(16).slice(2).toUpperCase()}`
      : encodeURIComponent(char),
  );
}

/**
 * Even a plain message can hold links, `[text](target)`, and placeholders, `{0}`. Not every viewer
 * undoes the escapes, so only a message that could be misread gets them.
 */
function literal(message: string): string {
  const text = printable(message);
  const unlinked = text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text;
  return /\{\d+\}|\{\{|\}\}/.test(text) ? unlinked.replace(/[{}]/g, '$&$&') : unlinked;
}

import type { FoundItem, FoundTerm } from '@todo-check/scanner';
import type { Warning } from '../errors';
import { compareText } from '../paths';
import type { Package } from '../workspace/package';
import type { Summary } from './summary';

export interface Item extends FoundItem {
  readonly file: string;
  /** Its package's name. Names may repeat: `Project.ownerOf(file)` gives the package itself. */
  readonly package: string;
  /** `<file>:<TAG>:<message in lower case>`. Two items with the same text share one. */
  readonly id: string;
}

export interface Term extends FoundTerm {
  readonly file: string;
  readonly package: string;
}

/** What some files hold, each list in order of file and line. */
export interface Findings {
  readonly items: readonly Item[];
  /** Items that a directive suppresses. They are not in `items`. */
  readonly ignored_items: readonly Item[];
  readonly terms: readonly Term[];
  readonly warnings: readonly Warning[];
}

export function collectFindings(
  summaries: readonly Summary[],
  ownerOf: (file: string) => Package,
): Findings {
  const items: Item[] = [];
  const ignored: Item[] = [];
  const terms: Term[] = [];
  const warnings: (Warning & { file: string })[] = [];
  for (const summary of summaries) {
    for (const { 0: file, 1: scan } of summary.scans()) {
      const { name } = ownerOf(file);
      for (const found of scan.items)
        (found.suppressed ? ignored : items).push(toItem(found, file, name));
      for (const found of scan.terms) terms.push({ ...found, file, package: name });
      for (const found of scan.warnings)
        warnings.push({ rule: 'scan', ...found, file, package: name });
    }
  }
  for (const list of [items, ignored, terms, warnings])
    list.sort((a, b) => compareText(a.file, b.file));
  return { items, ignored_items: ignored, terms, warnings };
}

// Field by field, because a spread takes several times as long.
function toItem(found: FoundItem, file: string, owner: string): Item {
  return {
    file,
    line: found.line,
    column: found.column,
    end_line: found.end_line,
    tag: found.tag,
    marker: found.marker,
    message: found.message,
    body: found.body,
    author: found.author,
    issue_ref: found.issue_ref,
    priority: found.priority,
    deadline: found.deadline,
    fields: found.fields,
    suppressed: found.suppressed,
    package: owner,
    id: `${file}:${found.tag}:${found.message.toLowerCase()}`,
  };
}

export function placeOf({ file, line }: { readonly file: string; readonly line: number }): string {
  return `${file}:${line}`;
}

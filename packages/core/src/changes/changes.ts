import { withScanCache } from '../cache/scan-cache';
import { collectFindings, type Findings, type Item, type Term } from '../inventory/item';
import { scanFiles, type Progress } from '../inventory/scan-files';
import { compileSelection } from '../inventory/selection';
import { readLines } from '../inventory/source';
import { emptySummary, type FileCounts } from '../inventory/summary';
import { memoize } from '../memoize';
import type { Project } from '../project';
import type { ChangedFile, SnapshotFile } from '../snapshot/snapshot';
import { match, type Identity, type Matching, type Side } from './match';
import type { Occurrence } from './surroundings';

/** What became of the items in the files that differ between two snapshots. */
export interface Changes extends Matching<Item> {
  readonly base: Project;
  readonly head: Project;
  readonly files: readonly ChangedFile[];
  /** What those files hold now. */
  readonly found: Findings;
  /** Of the head's side. */
  readonly counts: FileCounts;
  readonly added_terms: readonly Term[];
  readonly added_suppressions: readonly Item[];
}

/** Up to this many files, scanning them is quicker than loading the cache. */
const FEW_FILES = 200;

const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim();

export const ITEM: Identity<Item> = {
  exact: ({ tag, author, issue_ref, priority, deadline, message, body }) =>
    [tag, author, issue_ref, priority, deadline, squeeze(`${message} ${body ?? ''}`)].join('\0'),
  gist: ({ message, body }) => squeeze(message || (body ?? '')).toLowerCase(),
};

const TERM: Identity<Term> = {
  exact: ({ term, text }) => `${term}\0${squeeze(text)}`,
  gist: ({ term, text }) => `${term} ${squeeze(text)}`.toLowerCase(),
};

export function isEdited({ before, after }: { before: Item; after: Item }): boolean {
  return ITEM.exact(before) !== ITEM.exact(after);
}

/** Both sides are read by the head's tags and exclusions, so a change of config makes nothing new. */
export async function findChanges(
  base: Project,
  head: Project,
  files: readonly ChangedFile[],
  onProgress?: Progress,
): Promise<Changes> {
  const [inBase, inHead] = await Promise.all([
    select(base, files, 'base'),
    select(head, files, 'head'),
  ]);
  const scan = async (
    project: Project,
    wanted: readonly (SnapshotFile | undefined)[],
  ): Promise<Findings & { counts: FileCounts }> => {
    const present = wanted.filter((file) => file !== undefined);
    const reader = {
      ...project,
      config: head.config,
      cache: project.cache && present.length > FEW_FILES,
    };
    const summary = emptySummary();
    await withScanCache(reader, (cache) =>
      scanFiles(reader, [{ files: present, summary }], cache, onProgress),
    );
    return { ...collectFindings([summary], project.ownerOf), counts: summary };
  };
  const [before, after] = await Promise.all([
    scan(
      base,
      files.filter((file) => (file.head ? inHead(file) : inBase(file))).map((file) => file.base),
    ),
    scan(
      head,
      files.filter(inHead).map((file) => file.head),
    ),
  ]);

  const alone = new Set(files.filter((file) => !file.base || !file.head).map(({ path }) => path));
  const sideOf = ({ snapshot }: Project): Omit<Side<never>, 'occurrences'> => ({
    readLines: memoize((file: string) => readLines(snapshot, file)),
    isAlone: (file) => alone.has(file),
  });
  const [baseSide, headSide] = [sideOf(base), sideOf(head)];
  const matchAll = <T extends Occurrence>(
    pick: (found: Findings) => readonly T[],
    identity: Identity<T>,
  ): Promise<Matching<T>> =>
    match(
      { ...baseSide, occurrences: pick(before) },
      { ...headSide, occurrences: pick(after) },
      identity,
    );

  const [items, ignored, terms] = await Promise.all([
    matchAll((found) => found.items, ITEM),
    matchAll((found) => found.ignored_items, ITEM),
    matchAll((found) => found.terms, TERM),
  ]);
  const swapped = terms.pairs.filter((pair) => pair.before.term !== pair.after.term);
  return {
    ...items,
    base,
    head,
    files,
    found: after,
    counts: after.counts,
    added_terms: [...terms.added, ...swapped.map((pair) => pair.after)],
    added_suppressions: ignored.added,
  };
}

async function select(
  project: Project,
  files: readonly ChangedFile[],
  side: 'base' | 'head',
): Promise<(file: ChangedFile) => boolean> {
  const owners = new Set(
    files.filter((file) => file[side]).map(({ path }) => project.ownerOf(path)),
  );
  const { omissionOf } = await compileSelection(project, [...owners]);
  return (file) =>
    file[side] !== undefined && omissionOf(file.path, project.ownerOf(file.path)) === undefined;
}

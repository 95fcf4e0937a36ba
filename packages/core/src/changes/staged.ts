import { CONFIG_FILES } from '../config/load';
import { readIndex } from '../git/read-listing';
import { notInGit } from '../git/repository';
import { baseName, fromDisk } from '../paths';
import { loadPastProject, loadProject, type Project } from '../project';
import { findRoot, findStart, type ProjectOptions } from '../root';
import { diffIndexWithParents, parentFromDiff, type IndexDiff } from '../snapshot/staged';
import { storedSnapshot } from '../snapshot/stored';
import { isWorkspaceFile } from '../workspace/files';
import { findChanges, type Changes } from './changes';

/** What the index changes: from HEAD first, then from each commit being merged. */
export async function stagedChanges(options: ProjectOptions): Promise<[Changes, ...Changes[]]> {
  const start = await findStart(options);
  const { repository, configFile, cache } = start;
  if (repository === undefined) throw notInGit(start.folder, 'judging a commit');

  const [diffs, index] = await Promise.all([
    diffIndexWithParents(repository),
    readIndex(repository),
  ]);
  const inRepository = (path: string): string => fromDisk(repository.top, path);
  const root = findRoot(start, (path) => index.get(inRepository(path)) !== undefined);
  const head = await loadProject(
    { root, configFile, cache },
    storedSnapshot(repository, root, index),
  );

  const mayReconfigure = ({ path }: IndexDiff[number]): boolean =>
    isWorkspaceFile(path) ||
    CONFIG_FILES.some((name) => name === baseName(path)) ||
    (configFile !== undefined && path === inRepository(configFile));

  const changesOf = async (diff: IndexDiff): Promise<Changes> => {
    const { snapshot, changed } = parentFromDiff(repository, root, index, diff);
    const base: Project = diff.some(mayReconfigure)
      ? await loadPastProject(head, snapshot)
      : { ...head, snapshot, past: true };
    return findChanges(base, head, changed);
  };
  const [fromHead, ...fromMerged] = diffs;
  return Promise.all([changesOf(fromHead), ...fromMerged.map(changesOf)]);
}

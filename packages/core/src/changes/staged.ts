import { existsSync } from 'node:fs';
import { CONFIG_FILES } from '../config/load';
import { TodoCheckError } from '../errors';
import { readIndex } from '../git/read-listing';
import { notInGit } from '../git/repository';
import { baseName, fromDisk } from '../paths';
import { loadPastProject, loadProject, type Project } from '../project';
import { findRoot, findStart, type ProjectOptions } from '../root';
import { diffIndexWithParents, parentFromDiff, type IndexDiff } from '../snapshot/staged';
import { storedSnapshot } from '../snapshot/stored';
import { isWorkspaceFile } from '../workspace/files';
import { findChanges, type Changes } from './changes';
import { shareCopies } from './merge';

/** What the index changes: from HEAD first, then from each commit being merged. */
export async function stagedChanges(options: ProjectOptions): Promise<[Changes, ...Changes[]]> {
  const start = await findStart(options, true);
  const { repository, configFile, cache } = start;
  if (repository === undefined) throw notInGit(start.folder, 'judging a commit');

  const [diffs, index] = await Promise.all([
    diffIndexWithParents(repository),
    readIndex(repository),
  ]);
  const inRepository = (path: string): string => fromDisk(repository.top, path);
  const root = findRoot(start, (path) => index.get(inRepository(path)) !== undefined);
  const staged = storedSnapshot(repository, root, index);
  if (!existsSync(root) && (await staged.list()).length === 0) {
    throw new TodoCheckError('cannot be the root: no such folder on disk or in the index', {
      file: options.root,
    });
  }
  const head = await loadProject({ root, configFile, cache }, staged);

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
  const [first, ...others] = await Promise.all([changesOf(fromHead), ...fromMerged.map(changesOf)]);
  return [first, ...others.map((other) => shareCopies(first, other))];
}

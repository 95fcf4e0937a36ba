import { findMergeBase } from '../git/merge-base';
import { notInGit } from '../git/repository';
import type { Progress } from '../inventory/scan-files';
import { loadPastProject, type Project } from '../project';
import { changedFiles } from '../snapshot/snapshot';
import { commitSnapshot } from '../snapshot/stored';
import { findChanges, type Changes } from './changes';

export interface BranchChanges extends Changes {
  readonly base_ref: string;
  readonly merge_base: string;
}

/** What a project has gained and lost since HEAD left `ref`. */
export async function changesSince(
  head: Project,
  ref: string,
  onProgress?: Progress,
): Promise<BranchChanges> {
  const { repository } = head.snapshot;
  if (repository === undefined) throw notInGit(head.root, `comparing with "${ref}"`);
  const commit = await findMergeBase(repository, ref);
  const snapshot = await commitSnapshot(repository, head.root, commit);
  const [base, files] = await Promise.all([
    loadPastProject(head, snapshot),
    changedFiles(snapshot, head.snapshot),
  ]);
  return {
    ...(await findChanges(base, head, files, onProgress)),
    base_ref: ref,
    merge_base: commit,
  };
}

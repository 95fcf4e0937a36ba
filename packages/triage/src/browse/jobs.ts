import { placeOf, TodoCheckError, type Item, type Project } from '@todo-check/core';
import type { Editor } from '../edit/editor';
import { fileIssues } from '../github/file-issues';
import { findIssueTarget } from '../github/target';
import type { Entry } from './entries';

export interface Batch {
  readonly project: Project;
  readonly editor: Editor;
  readonly say: (status: string) => void;
  readonly succeed: (key: Item, what: string) => void;
  readonly fail: (why: string) => void;
}

/** Work on many items, in which one that fails does not stop the others. */
export type Job = (entries: readonly Entry[], batch: Batch) => Promise<void>;

export const deleteEntries: Job = async (entries, { editor, succeed, fail }) => {
  for (const { key, item } of entries) {
    try {
      await editor.remove(key);
      succeed(key, `Deleted ${placeOf(item)}: ${item.marker} ${item.message}`);
    } catch (error) {
      if (!(error instanceof TodoCheckError)) throw error;
      fail(error.message);
    }
  }
};

export const fileEntries: Job = async (entries, { project, editor, say, succeed, fail }) => {
  const descriptions = entries.flatMap(({ key, answer }) =>
    answer ? [[key, answer.description] as const] : [],
  );
  await fileIssues({
    project,
    editor,
    target: await findIssueTarget(project),
    items: entries.map(({ key }) => key),
    descriptions: new Map(descriptions),
    onWait: (seconds) => say(`Waiting ${seconds} s for GitHub's rate limit…`),
    onOutcome({ item, status, url, error }) {
      const place = placeOf(editor.current(item) ?? item);
      if (status === 'failed')
        fail([place, url && `filed as ${url}`, error].filter(Boolean).join(': '));
      else succeed(item, `${status === 'filed' ? 'Filed' : 'Linked'} ${url} for ${place}`);
    },
  });
};

import type { Item, Project } from '@todo-check/core';
import type { Review, ReviewOptions } from './review';

export type { Answer } from './answer';
export type { Review };

/** Loaded on first use, so that the commands that only may review pay nothing for it. */
export async function reviewItems(
  project: Project,
  items: readonly Item[],
  options: ReviewOptions,
): Promise<Review> {
  return (await import('./review')).reviewItems(project, items, options);
}

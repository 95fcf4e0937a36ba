import type { Item } from '@todo-check/core';

/** Whether an item's message or issue reference holds `query`, which is text and not a pattern. */
export function compileSearch(query: string, exact: boolean): (item: Item) => boolean {
  // Upper case has one sigma, where lower case has two.
  const fold = (text: string): string => (exact ? text : text.toUpperCase()).normalize();
  const wanted = fold(query);
  return ({ message, issue_ref: issue }) =>
    fold(message).includes(wanted) || (issue !== null && fold(issue).includes(wanted));
}

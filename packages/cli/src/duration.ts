import { parseDuration, TodoCheckError } from '@todo-check/core';

/** A flag's length of time, in days. */
export function readDuration(text: string | undefined, flag: string): number | undefined {
  if (text === undefined) return undefined;
  const days = parseDuration(text);
  if (days !== undefined) return days;
  throw new TodoCheckError(`${flag} "${text}" is not a duration`, {
    hint: 'Write days, weeks, months or years: 90d, 12w, 6m, 1y.',
  });
}

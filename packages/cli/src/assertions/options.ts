import { nearest, TodoCheckError } from '@todo-check/core';

export type Layout = 'grouped' | 'line';

const SHARED = ['root', 'cwd', 'config', 'cache', 'warn', 'skip'];
export const NO_TODOS_OPTIONS = [
  ...SHARED,
  ...['where', 'filenameMatch', 'manifest', 'tags', 'match', 'format'],
];
export const BUDGET_OPTIONS = [
  ...SHARED,
  ...['package', 'max', 'maxNew', 'since', 'blockTags', 'expired', 'today'],
];

const LAYOUTS = new Map<string, Layout>([
  ['grouped', 'grouped'],
  ['line', 'line'],
  ['original', 'grouped'],
  ['perl', 'line'],
]);

/** Tests are seldom type-checked, and a misspelt option could make one pass for ever. */
export function refuseUnknown(options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TodoCheckError('the options must be an object');
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const guess = nearest(unknown, known);
  const advice = guess ? `did you mean "${guess}"?` : `the options are ${known.join(', ')}`;
  throw new TodoCheckError(`unknown option "${unknown}"; ${advice}`);
}

export function chooseLayout(format = 'grouped'): Layout {
  const override = process.env['TODO_CHECK_TEST_FORMAT'];
  const layout = LAYOUTS.get(override || format);
  if (layout !== undefined) return layout;
  const source = override ? 'TODO_CHECK_TEST_FORMAT' : 'format';
  throw new TodoCheckError(`${source} must be "grouped" or "line", not "${override || format}"`);
}

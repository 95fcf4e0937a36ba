import { nearest, TodoCheckError } from '@todo-check/core';
import { FORMATS, type Format } from '@todo-check/report';
import { properties } from './schema.json';

/** As schema.json describes them. */
export interface CheckOptions {
  readonly max?: number;
  readonly blockTags?: readonly string[];
  readonly maxNew?: number;
  readonly since?: string;
  readonly expired?: boolean;
  readonly format?: Format;
  readonly outputFile?: string;
  readonly package?: string;
  readonly total?: boolean;
}

export interface CheckTask {
  /** The Nx project's root, from the workspace. */
  readonly folder: string;
  readonly options: CheckOptions;
}

/** What the schema could say is said here: in a batch, Nx crashes on a breach without naming it. */
export function validateOptions(options: CheckOptions): void {
  for (const name of ['max', 'maxNew'] as const) {
    const count = options[name] ?? 0;
    if (Number.isInteger(count) && count >= 0) continue;
    throw new TodoCheckError(`the option "${name}" must be a whole number, 0 or more`);
  }
  if (!FORMATS.includes(options.format ?? 'text')) {
    throw new TodoCheckError(`the option "format" must be one of ${FORMATS.join(', ')}`);
  }
  // Nx gives each flag of a run to all its targets, so a strange one may be for another.
  const known = Object.keys(properties);
  for (const name of Object.keys(options).filter((key) => !known.includes(key))) {
    const meant = nearest(name, known);
    if (meant) throw new TodoCheckError(`unknown option "${name}"; did you mean "${meant}"?`);
  }
}

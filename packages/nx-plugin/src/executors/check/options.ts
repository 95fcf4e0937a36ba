import { TodoCheckError } from '@todo-check/core';
import type { Format } from '@todo-check/report';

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

/** Nx holds options to the schema's types, but not to its bounds on an integer. */
export function requireCounts(options: CheckOptions): void {
  for (const name of ['max', 'maxNew'] as const) {
    const count = options[name] ?? 0;
    if (Number.isInteger(count) && count >= 0) continue;
    throw new TodoCheckError(`the option "${name}" must be a whole number, 0 or more`);
  }
}

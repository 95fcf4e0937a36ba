import type { Format } from '@todo-check/report';

/** As schema.json describes them. Nx has checked them against it. */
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

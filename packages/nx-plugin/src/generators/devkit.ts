import type * as Devkit from '@nx/devkit';
import { errorCode } from '@todo-check/core';

/** An optional peer: a workspace with only `nx` installed has none, and must work without. */
export async function loadDevkit(): Promise<typeof Devkit | undefined> {
  try {
    return await import('@nx/devkit');
  } catch (error) {
    if (errorCode(error)?.endsWith('MODULE_NOT_FOUND')) return undefined;
    throw error;
  }
}

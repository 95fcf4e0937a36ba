import { TodoCheckError } from '@todo-check/core';

/** Lets a failure that we foresee be reported beside its item. Any other goes on up. */
export function expected(error: unknown): TodoCheckError {
  if (error instanceof TodoCheckError) return error;
  throw error;
}

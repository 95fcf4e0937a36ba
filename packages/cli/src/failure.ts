import { TodoCheckError } from '@todo-check/core';
import { printable } from '@todo-check/report';
import { ERROR, type Status } from './command';
import { write } from './terminal';

/** Only an error that nobody expected shows its stack. */
export function reportFailure(error: unknown): Status {
  const lines =
    error instanceof TodoCheckError
      ? [error.message, ...(error.hint?.split('\n') ?? [])]
      : `unexpected error: ${(error as Error).stack ?? String(error)}`.split('\n');
  write('stderr', `todo-check: ${lines.map(printable).join('\n  ')}\n`);
  return ERROR;
}

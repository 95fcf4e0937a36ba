import { CommanderError } from 'commander';
import { TodoCheckError } from '@todo-check/core';
import { printable } from '@todo-check/report';
import { ERROR, PASS, type Status } from './command';
import { runProgram } from './program';
import { write } from './terminal';

export async function main(args: readonly string[]): Promise<Status> {
  try {
    return await runProgram(args);
  } catch (error) {
    // Commander has printed its help, version or complaint already.
    if (error instanceof CommanderError) return error.exitCode === 0 ? PASS : ERROR;
    const lines =
      error instanceof TodoCheckError
        ? [error.message, ...(error.hint?.split('\n') ?? [])]
        : `unexpected error: ${(error as Error).stack ?? String(error)}`.split('\n');
    write('stderr', `todo-check: ${lines.map(printable).join('\n  ')}\n`);
    return ERROR;
  }
}

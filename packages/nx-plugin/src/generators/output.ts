import { TodoCheckError, VERSION } from '@todo-check/core';
import { printable, render, type View } from '@todo-check/report';

export async function show(view: View): Promise<void> {
  console.log(`\n${await render(view, 'text', { color: false, prefix: '', version: VERSION })}`);
}

/** Nx prints an error's message alone, so the hint has to be part of it. */
export async function withHints<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof TodoCheckError)) throw error;
    const lines = [error.message, ...(error.hint?.split('\n') ?? [])];
    throw new Error(lines.map(printable).join('\n'), { cause: error });
  }
}

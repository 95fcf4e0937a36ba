import { execFile } from 'node:child_process';
import { dirname } from 'node:path';
import { TodoCheckError } from '@todo-check/core';
import type { Service } from './service';

const GH_TIMEOUT_MS = 15_000;

export async function findToken({ host }: Service): Promise<string> {
  const variable = ['GITHUB_TOKEN', 'GH_TOKEN'].find((name) => process.env[name]?.trim());
  const token = (variable ? process.env[variable] : await askGh(host))?.trim();
  if (!token) {
    throw new TodoCheckError('there is no GitHub token', {
      hint: 'Set GITHUB_TOKEN or GH_TOKEN, or sign in with `gh auth login`.',
    });
  }
  // The complaint that `fetch` would make about it quotes it.
  if (/[^!-~]/.test(token)) {
    const source = variable ?? 'what `gh auth token` printed';
    throw new TodoCheckError(`${source} holds characters that no token has`);
  }
  return token;
}

function askGh(host: string): Promise<string | undefined> {
  // Windows looks for a program in the current folder first, which may be a stranger's repository.
  const options = { cwd: dirname(process.execPath), timeout: GH_TIMEOUT_MS, windowsHide: true };
  return new Promise((resolve) => {
    execFile('gh', ['auth', 'token', '--hostname', host], options, (error, stdout) =>
      resolve(error ? undefined : stdout),
    ).stdin?.end();
  });
}

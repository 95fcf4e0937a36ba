import { chmodSync } from 'node:fs';
import { BIN, createRepo, MONOREPO } from '@todo-check/test-support';

const quoted = (path) => `'${path.replaceAll('\\', '/').replaceAll("'", `'\\''`)}'`;

/** A repository whose pre-commit hook is the built gate, run in `folder`. */
export function gatedRepo(files = MONOREPO, folder = '.') {
  const repo = createRepo(files ?? undefined);
  const call = `cd ${quoted(folder)} && exec ${quoted(process.execPath)} ${quoted(BIN)} staged`;
  repo.write({ '.git/hooks/pre-commit': `#!/bin/sh\n${call}\n` });
  chmodSync(repo.path('.git/hooks/pre-commit'), 0o755);
  return repo;
}

const commit = (repo, args) => repo.exec('git', ['commit', '--quiet', '-m', 'change', ...args]);

/** The commit goes through, and the hook says nothing. */
export function expectPass(repo, ...args) {
  expect(commit(repo, args)).toEqual({ status: 0, stdout: '', stderr: '' });
}

/** Gives what the hook said. */
export function expectBlock(repo, ...args) {
  const { status, stderr } = commit(repo, args);
  expect(stderr).toContain('todo-check blocked this commit');
  expect(status).toBe(1);
  return stderr;
}

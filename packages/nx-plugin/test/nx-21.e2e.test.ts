import { createRepo, installTarball } from '@todo-check/test-support';
import { describeGate } from './gate';
import { runMany, WORKSPACE } from './workspace';

let repo;
describeGate(() => (repo = installTarball(createRepo(WORKSPACE), 'npm', 'nx@21')));

test('the install brings no second Nx', () => {
  const { packages } = JSON.parse(repo.read('package-lock.json'));
  expect(Object.keys(packages).filter((path) => /\/(nx|@nx\/devkit)$/.test(path))).toEqual([
    'node_modules/nx',
  ]);
});

test('tasks run in one batch without being asked', async () => {
  expect((await runMany(repo, ['--skip-nx-cache'])).output).toContain(
    'tasks with todo-check:check',
  );
});

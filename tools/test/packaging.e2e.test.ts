import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createRepo,
  exec,
  installTarball,
  MONOREPO,
  ROOT,
  runManager,
  type Sandbox,
} from '@todo-check/test-support';
import { nx, runMany, WORKSPACE } from '../../packages/nx-plugin/test/workspace';

const CONSUMER = `
import { check, TodoCheckError, type Verdict } from 'todo-check';
import { createNodesV2, type TodoCheckPluginOptions } from 'todo-check/plugin';
import { assertWithinBudget } from 'todo-check/testing';

const options: TodoCheckPluginOptions = { targetName: 'debt' };

async function main() {
  const verdict: Verdict = await check();
  await assertWithinBudget();
  // @ts-expect-error: an option of the wrong type
  const refusal = await check({ package: 'nowhere', max: '1' }).catch((error) => error);
  console.log(verdict.total, refusal instanceof TodoCheckError, createNodesV2.length, options.targetName);
}
void main();
`;

/** Compiles one program as an ES module and as CommonJS, with no other types at hand, and runs both. */
function expectLibraryToWork(repo: Sandbox) {
  repo.write({ 'use.mts': CONSUMER, 'use.cts': CONSUMER });
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const flags = ['--strict', '--module', 'nodenext', 'use.mts', 'use.cts'];
  expect(repo.exec(process.execPath, [tsc, ...flags])).toMatchObject({ status: 0, stdout: '' });
  for (const file of ['use.mjs', 'use.cjs']) {
    expect(repo.exec(process.execPath, [file])).toMatchObject({
      stdout: expect.stringMatching(/^\d true 2 debt\n$/),
      stderr: '',
    });
  }
}

async function expectNxToWork(repo: Sandbox) {
  repo.write({ 'crates/geo/.todo-budget.yaml': 'max: 0\n' });
  expect((await runMany(repo)).failed).toEqual(['geo']);
  const generated = await nx(repo, ['g', 'todo-check:config', '--all', '--no-interactive']);
  expect(generated).toMatchObject({ status: 0 });
  expect(repo.read('tracking/.todo-budget.yaml')).toContain('max: 0');
}

const installed = (repo: Sandbox, folder: string) =>
  readdirSync(repo.path(folder)).filter((name) => !name.startsWith('.'));

test('npm installs the tarball and nothing else, and its bin and library work', () => {
  const repo = installTarball(createRepo({ ...MONOREPO, '.gitignore': 'node_modules\n' }), 'npm');

  expect(installed(repo, 'node_modules')).toEqual(['@shop', 'api', 'todo-check']);
  expect(runManager(repo, 'npm', 'exec', '--no', 'todo-check', 'check')).toContain('Passed');
  expectLibraryToWork(repo);
});

describe('pnpm', () => {
  const files = { ...WORKSPACE, 'pnpm-workspace.yaml': 'packages: [packages/*]\n' };
  const copiesOfNx = (repo: Sandbox) =>
    installed(repo, 'node_modules/.pnpm').filter((name) => /^(nx|@nx\+devkit)@/.test(name));

  test('installs no Nx where there is none', () => {
    const repo = installTarball(createRepo(files), 'pnpm');
    expect(copiesOfNx(repo)).toEqual([]);
    expect(runManager(repo, 'pnpm', 'exec', 'todo-check', 'check')).toContain('Passed');
  });

  test('installs no second Nx, and the plugin and generators work', async () => {
    const repo = installTarball(createRepo(files), 'pnpm', 'nx@24');
    expect(copiesOfNx(repo)).toHaveLength(1);
    await expectNxToWork(repo);
  });
});

test('an install from a git URL builds itself', async () => {
  // The working tree rather than HEAD, so that an edit is tested before it is committed.
  const origin = createRepo();
  const listing = exec('git', ['ls-files', '-z', '-co', '--exclude-standard'], { cwd: ROOT });
  for (const file of listing.stdout.split('\0').slice(0, -1)) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), origin.path(file));
  }
  origin.commit();

  const repo = createRepo(WORKSPACE);
  const specs = [`git+${pathToFileURL(origin.dir)}`, 'nx@24'];
  runManager(repo, 'npm', 'add', '--save-dev', '--prefer-offline', '--no-audit', ...specs);

  expect(runManager(repo, 'npm', 'exec', '--no', 'todo-check', 'check')).toContain('Passed');
  expectLibraryToWork(repo);
  await expectNxToWork(repo);
}, 600_000);

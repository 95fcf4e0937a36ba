import { readdirSync } from 'node:fs';
import { createFolder, createRepo, source, unpackTarball } from '@todo-check/test-support';
import { startCacheServer } from './cache-server';
import { CONFIG, daysLater, nx, NX_JSON, PROJECTS, runMany, WORKSPACE } from './workspace';

const setUp = (files = {}) => unpackTarball(createRepo({ ...WORKSPACE, ...files }), 'nx');

const tomorrow = new Date(Date.now() + 86_400_000).toISOString().slice(0, 10);
const DUE_TOMORROW = source(`TODO(${tomorrow}): drop the flag`);

test('a second clone, at another path, gets every result and report from a cache server', async () => {
  const options = { format: 'json', outputFile: 'reports/{projectName}.json' };
  const first = setUp({
    'nx.json': { ...NX_JSON, targetDefaults: { 'todo-check': { options } } },
    '.todo-check.yaml': `${CONFIG}check: { max: 9, expired: true }\n`,
    '.nxignore': 'scripts\n',
  });
  const second = createFolder();
  second.git('clone', first.dir, 'another place');
  const clone = unpackTarball(second.at('another place'), 'nx');
  const all = [...PROJECTS, 'todo-check-total'];

  const server = await startCacheServer();
  try {
    expect(await runMany(first, [], server.env)).toMatchObject({ status: 0, ran: all });
    clone.write({ 'reports/stale.txt': '' });
    expect(await runMany(clone, [], server.env)).toMatchObject({ status: 0, remote: all });
  } finally {
    await server.close();
  }
  expect(JSON.parse(clone.read('reports/geo.json'))).toMatchObject({ passed: true, total: 1 });
});

test('a new day runs the packages whose deadlines can fail, by budget or by flag', async () => {
  const repo = setUp({
    'packages/api/.todo-budget.yaml': 'expired: true\n',
    'packages/api/server.ts': DUE_TOMORROW,
    'packages/web/page.ts': DUE_TOMORROW,
  });
  expect((await runMany(repo)).status).toBe(0);
  expect(await runMany(repo, [], daysLater(3))).toMatchObject({ ran: ['api'], failed: ['api'] });

  expect((await runMany(repo, ['--expired'])).status).toBe(0);
  expect((await runMany(repo, ['--expired'], daysLater(3))).failed).toEqual(['@shop/web', 'api']);
});

test('a ref that has moved is not answered from cache', async () => {
  const repo = setUp().commit({ 'packages/web/form.ts': source('validate') });
  const flags = ['--since=base', '--maxNew=0'];
  repo.git('branch', 'base', 'HEAD');
  expect((await runMany(repo, flags)).status).toBe(0);
  repo.git('branch', '--force', 'base', 'HEAD~');
  expect((await runMany(repo, flags)).failed).toEqual(['@shop/web']);
});

test('another build of todo-check runs every task, and an edit to a manifest only its own', async () => {
  const repo = setUp();
  await runMany(repo);
  repo.write({ 'packages/api/package.json': { name: 'api', version: '2.0.0' } });
  expect((await runMany(repo)).ran).toEqual(['api']);

  const dist = repo.at('node_modules/todo-check/dist');
  const build = dist.read('.fingerprint');
  for (const file of readdirSync(dist.dir).filter((name) => name.endsWith('.js'))) {
    dist.write({ [file]: dist.read(file).replaceAll(build, 'another-build') });
  }
  expect((await runMany(repo)).ran).toEqual(PROJECTS);
});

test('under the daemon, edits that Nx cannot see still run their packages', async () => {
  const repo = setUp({ '.nxignore': 'crates/geo/src\n' });
  repo.write({ 'packages/web/dev.local.ts': source() });
  repo.git('add', '--force', 'packages/web/dev.local.ts');
  const daemon = { NX_DAEMON: 'true' };
  try {
    expect((await runMany(repo, [], daemon)).status).toBe(0);
    repo.write({
      'packages/web/dev.local.ts': source('one', 'two', 'three'),
      'crates/geo/src/more.rs': source('handle the poles'),
    });
    const unseen = ['@shop/web', 'geo'];
    expect(await runMany(repo, [], daemon)).toMatchObject({ ran: unseen, failed: unseen });

    repo.write({ '.todo-check.yaml': `${CONFIG}check: { max: 1 }\n` });
    expect((await runMany(repo, [], daemon)).failed).toEqual([...unseen, 'todo-check-total']);
  } finally {
    await nx(repo, ['daemon', '--stop'], daemon);
  }
});

test("another plugin's projects keep their names and files, and are covered", async () => {
  const repo = setUp({
    'nx.json': { ...NX_JSON, plugins: ['./plugin.js', 'todo-check/plugin'] },
    'plugin.js': `exports.createNodesV2 = ['Cargo.toml', () => [['Cargo.toml', { projects: {
      'crates/geo': { name: 'geo-rs' },
      'packages/api/jvm': { name: 'geo' },
    } }]]];`,
    'packages/api/jvm/Main.java': source(),
    'apps/[id] (new)/.todo-budget.yaml': 'max: 0\n',
  });
  const { stdout } = await nx(repo, ['show', 'projects', '--json']);
  expect(JSON.parse(stdout)).toEqual(expect.arrayContaining(['geo', 'geo-rs']));

  expect((await runMany(repo)).status).toBe(0);
  repo.write({
    'packages/api/jvm/Main.java': source('close the stream'),
    'apps/[id] (new)/page.ts': source('load it'),
  });
  const edited = ['api', 'todo-check-apps-id-new-'];
  expect(await runMany(repo)).toMatchObject({ ran: edited, failed: edited });
});

test('a hand-written target needs no plugin, and runs outside a batch too', async () => {
  const target = { executor: 'todo-check:check', options: { max: 1 } };
  const repo = setUp({
    'nx.json': { ...NX_JSON, plugins: [] },
    'packages/api/project.json': { targets: { debt: target } },
  });
  const { status, output } = await nx(repo, ['run', 'api:debt', '--batch=false']);
  expect(status).toBe(1);
  expect(output).toContain('packages/api/server.ts:3');
});

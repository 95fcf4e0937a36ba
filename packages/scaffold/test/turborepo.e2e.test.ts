import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { createFolder, createRepo, execAsync, installTarball } from '@todo-check/test-support';
import { MONOREPO, ROOT, runManager, source } from '@todo-check/test-support';

const TURBO = join(ROOT, 'node_modules/turbo/bin/turbo');
const [API, WEB, REST] = ['api', '@shop/web', '//'];

const FILES = {
  ...MONOREPO,
  '.gitignore': 'node_modules\n.turbo\n',
  'turbo.json': { tasks: { build: {} } },
  'Cargo.toml': '[workspace]\nmembers = ["geo"]\n',
  'geo/Cargo.toml': '[package]\nname = "geo"\n',
  'geo/lib.rs': '// TODO: project it\n',
};

function adopt(manager, files) {
  const repo = installTarball(createRepo({ ...FILES, ...files }), manager);
  expect(repo.run(['init', '--yes', '--no-hook']).status).toBe(0);
  return repo.commit();
}

/** Runs the task, and sorts the packages by what happened to theirs. */
async function turbo(repo, flags = [], env = { TURBO_CACHE: 'local:rw' }) {
  const { status, stdout, stderr } = await execAsync(
    process.execPath,
    [TURBO, 'run', 'todo-check', '--continue', '--log-order=stream', '--log-prefix=task', ...flags],
    { cwd: repo.dir, env: { ...env, TURBO_SCM_BASE: 'HEAD', NO_PROXY: '127.0.0.1' } },
  );
  const having = (pattern) =>
    [...stdout.matchAll(RegExp(`^(.+):todo-check: (?:${pattern})`, 'gm'))].map((m) => m[1]).sort();
  return {
    passed: status === 0,
    ran: having('cache miss|cache bypass'),
    cached: having('cache hit'),
    failed: having('✗ Failed'),
    output: stdout + stderr,
  };
}

describe('with npm', () => {
  let repo;
  beforeAll(() => {
    const manifest = { ...MONOREPO['package.json'], packageManager: 'npm@10.0.0' };
    repo = adopt('npm', { 'package.json': manifest });
  });
  afterEach(() => {
    repo.git('checkout', '--', '.');
    repo.git('clean', '-fd');
  });

  test('an edit is checked anew, and the other packages come from cache', async () => {
    expect(await turbo(repo)).toMatchObject({ passed: true, ran: [REST, WEB, API] });
    expect(await turbo(repo)).toMatchObject({ passed: true, cached: [REST, WEB, API] });
    repo.write({ 'packages/api/more.ts': source('one too many') });
    expect(await turbo(repo)).toMatchObject({
      passed: false,
      failed: [API],
      cached: [WEB],
      output: expect.stringContaining('one too many'),
    });
    expect(await turbo(repo, ['--affected'])).toMatchObject({ failed: [API], cached: [] });
  });

  test('the tasks get the config that the environment names', async () => {
    const TODO_CHECK_CONFIG = createFolder({ 'a.yaml': 'check: { max: 1 }' }).path('a.yaml');
    const env = { TURBO_CACHE: 'local:rw', TODO_CHECK_CONFIG };
    expect(await turbo(repo, [], env)).toMatchObject({ passed: false, cached: [] });
  });

  test('the root task covers a crate, and a package added without the script', async () => {
    repo.write({
      'geo/more.rs': '// TODO: in the crate\n',
      'packages/new/package.json': { name: 'new' },
      'packages/new/.todo-budget.yaml': 'max: 0\n',
      'packages/new/a.ts': source('in the new package'),
    });
    const { failed, output } = await turbo(repo, ['--affected']);
    expect(failed).toEqual([REST]);
    expect(output).toMatch(/in the crate[^]*in the new package/);
  });

  test('an edit to the root config affects every package', async () => {
    repo.write({ '.todo-check.yaml': 'check: {block_tags: [TODO]}\n' });
    expect(await turbo(repo, ['--affected'])).toMatchObject({ failed: [REST, WEB, API] });
  });

  test('a new version of todo-check is not answered from cache', async () => {
    const lock = JSON.parse(repo.read('package-lock.json'));
    lock.packages['node_modules/todo-check'].version = '99.0.0';
    await turbo(repo);
    repo.write({ 'package-lock.json': lock });
    expect(await turbo(repo)).toMatchObject({ ran: [REST, WEB, API] });
  });

  test('a second clone gets every result from a remote cache', async () => {
    const artifacts = new Map();
    const server = createServer(async (request, response) => {
      const [path] = request.url.split('?');
      const body = await buffer(request);
      if (request.method === 'PUT') artifacts.set(path, body);
      if (path.endsWith('/status')) return response.end('{"status":"enabled"}');
      if (request.method === 'PUT' || request.method === 'POST') return response.end('{}');
      response.writeHead(artifacts.has(path) ? 200 : 404).end(artifacts.get(path));
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const env = {
      TURBO_API: `http://127.0.0.1:${server.address().port}`,
      TURBO_TEAM: 'shop',
      TURBO_TOKEN: 'test',
      TURBO_CACHE: 'remote:rw',
    };
    try {
      expect(await turbo(repo, [], env)).toMatchObject({ passed: true, cached: [] });
      const clone = createFolder();
      clone.git('clone', repo.dir, '.');
      runManager(clone, 'npm', 'ci', '--no-audit', '--no-fund', '--prefer-offline');
      expect(await turbo(clone, [], env)).toMatchObject({ passed: true, cached: [REST, WEB, API] });
    } finally {
      server.close();
    }
  });

  test('a deadline and a limit on the total hold, also with --affected', async () => {
    repo.write({
      '.todo-check.yaml': 'check: {max: 4}\n',
      'packages/api/.todo-budget.yaml': 'max: 2\nexpired: true\n',
    });
    repo.run(['init', '--yes', '--no-hook']);
    repo.commit();
    await turbo(repo);
    expect(await turbo(repo)).toMatchObject({ passed: true, ran: [API], cached: [REST, WEB] });
    repo.write({ 'packages/web/more.ts': source('within its own budget') });
    expect(await turbo(repo, ['--affected'])).toMatchObject({
      failed: [WEB],
      output: expect.stringContaining('the repository has 5 items'),
    });
  });
});

test('with pnpm, the scripts find the bin at the root, and logs that git sees cost no hit', async () => {
  const { version } = JSON.parse(
    readFileSync(join(ROOT, 'node_modules/pnpm/package.json'), 'utf8'),
  );
  const repo = adopt('pnpm', {
    'package.json': { name: 'shop', packageManager: `pnpm@${version}` },
    '.gitignore': 'node_modules\n',
    'pnpm-workspace.yaml': 'packages: [packages/*]\n',
  });
  repo.write({ 'packages/web/more.ts': source('a', 'b', 'c') });
  const PATH = join(ROOT, 'node_modules/.bin') + delimiter + process.env.PATH;
  const env = { TURBO_CACHE: 'local:rw', PATH };
  expect(await turbo(repo, [], env)).toMatchObject({ ran: [REST, WEB, API], failed: [WEB] });
  expect(await turbo(repo, [], env)).toMatchObject({ cached: [REST, API] });
});

import { join, relative, sep } from 'node:path';
import { createFolder, createRepo, ROOT } from '@todo-check/test-support';
import { namesOf, npmPackages } from './fixtures';

const tree = {
  ...npmPackages('p/a', 'p/b', 'p/b/inner', 'p/.dot', 'p/deep/er', 'p/a/node_modules/x'),
  ...npmPackages('apps', 'apps/web', 'apps/test/t', 'tool', 'other'),
  'p/no-manifest/index.js': '',
  'fixtures/broken/package.json': '{',
};

const onUnix = process.platform === 'win32' ? test.skip : test;

onUnix.each([
  [['./p/*/', 'tool', 'missing']],
  [['p/**', '!p/b/**', 'apps/**']],
  [{ packages: ['p/!(a)', '{tool,apps/web}', 'p/.dot'] }],
  [['p/**', '!p/b', '/tool', 'apps\\web']],
])('the members of %j are those of `npm query`', async (workspaces) => {
  const files = { ...tree, 'package.json': { name: 'root', workspaces } };
  const folder = createFolder(files);
  folder.exec('npm', ['install', '--offline', '--ignore-scripts', '--no-audit']);
  const listed = JSON.parse(folder.exec('npm', ['query', '.workspace']).stdout);
  expect(listed.length).toBeGreaterThan(1);
  expect(await namesOf(files)).toEqual({
    '.': 'root',
    ...Object.fromEntries(listed.map(({ location, name }) => [location, name])),
  });
});

test.each([
  ['packages: ["!**/test/**", "p/*", "apps/**", "./tool/"]'],
  ['packages: ["p/**", "!p/b/**"]'],
  ['packages: ["!p/a"]'],
  ['onlyBuiltDependencies: []'],
])('the members of %j are those of `pnpm ls`', async (config) => {
  const files = {
    ...tree,
    'fixtures/broken/package.json': {},
    'package.json': { name: 'root', workspaces: ['other'] },
    'pnpm-workspace.yaml': config,
    'p/yaml/package.yaml': 'name: from-yaml\n',
    'p/json5/package.json5': "{ name: 'from-json5' }",
    ...npmPackages('p/bower_components/x'),
  };
  const folder = createFolder(files);
  const pnpm = join(ROOT, 'node_modules/pnpm/bin/pnpm.cjs');
  const { stdout } = folder.exec(process.execPath, [pnpm, 'ls', '-r', '--depth=-1', '--json']);
  const pathOf = (path) => relative(folder.dir, path).replaceAll(sep, '/') || '.';
  expect(await namesOf(files)).toEqual(
    Object.fromEntries(JSON.parse(stdout).map(({ path, name }) => [pathOf(path), name])),
  );
});

test('the Nx projects are those of `nx show projects`', async () => {
  const files = {
    'nx.json': { analytics: false, neverConnectToCloud: true },
    'package.json': { name: 'root', workspaces: ['p/*'] },
    'package-lock.json': { lockfileVersion: 3, packages: {} },
    'lerna.json': { packages: ['extra/*'] },
    '.nxignore': 'hidden\n',
    ...npmPackages('p/plain', 'p/both', 'p/hidden', 'extra/x', 'libs/unnamed', 'no-member'),
    'p/renamed/package.json': { name: 'ignored', nx: { name: 'from-nx-key' } },
    'p/both/project.json': '// a comment\n{ "name": "from-project", }',
    'libs/unnamed/project.json': {},
    'libs/bare/project.json': {},
    'libs/hidden/project.json': '{',
  };
  const manifest = require.resolve('nx/package.json');
  const nx = join(manifest, '..', (await import(manifest)).bin.nx);
  const repo = createRepo(files);
  const env = { NODE_PATH: join(ROOT, 'node_modules'), NX_ISOLATE_PLUGINS: 'false' };
  const { stdout, stderr } = repo.exec(process.execPath, [nx, 'show', 'projects', '--json'], {
    env,
  });
  expect(stdout + stderr).toMatch(/^\[/);
  const names = Object.values(await namesOf(files, { kind: 'nx' }));
  expect(names.sort()).toEqual(JSON.parse(stdout).sort());
});

test('a ! pattern excludes wherever it stands', async () => {
  const files = { ...tree, 'package.json': { workspaces: ['!p/b', 'p/*'] } };
  expect(await namesOf(files)).toEqual({ '.': '.', 'p/a': 'n-p-a' });
});

test.each([
  [{ packageManager: 'yarn@4.1.0' }, {}, true],
  [{}, { '.yarnrc.yml': '' }, true],
  [{ packageManager: 'yarn@1.22.0' }, {}, false],
  [{}, {}, false],
])('only Yarn 2 and later follow nested workspaces: %j %j', async (fields, more, follows) => {
  const names = await namesOf({
    ...more,
    'package.json': { ...fields, workspaces: ['a'] },
    'a/package.json': { workspaces: ['b', '..'] },
    'a/b/package.json': {},
  });
  expect(names).toEqual({ '.': '.', a: 'a', ...(follows && { 'a/b': 'b' }) });
});

test('Bun allows comments in package.json', async () => {
  const files = { 'bun.lock': '', 'package.json': '// ours\n{ "name": "root", }' };
  expect(await namesOf(files)).toEqual({ '.': 'root' });
});

test('an old workspace.json maps names to paths or to objects', async () => {
  const projects = { one: 'libs/a', two: { root: 'libs/b/' } };
  expect(await namesOf({ 'nx.json': {}, 'workspace.json': { projects } })).toEqual({
    '.': '.',
    'libs/a': 'one',
    'libs/b': 'two',
  });
});

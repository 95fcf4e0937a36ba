import { parse } from 'yaml';
import { broken, createFolder, createRepo, source } from '@todo-check/test-support';
import { budgetsIn, check, init, WORKSPACE } from './set-up';

const API = 'packages/api/.todo-budget.yaml';

describe('a first run', () => {
  test("gives every package a budget at today's count, the root too", async () => {
    const repo = createRepo(WORKSPACE);
    expect((await init(repo)).violations).toEqual([]);
    const verdict = await check(repo);
    expect(verdict.passed).toBe(true);
    expect(budgetsIn(verdict)).toEqual({
      '.': 1,
      'packages/api': 2,
      'packages/clean': 0,
      'packages/web': 1,
    });
    expect(repo.read(API)).toMatch(
      /^# yaml-language-server: \$schema=\.\.\/\.\.\/node_modules\/todo-check\/dist\/budget\.schema\.json\n/,
    );
    expect(repo.read('.todo-check.yaml')).toContain('dist/config.schema.json');
    expect((await init(repo)).edits).toEqual([]);
  });

  test('covers 200 packages', async () => {
    const names = Array.from({ length: 200 }, (_, at) => `p${at}`);
    const files = names.flatMap((name, at) => [
      [`packages/${name}/package.json`, { name }],
      [`packages/${name}/index.ts`, source(...names.slice(0, at % 4))],
    ]);
    const repo = createFolder({ ...WORKSPACE, 'turbo.json': {}, ...Object.fromEntries(files) });
    await init(repo);
    const { packages } = await check(repo);
    expect(packages).toHaveLength(204);
    expect(packages.filter(({ max, todo_count }) => max !== todo_count)).toEqual([]);
  });

  test('leaves out vendored code and fixtures, but not a package with such a name', async () => {
    const repo = createRepo({
      ...WORKSPACE,
      'packages/api/vendor/lib.js': source('theirs', 'also theirs'),
      'packages/web/test/fixtures/a.ts': source('sample'),
      'packages/generated/package.json': { name: 'generated' },
      'packages/generated/index.ts': source('ours'),
    });
    expect((await init(repo)).exclusions).toMatchObject([
      { glob: '**/vendor/**', count: 2 },
      { glob: '**/fixtures/**', count: 1 },
    ]);
    expect(budgetsIn(await check(repo))).toMatchObject({
      'packages/api': 2,
      'packages/web': 1,
      'packages/generated': 1,
    });
  });

  test('counts by the tags chosen, and adds headroom', async () => {
    const repo = createRepo(WORKSPACE);
    await init(repo, { tags: ['BUG'], headroom: 3 });
    expect(budgetsIn(await check(repo))).toMatchObject({ '.': 3, 'packages/api': 4 });
  });

  test('blocks a tag where it is absent, and caps it where it is in use', async () => {
    const repo = createRepo(WORKSPACE);
    const choices = { blockTags: ['bug'], headroom: 5 };
    expect((await init(repo, choices)).notes).toEqual([expect.stringContaining('BUG is in use')]);
    expect((await check(repo)).passed).toBe(true);
    repo.write({ 'packages/api/b.ts': source('BUG: a'), 'packages/web/b.ts': source('BUG: b') });
    expect(broken(await check(repo))).toEqual(['max_per_tag api', 'workspace/block-tag @shop/web']);
    expect((await init(repo, choices)).edits).toEqual([]);
  });

  test('warns of budgets that git would ignore', async () => {
    const repo = createRepo({ ...WORKSPACE, '.gitignore': 'packages/**/.*.yaml\n' });
    expect((await init(repo)).notes).toEqual([expect.stringContaining(`3 files written here`)]);
  });

  test('refuses an unknown tag', () =>
    expect(init(createRepo(WORKSPACE), { blockTags: ['HAKC'] })).rejects.toThrow(
      'did you mean "HACK"',
    ));
});

describe('config that is there', () => {
  test("todo-scan's stays in force, with its budgets and its way of counting", async () => {
    const toml = 'exclude_dirs = ["web"]\n[workspace.packages.clean]\nmax = 7 # ours\n';
    const repo = createRepo({ ...WORKSPACE, '.todo-scan.toml': toml });
    const { edits } = await init(repo);
    expect(edits.map(({ path }) => path)).toEqual(['.todo-budget.yaml', API]);
    const verdict = await check(repo);
    expect(verdict.passed).toBe(true);
    expect(budgetsIn(verdict)).toMatchObject({ 'packages/api': 3, 'packages/clean': 7 });
  });

  test('a budget is replaced only by force, and keeps its comments', async () => {
    const budget = '# agreed in May\r\nmax: 9 # generous\r\nexpired: true\r\n';
    const repo = createRepo({ ...WORKSPACE, [API]: budget });
    await init(repo);
    expect(repo.read(API)).toBe(budget);
    await init(repo, { force: true });
    expect(repo.read(API)).toBe(budget.replace('9', '2'));
  });

  test('a second run budgets the new package, and does not forgive new debt', async () => {
    const repo = createRepo(WORKSPACE);
    await init(repo);
    repo.write({ 'packages/new/package.json': { name: 'new' }, 'more.ts': source('sneak in') });
    const plan = await init(repo);
    expect(plan.edits.map(({ path }) => path)).toEqual(['packages/new/.todo-budget.yaml']);
    expect(broken(plan)).toEqual(['workspace/max shop']);
  });

  test.each([
    ['.todo-scan.toml', '# ours\n[check]\nmax = 1\nblock_tags = ["bug", "XXX"]\n'],
    ['.todo-check.yaml', '# ours\ncheck:\n  max_per_tag: {todo: 1}\n  block_tags:\n    - BUG\n'],
    [
      '.todo-check.yml',
      '# ours\nworkspace:\n  defaults: {block_tags: [BUG], max_per_tag: {TODO: 0, HACK: 4}}\n  packages:\n    api: {max: 0, block_tags: [BUG]}\n',
    ],
  ])('limits in %s that are broken today are loosened only on request', async (file, text) => {
    const repo = createRepo({ ...WORKSPACE, [file]: text });
    const plan = await init(repo);
    expect(repo.read(file)).toBe(text);
    expect(plan.violations).not.toEqual([]);
    expect(broken(plan)).toEqual(broken(await check(repo)));

    expect((await init(repo, { admit: true })).violations).toEqual([]);
    expect((await check(repo)).passed).toBe(true);
    expect(repo.read(file)).toContain('# ours');
    expect(parse(repo.read(API)).max_per_tag).toMatchObject({ BUG: 1 });
    expect(parse(repo.read('packages/web/.todo-budget.yaml')).block_tags).toEqual(['BUG']);
    expect((await init(repo, { force: true })).edits).toEqual([]);
  });
});

describe('in an Nx workspace', () => {
  const nxJson = '{\n  // ours\n  "plugins": ["@nx/js"]\n}\n';

  test('an installed plugin is registered once', async () => {
    const manifest = { ...WORKSPACE['package.json'], devDependencies: { 'todo-check': '*' } };
    const repo = createRepo({ ...WORKSPACE, 'package.json': manifest, 'nx.json': nxJson });
    expect((await init(repo)).commands).toContain('npx nx run-many -t todo-check');
    await init(repo);
    expect(repo.read('nx.json')).toBe(nxJson.replace('"]', '", "todo-check/plugin"]'));
  });

  test('one that is not installed cannot break the graph', async () => {
    const repo = createRepo({ ...WORKSPACE, 'nx.json': nxJson });
    expect((await init(repo)).notes).toEqual([expect.stringContaining('nx add todo-check')]);
    expect(repo.read('nx.json')).toBe(nxJson);
  });
});

import { source, type Sandbox } from '@todo-check/test-support';
import { CONFIG, crate, PROJECTS, runMany, runTasks } from './workspace';

/** What must hold on every version of Nx. `install` gives a repository of `WORKSPACE`. */
export function describeGate(install: () => Sandbox) {
  let repo: Sandbox;
  let first;
  beforeAll(async () => {
    repo = install().commit();
    first = await runMany(repo);
  });
  afterEach(() => {
    repo.git('reset', '--hard');
    repo.git('clean', '-fd');
  });

  test('every package gets a task, whether or not Nx knows it', () => {
    expect(first).toMatchObject({ status: 0, ran: PROJECTS });
  });

  test('edits run only the packages that own them, which fail as the CLI does', async () => {
    repo.write({
      'packages/api/more.ts': source('page the results'),
      'packages/web/native/lib.rs': source('drop the copy', 'free the buffer'),
      'docs/guide.ts': source('write it'),
      'tracking/store.go': source('index by depot'),
    });
    const run = await runMany(repo);

    expect(run.status).toBe(1);
    expect(run.ran).toEqual(['api', 'example.com/tracking', 'native', 'todo-check-root']);
    expect(run.failed).toEqual(['api', 'native', 'todo-check-root']);
    const { violations } = repo.json(['check']);
    expect(violations).toHaveLength(3);
    for (const { message, items } of violations) {
      expect(run.output.split(message)).toHaveLength(2);
      for (const { file, line } of items) expect(run.output).toContain(`${file}:${line}`);
    }
  });

  test('a budget, or a .gitattributes above a package, is an input', async () => {
    repo.write({
      'packages/api/.todo-budget.yaml': 'max: 1\n',
      'crates/.gitattributes': 'geo/** linguist-vendored\n',
    });
    expect(await runMany(repo)).toMatchObject({
      ran: ['api', 'geo', 'todo-check-crates-api', 'todo-check-root'],
      failed: ['api'],
    });
  });

  test('the total can fail while every package passes', async () => {
    repo.write({ '.todo-check.yaml': `${CONFIG}check: { max: 4 }\n` });
    const run = await runMany(repo);

    expect(run.ran).toEqual([...PROJECTS, 'todo-check-total']);
    expect(run.failed).toEqual(['todo-check-total']);
    expect(run.output).toContain(repo.json(['check']).violations[0].message);
  });

  test('a new package runs every task', async () => {
    repo.write({ 'crates/eta/Cargo.toml': crate('eta') });
    expect((await runMany(repo)).ran).toEqual([...PROJECTS, 'eta'].sort());
  });

  test('nx affected picks the packages that were edited', async () => {
    repo.write({
      'packages/web/page.ts': source(),
      'crates/geo/src/lib.rs': source('use a real datum', 'handle the poles'),
    });
    expect(await runTasks(repo, ['affected', '-t', 'todo-check', '--base=HEAD'])).toMatchObject({
      all: ['@shop/web', 'geo'],
      failed: ['geo'],
    });
  });

  test('a broken config fails the tasks with its line, and leaves the graph whole', async () => {
    repo.write({ '.todo-check.yaml': 'check:\n  maks: 3\n' });
    const run = await runTasks(repo, ['affected', '-t', 'todo-check', '--base=HEAD']);

    expect(run.failed).toEqual(PROJECTS);
    expect(run.output).toMatch(/todo-check: \.todo-check\.yaml:2: .*maks/);
    expect(run.output).not.toMatch(/^\s+at /m);
  });
}

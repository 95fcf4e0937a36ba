import { pathToFileURL } from 'node:url';
import { createFolder, createRepo } from '@todo-check/test-support';

const FILE = 'todo-check-report.html';

function dataOf(html) {
  return JSON.parse(/<script type="application\/json" id="data">(.*?)<\/script>/s.exec(html)[1]);
}

function report(sandbox, ...flags) {
  const { status, stdout, stderr } = sandbox.run(['report', '--output', '-', ...flags]);
  expect({ status, stderr }).toMatchObject({ status: 0 });
  return dataOf(stdout);
}

const repo = createRepo({
  'package.json': { name: 'shop', workspaces: ['libs/*'] },
  '.todo-check.yaml': 'check: { max: 9 }\nblame: { stale_threshold: 90d }\n',
  'libs/api/package.json': { name: 'api' },
  'libs/api/.todo-budget.yaml': 'max: 1\n',
  'libs/api/a.js': '// TODO: one\n',
  'main.js': '// NOTE: free\n\n// HACK: quiet todo-check:ignore\n',
}).commit({ 'libs/api/b.js': '// FIXME: </script><!-- <script>\n' });

test('it writes one file, says so, and does not count that file afterwards', () => {
  const { status, stdout } = repo.run(['report']);
  expect([status, stdout]).toEqual([0, `Wrote ${FILE}: 3 items in 2 packages.\n`]);
  const html = repo.read(FILE);
  expect(html.match(/<\/script>/g)).toHaveLength(2);
  expect(html).not.toContain('test@example.com');
  expect(dataOf(html)).toMatchObject({
    title: 'shop',
    revision: `main @ ${repo.git('rev-parse', 'HEAD').slice(0, 8)}`,
    staleDays: 90,
    series: [
      { items: 2, charged: 1, max: 9 },
      { items: 3, charged: 2, max: 9 },
    ],
    packages: [{ status: 'uncapped' }, { name: 'api', charged: 2, max: 1, status: 'over' }],
    items: [
      { message: 'one', changedBy: 'Test' },
      { message: '</script><!-- <script>' },
      { tag: 'NOTE' },
    ],
  });

  expect(repo.json(['report', '--output', 'out/again.html'])).toEqual({
    output: 'out/again.html',
    total_items: 3,
    total_packages: 2,
    history_commits: 2,
  });
  expect(repo.read('out/again.html')).toBe(html);
});

test('a filter narrows the items and the trend, but not what a budget is held against', () => {
  expect(report(repo, '--path', '**/b.js', '--package', 'api')).toMatchObject({
    filters: ['--package api', '--path **/b.js'],
    items: [{ tag: 'FIXME', package: 0 }],
    series: [{ items: 0 }, { items: 1, max: 1 }],
    packages: [{ charged: 2, status: 'over' }],
  });
});

test('history and blame can be skipped, staleness set, and suppressed items shown', () => {
  const data = report(repo, '--history=0', '--no-blame', '--stale-threshold=2w', '--show-ignored');
  expect(data.items[0]).not.toHaveProperty('age');
  expect(data).toMatchObject({ staleDays: 14, series: [{ items: 3 }] });
  expect(data.items.filter(({ suppressed }) => suppressed)).toMatchObject([{ tag: 'HACK' }]);
});

test('a shallow clone says what it lacks, and edits not yet committed end the trend', () => {
  const clone = createFolder();
  clone.git('clone', '--depth=1', pathToFileURL(repo.dir).href, '.');
  const { notes, points, series } = report(clone.write({ 'new.js': '// TODO: new\n' }));
  expect(notes).toEqual([expect.stringContaining('shallow')]);
  expect(points.map(({ commit }) => commit !== undefined)).toEqual([true, false]);
  expect(series).toMatchObject([{ items: 3 }, { items: 4 }]);
});

test('outside git there is still a report', () => {
  const { notes, items } = report(createFolder({ 'a.js': '// TODO: one\n' }));
  expect(notes).toEqual([expect.stringContaining('no git repository')]);
  expect(items).toEqual([expect.not.objectContaining({ age: expect.anything() })]);
});

test.each([
  [['--stale-threshold', 'soon'], /--stale-threshold/],
  [['--history', 'all'], /--history/],
  [['--history', '0', '--output', 'libs'], /libs: cannot write/],
])('%j is an error that names the cause', (flags, cause) => {
  const { status, stderr } = repo.run(['report', ...flags]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(cause)]);
});

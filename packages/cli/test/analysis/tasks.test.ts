import { readdirSync } from 'node:fs';
import { createFolder } from '@todo-check/test-support';
import { createShop, PAGE, SERVER } from './shop';

const shop = createShop();

test('the most urgent comes first, and each can be done without looking it up', () => {
  const { total, tasks } = shop.json(['tasks', '-C', '1']);
  expect(total).toBe(6);
  expect(tasks.map(({ metadata }) => metadata.todo_scan_tag).join()).toBe(
    'BUG,FIXME,TODO,TODO,TODO,NOTE',
  );
  expect(tasks[1]).toEqual({
    subject: 'Fix session leaks',
    activeForm: 'Fixing session leaks',
    description: expect.stringMatching(
      /server\.ts:4\n.*Issue: #12\n\n {2}3 \| +listen\(\);\n> 4 \| /s,
    ),
    metadata: {
      todo_scan_file: SERVER,
      todo_scan_line: 4,
      todo_scan_tag: 'FIXME',
      todo_scan_priority: 'high',
      todo_scan_author: 'bob',
      todo_scan_issue_ref: '#12',
      todo_scan_match_key: `${SERVER}:FIXME:session leaks`,
      package: 'api',
    },
  });
});

test('--since keeps what the branch added, and a bare tag is named by its place', () => {
  const branch = createShop();
  branch.write({ [PAGE]: `// HACK\nrun();\n${branch.read(PAGE)}` });
  expect(branch.json(['tasks', '--since', 'main']).tasks).toMatchObject([
    { subject: `Refactor HACK at ${PAGE}:1` },
  ]);
});

test('--output writes a file each, in place of the last export and of nothing else', () => {
  const out = createFolder().at('new/tasks');
  expect(shop.run(['tasks', '--output', out.dir, '--dry-run']).stdout).toContain(
    '6 tasks would be',
  );
  expect(out.exists('.')).toBe(false);

  const { tasks, output_dir } = shop.json(['tasks', '--output', out.dir]);
  expect(output_dir).toBe(out.dir);
  expect(readdirSync(out.dir).map((name) => JSON.parse(out.read(name)))).toEqual(tasks);

  out.write({ 'notes.md': 'mine', 'task-0099.json': { subject: 'mine' } });
  shop.run(['tasks', '--output', out.dir, '--tag', 'NOTE']);
  expect(readdirSync(out.dir)).toEqual(['notes.md', 'task-0001.json', 'task-0099.json']);
  expect(out.read('task-0001.json')).toContain('Review run from the top');
});

test("--output writes nothing where it would replace someone else's file", () => {
  const out = createFolder({ 'task-0002.json': 'mine' });
  for (const [target, reason] of [
    [out.dir, /task-0002\.json: is in the way/],
    [out.path('task-0002.json'), /task-0002\.json: cannot use it as a folder/],
  ] as const) {
    expect(shop.run(['tasks', '--output', target])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(reason),
    });
  }
  expect([readdirSync(out.dir), out.read('task-0002.json')]).toEqual([['task-0002.json'], 'mine']);
});

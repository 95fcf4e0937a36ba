import { createRepo } from '@todo-check/test-support';

const MESSAGE = 'wipe \x1b[2J \x1b]0;title\x07 \x9b31m \u202eback ``` $(id) ../../x';
const FILE = process.platform === 'win32' ? 'a.js' : 'a\x1b[31m\n.js';

const repo = createRepo().stage({ [FILE]: `// TODO(__proto__): ${MESSAGE}\n`.repeat(2) });
repo.git('commit', '--message=first', '--author=Eve\x1b[5m <eve@example.com>');

test.each([
  ['list', '-C', '1', '--group-by', 'file'],
  ['search', '\x1b[2J'],
  ['context', `${FILE}:1`],
  ['stats'],
  ['blame'],
  ['relate'],
  ['tasks'],
])('%s cannot be made to drive a terminal', (...args) => {
  const { status, stdout } = repo.run(args);
  expect(status).toBe(0);
  expect(stdout).toMatch(/\ba(\\x1b\[31m\\n)?\.js/);
  expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
});

test('JSON gives the text back as it was', () => {
  expect(repo.json(['list']).items[0]).toMatchObject({ file: FILE, message: MESSAGE });
  expect(repo.json(['stats']).author_counts).toEqual([['__proto__', 2]]);
});

test("a message cannot close the code block of its task's description", () => {
  const [{ description }] = repo.json(['tasks']).tasks;
  expect(description.split('````')).toEqual([
    expect.any(String),
    expect.stringContaining(MESSAGE),
    '',
  ]);
});

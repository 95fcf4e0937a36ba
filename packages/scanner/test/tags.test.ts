import { itemsOf, readCases, scan } from './scan';

test.each([...readCases('tags.yaml'), ...readCases('more-tags.yaml')])(
  '$line',
  ({ line, item }) => {
    expect(itemsOf(line)).toMatchObject(item ? [item] : []);
  },
);

test('an item has the place of its tag, in UTF-16 code units', () => {
  expect(itemsOf('\nf("😀é"); // todo(ann): a')).toMatchObject([
    { line: 2, column: 14, marker: 'todo(ann):' },
  ]);
});

describe('the body', () => {
  test.each([
    ['// TODO: a\n// b\n//   c\nf();', 'b\nc'],
    ['/*\n * TODO: a\n * b\n *\n * c\n */', 'b'],
    ['/**\n * TODO: a\n * @param b c\n */', null],
    ['f(); // TODO: a\n     // b', 'b'],
    ['// TODO: a\nf(); // b', null],
    ['// TODO: a\n\n// b', null],
    ['// TODO: a\n// f(b);', null],
    ['// TODO: a\n// eslint-disable-next-line', null],
    ['// TODO: a\n// FIXME: b', null],
  ])('of %j is %j', (content, body) => {
    expect(itemsOf(content)[0]).toMatchObject({ message: 'a', body });
  });

  test.each(['- b', '## b', '| b |', '```\nb\n```'])('in Markdown ends at %j', (next) => {
    expect(itemsOf(`- TODO: a\n${next}\n`, 'a.md')).toMatchObject([{ body: null, end_line: 1 }]);
  });
});

describe('suppression', () => {
  const suppressed = (content) => scan(content).items.map((item) => item.suppressed);

  test('covers a line, the next line or the file', () => {
    expect(suppressed('// TODO: a todo-check:ignore\n// TODO: b')).toEqual([true, false]);
    expect(suppressed('// todo-scan:ignore-next-line\n// TODO: a\n// TODO: b')).toEqual([
      true,
      false,
    ]);
    expect(suppressed('// TODO: a\nf();\n\n// todo-check:ignore-file')).toEqual([true]);
  });

  test('does nothing from a string or a code span', () => {
    expect(suppressed('f("todo-check:ignore-file"); // TODO: a `todo-check:ignore`')).toEqual([
      false,
    ]);
  });
});

describe('settings', () => {
  const tags = (content, settings) => itemsOf(content, 'a.ts', settings).map(({ tag }) => tag);

  test('case_sensitive keeps upper case only', () => {
    expect(tags('// todo: a\n// Hack: b\n// FIXME c', { case_sensitive: true })).toEqual(['FIXME']);
  });

  test("tags and aliases of one's own follow the same rules", () => {
    const settings = { tags: ['PERF', 'À_FAIRE', 'TECH-DEBT'], aliases: { SLOW: 'PERF' } };
    const content =
      '// perf: a\n// perf is good\n// SLOW b\n// À_FAIRE: c\n// TECH-DEBT d\n// TODO: e';
    expect(tags(content, settings)).toEqual(['PERF', 'PERF', 'À_FAIRE', 'TECH-DEBT']);
  });
});

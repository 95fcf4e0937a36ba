import { placeOf } from '@todo-check/core';
import { findDuplicates } from '@todo-check/insights';
import { item } from './items';

const pairs = (items) =>
  findDuplicates(items).map(({ item, original }) => [placeOf(item), placeOf(original)]);

test('each repeat points to the first by file and line, whatever its case, spacing or tag', () => {
  expect(
    pairs([
      item('b.js', 1, 'CAFE\u0301  menu', { tag: 'FIXME' }),
      item('a.js', 10, 'Café\tmenu'),
      item('a.js', 9, 'café menu'),
      item('a.js', 20, 'café menus'),
    ]),
  ).toEqual([
    ['a.js:10', 'a.js:9'],
    ['b.js:1', 'a.js:9'],
  ]);
});

test('bare tags repeat nothing', () => {
  expect(pairs([item('a.js', 1, ''), item('a.js', 2, '')])).toEqual([]);
});

test('a message pasted 20,000 times gives one entry for each copy', () => {
  const items = Array.from({ length: 20_000 }, (_, at) => item('a.js', at + 1, 'stub'));
  expect(findDuplicates(items)).toHaveLength(19_999);
});

import { itemsOf, readCases } from './scan';

test.each(readCases('tags.yaml'))('$line', ({ line, item }) => {
  expect(itemsOf(line)).toMatchObject(item ? [item] : []);
});

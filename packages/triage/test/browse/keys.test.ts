import { findSuccessors } from '../../src/browse/entries';
import { refresh, resize } from '../../src/browse/state';
import { after, entriesOf, messages, screen, start, type } from './driver';

const FEW = start([
  { message: 'plain' },
  { message: 'Café crash', tag: 'BUG', deadline: '2031-01-01' },
  { message: 'linked', file: 'web/b.js', issue_ref: '#7', deadline: '2030-01-01' },
  { message: 'rush', file: 'web/c.js', tag: 'FIXME', priority: 'urgent' },
]);
const REVIEWED = start(
  ['valid', 'invalid', 'uncertain', 'invalid'].map((validity, at) => ({
    message: `m${at}`,
    validity,
  })),
);
const MANY = start(Array.from({ length: 20_000 }, (_, at) => ({ message: `job ${at}` })));

const shown = (state, ...keys) => messages(after(state, ...keys).rows);

test.each([
  [['jjk'], 1, 0],
  [['k', 'UP'], 0, 0],
  [['DOWN', 'PAGE_DOWN'], 14, 2],
  [['CTRL_D', 'CTRL_D', 'CTRL_U'], 7, 2],
  [['Gj'], 19_999, 19_987],
  [['END', 'g'], 0, 0],
])('%j moves to row %d, and scrolls to %d', (keys, cursor, top) => {
  expect(after(MANY, ...keys)).toMatchObject({ cursor, top });
});

test('the cursor stays in sight when the screen shrinks or the source is shown', () => {
  const low = after(MANY, 'PAGE_DOWN');
  for (const state of [resize(low, 60, 6), after(low, 'p')]) {
    expect(screen(state)).toContainEqual(expect.stringMatching(/^>.*job 13 /));
  }
});

test('f goes through the tags that there are, gravest first, and back to all', () => {
  expect(['f', 'ff', 'F', 'ffff'].map((keys) => after(FEW, keys).query.tag)).toEqual([
    'BUG',
    'FIXME',
    'TODO',
    undefined,
  ]);
  expect(shown(FEW, 'F')).toEqual(['plain', 'linked']);
});

test('text filters as it is typed, by every word, in any case or Unicode form', () => {
  expect(shown(FEW, '/CRash cafe\u0301')).toEqual(['Café crash']);
  expect(shown(FEW, '/web #7')).toEqual(['linked']);
  expect(type(FEW, '/q')).toEqual({ state: expect.objectContaining({ rows: [] }) });
  expect(after(FEW, '/a👩‍💻', 'BACKSPACE').query.text).toBe('a');
  expect(after(FEW, '/one two', 'CTRL_W').query.text).toBe('one ');
  expect(shown(FEW, '/rush', 'ENTER', 'j')).toEqual(['rush']);
  expect(shown(FEW, '/rush', 'ESCAPE')).toHaveLength(4);
});

test('a package is picked by typing or moving, and filters add up until Esc', () => {
  expect(shown(FEW, 'P', 'DOWN', 'ENTER')).toEqual(['plain', 'Café crash']);
  expect(shown(FEW, 'Pwe', 'ENTER', 'F')).toEqual(['linked']);
  expect(shown(FEW, 'Pwe', 'ENTER', 'P', 'HOME', 'ENTER')).toHaveLength(4);
  expect(after(FEW, 'Pnone', 'ENTER').mode.kind).toBe('picker');
  expect(after(FEW, 'Pwe', 'ENTER', 'F', 'ESCAPE')).toMatchObject({ rows: FEW.rows, cursor: 2 });
});

test.each([
  ['r', ['rush', 'linked', 'Café crash', 'plain']],
  ['s', ['Café crash', 'rush', 'plain', 'linked']],
  ['ss', ['rush', 'plain', 'Café crash', 'linked']],
  ['sss', ['linked', 'Café crash', 'plain', 'rush']],
  ['sssss', ['plain', 'Café crash', 'linked', 'rush']],
])('%s sorts', (keys, expected) => {
  expect(shown(FEW, keys)).toEqual(expected);
});

test('a selection outlives filters, which the title owns up to', () => {
  expect(after(FEW, ' j  ').selected.size).toBe(1);
  expect(screen(after(FEW, 'Faf', 'f'))[0]).toMatch(
    /1 of 4 items {2}2 selected \(2 hidden\) {2}\[BUG\]/,
  );
  expect(after(FEW, 'an').selected.size).toBe(0);
});

test('Enter offers issues for the selected items that have none and are not invalid', () => {
  expect(messages(type(FEW, 'a', 'ENTER').effect.entries)).toEqual(['plain', 'Café crash', 'rush']);
  expect(messages(type(REVIEWED, 'a', 'ENTER').effect.entries)).toEqual(['m0', 'm2']);
  expect(after(FEW, 'ENTER').notice).toMatch(/^Select items/);
  expect(after(FEW, 'jj ', 'ENTER').notice).toMatch(/has an issue already/);
});

test('d deletes only what the review found invalid, and only after y', () => {
  expect(after(FEW, 'ad').notice).toMatch(/--ai/);
  expect(after(REVIEWED, 'd').notice).toMatch(/^Only items/);
  expect(shown(REVIEWED, 'v')).toEqual(['m1', 'm3']);
  expect(messages(type(REVIEWED, 'jdy').effect.entries)).toEqual(['m1']);

  const asked = after(REVIEWED, 'ad');
  expect(screen(asked).join('\n')).toMatch(/Delete 2 invalid items[^]*Left out: 2 selected items/);
  expect(messages(type(asked, 'y').effect.entries)).toEqual(['m1', 'm3']);
  for (const key of ['ENTER', 'd', 'n', 'q', 'ESCAPE'])
    expect(type(asked, key).effect).toBeUndefined();
  expect(type(asked, 'ny').effect).toBeUndefined();
});

test('keys do no harm when no row is left', () => {
  for (const key of [...'jG aedpsr', 'ENTER']) {
    expect(type(FEW, '/none', 'ENTER', key)).toEqual({
      state: expect.objectContaining({ cursor: 0 }),
    });
  }
});

test('a new scan keeps the cursor and the selection, but for twins that cannot be told apart', () => {
  const before = after(start(['twin', 'twin', 'kept'].map((message) => ({ message }))), 'aG');
  const entries = entriesOf(['kept', 'new', 'twin'].map((message) => ({ message })));
  const successors = findSuccessors(
    before.entries,
    entries.map(({ item }) => item),
  );
  const { cursor, selected } = refresh(before, entries, (key) => successors.get(key));
  expect([cursor, [...selected]]).toEqual([0, [entries[0].key]]);
});

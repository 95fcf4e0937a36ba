import { stripVTControlCharacters } from 'node:util';
import stringWidth from 'string-width';
import { heading, line, toned } from '../../src/views/parts';
import { item, ITEMS, list, show } from './hostile';

const table = {
  kind: 'table',
  columns: [{ title: 'Package' }, { title: 'Unused' }, { title: 'Items', right: true }],
  rows: [{ cells: ['全角', '', toned('bad', '12')] }, { cells: ['the web app', '', '3'] }],
};

describe('text', () => {
  test('aligns columns by the cells that they take', async () => {
    expect(await show([heading('Counts'), table, line('done')], 'text')).toBe(
      [
        'Counts',
        'Package      Unused  Items',
        '全角                    12',
        'the web app              3',
        'done\n',
      ].join('\n'),
    );
  });

  test('shows a control character instead of sending it', async () => {
    expect(
      await list([item({ file: '::a::\n.ts', message: '\x1b[2J ##[error]' })], 'text'),
    ).toMatch('  \\::a::\\n.ts:3  TODO  \\x1b[2J ##\\[error]\n');
  });

  test('adds only colour and links of its own on a terminal', async () => {
    const text = await list([item({ file: 'a\x07 b.ts' })], 'text', {
      color: true,
      linkRoot: '/r',
    });
    expect(text).toMatch(/]8;;file:\/\/\/(\w:\/)?r\/a%07%20b\.ts/);
    const items = ITEMS.filter(({ file }) => !file.startsWith('::'));
    expect(stripVTControlCharacters(await list(items, 'text', { color: true }))).toBe(
      await list(items, 'text'),
    );
  });
});

describe('table', () => {
  test('draws borders and a header, and leaves out an empty column', async () => {
    expect(await show([table], 'table')).toBe(
      [
        '┌─────────────┬───────┐',
        '│ Package     │ Items │',
        '├─────────────┼───────┤',
        '│ 全角        │    12 │',
        '│ the web app │     3 │',
        '└─────────────┴───────┘\n',
      ].join('\n'),
    );
  });

  test.each([40, 63, 80, undefined])('stays square within %s columns', async (width) => {
    const text = stripVTControlCharacters(await list(ITEMS, 'table', { width, color: true }));
    const widths = new Set(text.match(/^[┌│├└].*/gm).map((row) => stringWidth(row)));
    expect(widths.size).toBe(1);
    expect([...widths][0]).toBeLessThanOrEqual(width ?? Infinity);
  });

  test('wraps the widest cell between words, and loses none', async () => {
    const message = 'one two three four five six seven abcdefghijklmnopqrstuvwxyz';
    const text = await list([item({ message })], 'table', { width: 40 });
    const cells = text.match(/^│.*/gm).map((row) => row.split('│')[3].trim());
    expect(cells.slice(0, 3)).toEqual(['Message', 'one two three', 'four five six']);
    expect(cells.slice(1).join('').replaceAll(' ', '')).toBe(message.replaceAll(' ', ''));
  });

  test('is a summary alone when there are no items', async () => {
    expect(await list([], 'table')).toBe('No items (1 file scanned)\n');
  });
});

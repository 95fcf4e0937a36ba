import { decode, DEFAULT_SETTINGS, encode, findComments, PEP350 } from '@todo-check/scanner';
import fc from 'fast-check';
import { soup } from './arbitraries';
import { itemsOf, languageCases, scan } from './scan';

const cases = languageCases();

describe('a file gives the same items', () => {
  const as = (encoding, bom) => (text) => encode({ text, encoding, bom });
  test.each([
    ['with a BOM', as('utf-8', true)],
    ['in UTF-16LE', as('utf-16le', true)],
    ['in UTF-16BE', as('utf-16be', true)],
    ['in UTF-16 with no BOM', as('utf-16le', false)],
    ['in Windows-1252', as('windows-1252', false)],
    ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['with lone CR', (text) => text.replaceAll('\n', '\r')],
    ['with non-breaking spaces', (text) => text.replaceAll(' ', '\u00a0')],
    ['with no last newline', (text) => text.trimEnd()],
  ])('%s', (_name, save) => {
    for (const { path, content } of cases.filter(({ path }) => path !== 'a.apl')) {
      const text = content.replaceAll('TODO: yes', 'TODO: café “€”');
      expect([path, itemsOf(save(text), path)]).toEqual([path, itemsOf(text, path)]);
    }
  });
});

test.each([
  ['a.ts', 'const a = "unclosed;\n// TODO: next'],
  ['a.ts', 'const a = `unclosed ${b\n// TODO: next'],
  ['a.tsx', 'const a = <div>unclosed\n// TODO: next'],
  ['a.c', '/* unclosed\nf(); // TODO: next'],
  ['a.py', 'a = """unclosed\n# TODO: next'],
  ['a.rs', 'let a = r#"unclosed\n// TODO: next'],
  ['a.sh', "echo it's\n# TODO: next"],
  ['a.sh', 'cat <<EOF\n# TODO: next'],
  ['a.yaml', 'a: "unclosed\n# TODO: next'],
  ['a.html', '<a href="unclosed>\n<!-- TODO: next -->'],
  ['a.php', '<?php $a = "unclosed;\n// TODO: next'],
])('in %s, %j does not hide the line below', (path, content) => {
  expect(itemsOf(content, path)).toMatchObject([{ line: 2, message: 'next' }]);
});

test('many shifts that look like here-documents do not hide a real one', () => {
  const content = `${'list <<item\n'.repeat(100)}${'f\n'.repeat(50_000)}a = <<A\n# TODO: no\nA\n`;
  expect(itemsOf(content, 'a.rb')).toEqual([]);
});

test('any text in any language gives comments in order, and items at their tags', () => {
  const path = fc.constantFrom(
    ...cases.map((each) => each.path).filter((each) => !/ipynb/.test(each)),
  );
  const property = fc.property(soup(), path, (text, name) => {
    const offsets = findComments(text, name, DEFAULT_SETTINGS).flatMap((comment) => [
      comment.start,
      comment.contentStart,
      comment.contentEnd,
      comment.end,
    ]);
    offsets.push(text.length);
    expect(offsets).toEqual(offsets.toSorted((a, b) => a - b));
    const lines = text.replaceAll('\u00a0', ' ').split(/\r\n?|\n/);
    for (const { line, column, marker } of scan(text, name).items) {
      expect(lines[line - 1].slice(column - 1, column - 1 + marker.length)).toBe(marker);
    }
  });
  fc.assert(property, { seed: 5, numRuns: Number(process.env.RUNS ?? 3000) });
});

test('any bytes can be scanned', () => {
  const path = fc.constantFrom('a.ts', 'a.ipynb', 'a.md', 'a');
  const property = fc.property(fc.uint8Array(), soup(), path, (bytes, text, name) => {
    const { items } = scan(Buffer.concat([bytes, Buffer.from(text)]), name);
    expect(items.every(({ line, end_line }) => line > 0 && end_line >= line)).toBe(true);
  });
  fc.assert(property, { seed: 5, numRuns: Number(process.env.RUNS ?? 500) });
});

test('a stray byte in UTF-8 spoils only itself', () => {
  const name = Buffer.from('/* Ren\xe9 */ ', 'latin1');
  const content = Buffer.concat([name, Buffer.from('// TODO: naïve 日本 💀\n')]);
  expect(itemsOf(content)).toMatchObject([{ column: 15, message: 'naïve 日本 💀' }]);
});

test('any bytes are written back as they were read', () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.string({ unit: 'binary' }).map((text) => Buffer.from(text)),
    // Overlong, a surrogate, and past the last code point.
    fc.constantFrom('e08080', 'eda080', 'f4908080').map((hex) => Buffer.from(hex, 'hex')),
  );
  const property = fc.property(fc.array(piece), (pieces) => {
    const bytes = Buffer.concat(pieces);
    expect(Buffer.from(encode(decode(bytes)))).toEqual(bytes);
  });
  fc.assert(property, { seed: 5, numRuns: Number(process.env.RUNS ?? 1000) });
});

test('any comment gives at most one item a line', () => {
  const property = fc.property(soup(['x']), (text) => {
    const lines = scan(`/*${text}`, 'a.ts', PEP350).items.map(({ line }) => line);
    expect(lines).toEqual([...new Set(lines)]);
  });
  fc.assert(property, { seed: 5, numRuns: 100 });
});

describe('a huge file is read to its end', () => {
  const MANY = 100_000;
  const lastLine = (content, path) => itemsOf(content, path).at(-1)?.line;

  test.each([
    ['a.ts', 'x = "a" / b; ', '//'],
    ['a.c', 'f(); /* a */ ', '//'],
    ['a.py', 'x', '#'],
  ])('%s with a line of 20 MB', (path, piece, marker) => {
    const content = `${piece.repeat(20e6 / piece.length)}\n${marker} TODO: end`;
    expect(lastLine(content, path)).toBe(2);
  });

  test('a comment of 20 MB on one line', () => {
    expect(
      itemsOf(`// ${'the TODO above '.repeat(20e6 / 150)}${'x'.repeat(18e6)}\n// TODO: end`),
    ).toHaveLength(1);
  });

  test.each([
    ['a.rs', '/*', '*/', '//'],
    ['a.hs', '{-', '-}', '--'],
    ['a.ts', '`${', '}`', '//'],
    ['a.ts', '`${', '', '//'],
    ['a.tsx', '<a>', '</a>', '//'],
    ['a.tsx', '<a b={', '', '//'],
    ['a.rb', '"#{', '}"', '#'],
    ['a.sh', '"$(', '', '#'],
    ['a.py', 'f"{', '', '#'],
    ['a.yaml', '[', ']', '#'],
    ['a.md', '> - ', '', ''],
  ])('%s with 100,000 of %j, each closed by %j', (path, open, close, marker) => {
    expect(lastLine(`${open.repeat(MANY)}${close.repeat(MANY)}\n\n${marker} TODO: end`, path)).toBe(
      3,
    );
  });

  test.each([
    ['a.ts', '// TODO: one\n'],
    ['a.c', '/* TODO: one */\nf();\n'],
    ['a.md', 'TODO: one\n'],
  ])('%s with 100,000 items', (path, piece) => {
    expect(itemsOf(piece.repeat(MANY), path)).toHaveLength(MANY);
  });
});

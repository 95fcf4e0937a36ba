import { DEFAULT_SETTINGS, PEP350 } from '@todo-check/scanner';
import fc from 'fast-check';
import { createScannerWith } from '../src/scanner';
import { C_TOKENS, soup } from './arbitraries';
import { languageCases } from './scan';

const paths = languageCases().map(({ path }) => path);
const SETTINGS = {
  defaults: {},
  'upper case only': { case_sensitive: true },
  pep350: PEP350,
  terms: { comment_terms: { terms: ['wip', 'a 1', '!!'], location: 'anywhere', decoration: [] } },
  'a tag outside ASCII': { tags: ['日', 'TODO'] },
};

/** Checks that both filters, with their early stop, find what lexing everything finds. */
function comparer(settings) {
  const [simd, plain, none] = ['simd', 'plain', 'none'].map((kind) =>
    createScannerWith({ ...DEFAULT_SETTINGS, ...settings }, () => kind),
  );
  return (text, path) => {
    const bytes = Buffer.from(text);
    const expected = JSON.stringify(none.scan(bytes, path));
    const room = simd.buffer(bytes.length);
    room.set(bytes);
    for (const found of [simd.scan(room, path), simd.scan(bytes, path), plain.scan(bytes, path)]) {
      expect(JSON.stringify(found)).toBe(expected);
    }
  };
}

test.each(Object.entries(SETTINGS))('filters change nothing, with %s', (_name, settings) => {
  const property = fc.property(soup(), fc.constantFrom(...paths), comparer(settings));
  fc.assert(property, { seed: 5, numRuns: Number(process.env.RUNS ?? 500) });
});

test.each(['defaults', 'terms'])('excerpts of C change nothing, with %s', (name) => {
  const lines = fc.array(
    fc.oneof(
      soup(C_TOKENS).map((text) => text.slice(0, 24)),
      fc.constant('a;'),
    ),
  );
  const compare = comparer(SETTINGS[name]);
  const property = fc.property(lines, (all) => compare(all.join('\n'), 'a.c'));
  fc.assert(property, { seed: 5, numRuns: Number(process.env.RUNS ?? 1500) });
});

test('a tag is found at every offset around the edge of a search window', () => {
  const compare = comparer({});
  for (let padding = 32_740; padding < 32_780; padding++) {
    compare(`${'\n'.repeat(padding)}// FIXME`, 'a.c');
    compare(`${'\n'.repeat(padding)}s = R"(\n// TODO: no\n)"; // BUG: a`, 'a.c');
  }
});

test('what a longer file left in the buffer is not a part of the next', () => {
  const compare = comparer({});
  compare('// TODOS\0 and generated', 'a.ts');
  compare('// TODO', 'a.ts');
  compare('// TO', 'a.ts');
});

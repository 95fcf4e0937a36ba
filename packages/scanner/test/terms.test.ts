import { Linter } from 'eslint';
import fc from 'fast-check';
import { createScanner, DEFAULT_SETTINGS } from '@todo-check/scanner';
import { scan } from './scan';

describe('in comments', () => {
  const terms = ['todo', 'any other term', 'FIX!', '!fix', '@x', 'c++', 'été'];
  const words = [
    ...terms,
    'TODO',
    'Todos',
    'any',
    'fixed',
    'a_',
    'ÉTÉ',
    '*',
    '-',
    '/',
    '!',
    ' ',
    ' ',
    '\t',
  ];
  const text = fc.array(fc.constantFrom(...words), { maxLength: 5 }).map((all) => all.join(''));
  const statement = fc.oneof(
    text.map((each) => `//${each}`),
    text.map((each) => `f(); /*${each.replaceAll('*/', '')} */`),
    fc.tuple(text, text).map((lines) => `/*${lines.join('\n').replaceAll('*/', '')} */`),
    text.map((each) => `'${each}';`),
    fc.constant('// eslint-disable-line-not no-warning-comments todo'),
  );

  test.each([
    ['start', []],
    ['start', ['*', '/', '-']],
    ['anywhere', []],
  ])(
    'with location %s and decoration %j, terms are those that ESLint reports',
    (location, decoration) => {
      const linter = new Linter();
      const options = { terms, location, ...(decoration.length > 0 && { decoration }) };
      const config = { rules: { 'no-warning-comments': ['error', options] } };
      const scanner = createScanner({
        ...DEFAULT_SETTINGS,
        comment_terms: { terms, location, decoration },
      });
      // ESLint gives the line of the comment, and we that of the term: two lines hold one statement.
      const property = fc.property(fc.array(statement, { minLength: 10, maxLength: 20 }), (all) => {
        const code = all.map((each) => (each.includes('\n') ? each : `${each}\n`)).join('\n');
        const place = (line, term) => `${(line - 1) >> 1} ${term}`;
        const theirs = linter
          .verify(code, config)
          .map(({ line, message }) => place(line, /'(.*?)'/.exec(message)[1]));
        const ours = scanner
          .scan(Buffer.from(code), 'a.js')
          .terms.map(({ line, term }) => place(line, term));
        expect(ours.sort()).toEqual(theirs.sort());
      });
      fc.assert(property, { seed: 5, numRuns: 60 });
    },
  );

  test('they apply to any language, and can be suppressed', () => {
    const comment_terms = { terms: ['wip'], location: 'anywhere', decoration: [] };
    const content = 'a = "wip"  # still WIP\n# wip todo-check:ignore\n';
    expect(scan(content, 'a.py', { comment_terms }).terms).toEqual([
      { line: 1, column: 20, term: 'wip', where: 'comment', text: 'still WIP' },
    ]);
  });
});

describe('in Markdown', () => {
  const lines = (content, case_sensitive = true, path = 'a.md') =>
    scan(content, path, {
      markdown_terms: { terms: ['TBD', 'lorem ipsum'], case_sensitive },
    }).terms.map(({ line }) => line);

  test('each whole word or phrase in prose is reported', () => {
    expect(lines('# TBD\n\n(TBD), lorem ipsum\n\nTBDs, a_TBD, éTBD\n\n- TBD\n\n> TBD')).toEqual([
      1, 3, 3, 7, 9,
    ]);
  });

  test('case matters unless it is turned off', () => {
    expect(lines('tbd')).toEqual([]);
    expect(lines('tbd', false)).toEqual([1]);
  });

  test.each([
    '---\ntitle: TBD\n---',
    '+++\ntitle = "TBD"\n+++',
    '```\nTBD\n```',
    '~~~~\n~~~\nTBD\n~~~~',
    '- a\n\n  ```\n  TBD\n  ```',
    'a\n\n    TBD',
    'a `TBD` and ``a ` TBD``',
    '<!-- TBD -->',
  ])('%j is not prose', (content) => {
    expect(lines(content)).toEqual([]);
  });

  test('other languages are left alone', () => {
    expect(lines('// TBD', true, 'a.ts')).toEqual([]);
  });
});

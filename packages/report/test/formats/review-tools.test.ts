import { checkView, packagesView, render } from '@todo-check/report';
import { item, ITEMS, list, OPTIONS } from './hostile';
import { readSarif, readWorkflowCommands } from './readers';

const overMax = checkView({
  ...{ passed: false, total: 1, max: 0, warnings: [], packages: [] },
  violations: [{ rule: 'max', message: 'too many', hint: 'Resolve 1 item.', items: [] }],
});
const packages = packagesView([{ name: 'web', path: '.', todo_count: 1, max: 2, status: 'ok' }]);
const placeOf = ({ locations: [{ physicalLocation }] }) => physicalLocation;

describe('GitHub Actions', () => {
  const annotations = async (...args) => readWorkflowCommands(await list(...args));

  test('annotates each item, at a level that suits it, from the top of the repository', async () => {
    const items = ['TODO', 'FIXME', 'NOTE'].map((tag) => item({ tag }));
    const place = { file: 'web/src/a.ts', line: '3', col: '4' };
    expect(await annotations(items, 'github-actions', { prefix: 'web/' })).toEqual([
      { name: 'warning', ...place, title: 'TODO', data: 'TODO: x' },
      { name: 'error', ...place, title: 'FIXME', data: 'FIXME: x' },
      { name: 'notice', ...place, title: 'NOTE', data: 'NOTE: x' },
    ]);
  });

  test('gets separators in a name or a message across unchanged', async () => {
    const [file, message] = ['a,line=9::b%0A\n.ts', '50%25 ::error::x'];
    expect(await annotations([item({ file, message })], 'github-actions')).toMatchObject([
      { file, line: '3', data: `TODO: ${message}` },
    ]);
  });

  test('reports a limit that has no place, with what to do next', async () => {
    expect(await render(overMax, 'github-actions', OPTIONS)).toBe(
      '::error title=max::too many%0AResolve 1 item.\n',
    );
  });

  test('logs a result that has nothing to annotate as text', async () => {
    expect(await render(packages, 'github-actions', OPTIONS)).toContain('1 item in 1 package');
  });
});

describe('SARIF', () => {
  test('is valid with hostile items, and each URI leads back to its file', async () => {
    const { results, tool } = readSarif(await list(ITEMS, 'sarif', { prefix: 'my web/' }));
    expect(tool.driver).toMatchObject({ name: 'todo-check', version: '1.2.3' });
    const uris = results.map((result) => placeOf(result).artifactLocation.uri);
    expect(uris.slice(0, 7).map(decodeURIComponent)).toEqual(
      ITEMS.slice(0, 7).map(({ file }) => `my web/${file}`),
    );
    expect(uris[7]).toBe('my%20web/caf%E9.ts');
  });

  test('points each result at its rule, line and column', async () => {
    const items = [item(), item({ tag: 'BUG' }), item({ tag: 'NOTE' })];
    const { results, tool } = readSarif(await list(items, 'sarif'));
    expect(results.map(({ ruleIndex, level }) => [tool.driver.rules[ruleIndex].id, level])).toEqual(
      [
        ['TODO', 'warning'],
        ['BUG', 'error'],
        ['NOTE', 'note'],
      ],
    );
    expect(placeOf(results[0]).region).toEqual({ startLine: 3, startColumn: 4 });
  });

  test.each([
    ['see [here](https://example.com)', 'see \\[here\\](https://example.com)'],
    ['fill {0}', 'fill {{0}}'],
    ['read a[0] from { b }', 'read a[0] from { b }'],
  ])('keeps "%s" from being a link or a placeholder', async (message, text) => {
    const { results } = readSarif(await list([item({ message })], 'sarif'));
    expect(results[0].message).toEqual({ text: `TODO: ${text}` });
  });

  test('gives a limit with no place a location, which GitHub insists on', async () => {
    const { results } = readSarif(await render(overMax, 'sarif', OPTIONS));
    expect(placeOf(results[0]).artifactLocation.uri).toBe('.');
  });

  test('carries a result that has no findings as a property', async () => {
    expect(readSarif(await render(packages, 'sarif', OPTIONS))).toMatchObject({
      results: [],
      properties: { result: { total_todos: 1 } },
    });
  });

  test('would be refused by the schema if it were wrong', async () => {
    const text = await list([item()], 'sarif');
    expect(() => readSarif(text.replace('"warning"', '"notice"'))).toThrow('level');
  });
});

test('GitLab gets every key that Code Quality needs', async () => {
  expect(JSON.parse(await list([item({ tag: 'BUG' })], 'gitlab', { prefix: 'web/' }))).toEqual([
    {
      description: 'BUG: x',
      check_name: 'BUG',
      fingerprint: expect.stringMatching(/^[\da-f]{32}$/),
      severity: 'major',
      location: { path: 'web/src/a.ts', lines: { begin: 3 } },
    },
  ]);
  const [limit] = JSON.parse(await render(overMax, 'gitlab', OPTIONS));
  expect(limit.location).toEqual({ path: '.', lines: { begin: 1 } });
  expect(await render(packages, 'gitlab', OPTIONS)).toBe('[]\n');
});

describe.each([
  ['sarif', (text) => readSarif(text).results.map((r) => r.partialFingerprints['todoCheck/v1'])],
  ['gitlab', (text) => JSON.parse(text).map(({ fingerprint }) => fingerprint)],
])('fingerprints in %s', (format, read) => {
  const items = [
    item({ line: 1 }),
    item({ line: 5 }),
    item({ file: 'b.ts' }),
    item({ tag: 'XXX' }),
  ];
  const fingerprints = async (some) => read(await list(some, format));

  test('tell two copies of an item apart', async () => {
    expect(new Set(await fingerprints(items)).size).toBe(items.length);
  });

  test('survive a line shift, a new item above, and another order', async () => {
    const shifted = items.map((old) => ({ ...old, line: old.line + 10, column: 9 }));
    const later = await fingerprints([item({ message: 'new', line: 1 }), ...shifted].reverse());
    expect(later.reverse().slice(1)).toEqual(await fingerprints(items));
  });
});

import { broken, createRepo, MONOREPO, source } from '@todo-check/test-support';
import { judgeStaged } from '../../src';

const SERVER = 'packages/api/server.ts';
const BUDGET = 'packages/api/.todo-budget.yaml';
const CONFIG = '.todo-check.yaml';
const PAGE = 'packages/web/page.ts';
const OLD = MONOREPO[SERVER];
const MORE = OLD + source('log the failure');

function judge(committed, staged) {
  const repo = createRepo({ ...MONOREPO, ...committed }).stage(staged);
  return judgeStaged({ root: repo.dir, today: '2030-06-15' });
}

test.each([
  ['a rise within budget', {}, { [PAGE]: source('a', 'b', 'c') }],
  ['a rise that the same commit pays for', {}, { [SERVER]: MORE, [BUDGET]: 'max: 3' }],
  ['a touch to a package in debt', { [BUDGET]: 'max: 0' }, { [SERVER]: `go();\n${OLD}` }],
  ['paying part of a debt', { [BUDGET]: 'max: 0' }, { [SERVER]: source('cache the answer') }],
  ['raising a budget part of the way', { [BUDGET]: 'max: 0' }, { [BUDGET]: 'max: 1' }],
  ['a cut down to the count', { [BUDGET]: 'max: 9' }, { [BUDGET]: 'max: 2' }],
  ['a free tag', {}, { [SERVER]: OLD + source('NOTE: on purpose') }],
  ['a suppressed item', {}, { [SERVER]: OLD + source('later todo-check:ignore') }],
  ['an excluded file', { [CONFIG]: 'exclude: [old]' }, { 'packages/api/old/a.ts': MORE }],
  ['a linked item', { [BUDGET]: '{ max: 2, count: unlinked }' }, { [SERVER]: OLD + source('#7') }],
  ['blocking a tag that is in use', {}, { [BUDGET]: 'block_tags: [TODO]' }],
  [
    'rewording an item with a blocked tag',
    { [BUDGET]: '{ block_tags: [TODO], max_new: 0 }' },
    { [SERVER]: OLD.replace('TODO: retry on timeout', 'TODO: try again') },
  ],
  [
    'moving an item to a package that allows no new ones',
    { 'packages/web/.todo-budget.yaml': '{ max_new: 0, block_tags: [TODO] }' },
    { [SERVER]: null, 'packages/web/server.ts': OLD },
  ],
  [
    'shifting an overdue item',
    { [BUDGET]: 'expired: true', [SERVER]: source('TODO(2020-01-01): old') },
    { [SERVER]: `go();\n${source('TODO(2020-01-01): old')}` },
  ],
  [
    'a deadline of today',
    { [BUDGET]: 'expired: true' },
    { [SERVER]: source('TODO(2030-06-15): x') },
  ],
  ['mending a broken config', { [CONFIG]: 'tags: [' }, { [CONFIG]: 'tags: [TODO]' }],
  ['mending a broken budget', { [BUDGET]: 'max: -1' }, { [BUDGET]: 'max: 2' }],
  ['mending a broken manifest', { 'package.json': '{' }, MONOREPO],
  ['deleting an oversized file', { [CONFIG]: 'max_file_size: 70' }, { [SERVER]: null }],
  [
    'a forbidden term that was there',
    { [CONFIG]: 'forbidden_terms: { comments: { terms: [todo] } }' },
    { [SERVER]: `go();\n${OLD}` },
  ],
])('passes %s', async (_, committed, staged) => {
  expect((await judge(committed, staged)).verdict.violations).toEqual([]);
});

test.each([
  ['a rise in a package in debt', { [BUDGET]: 'max: 0' }, { [SERVER]: MORE }, 'workspace/max api'],
  ['a cut below the count', {}, { [BUDGET]: 'max: 1' }, 'workspace/max api'],
  ['a pasted duplicate', {}, { [SERVER]: OLD + source('retry on timeout') }, 'workspace/max api'],
  [
    'a move into a full package',
    {},
    { [PAGE]: null, 'packages/api/page.ts': MONOREPO[PAGE] },
    'workspace/max api',
  ],
  ['a rise past the total', { [CONFIG]: 'check: { max: 3 }' }, { 'a.ts': source('a') }, 'max'],
  ['a total cut below the count', {}, { [CONFIG]: 'check: { max: 2 }' }, 'max'],
  [
    'falling back to a lower default',
    { [CONFIG]: 'workspace: { defaults: { max: 1 } }' },
    { [BUDGET]: null },
    'workspace/max api',
  ],
  [
    'an exclusion dropped from over a debt',
    { [CONFIG]: 'exclude: [server.ts]', [BUDGET]: 'max: 1' },
    { [CONFIG]: '' },
    'workspace/max api',
  ],
  [
    'a free tag made a charged one',
    { [SERVER]: `${OLD}// NOTE: slow\n` },
    { [SERVER]: `${OLD}// TODO: slow\n` },
    'workspace/max api',
  ],
  [
    'a tag past its own limit',
    { [BUDGET]: 'max_per_tag: { FIXME: 0 }' },
    { [SERVER]: OLD.replace('TODO', 'FIXME') },
    'max_per_tag api',
  ],
  [
    'a new item for an unrelated old one',
    { [BUDGET]: 'max_new: 0' },
    { [SERVER]: source('retry on timeout'), 'packages/api/auth.ts': source('check the token') },
    'max_new api',
  ],
  [
    'a blocked tag',
    { [BUDGET]: 'block_tags: [HACK]' },
    { [SERVER]: source('HACK: x') },
    'workspace/block-tag api',
  ],
  [
    'an edit to a blocked tag',
    { [CONFIG]: 'check: { block_tags: [BUG] }' },
    { [SERVER]: OLD.replace('TODO', 'BUG') },
    'block_tags api',
  ],
  [
    'a passed deadline',
    { [BUDGET]: 'expired: true' },
    { [SERVER]: OLD + source('TODO(2030-06-14): x') },
    'expired api',
  ],
  [
    'a new forbidden term',
    { [CONFIG]: 'forbidden_terms: { markdown: { terms: [TBD] } }', 'a.md': 'TBD\n' },
    { 'a.md': 'TBD\n\nThe price is TBD.\n' },
    'forbidden_terms shop',
  ],
])('blocks %s', async (_, committed, staged, violation) => {
  expect(broken((await judge(committed, staged)).verdict)).toEqual([violation]);
});

describe('a total is taken', () => {
  const totalled = async (...args) =>
    (await judge(...args)).verdict.packages.map(({ name }) => name);

  test('of no package when no count rises', async () => {
    expect(
      await totalled(
        {},
        {
          [SERVER]: `go();\n${OLD}`,
          'package.json': { ...MONOREPO['package.json'], version: '2.0.0' },
        },
      ),
    ).toEqual([]);
  });

  test('of the one package whose count rises', async () => {
    const unreadable = { [BUDGET]: 'max: [' };
    expect(await totalled(unreadable, { [PAGE]: source('a', 'b') })).toEqual(['@shop/web']);
  });

  test('of all packages only for a limit on the repository', async () => {
    const names = await totalled({ [CONFIG]: 'check: { max: 9 }' }, { [PAGE]: source('a', 'b') });
    expect(names).toEqual(['shop', 'api', '@shop/web']);
  });
});

import fc from 'fast-check';
import { comparePlaces, groupBy, placeOf } from '@todo-check/core';
import { relateItems, relateTo } from '@todo-check/insights';
import { item } from './items';

const DEFAULTS = { minScore: 0.3, proximity: 10, cluster: true };

function pair(a, b) {
  const [{ score, reason }] = relateItems([a, b], { ...DEFAULTS, minScore: 0 }).relationships;
  return [score, reason];
}

test.each([
  ['nothing', {}, {}, 0, ''],
  ['a tag', {}, { tag: 'TODO' }, 0.1, 'same_tag:TODO'],
  ['an issue', { issue_ref: '#7' }, { issue_ref: '#7' }, 0.25, 'same_issue:#7'],
  ['an author', { author: 'Ann' }, { author: 'ann' }, 0.25, 'same_author:Ann'],
  ['half the distance', {}, { file: 'a.js', line: 6 }, 0.15, 'proximity'],
  ['just the file', {}, { file: 'a.js', line: 11 }, 0, ''],
  ['half their words', {}, { message: 'The CACHE, to do' }, 0.175, 'shared_keyword:cache'],
  ['only stop words', { message: 'do this' }, { message: 'do this' }, 0, ''],
  ['unspaced words', { message: '清除缓存' }, { message: '缓存' }, 0.1167, 'shared_keyword:缓存'],
])('two items that share %s', (_, first, second, score, reason) => {
  const a = item('a.js', 1, 'warm the cache', first);
  const b = item('b.js', 1, 'other', { tag: 'BUG', ...second });
  expect(pair(a, b)).toEqual([score, reason]);
});

test('clusters come largest first, each with its theme and its most urgent item first', () => {
  const { clusters } = relateItems(
    [
      item('a.js', 1, 'left', { issue_ref: '#7' }),
      item('b.js', 1, 'right', { issue_ref: '#7' }),
      item('c.js', 1, 'rotate session keys'),
      item('c.js', 2, 'session expiry', { tag: 'BUG' }),
      item('d.js', 1, 'rotate session keys', { priority: 'high' }),
      item('e.js', 1, 'alone'),
    ],
    DEFAULTS,
  );
  expect(
    clusters.map((c) => [c.id, c.theme, c.items.map(placeOf), c.relationships.length]),
  ).toEqual([
    [1, 'session, keys, rotate', ['d.js:1', 'c.js:2', 'c.js:1'], 2],
    [2, '#7', ['a.js:1', 'b.js:1'], 1],
  ]);
});

test('20,000 items that all relate are one cluster, and hide no weaker pair', () => {
  const crowd = Array.from({ length: 20_000 }, (_, at) =>
    item(`${at}.js`, 1, `handle case n${at >> 1}`, { author: 'ann' }),
  );
  const couple = ['x', 'y'].map((name) => item(name, 1, '', { issue_ref: '#7' }));
  const { relationships, clusters, truncated } = relateItems([...crowd, ...couple], DEFAULTS);
  expect(truncated).toBe(true);
  expect(relationships.length).toBeLessThanOrEqual(100_000);
  expect(relationships.at(-1)).toMatchObject({ from: couple[0], to: couple[1], score: 0.35 });
  expect(clusters.map(({ items }) => items.length)).toEqual([20_000, 2]);
});

describe('the index finds what scoring all pairs finds', () => {
  const oneOf = (...values) => fc.constantFrom(...values);
  const inventories = fc
    .uniqueArray(
      fc.record({
        file: oneOf(...'abcdefgh'),
        line: fc.integer({ min: 1, max: 30 }),
        // A few common words, and enough rare ones that some share a bit of a sketch.
        words: fc
          .tuple(
            fc.subarray(['aa', 'bb', 'cc', 'dd', 'ee', 'ff', 'gg', 'hh']),
            fc.uniqueArray(
              fc.nat(200).map((number) => `w${number}`),
              { maxLength: 6 },
            ),
            fc.boolean(),
          )
          .map(([common, rare, plain]) => (plain ? common : [...common, ...rare])),
        tag: oneOf('TODO', 'FIXME', 'BUG'),
        author: oneOf(null, null, null, 'ann', 'bob'),
        issue_ref: oneOf(null, null, null, '#1', '#2'),
      }),
      { selector: placeOf, minLength: 1, maxLength: 60, size: 'max' },
    )
    .map((all) => all.map((x) => item(x.file, x.line, x.words.join(' '), x)));
  const settings = fc.record({
    minScore: fc.integer({ min: 0, max: 15 }).map((steps) => steps / 20),
    proximity: oneOf(0, 1, 3, 10, 100),
    cluster: fc.constant(true),
  });
  const holds = (check, ...more) =>
    fc.assert(fc.property(inventories, settings, ...more, check), { seed: 7, numRuns: 120 });

  function reference(items, { minScore, proximity }) {
    const sorted = items.toSorted(comparePlaces);
    const score = (a, b) => {
      const union = new Set([...a.words, ...b.words]).size;
      const likeness = union && a.words.filter((word) => b.words.includes(word)).length / union;
      const near = a.file === b.file && proximity && Math.max(0, 1 - (b.line - a.line) / proximity);
      const linked = ['author', 'issue_ref'].some((key) => a[key] && a[key] === b[key]);
      const sum = 0.25 * +linked + 0.1 * +(a.tag === b.tag) + 0.3 * near + 0.35 * likeness;
      return Math.round(sum * 1e4) / 1e4;
    };
    return sorted
      .flatMap((from, at) =>
        sorted.slice(at + 1).map((to) => ({ from, to, score: score(from, to) })),
      )
      .filter(({ score }) => score >= minScore);
  }

  function referenceClusters(items, pairs) {
    const labels = new Map(items.map((one) => [one, one]));
    for (const { from, to } of pairs) {
      const [keep, drop] = [labels.get(from), labels.get(to)];
      for (const [one, label] of labels) if (label === drop) labels.set(one, keep);
    }
    return [...groupBy(items, (one) => labels.get(one)).values()].filter(
      ({ length }) => length > 1,
    );
  }

  const show = (pairs) =>
    pairs.map(({ from, to, score }) => `${placeOf(from)} ${placeOf(to)} ${score}`);
  const showSets = (sets) => sets.map((set) => set.map(placeOf).sort().join()).sort();
  const touching = (pairs, one) => pairs.filter(({ from, to }) => from === one || to === one);

  test('pairs, clusters, and the pairs of one item', () => {
    holds((items, options) => {
      const expected = reference(items, options);
      const { relationships, clusters, truncated } = relateItems(items, options);
      expect([truncated, show(relationships)]).toEqual([false, show(expected)]);
      expect(showSets(clusters.map((c) => c.items))).toEqual(
        showSets(referenceClusters(items, expected)),
      );
      expect(show(relateTo(items[0], items, options).relationships)).toEqual(
        show(touching(expected, items[0])),
      );
    });
  });

  test("past the limit, each item's strongest pairs, and still whole clusters", () => {
    holds(
      (items, options, share) => {
        const expected = reference(items, options);
        const limit = share * items.length;
        const { relationships, clusters, truncated } = relateItems(items, { ...options, limit });
        const best = (pairs) =>
          items.map((one) =>
            touching(pairs, one)
              .map(({ score }) => score)
              .sort((a, b) => b - a)
              .slice(0, share),
          );
        const real = new Set(show(expected));
        expect(truncated).toBe(expected.length > limit);
        expect(relationships.length).toBeLessThanOrEqual(limit);
        expect(show(relationships).filter((one) => !real.has(one))).toEqual([]);
        expect(best(relationships)).toEqual(best(expected));
        expect(showSets(clusters.map((c) => c.items))).toEqual(
          showSets(referenceClusters(items, expected)),
        );
      },
      fc.integer({ min: 1, max: 3 }),
    );
  });
});

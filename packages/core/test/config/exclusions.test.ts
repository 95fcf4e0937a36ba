import { resolveConfig } from '../../src/config/config';
import { compileExclusions } from '../../src/config/exclusions';

const excluded = async (settings, paths) =>
  paths.filter(await compileExclusions(resolveConfig(undefined, settings)));

test.each([
  ['gen/*.ts', 'gen/a.ts', 'gen/deep/a.ts'],
  ['gen/[!a].ts', 'gen/b.ts', 'gen/a.ts'],
])('the glob %s leaves out %s, and keeps %s', async (glob, left, kept) => {
  expect(await excluded({ exclude: [glob] }, [left, kept])).toEqual([left]);
});

test.each([
  ['\\Avendor/', 'vendor/a.rs', 'Avendor/a.rs'],
  ['\\.rs\\z', 'a.rs', 'a.rsz'],
  ['\\\\z', 'a\\z', 'a'],
  ['^(?i)VENDOR/', 'vendor/a.rs', 'a/vendor/a.rs'],
  ['(?P<name>gen)/', 'gen/a.rs', 'gen.rs'],
  ['^v[[:digit:]_]+/', 'v1_2/a.rs', 'vd/a.rs'],
  ['^\\pL+\\-\\p{Greek}/', 'é-λ/a.rs', 'é-l/a.rs'],
  ['^\\x{e9}', 'é.rs', 'e.rs'],
])("todo-scan's pattern %s leaves out %s, and keeps %s", async (pattern, left, kept) => {
  expect(await excluded({ exclude_patterns: [pattern] }, [left, kept])).toEqual([left]);
});

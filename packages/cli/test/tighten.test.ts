import { readFileSync } from 'node:fs';
import { createRepo, MONOREPO, source } from '@todo-check/test-support';

const API = 'packages/api/.todo-budget.yaml';
const WEB = 'packages/web/.todo-budget.yaml';
const CONFIG = '.todo-check.yaml';
const shop = (files) => createRepo({ ...MONOREPO, ...files });

test('budgets are lowered where they are defined, and nothing else changes', () => {
  const config = (total, web) =>
    `# Ours.\r\ncheck:   { max: ${total} }  # all\r\n\r\nworkspace:\r\n    packages:\r\n        web: {max: ${web}}\r\n`;
  const budget = (max, tag) =>
    Buffer.from(`\ufeffmax: ${max} # agreed\nmax_per_tag: { fixme: ${tag} }`, 'utf16le');
  const repo = shop({ [CONFIG]: config(100, 10), [API]: budget(20, 5), [WEB]: '' });
  expect(repo.run(['tighten']).status).toBe(0);
  expect(repo.read(CONFIG)).toBe(config(3, 1));
  expect(readFileSync(repo.path(API))).toEqual(budget(2, 0));
  expect(repo.run(['check']).status).toBe(0);
});

test('a package that inherits a default gets its own file', () => {
  const repo = shop({ [CONFIG]: 'workspace: { defaults: { max: 4 } }\n', 'a.ts': source('a') });
  repo.run(['tighten']);
  expect(repo.read('.todo-budget.yaml')).toMatch(/^max: 1$/m);
  expect(repo.git('diff', CONFIG)).toBe('');
});

test('a TOML config is edited in place', () => {
  const repo = shop({ '.todo-scan.toml': '[check]\nmax = 50 # all\n' });
  repo.run(['tighten']);
  expect(repo.read('.todo-scan.toml')).toBe('[check]\nmax = 3 # all\n');
});

test('no budget is raised, --dry-run writes nothing, and --package touches one', () => {
  const repo = shop({ [CONFIG]: 'check: { max: 100 }', [API]: 'max: 1' });
  expect(repo.run(['tighten', '--dry-run']).stdout).toMatch(/@shop\/web.*3.*1/);
  repo.run(['tighten', '--package', 'api']);
  expect(repo.git('status', '--short')).toBe('');
  repo.run(['tighten', '--package', 'web']);
  expect(repo.git('status', '--short')).toBe(` M ${WEB}`);
});

test('a budget with lone CRs for line ends is read, and keeps them', () => {
  const file = 'packages/web/.todo-budget.yaml';
  const repo = createRepo({ ...MONOREPO, [file]: '# ours\rmax: 3\r' });
  repo.run(['tighten']);
  expect(repo.read(file)).toBe('# ours\rmax: 1\r');
});

test('a new budget file links to no schema where there is none', () => {
  const repo = createRepo({ '.todo-check.yaml': 'workspace: { defaults: { max: 5 } }\n' });
  repo.run(['tighten']);
  expect(repo.read('.todo-budget.yaml')).toBe('max: 0\n');
});

import { chmodSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, createRepo, ROOT } from '@todo-check/test-support';
import { applyHookPlan, planHookInstall, planHookUninstall } from '../../src/install';

/** These suites make links and executable scripts. */
export const describeOnUnix = process.platform === 'win32' ? describe.skip : describe;

/** Stands in for the bin, to show how it was called. It blocks a commit that touches `bad`. */
const GATE = `#!/usr/bin/env node
const { execFileSync } = require('node:child_process');
const staged = execFileSync('git', ['diff', '--cached', '--name-only']).toString();
const args = process.argv.slice(2).filter((arg) => !arg.startsWith('/'));
require('node:fs').appendFileSync(process.env.CALLS, args.join(' ') + '\\n');
process.exit(/bad$/m.test(staged) ? 1 : 0);
`;

/** A repository whose root, at `prefix`, has the `installed` packages in its node_modules. */
export function createProject(files, { installed = ['husky', 'todo-check'], prefix = '.' } = {}) {
  const repo = createRepo({ '.gitignore': 'node_modules\n', ...files });
  const root = repo.at(prefix);
  const outside = createFolder({ 'gate.cjs': GATE });
  const bin = outside.path('gate.cjs');
  chmodSync(bin, 0o755);
  const link = (name) => {
    mkdirSync(root.path('node_modules/.bin'), { recursive: true });
    const target = name === 'todo-check' ? bin : join(ROOT, 'node_modules/.bin', name);
    symlinkSync(target, root.path(`node_modules/.bin/${name}`));
    if (name === 'husky')
      symlinkSync(join(ROOT, 'node_modules/husky'), root.path('node_modules/husky'));
  };
  installed.forEach(link);

  // Without this repository's own bins, which `npm test` puts there.
  const PATH = process.env.PATH.split(':')
    .filter((at) => !at.includes('node_modules'))
    .join(':');
  const env = { PATH, CALLS: outside.path('calls') };
  const listed = () => root.git('ls-files').split('\n');
  const snapshot = {
    find: async (name) => listed().filter((path) => `/${path}`.endsWith(`/${name}`)),
    read: async (path) =>
      listed().includes(path) && root.exists(path) ? readFileSync(root.path(path)) : undefined,
  };
  const apply = async (plan) => (await applyHookPlan(root.dir, plan), plan);
  const install = async (lintStaged = false) =>
    apply(await planHookInstall({ root: root.dir, files: snapshot, lintStaged, bin }));
  const uninstall = async () => apply(await planHookUninstall({ root: root.dir, files: snapshot }));

  /** Tries a real commit of only these changes. */
  function commit(changes, at = root) {
    outside.write({ calls: '' });
    at.write(changes).git('add', '--', ...Object.keys(changes));
    const { status, stdout, stderr } = at.exec('git', ['commit', '-m', 'x'], { env });
    if (status !== 0) at.git('reset', '--quiet');
    const calls = outside.read('calls').split('\n').filter(Boolean);
    return { passed: status === 0, calls, output: stdout + stderr };
  }

  return {
    repo,
    root,
    link,
    install,
    uninstall,
    commit,
    run: (...args) => root.exec('npm', ['run', ...args], { env }),
    expectGated(call = 'staged') {
      expect(commit({ good: `${Math.random()}` })).toMatchObject({ passed: true, calls: [call] });
      expect(commit({ bad: '' })).toMatchObject({ passed: false, calls: [call] });
      root.write({ bad: null });
    },
    /** A second install changes nothing, and uninstall leaves no trace. */
    async expectReversible(lintStaged = false) {
      expect((await install(lintStaged)).edits).toEqual([]);
      await uninstall();
      expect(repo.git('status', '--porcelain') + repo.git('diff')).toBe('');
      expect(commit({ bad: '' }).calls).toEqual([]);
      expect((await uninstall()).edits).toEqual([]);
    },
  };
}

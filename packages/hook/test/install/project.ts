import { chmodSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { openProject } from '@todo-check/core';
import { createFolder, createRepo, ROOT } from '@todo-check/test-support';
import { applyHookPlan, planHookInstall, planHookUninstall } from '../../src/install';

/** These suites make links and executable scripts. */
export const describeOnUnix = process.platform === 'win32' ? describe.skip : describe;

/** Stands in for the bin, to show how it was called. It blocks a commit that touches `bad`. */
const GATE = `#!/bin/sh
words=
for word; do case $word in /*) ;; *) words="$words $word" ;; esac; done
echo "\${words# }" >> "$CALLS"
! git diff --cached --name-only | grep -q 'bad$'
`;

/** A plain hook falls back on running a script with Node. */
const NODE_GATE = `const { spawnSync } = require('node:child_process');
process.exit(spawnSync(__dirname + '/gate', process.argv.slice(2)).status);
`;

/** A repository whose root, at `prefix`, has the `installed` packages in its node_modules. */
export function createProject(files, { installed = ['husky', 'todo-check'], prefix = '.' } = {}) {
  const repo = createRepo({ '.gitignore': 'node_modules\n', ...files });
  const root = repo.at(prefix);
  const outside = createFolder({ gate: GATE, 'gate.cjs': NODE_GATE });
  const bin = outside.path('gate.cjs');
  chmodSync(outside.path('gate'), 0o755);
  const link = (name) => {
    mkdirSync(root.path('node_modules/.bin'), { recursive: true });
    const target =
      name === 'todo-check' ? outside.path('gate') : join(ROOT, 'node_modules/.bin', name);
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
  const apply = async (plan) => (await applyHookPlan(root.dir, plan), plan);
  const install = async (lintStaged = false) => {
    const { snapshot } = await openProject({ root: root.dir });
    return apply(await planHookInstall({ root: root.dir, files: snapshot, lintStaged, bin }));
  };
  const uninstall = async () => apply(await planHookUninstall(root.dir));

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

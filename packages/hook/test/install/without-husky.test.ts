import { chmodSync } from 'node:fs';
import { createFolder } from '@todo-check/test-support';
import { planHookInstall } from '../../src/install';
import { createProject, describeOnUnix } from './project';

const HOOK = '.git/hooks/pre-commit';

function addHook(project, file, text, mode = 0o755) {
  chmodSync(project.repo.write({ [file]: text }).path(file), mode);
}

describeOnUnix('a plain git hook', () => {
  test.each(['.', 'my $crates'])(
    'finds a bin that is not on PATH, with the root at %s',
    async (prefix) => {
      const project = createProject({ [`${prefix}/Cargo.toml`]: '' }, { installed: [], prefix });
      await project.install();
      project.expectGated(prefix === '.' ? 'staged' : `staged --root ${prefix}`);
      await project.expectReversible();
      expect(project.repo.exists(HOOK)).toBe(false);
    },
  );

  test('lets commits through on a branch that has no such root', async () => {
    const project = createProject({ 'web/Cargo.toml': '' }, { installed: [], prefix: 'web' });
    await project.install();
    project.repo.git('switch', '--orphan', 'pages');
    expect(project.commit({ bad: '' }, project.repo)).toMatchObject({ passed: true, calls: [] });
  });

  test('does not take a comment for the call', async () => {
    const project = createProject({}, { installed: [] });
    addHook(project, HOOK, '#!/bin/sh\necho "# hi" # later: todo-check staged\n');
    await project.install();
    project.expectGated();
  });

  test('serves linked worktrees', async () => {
    const project = createProject({}, { installed: [] });
    await project.install();
    const linked = createFolder();
    project.repo.git('worktree', 'add', linked.dir);
    expect(project.commit({ bad: '' }, linked).passed).toBe(false);
  });

  test('keeps what the hook holds, rather than let husky silence it', async () => {
    const project = createProject({ 'package.json': {} });
    const text = '#!/usr/bin/env bash\nexec echo mine\n';
    addHook(project, HOOK, text);
    addHook(project, '.git/hooks/pre-push', '#!/bin/sh\n');
    expect((await project.install()).notes[0]).toContain('(pre-commit, pre-push)');
    project.expectGated();
    expect(project.commit({ a: '' }).output).toContain('mine');
    await project.expectReversible();
    expect(project.repo.read(HOOK)).toBe(text);
  });

  test.each([
    ['#!/usr/bin/env python3\n', 0o755, 'not a shell script'],
    ['#!/bin/sh\nexit 1\n', 0o644, 'not executable'],
  ])('leaves %j alone', async (text, mode, reason) => {
    const project = createProject({});
    addHook(project, HOOK, text, mode);
    expect(await project.install()).toMatchObject({
      edits: [],
      notes: [expect.stringContaining(reason)],
    });
  });
});

describeOnUnix('another hook manager is left alone, with the line to add', () => {
  const leftAlone = (pattern) => ({ edits: [], notes: [expect.stringMatching(pattern)] });

  test.each([
    ['lefthook.yml', '', /^lefthook[^]*run: npx --no-install todo-check staged/],
    ['.pre-commit-config.yaml', '', /^pre-commit[^]*entry: .*todo-check staged/],
    ['.overcommit.yml', '', /^overcommit[^]*todo-check staged/],
    ['package.json', { 'simple-git-hooks': {} }, /^simple-git-hooks[^]*todo-check staged/],
    ['package.json', { husky: { hooks: {} } }, /^husky 4[^]*todo-check staged/],
  ])('%s %j', async (file, content, note) => {
    const project = createProject({ 'package.json': {}, [file]: content });
    expect(await project.install(true)).toEqual(leftAlone(note));
  });

  test('core.hooksPath', async () => {
    const project = createProject({});
    project.repo.git('config', 'core.hooksPath', '.githooks');
    expect(await project.install()).toEqual(
      leftAlone(/\.githooks\/pre-commit:\n {2}todo-check staged/),
    );
  });
});

test('outside git there is nowhere to put a hook', () =>
  expect(
    planHookInstall({ root: createFolder().dir, files: undefined, lintStaged: false }),
  ).rejects.toThrow('a hook needs a git repository'));

import { createProject, describeOnUnix } from './project';

const installed = ['husky', 'lint-staged', 'todo-check'];
const mine = 'git config test.ran';

describeOnUnix('installing as a lint-staged task', () => {
  test.each([
    ['package.json', { 'lint-staged': { '*': mine } }],
    ['.lintstagedrc', `# mine\r\n'good': ${mine}\r\n`],
    ['.lintstagedrc.yml', `'*':\n  - ${mine} # mine\n`],
  ])("keeps the user's tasks in %s", async (file, config) => {
    const project = createProject({ 'package.json': {}, [file]: config }, { installed });
    await project.install(true);
    expect(project.root.read(file)).toContain('todo-check staged');
    project.expectGated();
    expect(project.repo.read('.git/config')).toContain('ran =');
    await project.expectReversible(true);
  });

  test.each([
    ['no hook', {}],
    ['a hook that runs lint-staged', { '.husky/pre-commit': 'lint-staged\n' }],
  ])('gates a commit that only deletes, given %s', async (_, hook) => {
    const project = createProject({ 'package.json': {}, 'old/bad': '', ...hook }, { installed });
    await project.install(true);
    project.expectGated();
    expect(project.commit({ 'old/bad': null })).toMatchObject({ passed: false, calls: ['staged'] });
    project.repo.git('checkout', 'old');
    // A later install without the flag keeps it.
    await project.expectReversible(false);
  });

  test('gates before lint-staged is installed', async () => {
    const project = createProject({ 'package.json': {} });
    await project.install(true);
    project.expectGated();
  });

  test('gates a root below the top level', async () => {
    const project = createProject({ 'web/package.json': {} }, { installed, prefix: 'web' });
    await project.install(true);
    project.expectGated('staged --root .');
    await project.expectReversible(true);
  });

  test('prints what to add to a config that is a script, and gates meanwhile', async () => {
    const files = { 'package.json': {}, 'lint-staged.config.mjs': 'export default {};\n' };
    const project = createProject(files, { installed });
    expect((await project.install(true)).notes[0]).toContain("'*': 'todo-check staged'");
    project.expectGated();
    await project.expectReversible(true);
  });

  test("gates files that a package's own config takes", async () => {
    const files = { 'package.json': {}, 'p/a/package.json': { 'lint-staged': { '*': 'true' } } };
    const project = createProject(files, { installed });
    await project.install(true);
    expect(project.commit({ 'p/a/bad': '' }).passed).toBe(false);
  });
});

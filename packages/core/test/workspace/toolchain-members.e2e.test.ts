import { dirname, relative, sep } from 'node:path';
import { createFolder } from '@todo-check/test-support';
import { crate, namesOf } from './fixtures';

const pathIn = (folder, path) => relative(folder.dir, path).replaceAll(sep, '/') || '.';

test.each([
  [
    'globs and exclusions',
    {
      'Cargo.toml': `[workspace]
members = ["crates/*", "old/kept", "x/[!b]?", "{b,c}*", "deep/**/leaf"]
exclude = ["crates/skip", "old", "crates/a*"]`,
      ...Object.assign(
        ...['crates/a', 'crates/.dot', 'crates/skip', 'crates/skipper', 'old/kept', 'old/gone']
          .concat('x/a1', 'x/b1', 'b', 'deep/leaf', 'deep/1/2/leaf')
          .map((path) => crate(path)),
      ),
      'Cargo.toml.bak/Cargo.toml': '[broken',
      ...crate('{b,c}1'),
    },
  ],
  [
    'path dependencies',
    {
      ...crate(
        '.',
        `[workspace]
exclude = ["out"]
[workspace.dependencies]
@inherited = { path = "inherited" }
@unused = { path = "unused" }
[dependencies]
@normal = { path = "normal" }
@out = { path = "out" }
[patch.crates-io]
@patch = { path = "patch" }`,
      ),
      ...crate(
        'normal',
        `[dev-dependencies]
@dev = { path = "../dev" }
[build-dependencies]
@inherited = { workspace = true }
[target.'cfg(windows)'.dependencies]
@win = { path = "../win/" }`,
      ),
      ...crate('dev', '[dev-dependencies]\n@normal = { path = "../normal" }'),
      ...Object.assign(...['inherited', 'unused', 'out', 'patch', 'win'].map((at) => crate(at))),
    },
  ],
])('with %s, the crates are those of `cargo metadata`', async (_, files) => {
  const folder = createFolder(files);
  const args = ['metadata', '--no-deps', '--offline', '--format-version=1'];
  const { status, stdout, stderr } = folder.exec('cargo', args);
  expect({ status, stderr }).toMatchObject({ status: 0 });
  const listed = JSON.parse(stdout).packages.map(({ manifest_path, name }) => [
    pathIn(folder, dirname(manifest_path)),
    name,
  ]);
  expect(await namesOf(files, { kind: 'cargo' })).toEqual(Object.fromEntries(listed));
});

test('the modules are those of `go list -m`', async () => {
  const files = {
    'go.work': `go 1.18
use . // use ./unused
use (
\t./a/ // first
\t// ./unused
\t"./with space"
)
use ()
use ./b
replace example.com/x => ./unused
`,
    'go.mod': 'module example.com/root\n',
    'a/go.mod': '// module wrong\r\nmodule "example.com/a" // quoted\r\n',
    'b/go.mod': 'module (\n\texample.com/b/v2\n)\n',
    'with space/go.mod': 'module example.com/space\n',
    'unused/go.mod': 'module example.com/x\n',
  };
  const folder = createFolder(files);
  const env = { GOFLAGS: '', GOPROXY: 'off' };
  const { stdout } = folder.exec('go', ['list', '-m', '-f', '{{.Dir}}|{{.Path}}'], { env });
  const listed = stdout
    .trim()
    .split('\n')
    .map((line) => line.split('|'));
  expect(await namesOf(files)).toEqual(
    Object.fromEntries(listed.map(([path, name]) => [pathIn(folder, path), name])),
  );
});

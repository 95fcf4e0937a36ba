import { editorCommand } from '../../src/browse/text-editor';

const spot = { path: '/r/a b;$(x).js', line: 12, column: 4 };
const { path } = spot;

test.each([
  [{}, ['vi', '+12', path]],
  [{ EDITOR: 'nano', VISUAL: ' ' }, ['nano', '+12', path]],
  [{ EDITOR: 'ed', VISUAL: 'emacsclient -t -a ""' }, ['emacsclient', '-t', '-a', '', '+12', path]],
  [{ EDITOR: 'code --wait' }, ['code', '--wait', '--goto', `${path}:12:4`]],
  [{ EDITOR: '/opt/Sublime\\ Text/subl -w' }, ['/opt/Sublime Text/subl', '-w', `${path}:12:4`]],
  [{ EDITOR: "'/my apps/idea.sh'" }, ['/my apps/idea.sh', '--line', '12', path]],
  [{ EDITOR: 'vim $HOME;' }, ['vim', '$HOME;', '+12', path]],
])('%j opens the file at the line', (env, expected) => {
  expect(editorCommand(spot, env, 'linux')).toEqual(expected);
});

test('on Windows a backslash is part of the path, and Notepad is the default', () => {
  const program = 'C:\\Program Files\\Notepad++\\Notepad++.EXE';
  expect(editorCommand(spot, { EDITOR: `"${program}"` }, 'win32')).toEqual([program, '-n12', path]);
  expect(editorCommand(spot, {}, 'win32')).toEqual(['notepad', path]);
});

// A real terminal: a shell in a tmux server of its own.
import { setTimeout as sleep } from 'node:timers/promises';
import { BIN, createFolder, exec } from '@todo-check/test-support';

const PATIENCE_MS = 30_000;
const servers = [];

afterEach(() => {
  for (const tmux of servers.splice(0)) tmux('kill-server');
});

/** Starts `todo-check <args>`. When it ends, the shell prints its status and what is left of its modes. */
export function openTerminal(sandbox, args = '', env = {}) {
  const home = createFolder({
    'run.sh': `trap : INT
      modes=$(stty -g)
      echo before
      sh -c 'echo $$ > "$HOME/pid"; exec "$NODE" "$BIN" ${args}'
      status=$?
      [ "$modes" = "$(stty -g)" ] && echo "ended with $status, restored" || echo "ended in raw mode"
      exec cat`,
  });
  const settings = {
    HOME: home.dir,
    NODE: process.execPath,
    BIN,
    LC_ALL: 'C.UTF-8',
    VISUAL: '',
    TMUX: undefined,
    ...env,
  };
  const tmux = (...words) => {
    const { status, stdout, stderr } = exec('tmux', ['-S', 'socket', ...words], {
      cwd: home.dir,
      env: settings,
    });
    if (status !== 0) throw new Error(`tmux ${words.join(' ')} failed: ${stderr}`);
    return stdout;
  };
  tmux(
    '-f',
    '/dev/null',
    'new-session',
    '-d',
    '-x100',
    '-y24',
    '-c',
    sandbox.dir,
    'sh',
    home.path('run.sh'),
  );
  servers.push(tmux);

  /** The screen, once it matches. */
  const see = async (pattern) => {
    for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(40)) {
      const screen = tmux('capture-pane', '-p');
      if (pattern.test(screen)) return screen;
      if (Date.now() > deadline) throw new Error(`Never saw ${pattern} in:\n${screen}`);
    }
  };
  return {
    tmux,
    see,
    press: (...keys) => tmux('send-keys', ...keys),
    signal: (name) => process.kill(Number(home.read('pid')), name),
    /** The screen after it has ended with this status, and left the terminal as it found it. */
    async ended(status) {
      const screen = await see(/, restored|in raw mode/);
      expect(screen).toMatch(new RegExp(`^before\n[^]*ended with ${status}, restored`));
      expect(tmux('display', '-p', '#{alternate_on} #{cursor_flag} #{wrap_flag}')).toBe('0 1 1\n');
      return screen;
    },
  };
}

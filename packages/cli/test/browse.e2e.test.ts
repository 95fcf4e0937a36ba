import { createServer } from 'node:http';
import { createFolder, createRepo } from '@todo-check/test-support';
import { openTerminal } from './tmux';

const FILES = {
  'a.js': 'first();\n// TODO: obsolete idea\nsecond();\n// FIXME: real work\nthird();\n',
  'b $(c).js': '// TODO: 幅の広い文字 \x1b[2J end\n',
};

/** Stands in for both GitHub and a model, which finds what is obsolete invalid. */
let server;
let issues;
let services;

beforeAll(async () => {
  server = createServer(async (request, response) => {
    const body = Buffer.concat(await request.toArray()).toString();
    const reply = (status, data) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(data));
    if (request.url.endsWith('/chat/completions')) {
      const validity = /Comment: TODO: obsolete/.test(body) ? 'invalid' : 'valid';
      const flags = { is_resolved: false, is_relevant: true, is_actionable: true };
      const answer = {
        validity,
        reasoning: 'So it seems.',
        confidence: 0.8,
        description: 'In full.',
        ...flags,
      };
      return reply(200, {
        choices: [{ message: { content: JSON.stringify(answer) }, finish_reason: 'stop' }],
      });
    }
    if (request.headers.authorization.endsWith('stale'))
      return reply(401, { message: 'Bad credentials' });
    if (request.method === 'GET') return reply(200, []);
    const number = 40 + issues.push(JSON.parse(body));
    reply(201, { number, state: 'open', html_url: `https://example.test/issues/${number}` });
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}`;
  services = {
    GITHUB_API_URL: url,
    GITHUB_TOKEN: 'token-for-tests',
    TODO_CHECK_LLM_PROVIDER: 'openai',
    TODO_CHECK_LLM_BASE_URL: url,
    TODO_CHECK_LLM_MODEL: 'model',
    TODO_CHECK_LLM_API_KEY: 'key-for-tests',
  };
});
beforeEach(() => (issues = []));
afterAll(() => server.close().closeAllConnections());

function createProject() {
  const repo = createRepo(FILES);
  repo.git('remote', 'add', 'origin', 'https://example.test/acme/shop.git');
  return repo;
}

function editor(script) {
  const folder = createFolder({ 'my editor.sh': script });
  return { EDITOR: `sh "${folder.path('my editor.sh')}"` };
}

async function open(sandbox, args, env) {
  const terminal = openTerminal(sandbox, args, env);
  await terminal.see(/q quit/);
  return terminal;
}

test('a bare todo-check opens it, to move, peek, search and resize', async () => {
  const { press, see, tmux, ended } = await open(createFolder(FILES));
  await see(/3 items[^]*b \$\(c\)\.js:1 +幅の広い文字 �\[2J end/);
  press('Down', 'Space', 'p');
  await see(/>\[x\] FIXME[^]*3 │ second\(\);\n> 4 │ \/\/ FIXME/);

  // Half of a character, as a terminal in another encoding may send.
  press('-H', 'b0');
  press('p', '/幅の', 'Enter');
  await see(/1 of 3 items {2}1 selected \(1 hidden\)/);
  tmux('resize-window', '-x', '36', '-y', '6');
  await see(/^(.*\n){2}>.* 幅の広い文…\n{3}.* q quit\n$/);
  tmux('resize-window', '-x', '100', '-y', '24');
  press('Escape', 'g');
  await see(/ 3 items.* 1\/3\n(.*\n){22}.* q quit\n$/);
  press('q');
  await ended(0);
});

test('20,000 items keep up with a held key', async () => {
  const file = (name) =>
    Array.from({ length: 200 }, (_, at) => `// TODO: job ${name}x${at}y\n`).join('');
  const files = Array.from({ length: 100 }, (_, name) => [`${name}.js`, file(name)]);
  const { press, see } = await open(createFolder(Object.fromEntries(files)), 'browse');
  press('-N', '1000', 'j');
  await see(/ 1001\/20000\n/);
  press('a', 'r', '/77x77y');
  await see(/1 of 20000 items {2}20000 selected[^]*job 77x77y/);
});

test.each([
  ['Ctrl-C', 0, ({ press }) => press('C-c')],
  ['SIGTERM', 143, ({ signal }) => signal('SIGTERM')],
  ['SIGINT', 130, ({ signal }) => signal('SIGINT')],
  ['SIGHUP', 129, ({ signal }) => signal('SIGHUP')],
])('%s restores the terminal', async (_, status, act) => {
  const terminal = await open(createFolder(FILES), 'browse');
  act(terminal);
  await terminal.ended(status);
});

test('a crash restores the terminal before its error is printed', async () => {
  const fault = createFolder({ 'fault.cjs': "process.on('SIGUSR2', () => { throw 'a fault'; });" });
  const NODE_OPTIONS = `--require "${fault.path('fault.cjs')}"`;
  const terminal = await open(createFolder(FILES), 'browse', { NODE_OPTIONS });
  terminal.signal('SIGUSR2');
  expect(await terminal.ended(1)).toContain('a fault');
});

test('the editor gets the line, the terminal and the keys, and its work is scanned', async () => {
  const folder = createFolder(FILES);
  const env = editor('echo "editing $1 [${2##*/}]"; read text; echo "// BUG: $text" >> "$2"');
  const { press, see, ended } = await open(folder, 'browse', env);
  press('G', 'e');
  await see(/^before\nediting \+1 \[b \$\(c\)\.js\]/);
  press('typed quickly', 'Enter');
  await see(/4 items[^]*>\[ \] TODO .*\n.*BUG .* typed quickly/);

  press('e');
  await see(/editing[^]*editing/);
  press('C-c');
  await see(/the editor "sh" ended with SIGINT/);
  press('Escape', 'q');
  await ended(0);
});

test('SIGTERM while the editor runs ends both, and an editor that is missing is named', async () => {
  const folder = createFolder(FILES);
  const env = editor('trap "echo stopped; exit" TERM; echo editing; read text');
  const running = await open(folder, 'browse', env);
  running.press('e');
  await running.see(/editing/);
  running.signal('SIGTERM');
  await running.ended(143);
  await running.see(/^stopped$/m);

  const missing = await open(folder, 'browse', { EDITOR: 'no-such-editor' });
  missing.press('e');
  await missing.see(/the editor "no-such-editor" was not found/);
});

test('after a review, an invalid item is deleted and another filed, each when confirmed', async () => {
  const repo = createProject();
  const { press, see, ended } = await open(repo, 'browse a.js --ai', services);
  await see(/invalid \(80%\): So it seems\./);
  press('a', 'd');
  await see(/Delete 1 invalid item from the source\?/);
  press('y');
  await see(/1 item {2}1 selected[^]*a\.js:3[^]*Deleted 1 of 1/);

  // The y comes before the question, so it is no answer.
  press('Enter', 'y');
  await see(/File 1 issue in acme\/shop\?/);
  expect(issues).toEqual([]);
  press('y');
  await see(/#41[^]*Filed 1 of 1/);
  press('q');

  expect(await ended(0)).toContain(
    'Deleted a.js:2: TODO: obsolete idea\nFiled https://example.test/issues/41 for a.js:3\n',
  );
  expect(issues).toEqual([expect.objectContaining({ body: expect.stringContaining('In full.') })]);
  expect(repo.read('a.js')).toMatch(/^first\(\);\nsecond\(\);\n\/\/ FIXME.*#41.*\nthird\(\);\n$/);
});

test('a file that has changed is left alone until the next scan, and a refusal is shown', async () => {
  const repo = createProject();
  const { press, see } = await open(repo, 'browse a.js --ai', {
    ...services,
    GITHUB_TOKEN: 'stale',
  });
  press('j', 'Space', 'Enter');
  await see(/File 1 issue/);
  press('y');
  await see(/Bad credentials|401/);

  const edited = `added();\n${FILES['a.js']}`;
  repo.write({ 'a.js': edited });
  press('Escape', 'n', 'g', 'd', 'y');
  await see(/Deleted 0 of 1[^]*a\.js: has changed since the scan/);
  expect(repo.read('a.js')).toBe(edited);
  press('Escape');
  await see(/q quit/);
  press('R');
  await see(/invalid +a\.js:3/);
  press('d', 'y');
  await see(/Deleted 1 of 1/);
  expect(repo.read('a.js')).toBe(edited.replace('// TODO: obsolete idea\n', ''));
});

test('with no terminal it points to list, and with no items it says so', async () => {
  expect(createFolder(FILES).run(['browse'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/needs a terminal[^]*todo-check list/),
  });
  expect(await openTerminal(createFolder(), 'browse').ended(0)).toContain('No items to browse.');
});

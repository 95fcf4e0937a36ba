import { createFolder, createRepo } from '@todo-check/test-support';
import { answer, byMessage, KEY, startServer } from '../../triage/test/review/stand-ins';

const FILES = {
  '.todo-check.yaml': 'check: { max: 2 }\n',
  'a.js': '// TODO: invalid, as it is done\nretry();\n// FIXME: still leaks\n',
  'b.py': '# HACK: uncertain sleep\n',
};
const repo = createRepo(FILES);

/** Every run has a loopback endpoint, and a cache of its own server's. */
async function setUp(respond = undefined, place = repo) {
  const server = await startServer(respond);
  const env = {
    TODO_CHECK_LLM_PROVIDER: 'anthropic',
    TODO_CHECK_LLM_BASE_URL: server.url,
    TODO_CHECK_LLM_MODEL: 'small',
    TODO_CHECK_CACHE_DIR: createFolder().dir,
    ANTHROPIC_API_KEY: KEY,
  };
  return { server, run: (...args) => place.runAsync(args, { env }) };
}

test('validate shows each answer with its reason, passes, and does not ask twice', async () => {
  const { server, run } = await setUp();
  expect(await run('validate')).toEqual({
    status: 0,
    stderr: `Asking small at ${server.url} about 3 items.\n`,
    stdout: [
      'Valid (1)',
      'a.js:3  FIXME  still leaks',
      '  It is valid. (90% sure)',
      '',
      'Uncertain (1)',
      'b.py:1  HACK  uncertain sleep',
      '  It is uncertain. (90% sure)',
      '',
      'Invalid (1)',
      'a.js:1  TODO  invalid, as it is done',
      '  It is invalid. (90% sure, resolved)',
      '',
      '3 items: 1 valid, 1 invalid, 1 uncertain.',
      'Tokens: 300 in, 60 out.',
      '',
    ].join('\n'),
  });
  expect(JSON.parse((await run('validate', 'a.js', '--tag=TODO', '--format=json')).stdout)).toEqual(
    {
      provider: 'anthropic',
      model: 'small',
      items: [expect.objectContaining({ line: 1, review: answer('invalid'), error: null })],
      summary: { valid: 0, invalid: 1, uncertain: 0, errors: 0, skipped: 0, cached: 1 },
      usage: { input_tokens: 0, output_tokens: 0 },
    },
  );
  expect((await run('check')).status).toBe(1);
  expect(server.requests).toHaveLength(3);
});

test('validate exits with 2 for a malformed answer, and tells of the cap', async () => {
  const { run } = await setUp((request) =>
    request.message === 'still leaks' ? { text: 'invalid!' } : byMessage(request),
  );
  const { status, stdout, stderr } = await run('validate', '--max-items=2', '--no-cache');
  expect(status).toBe(2);
  expect(stdout).toContain('Errors (1)\na.js:3  FIXME  still leaks\n  malformed answer');
  expect(stdout).toContain('3 items: 0 valid, 1 invalid, 0 uncertain, 1 error, 1 not reviewed.');
  expect(stderr).toContain('1 item not reviewed, past the cap of 2 a run. Raise --max-items.');
});

test('a key that is refused ends the run, keeps what was paid for, and is not shown', async () => {
  const refusal = { status: 401, body: { error: { message: `bad \x1b[2J${KEY}` } } };
  const { run } = await setUp((request, count) => (count === 1 ? byMessage(request) : refusal));
  const { status, stdout, stderr } = await run('validate', '--concurrency=1');
  expect(status).toBe(2);
  expect(stdout).toContain('Invalid (1)');
  expect(stderr).toMatch(
    /401: bad \\x1b\[2J\[redacted\]\n {2}Check the key in ANTHROPIC_API_KEY\.\n$/,
  );
});

test("a repository's config cannot name an endpoint", async () => {
  const other = await startServer();
  const config = `llm: { base_url: "${other.url}" }\n`;
  const { run } = await setUp(undefined, createFolder({ ...FILES, '.todo-check.yaml': config }));
  expect(await run('validate')).toMatchObject({ status: 2, stderr: expect.stringMatching(/llm/) });
  expect(other.requests).toEqual([]);
});

test('list --ai leaves out the invalid items, and only those', async () => {
  const { server, run } = await setUp((request) =>
    request.message === 'still leaks' ? { text: 'invalid!' } : byMessage(request),
  );
  const { status, stdout, stderr } = await run('list', '--ai', '--format=json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout).items.map(({ tag, review }) => [tag, review])).toEqual([
    ['FIXME', null],
    ['HACK', answer('uncertain')],
  ]);
  expect(stderr).toContain('warning: a.js:3: not reviewed: malformed answer');
  expect(stderr).toContain('Tokens: 300 in, 60 out.');

  expect((await run('list', '--model=big')).stderr).toContain('--model has no effect without --ai');
  expect(server.requests).toHaveLength(3);
});

// Where a key would go. These only work that out: nothing here makes a request.
import { resolveEndpoint } from '../../src/review/endpoint';
import { readSettings } from '../../src/review/settings';

function destination(variables, flags = {}) {
  const env = Object.fromEntries(
    Object.entries(variables).map(([name, value]) => [
      name.replace(/^_/, 'TODO_CHECK_LLM_'),
      value,
    ]),
  );
  const { api, base, headers } = resolveEndpoint(readSettings(flags, env), env);
  return [api, base.host, ...Object.values(headers)].join(' ');
}

const BOTH = { ANTHROPIC_API_KEY: 'ant', OPENAI_API_KEY: 'oai' };
const LOCAL = 'http://localhost:11434/v1';
const OTHER = 'https://llm.example/v1';

test.each([
  [BOTH, 'anthropic api.anthropic.com ant'],
  [{ ANTHROPIC_AUTH_TOKEN: 'tok\n' }, 'anthropic api.anthropic.com Bearer tok'],
  [{ _API_KEY: 'sk-ant-1' }, 'anthropic api.anthropic.com sk-ant-1'],
  [
    { ...BOTH, ANTHROPIC_API_KEY: '', OPENAI_ORG_ID: 'org' },
    'openai api.openai.com Bearer oai org',
  ],
  [{ ...BOTH, _PROVIDER: 'openai', _API_KEY: 'own' }, 'openai api.openai.com Bearer own'],
  [{ OPENAI_API_KEY: 'oai', OPENAI_BASE_URL: OTHER }, 'openai llm.example Bearer oai'],
  [{ ...BOTH, _PROVIDER: 'openai', _BASE_URL: LOCAL }, 'openai localhost:11434 Bearer oai'],
  [{ ...BOTH, _PROVIDER: 'openai', _BASE_URL: OTHER }, 'openai llm.example'],
  [
    { ...BOTH, _PROVIDER: 'openai', _BASE_URL: 'https://api.anthropic.com' },
    'openai api.anthropic.com',
  ],
  [{ ...BOTH, _BASE_URL: LOCAL }, 'openai localhost:11434'],
])('%j goes to %s', (env, expected) => {
  expect(destination(env)).toBe(expected);
});

test("--provider does not take over the key and endpoint of the environment's provider", () => {
  const env = { ...BOTH, _PROVIDER: 'openai', _API_KEY: 'own', _BASE_URL: OTHER };
  expect(destination(env, { provider: 'anthropic' })).toBe('anthropic api.anthropic.com ant');
  expect(destination(env, { provider: 'codex' })).toBe('openai llm.example Bearer own');
});

test.each([
  [{}, /^no model to ask$/],
  [{ _PROVIDER: 'gemini' }, /^unknown provider "gemini"$/],
  [{ _API_KEY: 'own' }, /^cannot tell whose key/],
  [{ _PROVIDER: 'openai', ANTHROPIC_API_KEY: 'ant' }, /^no API key for openai$/],
  [{ _PROVIDER: 'openai', _API_KEY: 'sk-ant-1' }, /another provider's key/],
  [{ _PROVIDER: 'anthropic', _API_KEY: 'sk-proj-1' }, /another provider's key/],
  [{ OPENAI_API_KEY: 'a\nb' }, /^OPENAI_API_KEY holds a character that no key has$/],
  [{ _BASE_URL: 'localhost:11434' }, /^the base URL must be a URL that starts with http/],
  [
    { _BASE_URL: 'https://me:pw@llm.example' },
    /^the base URL must not hold a user name or a password$/,
  ],
])('%j is refused', (env, message) => {
  expect(() => destination(env)).toThrow(message);
});

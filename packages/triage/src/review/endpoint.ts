// Which host is asked, and which key it may be given.
import { TodoCheckError } from '@todo-check/core';
import { variable, type ApiName, type Environment, type Settings } from './settings';

export interface Endpoint {
  readonly api: ApiName;
  readonly base: URL;
  readonly model: string;
  /** The ones that carry the key, if there is one. */
  readonly headers: Readonly<Record<string, string>>;
  /** The variable that the key came from. */
  readonly keySource: string | undefined;
}

const APIS = {
  anthropic: {
    base: 'https://api.anthropic.com',
    model: 'claude-sonnet-5',
    baseVariable: 'ANTHROPIC_BASE_URL',
    keyVariables: ['ANTHROPIC_API_KEY', 'ANTHROPIC_AUTH_TOKEN'],
    foreignKey: /^sk-(?!ant-)/,
  },
  openai: {
    base: 'https://api.openai.com/v1',
    model: 'gpt-5.5',
    baseVariable: 'OPENAI_BASE_URL',
    keyVariables: ['OPENAI_API_KEY'],
    foreignKey: /^sk-(ant|or)-/,
  },
} as const;

const OWN_KEY = 'TODO_CHECK_LLM_API_KEY';
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

export function resolveEndpoint(settings: Settings, env: Environment): Endpoint {
  const { api, baseUrl } = settings;
  const { baseVariable, keyVariables, foreignKey, ...defaults } = APIS[api];
  const usual = variable(env, baseVariable) ?? defaults.base;
  const base = parseBase(baseUrl ?? usual, baseUrl === undefined ? baseVariable : 'the base URL');
  const official = defaults.base.startsWith(`${base.origin}/`) || defaults.base === base.origin;

  // A provider's own key is not for whatever other service speaks its protocol.
  const mayHaveUsualKey =
    official ||
    (URL.canParse(usual) && new URL(usual).origin === base.origin) ||
    (LOOPBACK.test(base.hostname) && settings.provider !== undefined);
  const usualSource = keyVariables.find((name) => mayHaveUsualKey && variable(env, name));
  const keySource = settings.key === undefined ? usualSource : OWN_KEY;
  const key = keySource && variable(env, keySource);

  if (key === undefined && official) throw missingKey(api);
  if (key !== undefined && !/^[ -~]+$/.test(key)) {
    throw new TodoCheckError(`${keySource} holds a character that no key has`);
  }
  if (key !== undefined && official && foreignKey.test(key)) {
    throw new TodoCheckError(`${keySource} holds another provider's key, so it is not sent`, {
      hint: `Give ${base.host} a key of its own, or choose another --provider.`,
    });
  }
  const headers: Record<string, string | undefined> = {};
  if (api === 'anthropic' && keySource !== 'ANTHROPIC_AUTH_TOKEN') headers['x-api-key'] = key;
  else headers['authorization'] = key && `Bearer ${key}`;
  if (keySource === 'OPENAI_API_KEY') {
    headers['openai-organization'] = variable(env, 'OPENAI_ORG_ID');
    headers['openai-project'] = variable(env, 'OPENAI_PROJECT_ID');
  }
  const given = Object.entries(headers).filter((pair): pair is [string, string] => !!pair[1]);
  const model = settings.model ?? defaults.model;
  return { api, base, model, keySource, headers: Object.fromEntries(given) };
}

/** Whether there is a key to fall back on. */
export function hasKey({ api, key }: Settings, env: Environment): boolean {
  return key !== undefined || APIS[api].keyVariables.some((name) => variable(env, name));
}

export function keyAdvice(api: ApiName): string {
  return `${APIS[api].keyVariables[0]} or ${OWN_KEY}`;
}

function missingKey(api: ApiName): TodoCheckError {
  return new TodoCheckError(`no API key for ${api}`, { hint: `Set ${keyAdvice(api)}.` });
}

/** The text is never quoted: it may hold a secret. */
function parseBase(text: string, source: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url === undefined || !/^https?:$/.test(url.protocol)) {
    throw new TodoCheckError(`${source} must be a URL that starts with http:// or https://`);
  }
  if (url.username || url.password) {
    throw new TodoCheckError(`${source} must not hold a user name or a password`, {
      hint: `Put the key in ${OWN_KEY}.`,
    });
  }
  return url;
}

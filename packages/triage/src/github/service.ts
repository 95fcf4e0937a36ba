import { TodoCheckError } from '@todo-check/core';

export const GITHUB_COM = 'github.com';

/** The one GitHub that a run talks to. Only the environment chooses it, never a repository. */
export interface Service {
  /** With no slash at the end. */
  readonly api: string;
  /** The host of its web pages, as far as the API's address tells. */
  readonly host: string;
}

export function findService(): Service {
  const given = process.env['GITHUB_API_URL']?.trim() || 'https://api.github.com';
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new TodoCheckError('GITHUB_API_URL is not an http or https address without a password', {
      hint: 'For GitHub Enterprise Server, it looks like https://github.example.com/api/v3.',
    });
  }
  return {
    api: url.origin + url.pathname.replace(/\/+$/, ''),
    host: url.host.replace(/^api\./, ''),
  };
}

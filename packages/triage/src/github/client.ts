import { setTimeout as sleep } from 'node:timers/promises';
import { TodoCheckError, VERSION } from '@todo-check/core';
import { isRateLimited, messageOf, nextWriteAt, pauseAfter, type Reply } from './rate-limits';
import type { Service } from './service';
import { findToken } from './token';

export interface ClientOptions {
  /** The longest wait for a rate limit to lift, in milliseconds. A longer one is an error. */
  readonly patience: number;
  readonly onWait?: ((seconds: number) => void) | undefined;
  readonly clock?: { now(): number; sleep(milliseconds: number): Promise<unknown> } | undefined;
}

/** Its requests go one at a time, as GitHub asks. What would fail them all is thrown. */
export interface Client {
  get(path: string): Promise<Reply>;
  post(path: string, body: object): Promise<Reply>;
  /** The entries of every page of a list. */
  list(path: string): AsyncIterable<unknown>;
  /** Says what was wrong with a reply. */
  refusal(reply: Reply): TodoCheckError;
}

const TIMEOUT_MS = 30_000;
const RETRY_MS = 500;
const MAX_RETRIES = 3;
const MAX_READ_RETRIES = 2;
const MAX_REDIRECTS = 5;
const NOTICEABLE_MS = 1000;

const HINTS: Readonly<Record<number, string>> = {
  401: 'The token is wrong or has expired. It comes from GITHUB_TOKEN, GH_TOKEN or `gh auth token`.',
  403: "Give the token access to the repository's issues.",
  404: 'Check the origin remote, and that the token may see that repository.',
};

export async function connect(service: Service, options: ClientOptions): Promise<Client> {
  const { patience, onWait, clock = { now: Date.now, sleep } } = options;
  const token = await findToken(service);
  const { request } = await import('@octokit/request');
  const { origin } = new URL(service.api);
  const writes: number[] = [];
  let quietUntil = 0;

  const failure = (text: string, hint?: string): TodoCheckError =>
    new TodoCheckError(text.replaceAll(token, '***').slice(0, 500), { hint });
  const refusal = (reply: Reply): TodoCheckError => {
    const message = messageOf(reply);
    return failure(
      `GitHub answered ${reply.status}${message && `: ${message}`}`,
      HINTS[reply.status],
    );
  };

  /** A reply may name the next address, but the token goes to the API's own host only. */
  function onService(address: string, base: string): string {
    const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
    if (url?.origin === origin) return url.href;
    throw failure(`GitHub pointed to an address outside ${origin}, which was not followed`);
  }

  async function waitUntil(time: number): Promise<void> {
    const pause = time - clock.now();
    if (pause > patience) {
      const minutes = Math.ceil(pause / 60_000);
      throw failure(`GitHub's rate limit is reached, and lifts in ${minutes} min`);
    }
    if (pause > NOTICEABLE_MS) onWait?.(Math.ceil(pause / 1000));
    // A timer may fire a little early.
    while (clock.now() < time) await clock.sleep(time - clock.now());
  }

  async function exchange(url: string, body: object | undefined): Promise<Reply | TodoCheckError> {
    try {
      return await request({
        method: body ? 'POST' : 'GET',
        url,
        ...(body && { data: body }),
        headers: {
          accept: 'application/vnd.github+json',
          authorization: `Bearer ${token}`,
          'user-agent': `todo-check/${VERSION}`,
          'x-github-api-version': '2022-11-28',
        },
        request: { redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT_MS) },
      });
    } catch (error) {
      const { response, message } = error as Error & { response?: Reply };
      return response ?? failure(`cannot reach ${origin}: ${message || 'the connection failed'}`);
    }
  }

  async function send(first: string, body?: object): Promise<Reply> {
    let url = first;
    let [retries, redirects] = [0, 0];
    for (;;) {
      await waitUntil(body ? Math.max(quietUntil, nextWriteAt(writes)) : quietUntil);
      const reply = await exchange(url, body);
      if (body) writes.push(clock.now());
      const isFault = reply instanceof TodoCheckError;
      if (!isFault) quietUntil = clock.now() + pauseAfter(reply, retries, clock.now());

      if (isFault || reply.status >= 500) {
        // A write that failed this way may have taken effect, so it is never sent again.
        if (body || retries >= MAX_READ_RETRIES) throw isFault ? reply : refusal(reply);
        quietUntil = Math.max(quietUntil, clock.now() + RETRY_MS * 2 ** retries++);
      } else if (isRateLimited(reply)) {
        if (retries++ >= MAX_RETRIES) throw failure("GitHub's rate limit did not lift");
      } else if (reply.status >= 300 && reply.status < 400 && redirects++ < MAX_REDIRECTS) {
        url = onService(String(reply.headers['location'] ?? ''), url);
      } else if (reply.status === 401) throw refusal(reply);
      else return reply;
    }
  }

  return {
    refusal,
    get: (path) => send(service.api + path),
    post: (path, body) => send(service.api + path, body),
    async *list(path) {
      const pages = new Set([service.api + path]);
      for (const url of pages) {
        const reply = await send(url);
        if (reply.status !== 200) throw refusal(reply);
        if (!Array.isArray(reply.data)) throw failure(`${origin} did not answer with a list`);
        yield* reply.data;
        const next = /<([^<>]+)>;\s*rel="next"/.exec(String(reply.headers['link']))?.[1];
        if (next !== undefined) pages.add(onService(next, url));
      }
    },
  };
}

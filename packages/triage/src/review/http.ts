import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, VERSION } from '@todo-check/core';
import type { Endpoint } from './endpoint';
import { ReviewFailure } from './failure';
import { isPassing, refusal, retryAfterMs, type Answered } from './http-errors';
import { parseJson } from './json';
import { MAX_REPLY_BYTES } from './provider';

const ATTEMPTS = 4;
const FIRST_WAIT_MS = 500;
const LONGEST_WAIT_MS = 120_000;

/** Posts JSON and gives the parsed reply. */
export type Post = (body: object, stop: AbortSignal) => Promise<unknown>;

/** A client for one run. `path` follows the base URL's own. */
export function createPost(endpoint: Endpoint, path: string, timeoutMs: number): Post {
  const url = new URL(endpoint.base);
  url.pathname = url.pathname.replace(/\/+$/, '') + path;
  const headers = {
    ...endpoint.headers,
    'content-type': 'application/json',
    'user-agent': `todo-check/${VERSION}`,
  };
  // A rate limit is on the key, so every request waits it out, not only the one that met it.
  let quietUntil = 0;
  let reached = false;

  return async (body, stop) => {
    for (let attempt = 1; ; attempt++) {
      while (Date.now() < quietUntil) await sleep(quietUntil - Date.now(), null, { signal: stop });
      const outcome = await send(url, { headers, body: JSON.stringify(body) }, timeoutMs, stop);
      const last = attempt === ATTEMPTS;
      if (typeof outcome === 'string') {
        if (last) {
          throw new ReviewFailure(`cannot reach ${url.host}: ${outcome}`, { fatal: !reached });
        }
      } else {
        reached = true;
        if (outcome.status < 300) return parseBody(outcome.text, url);
        if (last || !isPassing(outcome)) throw refusal(outcome, endpoint);
        const wait = retryAfterMs(outcome.headers);
        if (wait > LONGEST_WAIT_MS) throw tooLong(url, wait);
        quietUntil = Math.max(quietUntil, Date.now() + wait);
      }
      const backoff = FIRST_WAIT_MS * 2 ** (attempt - 1) * (1 - Math.random() / 4);
      await sleep(backoff, null, { signal: stop });
    }
  };
}

/** Gives a network fault as its description. A time-out is not tried again: it may be billed. */
async function send(
  url: URL,
  request: RequestInit,
  timeoutMs: number,
  stop: AbortSignal,
): Promise<Answered | string> {
  stop.throwIfAborted();
  const attempt = new AbortController();
  const abort = (): void => attempt.abort();
  const timer = setTimeout(abort, timeoutMs);
  stop.addEventListener('abort', abort);
  try {
    // Followed, a redirect would take `x-api-key` and the source to any host.
    const { signal } = attempt;
    const response = await fetch(url, { ...request, method: 'POST', redirect: 'manual', signal });
    return { status: response.status, headers: response.headers, text: await readBody(response) };
  } catch (error) {
    if (error instanceof ReviewFailure) throw error;
    if (attempt.signal.aborted) throw new ReviewFailure(`timed out after ${timeoutMs / 1000} s`);
    const cause = ((error as Error).cause ?? error) as Error;
    return cause.message || (errorCode(cause) ?? 'the connection failed');
  } finally {
    clearTimeout(timer);
    stop.removeEventListener('abort', abort);
  }
}

async function readBody({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_REPLY_BYTES) throw new ReviewFailure('the reply is far too long');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

function parseBody(text: string, url: URL): unknown {
  const body = parseJson(text);
  if (body === undefined) throw new ReviewFailure(`the reply from ${url.host} is not JSON`);
  return body;
}

function tooLong(url: URL, waitMs: number): ReviewFailure {
  const seconds = Math.ceil(waitMs / 1000);
  return new ReviewFailure(`${url.host} asks for a wait of ${seconds} s`, {
    fatal: true,
    hint: 'Run the command again after that.',
  });
}

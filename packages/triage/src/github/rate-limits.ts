// GitHub's rules: https://docs.github.com/rest/using-the-rest-api/rate-limits-for-the-rest-api

export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, string | number | undefined>>;
  readonly data: unknown;
}

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const WRITES_PER_HOUR = 500;

export function messageOf({ data }: Reply): string {
  const { message } = (data ?? {}) as { message?: unknown };
  return typeof message === 'string' ? message : '';
}

/** A 403 is also the answer to a token that lacks a permission, which no wait mends. */
export function isRateLimited(reply: Reply): boolean {
  const { status, headers } = reply;
  if (status !== 403) return status === 429;
  return 'retry-after' in headers || isSpent(reply) || /rate limit|abuse/i.test(messageOf(reply));
}

/** How long to send nothing after a reply. `attempt` counts from 0. */
export function pauseAfter(reply: Reply, attempt: number, now: number): number {
  const { headers } = reply;
  // The server's clock is the one that counts.
  const serverNow = Date.parse(String(headers['date'])) || now;
  const retryAfter = String(headers['retry-after']);
  const pauses = [
    /^\d+$/.test(retryAfter) ? Number(retryAfter) * SECOND : Date.parse(retryAfter) - serverNow,
    isSpent(reply) ? Number(headers['x-ratelimit-reset']) * SECOND - serverNow : NaN,
  ].filter((pause) => !Number.isNaN(pause));
  if (pauses.length > 0) return Math.max(SECOND, ...pauses);
  return isRateLimited(reply) ? MINUTE * 2 ** attempt : 0;
}

/** When the next issue may be filed, given when this run filed the others. */
export function nextWriteAt(writes: readonly number[]): number {
  return Math.max(
    (writes.at(-1) ?? -Infinity) + SECOND,
    (writes.at(-WRITES_PER_HOUR) ?? -Infinity) + HOUR,
  );
}

function isSpent({ headers }: Reply): boolean {
  return String(headers['x-ratelimit-remaining']) === '0';
}

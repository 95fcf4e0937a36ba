// lint-staged splits a large commit into calls that run side by side and all reach one verdict.
import { statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** An older mark is that of another parent with the same process id. */
const FRESH_MS = 5000;
/** lint-staged ends all calls when one fails, so the one that tells has to fail first. */
const HEAD_START_MS = 2000;

/** Whether another call from the same hook is telling of the failure. In doubt, no. */
export async function isToldBySibling(): Promise<boolean> {
  if (process.env['GIT_INDEX_FILE'] === undefined) return false;
  const mark = join(tmpdir(), `todo-check-told-${process.ppid}`);
  try {
    const marked = statSync(mark, { throwIfNoEntry: false })?.mtimeMs;
    if (marked === undefined) {
      writeFileSync(mark, '', { flag: 'wx' });
      return false;
    }
    if (marked < performance.timeOrigin - FRESH_MS) return false;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') return false;
  }
  await sleep(HEAD_START_MS);
  return true;
}

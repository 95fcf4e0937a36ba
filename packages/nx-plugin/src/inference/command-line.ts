import { resolveToday } from '@todo-check/core';

/** An input of every target. It is set only for a run whose flags make a result perishable. */
export const RUN_KEY = 'TODO_CHECK_NX_RUN';

/** Nx hashes a flag, but not the day that `--expired` goes by, nor the commit that `--since` names. */
export function runKeyOf(argv: readonly string[]): string | undefined {
  const has = (flag: string): boolean => argv.some((word) => word.split('=')[0] === flag);
  if (has('--since')) return String(Date.now());
  return has('--expired') ? resolveToday() : undefined;
}

/** Whether a command runs this target and no other, and does not refuse a batch. */
export function runsOnly(argv: readonly string[], targetName: string): boolean {
  const words = argv.flatMap((word) => word.split(/[=,]/));
  if (words.includes('--no-batch') || words.join(' ').includes('--batch false')) return false;
  const targets: string[] = [];
  let flag = '';
  for (const word of words) {
    if (word.startsWith('-')) flag = word;
    else if (['-t', '--target', '--targets'].includes(flag)) targets.push(word);
  }
  return targets.length === 1 && targets[0] === targetName;
}

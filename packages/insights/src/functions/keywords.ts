import type { FunctionSpan } from './dialect';

/** Regular expressions, as text. */
export interface KeywordRules {
  /** Opens a function's block. The groups that capture hold its name. */
  readonly functions: string;
  /** Opens any other block. */
  readonly blocks: string;
  readonly end: string;
}

/** Finds functions in languages whose blocks close with a word such as `end`. */
export function findKeyworded(code: string, rules: KeywordRules, flags = ''): FunctionSpan[] {
  const tokens = new RegExp(
    String.raw`(?<![\w.:@$])(?:(?<end>${rules.end})|${rules.functions}|${rules.blocks})`,
    `gm${flags}`,
  );
  const found: FunctionSpan[] = [];
  const open: { name: string | undefined; start: number }[] = [];
  for (const token of code.matchAll(tokens)) {
    if (token.groups?.['end'] === undefined) {
      open.push({ name: token.slice(1).find(Boolean), start: token.index });
      continue;
    }
    const { name, start = 0 } = open.pop() ?? {};
    if (name !== undefined) found.push({ name, start, end: token.index });
  }
  return found;
}

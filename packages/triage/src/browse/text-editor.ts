import { spawn } from 'node:child_process';
import { win32 } from 'node:path';
import { errorCode, TodoCheckError } from '@todo-check/core';

export interface Spot {
  /** Absolute, so that no editor takes it for an option. */
  readonly path: string;
  readonly line: number;
  readonly column: number;
}

/** By the program's name. Any other gets `+line file`, as vi, nano, Emacs and most others take. */
const DIALECTS: readonly (readonly [RegExp, (spot: Spot) => string[]])[] = [
  [
    /^(code|code-oss|(vs)?codium|cursor|windsurf|positron)(-insiders| - insiders)?$/,
    ({ path, line, column }) => ['--goto', `${path}:${line}:${column}`],
  ],
  [
    /^(subl|sublime_text|zed|zeditor|hx|helix)$/,
    ({ path, line, column }) => [`${path}:${line}:${column}`],
  ],
  [
    /^(idea|webstorm|phpstorm|pycharm|goland|clion|rider|rubymine|rustrover|studio|kate|mate)(64)?$/,
    ({ path, line }) => ['--line', String(line), path],
  ],
  [/^notepad\+\+$/, ({ path, line }) => [`-n${line}`, path]],
  [/^(notepad|open|xdg-open|ed)$/, ({ path }) => [path]],
];

/** The program and its arguments. Quotes group words, and nothing else of a shell applies. */
export function editorCommand(
  spot: Spot,
  env: NodeJS.ProcessEnv,
  platform: NodeJS.Platform,
): [string, ...string[]] {
  const setting = env['VISUAL']?.trim() || env['EDITOR']?.trim() || '';
  const fallback = platform === 'win32' ? 'notepad' : 'vi';
  const [program = fallback, ...flags] = splitWords(setting, platform !== 'win32');
  const name = win32
    .basename(program)
    .toLowerCase()
    .replace(/\.(exe|cmd|bat|sh)$/, '');
  const dialect = DIALECTS.find(([names]) => names.test(name))?.[1];
  return [program, ...flags, ...(dialect?.(spot) ?? [`+${spot.line}`, spot.path])];
}

/** Runs the editor on this terminal, until it ends or `signal` ends it. */
export function runEditor(spot: Spot, signal: AbortSignal): Promise<void> {
  const [program, ...args] = editorCommand(spot, process.env, process.platform);
  return new Promise((resolve, reject) => {
    const fail = (why: string): void =>
      reject(new TodoCheckError(`the editor "${program}" ${why}`));
    spawn(program, args, { stdio: 'inherit', signal })
      .on('error', (error) => {
        if (errorCode(error) === 'ENOENT') fail('was not found: set $EDITOR');
        else if (!signal.aborted) fail(`cannot be run: ${error.message}`);
      })
      .on('exit', (status, killer) =>
        status === 0 ? resolve() : fail(`ended with ${status ?? killer}`),
      );
  });
}

/** On Windows a backslash is part of a path. */
function splitWords(text: string, escapes: boolean): string[] {
  const quoting = escapes ? /"([^"]*)"|'([^']*)'|\\(.)/g : /"([^"]*)"|'([^']*)'/g;
  const words = text.match(new RegExp(`(?:${quoting.source}|\\S)+`, 'g')) ?? [];
  return words.map((word) => word.replace(quoting, escapes ? '$1$2$3' : '$1$2'));
}

// The shell commands that go in a hook. Git runs them at its top level, with `sh` even on Windows.
import { sep } from 'node:path';
import { TodoCheckError } from '@todo-check/core';
import type { Site } from './site';

export const GATE = 'todo-check staged';

type Place = Pick<Site, 'prefix' | 'isPlugAndPlay'>;

export function gateCommand({ prefix, isPlugAndPlay }: Place): string {
  if (!isPlugAndPlay) return GATE + folderFlag('--root', prefix);
  return `yarn${folderFlag('--cwd', prefix)} run -B ${GATE}${prefix === '.' ? '' : ' --root .'}`;
}

export interface HuskyCall {
  /** husky 9 puts the top level's bins on PATH, and earlier versions do not. */
  readonly isLegacy: boolean;
  /** Who starts the lint-staged that has the gate as a task, if there is one. */
  readonly lintStaged: 'ours' | 'theirs' | undefined;
}

export function huskyCommands(place: Place, { isLegacy, lintStaged }: HuskyCall): string[] {
  const { prefix } = place;
  const gate = gateCommand(place);
  const run = (command: string): string =>
    `${prefix === '.' && !isLegacy ? command : withLocalBins(prefix, command)} || exit`;
  if (!lintStaged) return [run(gate)];
  // lint-staged gives no task a deleted file, but deleting a budget or a manifest can break a budget.
  const unseen = run(`git diff --cached --quiet --no-renames --diff-filter=DT || ${gate}`);
  if (lintStaged === 'theirs') return [unseen];
  return [unseen, run(ifFound('lint-staged', `lint-staged${folderFlag('--cwd', prefix)}`, gate))];
}

/** A hook in the git directory is not shared, so it may fall back on this machine's paths. */
export function plainCommand(place: Place, bin: string): string {
  const { prefix, isPlugAndPlay } = place;
  // It also runs on branches that have no such folder.
  const guard = prefix === '.' ? '' : `[ ! -d ${quote(`./${prefix}`)} ] || `;
  if (isPlugAndPlay) return `${guard}${gateCommand(place)} || exit`;
  const [node, script] = [process.execPath, bin].map((path) => quote(path.replaceAll(sep, '/')));
  const direct = `${node} ${script} staged${folderFlag('--root', prefix)}`;
  const command = ifFound('todo-check', gateCommand(place), direct);
  return `${guard}${withLocalBins(prefix, command)} || exit`;
}

function ifFound(program: string, command: string, otherwise: string): string {
  return `if command -v ${program} >/dev/null; then ${command}; else ${otherwise}; fi`;
}

/** In a subshell, so that the rest of the hook keeps its PATH. */
function withLocalBins(prefix: string, command: string): string {
  const own = prefix === '.' ? '' : `"$PWD"/${quote(prefix)}/node_modules/.bin:`;
  return `(PATH=${own}"$PWD/node_modules/.bin:$PATH"; ${command})`;
}

export function folderFlag(flag: string, prefix: string): string {
  if (prefix === '.') return '';
  return ` ${flag} ${quote(prefix.startsWith('-') ? `./${prefix}` : prefix)}`;
}

function quote(word: string): string {
  if (/[\r\n]/.test(word)) {
    throw new TodoCheckError(
      `a hook cannot name a path with a line break: ${JSON.stringify(word)}`,
    );
  }
  return /^[\w./@+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

import { resolve } from 'node:path';
import {
  addCounts,
  openProject,
  prefixOf,
  resolveToday,
  takeInventory,
  VERSION,
  writeFileAtomic,
  type FileCounts,
  type Inventory,
  type InventoryOptions,
  type Progress,
  type Project,
  type ProjectOptions,
  type Warning,
} from '@todo-check/core';
import {
  printable,
  render,
  type Detail,
  type Format,
  type RenderOptions,
  type View,
} from '@todo-check/report';
import { createProgressLine } from './progress';
import { usesColor, write } from './terminal';

/** The flags that every command takes. */
export interface Flags {
  readonly root?: string;
  readonly config?: string;
  readonly format: Format;
  readonly output?: string;
  readonly detail: Detail;
  readonly showIgnored?: boolean;
  readonly cache: boolean;
  readonly today?: string;
  readonly verbose?: boolean;
}

/** What a command has to work with. */
export interface Context {
  readonly flags: Flags;
  readonly projectOptions: ProjectOptions;
  readonly today: string;
  readonly onProgress: Progress;
  /** The working tree. `compares` is for commands that hold it against a commit. */
  open(compares?: boolean): Promise<Project>;
  /** `takeInventory`, with progress and `--verbose`. */
  inventory(project: Project, options?: InventoryOptions): Promise<Inventory>;
  /** Tells `--verbose` of a scan made some other way. */
  account(files: FileCounts): void;
  /** Sends a result to stdout or `--output`, in the chosen format. `project` defaults to the one opened. */
  print(view: View, project?: Project): Promise<void>;
  /** What `print` renders with, for a command that prints more than once. */
  renderOptions(project?: Project): RenderOptions;
  /** One line on stderr. */
  note(text: string): void;
  warn(warnings: readonly Warning[]): void;
}

export function createContext(flags: Flags): Context & { finish(): void } {
  const projectOptions = { root: flags.root, config: flags.config, cache: flags.cache };
  const progress = createProgressLine('Scanned', 'files');
  const scans: FileCounts[] = [];
  let opened: Project | undefined;
  const note = (text: string): void => {
    progress.clear();
    write('stderr', `${printable(text)}\n`);
  };
  const renderOptions = (project = opened): RenderOptions => {
    const toStdout = flags.output === undefined || flags.output === '-';
    const toTerminal = toStdout && process.stdout.isTTY === true;
    const repository = project?.snapshot.repository;
    return {
      color: toStdout && usesColor('stdout'),
      // Elsewhere a terminal can follow `file:line` as it stands.
      linkRoot: toTerminal && project?.root !== process.cwd() ? project?.root : undefined,
      width: toTerminal ? process.stdout.columns : undefined,
      prefix: project && repository ? prefixOf(repository, project.root) : '',
      version: VERSION,
    };
  };

  return {
    flags,
    projectOptions,
    today: resolveToday(flags.today),
    onProgress: progress.update,
    note,
    renderOptions,
    account: (files) => scans.push(files),
    open: async (compares) => (opened = await openProject(projectOptions, compares)),

    async inventory(project, options) {
      const inventory = await takeInventory(project, { onProgress: progress.update, ...options });
      scans.push(inventory.files);
      return inventory;
    },

    async print(view, project) {
      progress.clear();
      const { format, output } = flags;
      const text = await render(view, format, renderOptions(project));
      if (output === undefined || output === '-') write('stdout', text);
      else await writeFileAtomic(resolve(output), Buffer.from(text));
    },

    warn(warnings) {
      for (const { file, line, message } of warnings) {
        const place = [file, line].filter((part) => part !== undefined).join(':');
        note(`warning: ${place && `${place}: `}${message}`);
      }
    },

    finish() {
      progress.clear();
      if (flags.verbose) note(describeRun(scans));
    },
  };
}

function describeRun(scans: readonly FileCounts[]): string {
  const { scanned, cached, skipped } = addCounts(scans);
  const reasons = Object.entries(skipped);
  const why = reasons.map(([reason, count]) => `${count} ${reason}`).join(', ');
  const files = [
    `${scanned} scanned`,
    `${cached} cached`,
    `${reasons.reduce((sum, [, count]) => sum + count, 0)} skipped${why && ` (${why})`}`,
  ];
  return `Files: ${files.join(', ')}. Time: ${Math.round(process.uptime() * 1000)} ms.`;
}

import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { binOf, execAsync, MONOREPO, source, type Sandbox } from '@todo-check/test-support';

export const crate = (name: string) => `[package]\nname = "${name}"\nversion = "0.1.0"\n`;

export const NX_JSON = {
  analytics: false,
  neverConnectToCloud: true,
  plugins: ['todo-check/plugin'],
};

export const CONFIG = 'workspace:\n  defaults: { max: 1 }\n';

/** Within budget everywhere. Nx knows `api` and `@shop/web`, and a crate has `api`'s name too. */
export const WORKSPACE = {
  ...MONOREPO,
  '.gitignore': 'node_modules\n.nx\nreports\n*.local.ts\n',
  'nx.json': NX_JSON,
  '.todo-check.yaml': CONFIG,
  'Cargo.toml': '[workspace]\nmembers = ["crates/*", "packages/web/native"]\n',
  'crates/geo/Cargo.toml': crate('geo'),
  'crates/geo/src/lib.rs': source('use a real datum'),
  'crates/api/Cargo.toml': crate('api'),
  'packages/web/native/Cargo.toml': crate('native'),
  'go.work': 'use ./tracking\n',
  'tracking/go.mod': 'module example.com/tracking\n',
  'scripts/release.ts': source('sign the tag'),
};

export const PROJECTS = [
  '@shop/web',
  'api',
  'example.com/tracking',
  'geo',
  'native',
  'todo-check-crates-api',
  'todo-check-root',
];

type Env = Record<string, string>;

/** Runs the workspace's own Nx, with a cache that no other clone shares. */
export async function nx(workspace: Sandbox, args: string[], env: Env = {}) {
  const { status, stdout, stderr } = await execAsync(
    process.execPath,
    [binOf(workspace, 'nx'), ...args],
    {
      cwd: workspace.dir,
      env: {
        NX_CACHE_DIRECTORY: workspace.path('.nx/cache'),
        NX_WORKSPACE_DATA_DIRECTORY: workspace.path('.nx/workspace-data'),
        ...env,
      },
    },
  );
  return { status, stdout, output: stripVTControlCharacters(stdout + stderr) };
}

/** Runs tasks, and reads from Nx's record of the run which projects ran, and which failed. */
export async function runTasks(workspace: Sandbox, args: string[], env: Env = {}) {
  const record = '.nx/cache/run.json';
  workspace.write({ [record]: { tasks: [] } });
  const result = await nx(workspace, args, env);
  const { tasks } = JSON.parse(workspace.read(record));
  if (tasks.length === 0) throw new Error(`Nx ran nothing:\n${result.output}`);
  const projects = (test) =>
    tasks
      .filter(test)
      .map(({ projectName }) => projectName)
      .sort();
  return {
    ...result,
    all: projects(() => true),
    ran: projects(({ cacheStatus }) => cacheStatus === 'cache-miss'),
    remote: projects(({ cacheStatus }) => cacheStatus === 'remote-cache-hit'),
    failed: projects(({ status }) => status !== 0),
  };
}

export const runMany = (workspace: Sandbox, flags: string[] = [], env: Env = {}) =>
  runTasks(workspace, ['run-many', '-t', 'todo-check', ...flags], env);

/** The environment of a run some days from now. */
export function daysLater(days: number): Env {
  const script = JSON.stringify(join(__dirname, 'fixtures', 'later.cjs'));
  return { NODE_OPTIONS: `--require ${script}`, DAYS_LATER: String(days) };
}

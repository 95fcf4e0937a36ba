import { cpSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../tools/build/paths';
import { compared, execute, timeInTurns, type Row } from './measure';
import { generateTree } from './tree';

const PROJECTS = 200;

/** `nx run-many -t todo-check` with every cache deleted, Nx's and ours, against it fully cached. */
export function benchmarkNx(): Row[] {
  const folder = createWorkspace();
  const run = (hits: number): void => {
    runMany(folder);
    requireHits(folder, hits);
  };
  const forget = (): void => rmSync(join(folder, '.nx'), { recursive: true, force: true });
  const [cold = NaN, cached = NaN] = timeInTurns(5, [
    { before: forget, run: () => run(0) },
    { run: () => run(PROJECTS + 1) },
  ]);
  return [compared(`Nx, ${PROJECTS} projects, cold`, cold, cached, 'fully cached', 1.5)];
}

function createWorkspace(): string {
  const tree = generateTree({ packages: PROJECTS, files: 10 * PROJECTS, items: 2 * PROJECTS });
  tree.write('.gitignore', 'node_modules\n.nx\n');
  tree.write('nx.json', {
    analytics: false,
    neverConnectToCloud: true,
    plugins: ['todo-check/plugin'],
  });
  tree.commit();
  const installed = join(tree.dir, 'node_modules');
  for (const name of ['package.json', 'executors.json', 'dist']) {
    cpSync(join(ROOT, name), join(installed, 'todo-check', name), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules', 'nx'), join(installed, 'nx'), 'junction');
  return tree.dir;
}

function runMany(folder: string): void {
  const nx = join(ROOT, 'node_modules', 'nx', 'dist', 'bin', 'nx.js');
  execute(folder, process.execPath, [nx, 'run-many', '-t', 'todo-check'], {
    NX_CACHE_DIRECTORY: join(folder, '.nx', 'cache'),
    NX_WORKSPACE_DATA_DIRECTORY: join(folder, '.nx', 'workspace-data'),
    TODO_CHECK_CACHE_DIR: join(folder, '.nx', 'todo-check'),
    NX_DAEMON: 'false',
    NX_NO_CLOUD: 'true',
    NX_TUI: 'false',
  });
}

/** A run that was not as cold, or as cached, as it should be measures something else. */
function requireHits(folder: string, expected: number): void {
  const record = readFileSync(join(folder, '.nx', 'cache', 'run.json'), 'utf8');
  const { tasks } = JSON.parse(record) as { tasks: { cacheStatus: string }[] };
  const hits = tasks.filter(({ cacheStatus }) => cacheStatus !== 'cache-miss').length;
  if (hits !== expected) throw new Error(`${hits} tasks came from cache, not ${expected}`);
}

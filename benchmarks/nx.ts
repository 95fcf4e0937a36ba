import { execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Bench } from 'tinybench';
import { ROOT } from '../tools/build/paths';

export interface NxResult {
  readonly projects: number;
  readonly files: number;
  /** Medians of the time on the clock, in milliseconds. */
  readonly cold: number;
  readonly cached: number;
  /** `cold` over `cached`. The target is 1.5 at most. */
  readonly ratio: number;
}

const FILES_PER_PROJECT = 10;

/**
 * Times `nx run-many -t todo-check` with every cache deleted, Nx's and todo-check's, against the
 * same command with every task cached.
 */
export async function benchmarkNx({ projects = 200, rounds = 5 } = {}): Promise<NxResult> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'todo-check-nx-')));
  try {
    createWorkspace(folder, projects);
    const pairs: number[][] = [];
    while (pairs.length < rounds) pairs.push(await timePair(folder, projects));
    const [cold = NaN, cached = NaN] = [0, 1].map(
      (side) => pairs.map((pair) => pair[side]!).sort((a, b) => a - b)[rounds >> 1],
    );
    return { projects, files: projects * FILES_PER_PROJECT, cold, cached, ratio: cold / cached };
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** One run of each at a time, so that a change in the machine's load falls on both. */
async function timePair(folder: string, projects: number): Promise<number[]> {
  const run = (): void => runMany(folder);
  const bench = new Bench({ iterations: 1, time: 0, warmup: false, throws: true })
    .add('cold', run, {
      async: false,
      beforeEach: () => rmSync(join(folder, '.nx'), { recursive: true, force: true }),
      afterEach: () => requireHits(folder, 0),
    })
    .add('cached', run, { async: false, afterEach: () => requireHits(folder, projects + 1) });
  const tasks = await bench.run();
  return tasks.map(({ result }) => (result.state === 'completed' ? result.latency.p50 : NaN));
}

function createWorkspace(folder: string, projects: number): void {
  const write = (path: string, content: string | object): void => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    const text = typeof content === 'string' ? content : JSON.stringify(content);
    writeFileSync(join(folder, path), text);
  };
  write('.gitignore', 'node_modules\n.nx\n');
  write('package.json', { name: 'bench', private: true, workspaces: ['packages/*'] });
  write('nx.json', { analytics: false, neverConnectToCloud: true, plugins: ['todo-check/plugin'] });
  const code = 'export function add(a: number, b: number) {\n  return a + b;\n}\n'.repeat(30);
  for (let project = 0; project < projects; project++) {
    write(`packages/p${project}/package.json`, { name: `p${project}` });
    write(`packages/p${project}/.todo-budget.yaml`, 'max: 2\n');
    for (let file = 0; file < FILES_PER_PROJECT; file++) {
      const comment = file < 2 ? 'TODO: finish' : 'Part';
      write(`packages/p${project}/src/f${file}.ts`, `// ${comment} ${project}.${file}\n${code}`);
    }
  }
  for (const name of ['package.json', 'executors.json', 'dist']) {
    cpSync(join(ROOT, name), join(folder, 'node_modules', 'todo-check', name), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules', 'nx'), join(folder, 'node_modules', 'nx'), 'junction');
  execFileSync('git', ['init', '--quiet'], { cwd: folder });
  execFileSync('git', ['add', '--all'], { cwd: folder });
}

function runMany(folder: string): void {
  const nx = join(ROOT, 'node_modules', 'nx', 'dist', 'bin', 'nx.js');
  execFileSync(process.execPath, [nx, 'run-many', '-t', 'todo-check'], {
    cwd: folder,
    env: {
      ...process.env,
      NODE_EXTRA_CA_CERTS: undefined,
      NX_CACHE_DIRECTORY: join(folder, '.nx', 'cache'),
      NX_WORKSPACE_DATA_DIRECTORY: join(folder, '.nx', 'workspace-data'),
      TODO_CHECK_CACHE_DIR: join(folder, '.nx', 'todo-check'),
      NX_DAEMON: 'false',
      NX_NO_CLOUD: 'true',
      NX_TUI: 'false',
    },
  });
}

/** A run that was not as cold, or as cached, as it should be measures something else. */
function requireHits(folder: string, expected: number): void {
  const record = readFileSync(join(folder, '.nx', 'cache', 'run.json'), 'utf8');
  const { tasks } = JSON.parse(record) as { tasks: { cacheStatus: string }[] };
  const hits = tasks.filter(({ cacheStatus }) => cacheStatus !== 'cache-miss').length;
  if (hits !== expected) throw new Error(`${hits} tasks came from cache, not ${expected}`);
}

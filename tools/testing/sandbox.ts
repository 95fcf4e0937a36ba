import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const ROOT = join(__dirname, '..', '..');
export const BIN = join(ROOT, 'dist', 'bin.js');

/** Path to content. An object is written as JSON, and `null` deletes. */
type Files = Record<string, string | Uint8Array | object | null>;
type Options = { cwd?: string; env?: Record<string, string | undefined>; input?: string };
type Result = { status: number | null; stdout: string; stderr: string };

// Children need no certificates, and loading them triples Node's start-up time.
const environment = (env?: Options['env']) => ({
  ...process.env,
  NODE_EXTRA_CA_CERTS: undefined,
  ...env,
});

export function exec(program: string, args: string[], { env, ...rest }: Options = {}): Result {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    ...rest,
    env: environment(env),
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** For tests that must keep serving, or start other programs, while the child runs. */
export function execAsync(program: string, args: string[], options: Options = {}): Promise<Result> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd: options.cwd, env: environment(options.env) });
    const output = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
    }
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
    child.stdin.end(options.input);
  });
}

/** A scratch folder in which to run git and the built bin. */
export class Sandbox {
  constructor(readonly dir: string) {}

  path(file: string) {
    return join(this.dir, file);
  }

  /** The same helpers, in another folder. */
  at(folder: string) {
    return new Sandbox(this.path(folder));
  }

  write(files: Files) {
    for (const [file, content] of Object.entries(files)) {
      if (content === null) {
        rmSync(this.path(file), { recursive: true });
        continue;
      }
      const raw = typeof content === 'string' || ArrayBuffer.isView(content);
      mkdirSync(dirname(this.path(file)), { recursive: true });
      writeFileSync(this.path(file), raw ? content : `${JSON.stringify(content, null, 2)}\n`);
    }
    return this;
  }

  read(file: string) {
    return readFileSync(this.path(file), 'utf8');
  }

  exists(file: string) {
    return existsSync(this.path(file));
  }

  exec(program: string, args: string[], options: Options = {}) {
    return exec(program, args, { cwd: this.dir, ...options });
  }

  /** Runs git, which must succeed. */
  git(...args: string[]) {
    const { status, stdout, stderr } = this.exec('git', args);
    if (status !== 0) throw new Error(`git ${args.join(' ')} failed:\n${stdout}${stderr}`);
    return stdout.trimEnd();
  }

  stage(files: Files = {}) {
    this.write(files).git('add', '--all');
    return this;
  }

  /** Commits everything, past any hook. */
  commit(files: Files = {}, message = 'change') {
    this.stage(files).git('commit', '--no-verify', '--allow-empty', '--message', message);
    return this;
  }

  run(args: string[], options: Options = {}) {
    return this.exec(process.execPath, [BIN, ...args], options);
  }

  runAsync(args: string[], options: Options = {}) {
    return execAsync(process.execPath, [BIN, ...args], { cwd: this.dir, ...options });
  }

  /** Runs the bin with `--format json`, and parses what it prints. */
  json(args: string[], options: Options = {}) {
    const { status, stdout, stderr } = this.run([...args, '--format', 'json'], options);
    if (status === 2) throw new Error(`todo-check ${args.join(' ')} failed:\n${stderr}`);
    return JSON.parse(stdout);
  }
}

/** A folder outside git, removed when the test run ends. */
export function createFolder(files: Files = {}) {
  return new Sandbox(mkdtempSync(join(process.env.TEST_SCRATCH, 'case-'))).write(files);
}

/** A git repository, with `files` as its first commit when they are given. */
export function createRepo(files?: Files) {
  const repo = createFolder();
  repo.git('init');
  return files ? repo.commit(files, 'first') : repo;
}

// Installs and builds what is missing or stale, so `npm start` and `npm test` work on a fresh clone.
// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * @param {string} path
 * @returns {number}
 */
function modified(path) {
  return statSync(root + path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/**
 * @param {...string} args
 * @returns {void}
 */
function npm(...args) {
  const cli = process.env['npm_execpath'];
  if (cli === undefined) throw new Error('Run this through npm: `npm start` or `npm test`.');
  const { status } = spawnSync(process.execPath, [cli, ...args], { cwd: root, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  npm('ci', '--include=dev');
}
npm('run', '--silent', 'build', '--', '--if-stale');

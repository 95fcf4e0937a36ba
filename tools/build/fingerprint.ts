import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import glob from 'fast-glob';
import { ROOT } from './paths';

/** A hash of everything that a build is made from. */
export function fingerprintSources(): string {
  const files = glob.sync(['package*.json', 'packages/*/**', 'tools/{build,generate}/**'], {
    cwd: ROOT,
    ignore: ['**/node_modules/**', 'packages/*/test/**', 'packages/*/src/generated/**'],
  });
  const hash = createHash('sha256');
  for (const file of files.sort()) hash.update(`${file}\0`).update(readFileSync(join(ROOT, file)));
  return hash.digest('hex').slice(0, 16);
}

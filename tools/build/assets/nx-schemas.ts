import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import glob from 'fast-glob';
import { DIST, ROOT } from '../paths';

/** Puts each option schema beside its code: `executors/check` gives `check-executor.schema.json`. */
export default function copyNxSchemas(): void {
  const cwd = join(ROOT, 'packages', 'nx-plugin', 'src');
  for (const file of glob.sync('{executors,generators}/*/schema.json', { cwd })) {
    const name = file.replace(/^(\w+)s\/(.+)\/schema\.json$/, '$2-$1.schema.json');
    copyFileSync(join(cwd, file), join(DIST, name));
  }
}

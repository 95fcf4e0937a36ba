import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import glob from 'fast-glob';
import { FORMATS } from '../../../packages/report/src/formats';
import { DIST, ROOT } from '../paths';

interface Schema {
  readonly properties: { readonly format?: { enum?: readonly string[] } };
}

/** Puts each option schema beside its code: `executors/check` gives `check-executor.schema.json`. */
export default function writeNxSchemas(): void {
  const cwd = join(ROOT, 'packages', 'nx-plugin', 'src');
  for (const file of glob.sync('{executors,generators}/*/schema.json', { cwd })) {
    const schema = JSON.parse(readFileSync(join(cwd, file), 'utf8')) as Schema;
    if (schema.properties.format) schema.properties.format.enum = FORMATS;
    const name = file.replace(/^(\w+)s\/(.+)\/schema\.json$/, '$2-$1.schema.json');
    writeFileSync(join(DIST, name), `${JSON.stringify(schema, null, 2)}\n`);
  }
}

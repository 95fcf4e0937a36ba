import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toJsonSchema } from '@valibot/to-json-schema';
import { budgetSchema, rootSchema } from '../../../packages/core/src/config/schema';
import { DIST } from '../paths';

const SCHEMAS = [
  ['config', '.todo-check.yaml', rootSchema],
  ['budget', '.todo-budget.yaml', budgetSchema],
] as const;

/** The JSON Schemas for editors, from the schemas that validate the files. */
export default function writeSchemas(): void {
  for (const [name, title, schema] of SCHEMAS) {
    const json = JSON.stringify({ title, ...toJsonSchema(schema) }, null, 2);
    writeFileSync(join(DIST, `${name}.schema.json`), `${json}\n`);
  }
}

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fromDisk } from '../paths';

/**
 * The comment that points editors to a file's JSON Schema: the installed copy, which always
 * matches the version in use. It is looked for at the root and above, and assumed at the root.
 */
export function schemaLink(root: string, file: string, schema: 'config' | 'budget'): string {
  for (let folder = root; ; folder = dirname(folder)) {
    const installed = join(folder, 'node_modules', 'todo-check');
    const last = folder === dirname(folder);
    if (!last && !existsSync(installed)) continue;
    const target = join(
      last ? join(root, 'node_modules', 'todo-check') : installed,
      'dist',
      `${schema}.schema.json`,
    );
    const path = fromDisk(dirname(join(root, file)), target);
    return `# yaml-language-server: $schema=${path.startsWith('.') ? path : `./${path}`}\n`;
  }
}

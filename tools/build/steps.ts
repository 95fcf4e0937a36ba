import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from './paths';

/** Runs the default export of each file in a folder of `tools/`, in name order. */
export async function runSteps(folder: string): Promise<void> {
  const path = join(ROOT, 'tools', folder);
  const files = readdirSync(path).filter((file) => file.endsWith('.ts'));
  for (const file of files.sort()) {
    const step = (await import(pathToFileURL(join(path, file)).href)) as {
      default: () => unknown;
    };
    await step.default();
  }
}

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateDtsBundle } from 'dts-bundle-generator';
import { entries } from './entries';
import { DIST, ROOT } from './paths';

const PUBLIC = ['index', 'plugin', 'testing'] as const;

/** One declaration file for each of the package's exports, with the workspaces' types inlined. */
export function writeTypes(): void {
  const bundles = generateDtsBundle(
    PUBLIC.map((name) => ({
      filePath: join(ROOT, entries[name]),
      output: { exportReferencedTypes: false, noBanner: true },
    })),
    { preferredConfigPath: join(ROOT, 'tools', 'build', 'tsconfig.types.json') },
  );
  PUBLIC.forEach((name, at) => writeFileSync(join(DIST, `${name}.d.ts`), bundles[at]!));
}

import { mkdir, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { build, transform } from 'esbuild';
import { entries } from './entries';
import { DIST, ROOT } from './paths';
import { terminalKit } from './terminal-kit';

/**
 * Bundles every entry into `dist/` and returns the files that went in.
 *
 * Nx needs CommonJS, and Node starts it sooner, but esbuild splits only ES modules. So the code is
 * split first, and each chunk then converted: an `import()` becomes a `require` made when reached.
 */
export async function bundle(): Promise<string[]> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: entries,
    outdir: DIST,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    external: ['@nx/devkit', 'nx'],
    plugins: [terminalKit],
    metafile: true,
    write: false,
    logLevel: 'warning',
  });
  await mkdir(DIST, { recursive: true });
  await Promise.all(
    outputFiles.map(async ({ path, text }) => {
      const { code } = await transform(text, {
        format: 'cjs',
        platform: 'node',
        target: 'node20',
        supported: { 'dynamic-import': false },
        minifyWhitespace: true,
        minifySyntax: true,
        lineLimit: 200,
        banner: '"use strict";',
      });
      const mode = code.startsWith('#!') ? 0o755 : 0o644;
      await writeFile(join(DIST, basename(path)), code, { mode });
    }),
  );
  return Object.keys(metafile.inputs);
}

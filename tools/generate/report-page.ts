import { build } from 'esbuild';
import { ROOT } from '../build/paths';
import { writeGenerated } from '../build/write-generated';

const PAGE = 'packages/report/src/html/page';

/** Bundles the HTML report's script and style into the strings that each report carries. */
export default async function generateReportPage(): Promise<void> {
  const [script, style] = await Promise.all(['main.ts', 'style/index.css'].map(bundle));
  writeGenerated(
    'report',
    'page.ts',
    `export const PAGE_SCRIPT: string = ${JSON.stringify(script)};
export const PAGE_STYLE: string = ${JSON.stringify(style)};`,
  );
}

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [`${PAGE}/${entry}`],
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2023',
    write: false,
    logLevel: 'warning',
  });
  return outputFiles.map(({ text }) => text).join('');
}

// Rewrites the table that ends docs/languages.md, from the data of `todo-check languages`.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listLanguages } from '@todo-check/scanner';
import { ROOT } from '../build/paths';

const FILE = join(ROOT, 'docs', 'languages.md');
const HEADER = '| Language | Comments | Files | Shebangs |\n| --- | --- | --- | --- |\n';

function cell(values: readonly string[]): string {
  const spans = values.map((value) =>
    value.includes('`') ? `\`\` ${value} \`\`` : `\`${value}\``,
  );
  return spans.join(' ').replaceAll('|', '\\|');
}

const rows = listLanguages().map(({ name, comments, extensions, filenames, interpreters }) => {
  const cells = [comments, [...extensions, ...filenames], interpreters].map(cell);
  return `| ${[name, ...cells].join(' | ')} |\n`;
});
const [prose] = readFileSync(FILE, 'utf8').split(HEADER);
writeFileSync(FILE, `${prose}${HEADER}${rows.join('')}`);

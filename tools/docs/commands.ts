// Writes docs/commands.md from the command definitions. With --print, prints it instead.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import type { CommandDefinition, OptionDefinition } from '../../packages/cli/src/command';
import { GROUPS, SECTIONS } from '../../packages/cli/src/definitions';
import { GLOBAL_OPTIONS } from '../../packages/cli/src/definitions/options';
import { ROOT } from '../build/paths';

const FILE = join(ROOT, 'docs', 'commands.md');

const code = (text: string): string => `\`${text}\``;

/** Help text as a sentence of Markdown, with its flags, variables and file names as code. */
function sentence(text: string): string {
  const marked = text.replace(
    /`[^`]*`|(?<![\w-])(--?[a-z][\w-]*|\$[A-Z_]+|[A-Z]+_[A-Z_]+|\.todo-[\w.]*\w)|[*_<|]/gi,
    (match, literal?: string) => (literal ? code(literal) : match.replace(/^.$/, '\\$&')),
  );
  return marked.replace(/^[a-z]/, (first) => first.toUpperCase()).replace(/\.?$/, '.');
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

function optionRow(option: OptionDefinition): string[] {
  const { flags, description, type, choices, default: fallback } = option;
  const notes = [
    sentence(description),
    choices && `${type === 'list' ? 'Any' : 'One'} of ${choices.map(code).join(', ')}.`,
    type === 'list' && 'Repeat it, or use commas.',
    fallback !== undefined && `Default: ${code(String(fallback))}.`,
  ];
  return [code(flags.replaceAll('|', '\\|')), notes.filter(Boolean).join(' ')];
}

function otherNames({ name, aliases = [] }: CommandDefinition): string[] {
  const [first = '', second] = name.split(' ');
  if (second === undefined) return [...aliases];
  return [first, ...(GROUPS[first]?.aliases ?? [])]
    .flatMap((group) => [second, ...aliases].map((word) => `${group} ${word}`))
    .slice(1);
}

function describe(command: CommandDefinition): string[] {
  const { name, summary, description, arguments: args = [], options = [], examples } = command;
  const usage = [name, ...args.map((argument) => argument.name)].join(' ');
  const others = otherNames(command).map(code).join(', ');
  const rows = [...args.map((argument) => ({ ...argument, flags: argument.name })), ...options];
  const lines = examples?.map((example) => `todo-check ${example}`).join('\n');
  return [
    `### ${name}`,
    code(`todo-check ${usage}`) + (others && ` (also ${others})`),
    ...(description ?? summary).split(/\n+/).map(sentence),
    ...(rows.length > 0 ? [table(['Takes', 'Meaning'], rows.map(optionRow))] : []),
    ...(lines ? [`\`\`\`sh\n${lines}\n\`\`\``] : []),
  ];
}

function reference(): string {
  const overview = SECTIONS.flatMap(({ commands }) => commands).map(({ name, summary }) => [
    `[${code(name)}](#${name.replace(' ', '-')})`,
    sentence(summary),
  ]);
  return [
    '<!-- Written from the command definitions by `npx tsx tools/docs/commands.ts`. -->',
    '# Commands',
    'The exit status is 0 for a pass, 1 for a violation and 2 for an error. Results go to stdout, in any of the [formats](formats.md), and all else to stderr.',
    table(['Command', 'Does'], overview),
    '## Options of every command',
    table(['Option', 'Meaning'], GLOBAL_OPTIONS.map(optionRow)),
    ...SECTIONS.flatMap(({ title, commands }) => [`## ${title}`, ...commands.flatMap(describe)]),
  ].join('\n\n');
}

const text = await format(reference(), { ...(await resolveConfig(FILE)), filepath: FILE });
if (process.argv.includes('--print')) process.stdout.write(text);
else writeFileSync(FILE, text);

import { parse as parseCsv } from 'csv-parse/sync';
import { parse as parseToml } from 'smol-toml';
import { FORMATS } from '@todo-check/report';
import { createFolder, createRepo } from '@todo-check/test-support';
import { readSarif, readWorkflowCommands } from '../../report/test/formats/readers';
import { main } from '../src/main';

const repo = createRepo({
  'package.json': {},
  '.todo-check.yaml': 'check: { max: 1 }\n',
  'a.ts': '// TODO: old\n',
});
repo.stage({
  'b.ts': '// fixme(ann) =1+1 @ann <b> \x1b[2J ##[error] again\nf();\n// TODO: old\n',
});

const READERS = {
  json: (text) => expect(JSON.parse(text)).toEqual(expect.anything()),
  toml: (text) => expect(Object.keys(parseToml(text))).not.toEqual([]),
  csv: (text) => expect(parseCsv(text).flat()).not.toContainEqual(expect.stringMatching(/^[=@]/)),
  markdown: (text) => expect(text.replace(/(`+)[^]*?\1/g, '')).not.toMatch(/<b>|@ann/),
  sarif: (text) => expect(readSarif(text).tool.driver.name).toBe('todo-check'),
  gitlab: (text) => {
    const fingerprints = JSON.parse(text).map(({ fingerprint }) => fingerprint);
    expect(new Set(fingerprints).size).toBe(fingerprints.length);
  },
};

test.each([
  ...['check', 'staged', 'compare HEAD', 'lint'].map((command) => [command, 1]),
  ...['diff HEAD', 'tighten --dry-run', 'ws ls', 'list -C 1', 'search again', 'context b.ts:1']
    .concat(['stats', 'brief', 'blame', 'relate', 'clean', 'config', 'languages'])
    .concat(['init --yes --dry-run', 'hook install --dry-run', 'completions fish'])
    .map((command) => [command, 0]),
])('%s writes every format to --output, and exits with %i', async (command, status) => {
  const results = createFolder();
  for (const format of FORMATS) {
    const file = `new/${format}`;
    const flags = ['--root', repo.dir, '--format', format, '--output', results.path(file)];
    expect([format, await main([...command.split(' '), ...flags])]).toEqual([format, status]);
    const text = results.read(file);
    expect(text).toMatch(/\S\n$/);
    expect(text).not.toContain('\x1b');
    READERS[format]?.(text);
    const isObeyed = ({ name }) => format !== 'github-actions' || name === 'legacy';
    expect(readWorkflowCommands(text).filter(isObeyed)).toEqual([]);
  }
});

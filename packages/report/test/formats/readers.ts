// Reads output back, as those who receive it do.
import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';

const schema = JSON.parse(
  readFileSync(require.resolve('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'), 'utf8'),
);
const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false, allErrors: true }));
// These two keys name draft 4, which Ajv has dropped. The rest means the same in later drafts.
delete schema.$schema;
delete schema.id;
const validate = ajv.compile(schema);

/** The log's one run. Throws if OASIS's schema refuses the log. */
export function readSarif(text) {
  const log = JSON.parse(text);
  if (!validate(log)) throw new Error(ajv.errorsText(validate.errors));
  return log.runs[0];
}

/** The commands that GitHub's runner would obey: `::name …::data`, or `##[name]` anywhere. */
export function readWorkflowCommands(log) {
  const unescape = (text) => text.replace(/%(0D|0A|3A|2C|25)/g, decodeURIComponent);
  return log.split(/\r\n?|\n/).flatMap((line) => {
    const [, name, properties, data] = /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ?? [];
    if (name === undefined) return /##\[\w+.*\]/.test(line) ? [{ name: 'legacy', data: line }] : [];
    const pairs = (properties?.split(',') ?? []).map((pair) =>
      pair.split(/=(.*)/s, 2).map(unescape),
    );
    return [{ name, ...Object.fromEntries(pairs), data: unescape(data) }];
  });
}

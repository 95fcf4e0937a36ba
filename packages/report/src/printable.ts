// eslint-disable-next-line no-control-regex -- finding them is the point
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu;
/** GitHub's and Azure's runners obey `##[command]` wherever it stands in a line of a log. */
const RUNNER_BRACKET = /(?<=##(?:vso)?)\[(?=[a-z])/gi;

/** Text on one line that cannot drive a terminal or a CI runner, or reorder what is around it. */
export function printable(text: string): string {
  const safe = text.replace(UNPRINTABLE, (char) => {
    if (char === '\t') return ' ';
    if (char === '\n') return '\\n';
    const code = char.charCodeAt(0);
    return code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : unicodeEscape(char);
  });
  return safe.includes('##') ? safe.replace(RUNNER_BRACKET, '\\[') : safe;
}

/** Keeps a line, such as one that starts with an odd file's name, from being a workflow command. */
export function withoutCommands(lines: string): string {
  return lines.replace(/^([^\S\n]*):(?=:.*::)/gm, '$1\\:');
}

/** JSON or TOML with the same value, in which nothing is left that `printable` would change. */
export function printableSource(source: string): string {
  const safe = source.replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, unicodeEscape);
  return safe.includes('##') ? safe.replace(RUNNER_BRACKET, unicodeEscape) : safe;
}

function unicodeEscape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

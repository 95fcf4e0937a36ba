const RESPELT: Readonly<Record<string, string>> = { '\\A': '^', '\\z': '$', '(?P<': '(?<' };

const CLASSES: Readonly<Record<string, string>> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7f',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@\\[-`{-~',
  space: ' \\t-\\r',
  upper: 'A-Z',
  word: '\\w',
  xdigit: '0-9a-fA-F',
};

const TOKEN = /\\[pP][A-Z]|\\[pP]\{\w+\}|\\x\{\w+\}|\\.|\(\?P<|\[:\w+:\]/gs;

/**
 * Compiles one of `exclude_patterns`. todo-scan's are Rust's, and JavaScript would read some of
 * that syntax, such as `\z` and `[[:digit:]]`, as something else without complaint.
 */
export function toRegExp(pattern: string): RegExp {
  const rest = pattern.replace(/^(\^?)\(\?i\)/, '$1');
  const unicode = (rest.match(TOKEN) ?? []).some((token) => /^\\(?:[pP].|x\{)/.test(token));
  const source = rest.replace(TOKEN, (token) => translate(token, unicode));
  return new RegExp(source, `${rest === pattern ? '' : 'i'}${unicode ? 'u' : ''}`);
}

function translate(token: string, unicode: boolean): string {
  if (token.startsWith('[')) return CLASSES[token.slice(2, -2)] ?? token;
  if (token.startsWith('\\x{')) return `\\u${token.slice(2)}`;
  const [, escape, name] = /^(\\[pP])\{?(\w+)/.exec(token) ?? [];
  if (name) return `${escape}{${isProperty(name) ? name : `Script=${name}`}}`;
  // With the `u` flag, only the punctuation that has a meaning may be escaped.
  if (unicode && /^\\[!-/:-@[-`{-~]$/.test(token)) return `\\x${token.charCodeAt(1).toString(16)}`;
  return RESPELT[token] ?? token;
}

function isProperty(name: string): boolean {
  try {
    return Boolean(new RegExp(`\\p{${name}}`, 'u'));
  } catch {
    return false;
  }
}

/** Works out which bytes a pattern can start with, so that the lexer tries it only at those. */

const ALL_BYTES = String.fromCharCode(...Array(256).keys());
const TOKEN = /\(\?<?[=!:]|\\x..|\\.|\[(?:\\.|[^\]])*\]|(?:[*+?]|\{\d+(?:,\d*)?\})\??|./g;
const QUANTIFIER = /^(?:[*+?]|\{\d)/;
const OPTIONAL = /^(?:[*?]|\{0)/;
const ANCHORS = new Set(['^', '$', '\\b', '\\B']);

interface Start {
  /** Expressions of one character each. */
  readonly atoms: readonly string[];
  readonly mayBeEmpty: boolean;
}

const NO_WIDTH: Start = { atoms: [], mayBeEmpty: true };

export function firstBytes(pattern: string | RegExp): number[] {
  if (typeof pattern === 'string') return [pattern.charCodeAt(0)];
  const { atoms, mayBeEmpty } = readGroup(pattern.source.match(TOKEN)?.reverse() ?? []);
  if (mayBeEmpty) throw new Error(`${String(pattern)} may match no character`);
  const matches = ALL_BYTES.match(new RegExp(atoms.join('|'), pattern.ignoreCase ? 'gi' : 'g'));
  return matches?.map((char) => char.charCodeAt(0)) ?? [];
}

/** Pops tokens up to the `)` that ends a group. */
function readGroup(tokens: string[]): Start {
  const atoms: string[] = [];
  let mayBeEmpty = false;
  let isAtStart = true;
  for (let token = tokens.pop(); token !== undefined && token !== ')'; token = tokens.pop()) {
    if (token === '|') {
      mayBeEmpty ||= isAtStart;
      isAtStart = true;
      continue;
    }
    const term = readTerm(token, tokens);
    const quantifier = QUANTIFIER.test(tokens.at(-1) ?? '') ? tokens.pop() : '';
    if (isAtStart) atoms.push(...term.atoms);
    isAtStart &&= term.mayBeEmpty || OPTIONAL.test(quantifier ?? '');
  }
  return { atoms, mayBeEmpty: mayBeEmpty || isAtStart };
}

function readTerm(token: string, tokens: string[]): Start {
  if (ANCHORS.has(token)) return NO_WIDTH;
  if (!token.startsWith('(')) return { atoms: [token], mayBeEmpty: false };
  const group = readGroup(tokens);
  return /[=!]$/.test(token) ? NO_WIDTH : group;
}

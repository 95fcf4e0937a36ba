import type { Syntax } from '../lexer/lexer';
import { lazy, memoized } from '../once';
import type { ScanSettings } from '../types';
import { customRules, hasOwnSyntax } from './custom';
import { toSyntax, type SyntaxSource } from './language';
import { LANGUAGES } from './table';
import { unknownRules } from './unknown';

export interface Language {
  readonly name: string;
  readonly syntax: () => Syntax;
}

export function createLanguage(name: string, source: SyntaxSource): Language {
  return { name, syntax: lazy(() => toSyntax(source)) };
}

export const UNKNOWN: Language = createLanguage('unknown', unknownRules);

/** Names that people use, where Linguist's is another. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  bash: 'shell',
  batch: 'batchfile',
  cpp: 'c++',
  csharp: 'c#',
  erb: 'html+erb',
  fsharp: 'f#',
  js: 'javascript',
  jsonc: 'json with comments',
  jsx: 'javascript',
  latex: 'tex',
  lisp: 'common lisp',
  make: 'makefile',
  octave: 'matlab',
  protobuf: 'protocol buffer',
  sh: 'shell',
  terraform: 'hcl',
  ts: 'typescript',
  vim: 'vim script',
};

const builtIn = memoized((lower): Language | undefined => {
  const name = Object.keys(LANGUAGES).find((each) => each.toLowerCase() === lower) ?? '';
  const source = LANGUAGES[name];
  return source && createLanguage(name, source);
});

export function findLanguage(name: string): Language | undefined {
  const lower = name.toLowerCase();
  return builtIn(Object.hasOwn(OTHER_NAMES, lower) ? (OTHER_NAMES[lower] ?? lower) : lower);
}

/** The languages that the config adds or maps patterns to. */
export function configuredLanguages(
  settings: ScanSettings,
): { language: Language; files: readonly string[] }[] {
  return Object.entries(settings.languages).map(([name, custom]) => {
    const known = hasOwnSyntax(custom) ? undefined : findLanguage(name);
    return {
      language: known ?? createLanguage(name, () => customRules(custom)),
      files: custom.files,
    };
  });
}

import picomatch from 'picomatch/posix';
import { LANGUAGE_FILES } from '../generated/language-files';
import { syntaxOf, type Syntax } from '../lexer/lexer';
import { lazy } from '../lexer/mode';
import type { FileKind, ScanSettings, SkipReason } from '../types';
import { customRules, hasOwnSyntax } from './custom';
import type { SyntaxSource } from './language';
import { SHARED_EXTENSIONS } from './shared-extensions';
import { SKIPPED_FILES } from './skipped-paths';
import { LANGUAGES } from './table';
import { unknownRules } from './unknown';

export interface Language {
  readonly name: string;
  readonly syntax: () => Syntax;
}

/** What a path says, and how to settle the rest from the start of the file. */
export interface PathKind extends FileKind {
  /** Set where the path alone settles it. */
  readonly language?: Language;
  readonly languageOf: (source: string) => Language;
}

const SHEBANG = /^#![ \t]*(?:\S*\/)?(?:env[ \t]+(?:(?:-\S+|\w+=\S*)[ \t]+)*(?:\S*\/)?)?([^\s/]+)/;
/** Endings that leave a file in the language of the name before them. */
const WRAPPERS = new Set(['in', 'dist', 'example', 'sample', 'template', 'tmpl', 'default']);
/** Names that keep their language whatever unknown ending they have, as `Dockerfile.dev` does. */
const STEMS = /^(?:dockerfile|containerfile|makefile|jenkinsfile|kconfig|kbuild|\.env)(?=[.-])/;
/** How much of a file's start decides its language. */
export const SNIFFED_BYTES = 16_384;

export function createLanguage(name: string, source: SyntaxSource): Language {
  const syntax = lazy(() => {
    const made = source();
    return 'lex' in made ? made : syntaxOf(made);
  });
  return { name, syntax };
}

export const UNKNOWN: Language = { name: 'unknown', syntax: lazy(() => syntaxOf(unknownRules())) };

const builtIn = lazy(() => {
  const entries = Object.entries(LANGUAGES);
  return new Map(
    entries.map(([name, source]) => [name.toLowerCase(), createLanguage(name, source)]),
  );
});

export function findLanguage(name: string): Language | undefined {
  return builtIn().get(name.toLowerCase());
}

function kindFor(language: Language): PathKind {
  return { key: language.name, skipped: null, language, languageOf: () => language };
}

function languageOfShebang(source: string): Language | undefined {
  const program = SHEBANG.exec(source.slice(0, 200))?.[1]?.toLowerCase();
  if (program === undefined) return undefined;
  const { interpreters } = index();
  return interpreters.get(program) ?? interpreters.get(program.replace(/[-\d.]+$/, ''));
}

const UNKNOWN_KIND: PathKind = {
  key: 'unknown',
  skipped: null,
  languageOf: (source) => languageOfShebang(source) ?? UNKNOWN,
};

const index = lazy(() => {
  const extensions = new Map<string, PathKind>();
  const names = new Map<string, PathKind>();
  const interpreters = new Map<string, Language>();
  const add = (file: string, kind: PathKind): unknown =>
    file.startsWith('*.') ? extensions.set(file.slice(2), kind) : names.set(file, kind);
  for (const [name, files] of Object.entries(LANGUAGE_FILES)) {
    const language = findLanguage(name) ?? UNKNOWN;
    const kind = kindFor(language);
    for (const file of files.toLowerCase().split(' ')) {
      if (file.startsWith('#!')) interpreters.set(file.slice(2), language);
      else add(file, kind);
    }
  }
  for (const [skipped, files] of Object.entries(SKIPPED_FILES) as [SkipReason, string][]) {
    for (const file of files.split(/\s+/)) add(file, { ...UNKNOWN_KIND, key: skipped, skipped });
  }
  for (const [extension, guesses] of Object.entries(SHARED_EXTENSIONS)) {
    const languageOf = (source: string): Language => {
      const start = source.slice(0, SNIFFED_BYTES);
      const [name = ''] = guesses.find(([, sign]) => sign?.test(start) ?? true) ?? [];
      return languageOfShebang(source) ?? findLanguage(name) ?? UNKNOWN;
    };
    extensions.set(extension, { key: `.${extension}`, skipped: null, languageOf });
  }
  return { extensions, names, interpreters };
});

function kindOfName(name: string): PathKind {
  const { extensions, names } = index();
  const named = names.get(name);
  const dot = name.lastIndexOf('.');
  // A script may be called `build` or `news`: its shebang decides.
  if (named) return dot < 0 ? scriptOr(named) : named;
  if (dot < 0) return names.get(STEMS.exec(name)?.[0] ?? '') ?? UNKNOWN_KIND;
  const extension = name.slice(dot + 1);
  const dotBefore = dot > 0 ? name.lastIndexOf('.', dot - 1) : -1;
  const kind =
    (dotBefore < 0 ? undefined : extensions.get(name.slice(dotBefore + 1))) ??
    extensions.get(extension);
  if (kind) return kind;
  if (WRAPPERS.has(extension) && !WRAPPERS.has(name.slice(dotBefore + 1, dot)))
    return kindOfName(name.slice(0, dot));
  return names.get(STEMS.exec(name)?.[0] ?? '') ?? UNKNOWN_KIND;
}

const scriptKinds = new Map<PathKind, PathKind>();

function scriptOr(kind: PathKind): PathKind {
  if (kind.skipped) return kind;
  const made = scriptKinds.get(kind) ?? {
    key: `#!${kind.key}`,
    skipped: null,
    languageOf: (source: string) => languageOfShebang(source) ?? kind.languageOf(source),
  };
  scriptKinds.set(kind, made);
  return made;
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

export function createPathClassifier(settings: ScanSettings): (path: string) => PathKind {
  const configured = configuredLanguages(settings).flatMap(({ language, files }) => {
    const kind = { ...kindFor(language), key: `config:${language.name}` };
    return files.map((glob) => ({
      kind,
      byName: !glob.includes('/'),
      pattern: picomatch.makeRe(glob.replace(/^\.?\//, ''), { dot: true, nocase: true }),
    }));
  });
  return (path) => {
    const name = path.slice(path.lastIndexOf('/') + 1);
    for (const { kind, byName, pattern } of configured) {
      if (pattern.test(byName ? name : path)) return kind;
    }
    return kindOfName(name.toLowerCase());
  };
}

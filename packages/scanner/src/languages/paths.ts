/** From a path to a language. Every file of a repository comes here, so it is all look-ups. */
import picomatch from 'picomatch/posix';
import { LANGUAGE_FILES } from '../generated/language-files';
import type { Syntax } from '../lexer/lexer';
import { lazy } from '../lexer/mode';
import type { FileKind, ScanSettings, SkipReason } from '../types';
import { configuredLanguages, createLanguage, findLanguage } from './registry';
import { UNKNOWN, type Language } from './registry';
import { SHARED_EXTENSIONS, type Guess } from './shared-extensions';
import { SKIPPED_FILES } from './skipped-paths';
import { TEMPLATE_LANGUAGES } from './table/markup';

/** What a path says, and how to settle the rest from the start of the file. */
export interface PathKind extends FileKind {
  /** Set where the path alone settles it. */
  readonly language: Language | null;
  readonly languageOf: (source: string) => Language;
}

const SHEBANG = /^#![ \t]*(?:\S*\/)?(?:env[ \t]+(?:(?:-\S+|\w+=\S*)[ \t]+)*(?:\S*\/)?)?([^\s/]+)/;
/** Endings that leave a file in the language of the name before them. */
const WRAPPERS = new Set(['in', 'dist', 'example', 'sample', 'template', 'default']);
/** Names that keep their language whatever unknown ending they have, as `Dockerfile.dev` does. */
const STEMS = /^(?:dockerfile|containerfile|makefile|jenkinsfile|kconfig|kbuild|\.env)(?=[.-])/;
const PLAIN_SETTINGS = /[._](?:conf|cnf|config)$/;
/** How much of a file's start decides its language. */
export const SNIFFED_BYTES = 16_384;

function kindFor(language: Language, key = language.name): PathKind {
  return { key, skipped: null, language, languageOf: () => language };
}

/** A kind whose shebang decides, and `otherwise` if it has none. */
function scriptKind(key: string, otherwise: (source: string) => Language): PathKind {
  const languageOf = (source: string): Language => {
    const program = SHEBANG.exec(source.slice(0, 200))?.[1]?.toLowerCase();
    if (program === undefined) return otherwise(source);
    const { interpreters } = index();
    const language = interpreters.get(program) ?? interpreters.get(program.replace(/[-\d.]+$/, ''));
    return language ?? otherwise(source);
  };
  return { key, skipped: null, language: null, languageOf };
}

const UNKNOWN_KIND = scriptKind('unknown', () => UNKNOWN);

function guess(guesses: readonly Guess[], source: string): Language {
  const start = source.slice(0, SNIFFED_BYTES);
  const [name = ''] = guesses.find(([, sign]) => sign?.test(start) ?? true) ?? [];
  return findLanguage(name) ?? UNKNOWN;
}

const index = lazy(() => {
  const extensions = new Map<string, PathKind>();
  const names = new Map<string, PathKind>();
  const interpreters = new Map<string, Language>();
  const templates = new Set<PathKind>();
  const add = (file: string, kind: PathKind): unknown =>
    file.startsWith('*.') ? extensions.set(file.slice(2), kind) : names.set(file, kind);
  for (const [name, files] of Object.entries(LANGUAGE_FILES)) {
    const language = findLanguage(name) ?? UNKNOWN;
    const kind = kindFor(language);
    if (name in TEMPLATE_LANGUAGES) templates.add(kind);
    for (const file of files.toLowerCase().match(/\S+/g) ?? []) {
      if (file.startsWith('#!')) interpreters.set(file.slice(2), language);
      // A script may be called `build` or `news`.
      else add(file, file.includes('.') ? kind : scriptKind(`#!${name}`, kind.languageOf));
    }
  }
  for (const [skipped, files] of Object.entries(SKIPPED_FILES) as [SkipReason, string][]) {
    const kind = { ...UNKNOWN_KIND, key: skipped, skipped };
    for (const file of files.split(/\s+/)) add(file, kind);
  }
  for (const [extension, guesses] of Object.entries(SHARED_EXTENSIONS)) {
    extensions.set(
      extension,
      scriptKind(`.${extension}`, (source) => guess(guesses, source)),
    );
  }
  return { extensions, names, interpreters, templates };
});

const templateKinds = new Map<string, PathKind>();

/** `deploy.yml.j2` is Jinja around YAML. With no such name inside, the text is taken for HTML. */
function templateKind(outer: PathKind, innerName: string): PathKind {
  const host = kindOfName(innerName, false).languageOf('');
  const template = outer.language;
  if (!template || (host === UNKNOWN && !PLAIN_SETTINGS.test(innerName))) return outer;
  const key = `${host.name} in ${template.name}`;
  const around = (): Syntax => template.syntax().around?.(host.syntax()) ?? template.syntax();
  const kind = templateKinds.get(key) ?? kindFor(createLanguage(key, around));
  templateKinds.set(key, kind);
  return kind;
}

function kindOfName(name: string, mayWrap: boolean): PathKind {
  const { extensions, names, templates } = index();
  const named = names.get(name);
  if (named) return named;
  const dot = name.lastIndexOf('.');
  if (dot >= 0) {
    const extension = name.slice(dot + 1);
    const dotBefore = dot > 0 ? name.lastIndexOf('.', dot - 1) : -1;
    const compound = dotBefore < 0 ? undefined : extensions.get(name.slice(dotBefore + 1));
    if (compound) return compound;
    const kind = extensions.get(extension);
    if (kind) return mayWrap && templates.has(kind) ? templateKind(kind, name.slice(0, dot)) : kind;
    if (mayWrap && WRAPPERS.has(extension)) return kindOfName(name.slice(0, dot), false);
  }
  return names.get(STEMS.exec(name)?.[0] ?? '') ?? UNKNOWN_KIND;
}

export function createPathClassifier(settings: ScanSettings): (path: string) => PathKind {
  const configured = configuredLanguages(settings).flatMap(({ language, files }) => {
    const kind = kindFor(language, `config:${language.name}`);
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
    return kindOfName(name.toLowerCase(), true);
  };
}

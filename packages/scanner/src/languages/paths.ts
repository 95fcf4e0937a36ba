/** From a path to a language. Every file of a repository comes here, so it is all look-ups. */
import picomatch from 'picomatch/posix';
import type { Syntax } from '../lexer/lexer';
import { memoized } from '../once';
import type { FileKind, ScanSettings, SkipReason } from '../types';
import { claimsEndingIn, ownerOf } from './claims';
import { configuredLanguages, createLanguage, findLanguage } from './registry';
import { UNKNOWN, type Language } from './registry';
import { SHARED_EXTENSIONS, type Guess } from './shared-extensions';
import { TEMPLATE_LANGUAGES } from './table/markup';

/** What a path says, and how to settle the rest from the start of the file. */
export interface PathKind extends FileKind {
  /** Set where the path alone settles it. */
  readonly language: Language | null;
  readonly languageOf: (source: string) => Language;
}

const DOT = 46;
const SLASH = 47;
const SHEBANG = /^#![ \t]*(?:\S*\/)?(?:env[ \t]+(?:(?:-\S+|\w+=\S*)[ \t]+)*(?:\S*\/)?)?([^\s/]+)/;
/** Endings that leave a file in the language of the name before them. */
const WRAPPERS = new Set(['in', 'dist', 'example', 'sample', 'template', 'default']);
/** Names that keep their language whatever unknown ending they have, as `Dockerfile.dev` does. */
const STEMS = /^(?:dockerfile|containerfile|makefile|jenkinsfile|kconfig|kbuild|\.env)(?=[.-])/;
const PLAIN_SETTINGS = /[._](?:conf|cnf|config)$/;
/** How much of a file's start decides its language. */
const SNIFFED_BYTES = 16_384;

function kindFor(language: Language, key = language.name): PathKind {
  return { key, skipped: null, language, languageOf: () => language };
}

/** A kind whose shebang decides, and `otherwise` if it has none. */
function scriptKind(key: string, otherwise: (source: string) => Language): PathKind {
  const languageOf = (source: string): Language => {
    const program = SHEBANG.exec(source.slice(0, 200))?.[1]?.toLowerCase();
    if (program === undefined) return otherwise(source);
    const owner = ownerOf(`#!${program}`) ?? ownerOf(`#!${program.replace(/[-\d.]+$/, '')}`);
    return findLanguage(owner ?? '') ?? otherwise(source);
  };
  return { key, skipped: null, language: null, languageOf };
}

const UNKNOWN_KIND = scriptKind('unknown', () => UNKNOWN);

function guess(guesses: readonly Guess[], source: string): Language {
  const start = source.slice(0, SNIFFED_BYTES);
  const [name = ''] = guesses.find(([, sign]) => sign?.test(start) ?? true) ?? [];
  return findLanguage(name) ?? UNKNOWN;
}

/** As the method, which is a call into the runtime, but only within a path's last name. */
function lastIndexOf(path: string, code: number, end = path.length): number {
  for (let at = end - 1; at >= 0; at--) {
    const each = path.charCodeAt(at);
    if (each === code) return at;
    if (each === SLASH) break;
  }
  return -1;
}

const kindOfOwner = memoized((owner): PathKind => {
  const language = findLanguage(owner);
  return language
    ? kindFor(language)
    : { ...UNKNOWN_KIND, key: owner, skipped: owner as SkipReason };
});

/** The kind of the files with an extension, and the longer claims that come before it. */
const claimsOn = memoized((extension): { kind?: PathKind; longer: Map<string, string> } => {
  const longer = claimsEndingIn(`.${extension}`);
  const owner = longer.get(`*.${extension}`);
  longer.delete(`*.${extension}`);
  const guesses = Object.hasOwn(SHARED_EXTENSIONS, extension) && SHARED_EXTENSIONS[extension];
  if (guesses)
    return { kind: scriptKind(`.${extension}`, (source) => guess(guesses, source)), longer };
  return { kind: owner === undefined ? undefined : kindOfOwner(owner), longer };
});

/** A script may be called `build`, so a shebang comes before a name with no extension. */
const kindOfWord = memoized((name): PathKind => {
  const owner = ownerOf(name) ?? ownerOf(STEMS.exec(name)?.[0] ?? name);
  const kind = owner === undefined ? UNKNOWN_KIND : kindOfOwner(owner);
  return kind.language ? scriptKind(`#!${kind.key}`, kind.languageOf) : kind;
});

/** The kind that an extension settles, whatever the rest of the name. */
const settledBy = memoized((extension): PathKind | null => {
  const { kind, longer } = claimsOn(extension.toLowerCase());
  return kind && longer.size === 0 && !(kind.key in TEMPLATE_LANGUAGES) ? kind : null;
});

const templateKinds = new Map<string, PathKind>();

/** `deploy.yml.j2` is Jinja around YAML. With no such name inside, the text is taken for HTML. */
function templateKind(outer: PathKind, innerName: string): PathKind {
  // A page may well be called `profile` or `login`, as a shell's start-up files are.
  const isNamed = innerName.includes('.') || STEMS.test(`${innerName}.`);
  const host = isNamed ? kindOfName(innerName, false).languageOf('') : UNKNOWN;
  const template = outer.language;
  if (!template || (host === UNKNOWN && !PLAIN_SETTINGS.test(innerName))) return outer;
  const key = `${host.name} in ${template.name}`;
  const around = (): Syntax => template.syntax().around?.(host.syntax()) ?? template.syntax();
  const kind = templateKinds.get(key) ?? kindFor(createLanguage(key, around));
  templateKinds.set(key, kind);
  return kind;
}

function kindOfName(name: string, mayWrap: boolean): PathKind {
  const dot = lastIndexOf(name, DOT);
  if (dot < 0) return kindOfWord(name);
  const extension = name.slice(dot + 1);
  const { kind, longer } = claimsOn(extension);
  const dotBefore = lastIndexOf(name, DOT, dot);
  const owner =
    longer.get(name) ?? (dotBefore < 0 ? undefined : longer.get(`*${name.slice(dotBefore)}`));
  if (owner !== undefined) return kindOfOwner(owner);
  if (mayWrap && kind && kind.key in TEMPLATE_LANGUAGES)
    return templateKind(kind, name.slice(0, dot));
  if (mayWrap && !kind && WRAPPERS.has(extension)) return kindOfName(name.slice(0, dot), false);
  return kind ?? kindOfWord(STEMS.exec(name)?.[0] ?? '.');
}

export function createPathClassifier(settings: ScanSettings): (path: string) => PathKind {
  const configured = configuredLanguages(settings).flatMap(({ language, files }) => {
    const kind = kindFor(language, `config:${language.name}`);
    return files.map((glob) => ({
      kind,
      byName: !glob.includes('/'),
      pattern: picomatch.makeRe(glob.replace(/^\.?\//, ''), {
        dot: true,
        nocase: true,
        posix: true,
      }),
    }));
  });
  return (path) => {
    const dot = configured.length === 0 ? lastIndexOf(path, DOT) : -1;
    const settled = dot < 0 ? null : settledBy(path.slice(dot + 1));
    if (settled) return settled;
    const name = path.slice(lastIndexOf(path, SLASH) + 1);
    for (const { kind, byName, pattern } of configured) {
      if (pattern.test(byName ? name : path)) return kind;
    }
    return kindOfName(name.toLowerCase(), true);
  };
}

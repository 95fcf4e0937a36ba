import type { ScanSettings } from './types';

export const DEFAULT_SETTINGS: ScanSettings = {
  tags: ['TODO', 'FIXME', 'HACK', 'XXX', 'BUG', 'NOTE'],
  aliases: {},
  case_sensitive: false,
  docstrings: true,
  languages: {},
  comment_terms: null,
  markdown_terms: null,
};

const MNEMONICS: Readonly<Record<string, readonly string[]>> = {
  TODO: ['MILESTONE', 'MLSTN', 'DONE', 'YAGNI', 'TBD', 'TOBEDONE'],
  FIXME: [
    'XXX',
    'DEBUG',
    'BROKEN',
    'REFACTOR',
    'REFACT',
    'RFCTR',
    'OOPS',
    'SMELL',
    'NEEDSWORK',
    'INSPECT',
  ],
  BUG: ['BUGFIX'],
  NOBUG: ['NOFIX', 'WONTFIX', 'DONTFIX', 'NEVERFIX', 'UNFIXABLE', 'CANTFIX'],
  REQ: ['REQUIREMENT', 'STORY'],
  RFE: ['FEETCH', 'NYI', 'FR', 'FTRQ', 'FTR'],
  IDEA: [],
  '???': ['QUESTION', 'QUEST', 'QSTN', 'WTF'],
  '!!!': ['ALERT'],
  HACK: ['CLEVER', 'MAGIC'],
  PORT: ['PORTABILITY', 'WKRD'],
  CAVEAT: ['CAV', 'CAVT', 'WARNING', 'CAUTION'],
  NOTE: ['HELP'],
  FAQ: [],
  GLOSS: ['GLOSSARY'],
  SEE: ['REF', 'REFERENCE'],
  TODOC: ['DOCDO', 'DODOC', 'NEEDSDOC', 'EXPLAIN', 'DOCUMENT'],
  CRED: ['CREDIT', 'THANKS'],
  STAT: ['STATUS'],
  RVD: ['REVIEWED', 'REVIEW'],
};

/** The mnemonics of PEP 350, with each synonym folded into its main tag. */
export const PEP350: Pick<ScanSettings, 'tags' | 'aliases'> = {
  tags: Object.keys(MNEMONICS),
  aliases: Object.fromEntries(
    Object.entries(MNEMONICS).flatMap(([tag, synonyms]) =>
      synonyms.map((synonym) => [synonym, tag]),
    ),
  ),
};

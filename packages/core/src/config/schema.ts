// The one description of config: it validates both syntaxes, and yields the JSON Schemas.
import * as v from 'valibot';

const described = <S extends v.GenericSchema>(
  schema: S,
  text: string,
): v.OptionalSchema<v.GenericSchema<v.InferInput<S>, v.InferOutput<S>>, undefined> =>
  v.optional(v.pipe(schema, v.description(text)));

const WHOLE = 'must be a whole number, 0 or more';
const MAPPING = 'must be a mapping of keys to values';
const DURATION = 'must be a length of time such as 90d, 12w, 6m or 1y';

const limit = v.pipe(v.number(WHOLE), v.integer(WHOLE), v.minValue(0, WHOLE));
const flag = v.boolean('must be true or false');
const text = v.pipe(v.string('must be text'), v.minLength(1, 'must not be empty'));
const texts = v.array(text, 'must be a list');
const tag = v.pipe(text, v.regex(/^[^\s:,()]+$/, 'must be one word'));
const tags = v.array(tag, 'must be a list of tags');
const duration = v.pipe(v.string(DURATION), v.regex(/^\d+[dwmy]?$/, DURATION));

const count = described(
  v.picklist(['all', 'unlinked'], 'must be "all" or "unlinked"'),
  'With "unlinked", only items with no issue reference are charged.',
);

const limits = {
  max: described(limit, 'The most items allowed. 0 allows none.'),
  max_per_tag: described(v.record(tag, limit, MAPPING), 'The most items allowed of each tag.'),
  max_new: described(limit, 'The most items that one commit or branch may add.'),
  block_tags: described(tags, 'Tags that are not allowed at all. Adds up across levels.'),
  expired: described(flag, 'Whether a passed deadline fails the check, not only warns.'),
  exclude: described(texts, 'Globs of files to leave out. Adds up across levels.'),
  count,
};

const language = v.strictObject(
  {
    files: described(texts, 'Globs of the files written in it.'),
    line: described(texts, 'Markers that start a line comment.'),
    block: described(
      v.array(v.strictTuple([text, text], 'must be a pair: [open, close]'), 'must be a list'),
      'Pairs of markers that open and close a block comment.',
    ),
    nested: described(flag, 'Whether block comments nest.'),
    strings: described(texts, 'Quotes that open and close a string.'),
  },
  MAPPING,
);

const terms = v.pipe(texts, v.description('Whole words or phrases.'));

const forbiddenTerms = {
  comments: described(
    v.strictObject(
      {
        terms,
        location: described(
          v.picklist(['start', 'anywhere'], 'must be "start" or "anywhere"'),
          'Where in a comment a term is looked for. Default: start.',
        ),
        decoration: described(texts, 'Characters to pass over at the start of a comment.'),
      },
      MAPPING,
    ),
    'Terms forbidden in comments, in any case.',
  ),
  markdown: described(
    v.strictObject(
      { terms, case_sensitive: described(flag, 'Whether case matters. Default: true.') },
      MAPPING,
    ),
    'Terms forbidden in Markdown prose.',
  ),
};

const workspace = {
  auto_detect: described(flag, 'Whether to find packages from manifests. Default: true.'),
  roots: described(texts, 'More folders that hold a workspace.'),
  defaults: described(v.strictObject(limits, MAPPING), 'The budget of each package.'),
  packages: described(
    v.record(
      text,
      v.strictObject(
        { path: described(text, 'Declares a package that no manifest does.'), ...limits },
        MAPPING,
      ),
      MAPPING,
    ),
    'Budgets by package name, path or folder name.',
  ),
};

const lint = {
  no_bare_tags: described(flag, 'A tag needs a message. Default: true.'),
  uppercase_tag: described(flag, 'A tag is in upper case. Default: true.'),
  require_colon: described(flag, 'A colon follows the tag. Default: true.'),
  max_message_length: described(limit, 'The longest message allowed, in characters.'),
  require_author: described(tags, 'Tags that need an author.'),
  require_issue_ref: described(tags, 'Tags that need an issue reference.'),
};

const clean = {
  stale_issues: described(flag, 'Report items whose issue is closed. Default: true.'),
  duplicates: described(flag, 'Report repeated messages. Default: true.'),
  since: described(duration, 'Report only issues closed at least this long ago.'),
};

const blame = { stale_threshold: described(duration, 'The age at which an item is stale.') };

const editorSchema = described(text, 'The JSON Schema, for editors.');

export const budgetSchema = v.strictObject({ $schema: editorSchema, ...limits }, MAPPING);

export const rootSchema = v.strictObject(
  {
    $schema: editorSchema,
    tags: described(tags, 'The tags to find. Default: TODO, FIXME, HACK, XXX, BUG, NOTE.'),
    uncounted_tags: described(tags, 'Tags that are listed but not charged. Default: NOTE.'),
    aliases: described(v.record(tag, tag, MAPPING), 'Other spellings, each with its main tag.'),
    preset: described(v.picklist(['pep350'], 'must be "pep350"'), "Adds PEP 350's codetags."),
    case_sensitive: described(flag, 'Whether only upper-case tags count. Default: false.'),
    docstrings: described(flag, 'Whether docstrings are comments. Default: true.'),
    count,
    exclude: limits.exclude,
    exclude_dirs: described(texts, 'Names of folders to leave out, at any depth.'),
    exclude_patterns: described(texts, 'Regular expressions of paths to leave out.'),
    max_file_size: described(
      v.union(
        [
          limit,
          v.pipe(
            v.string(),
            v.regex(/^\d+ ?([KMG]i?B?|[kmg]i?[bB]?|B)$/, 'must be a size such as 128MiB'),
          ),
        ],
        'must be a number of bytes, or a size such as 128MiB',
      ),
      'A larger source file is an error. Default: 64MiB.',
    ),
    languages: described(
      v.record(text, v.union([text, language], "must be a language's name or definition"), MAPPING),
      'A language by its name, or a glob with the name of the language of its files.',
    ),
    forbidden_terms: described(v.strictObject(forbiddenTerms, MAPPING), 'Terms that fail a check.'),
    check: described(v.strictObject(limits, MAPPING), 'The budget of the whole repository.'),
    workspace: described(v.strictObject(workspace, MAPPING), 'Packages and their budgets.'),
    lint: described(
      v.strictObject(lint, MAPPING),
      'Rules of form. If present, the gate enforces them.',
    ),
    clean: described(v.strictObject(clean, MAPPING), 'Settings of `todo-check clean`.'),
    blame: described(v.strictObject(blame, MAPPING), 'Settings of `todo-check blame`.'),
  },
  MAPPING,
);

export type RootFile = v.InferOutput<typeof rootSchema>;
export type BudgetFile = Omit<v.InferOutput<typeof budgetSchema>, '$schema'>;

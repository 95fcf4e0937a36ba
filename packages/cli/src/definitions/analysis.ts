import type { CommandDefinition, OptionDefinition } from '../command';
import { CONTEXT, DRY_RUN, FILTERS, GROUP_BY, SORT } from './options';

const TREND: OptionDefinition = {
  flags: '--since <ref>',
  description: 'count the items added and removed since the merge base with this ref',
};

export const ANALYSIS: readonly CommandDefinition[] = [
  {
    name: 'search',
    aliases: ['s'],
    summary: 'find items by their message or issue',
    arguments: [{ name: '<text>', description: 'part of a message or an issue reference' }],
    options: [
      { flags: '--exact', description: 'mind the case' },
      ...FILTERS,
      SORT,
      GROUP_BY,
      CONTEXT,
    ],
    examples: ['search migration', 'search "#123"', 'search retry --package api -C 2'],
    load: () => import('../commands/search'),
  },
  {
    name: 'context',
    summary: 'show the code around an item',
    description:
      'Show the code around a line, and the other items in it. Filters choose among those others.',
    arguments: [{ name: '<location>', description: "file:line, or an item's id" }],
    options: [
      { ...CONTEXT, description: 'show this many lines on each side', default: 5 },
      ...FILTERS,
    ],
    examples: ['context src/auth.ts:42', 'context "src/auth.ts:TODO:rotate the keys" -C 10'],
    load: () => import('../commands/context'),
  },
  {
    name: 'stats',
    summary: 'count items by tag, priority, author, package and file',
    options: [
      TREND,
      { ...GROUP_BY, description: 'also count each group; owner goes by CODEOWNERS' },
      ...FILTERS,
    ],
    examples: ['stats --since main', 'stats --group-by owner', 'stats --package api'],
    load: () => import('../commands/stats'),
  },
  {
    name: 'brief',
    summary: 'sum the items up in two to four lines',
    options: [
      TREND,
      { flags: '--budget <lines>', description: 'print no more lines than this', type: 'integer' },
      ...FILTERS,
    ],
    examples: ['brief', 'brief --since main --package api', 'brief --budget 1'],
    load: () => import('../commands/brief'),
  },
  {
    name: 'blame',
    summary: 'show who last changed each item, and when',
    options: [
      { ...SORT, choices: ['file', 'age', 'author', 'tag'] },
      { flags: '--min-age <duration>', description: 'only items at least this old, such as 90d' },
      {
        flags: '--stale-threshold <duration>',
        description:
          'the age at which an item is stale (default: blame.stale_threshold, else 365d)',
      },
      ...FILTERS.map((filter) =>
        filter.flags.startsWith('--author')
          ? { ...filter, description: "only lines whose git author's name contains this" }
          : filter,
      ),
      CONTEXT,
    ],
    examples: ['blame --sort age --min-age 90d', 'blame --author ann --package api'],
    load: () => import('../commands/blame'),
  },
  {
    name: 'relate',
    summary: 'find items that belong together',
    description:
      'Find items that belong together. A pair scores up to 0.35 for shared words, 0.30 for nearness, 0.25 for the same issue or author, and 0.10 for the same tag.',
    options: [
      { flags: '--cluster', description: 'gather related items into clusters' },
      { flags: '--for <location>', description: 'only the relationships of this file:line or id' },
      {
        flags: '--min-score <score>',
        description: 'the least that a pair must score, from 0 to 1',
        type: 'number',
        default: 0.3,
      },
      {
        flags: '--proximity <lines>',
        description: 'the distance at which items are no longer near',
        type: 'integer',
        default: 10,
      },
      ...FILTERS,
    ],
    examples: ['relate --cluster', 'relate --for src/auth.ts:42', 'relate --min-score 0.5'],
    load: () => import('../commands/relate'),
  },
  {
    name: 'tasks',
    summary: 'export items as Claude Code tasks',
    description:
      'Export items as Claude Code tasks, the most urgent first. Here --output names a folder, which gets a JSON file for each task.',
    options: [
      { ...DRY_RUN, description: 'write no files' },
      {
        flags: '--since <ref>',
        description: 'only items added since the merge base with this ref',
      },
      ...FILTERS,
      { ...CONTEXT, description: 'quote this many lines around each item (default: 3)' },
    ],
    examples: ['tasks --since main --format json', 'tasks --priority urgent --output .tasks'],
    load: () => import('../commands/tasks'),
  },
];

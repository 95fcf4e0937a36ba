import type { CommandDefinition } from '../command';
import { FILTERS } from './options';

export const REPORT: CommandDefinition = {
  name: 'report',
  summary: 'write an HTML report: budgets, trends, charts and every item',
  description:
    'Write one HTML file that works offline: budgets, trends, charts and every item. It goes to --output, by default todo-check-report.html; "-" is stdout.',
  options: [
    ...FILTERS,
    {
      flags: '--history <commits>',
      description: 'how many commits to sample for the trend; 0 skips it',
      type: 'integer',
      default: 10,
    },
    {
      flags: '--stale-threshold <duration>',
      description: 'the age at which an item is stale (default: blame.stale_threshold, else 365d)',
    },
    { flags: '--no-blame', description: 'leave out ages, which take a git blame of each file' },
  ],
  examples: ['report', 'report --output debt.html --history 30', 'report --package api'],
  load: () => import('../commands/report'),
};

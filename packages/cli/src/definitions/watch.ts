import type { CommandDefinition } from '../command';
import { FILTERS } from './options';

export const WATCH: CommandDefinition = {
  name: 'watch',
  aliases: ['w'],
  summary: 'show items and budgets as they change',
  description:
    'Show items and budgets as they change, until interrupted. In JSON, each event is one line.',
  options: [
    ...FILTERS,
    { flags: '--max <count>', description: 'warn when there are more items', type: 'integer' },
    {
      flags: '--debounce <ms>',
      description: 'how long files must be quiet before they are read',
      type: 'integer',
      default: 300,
    },
  ],
  examples: ['watch --package api', 'watch --tag FIXME,BUG --format json'],
  load: () => import('../commands/watch'),
};

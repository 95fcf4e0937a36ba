import type { CommandDefinition } from '../command';
import { FILTERS } from './options';
import { AI_OPTIONS } from './review';

export const BROWSE: CommandDefinition = {
  name: 'browse',
  summary: 'browse items on the whole terminal, and act on them',
  description:
    'Browse items on the whole terminal: filter them, peek at the source, open an editor, file issues and delete what a review found invalid. Press ? for the keys. On a terminal, a bare todo-check does this too.',
  arguments: [{ name: '[paths...]', description: 'only these files and folders' }],
  options: [...FILTERS, ...AI_OPTIONS],
  examples: ['browse', 'browse --package api --tag FIXME', 'browse src --ai'],
  load: () => import('../commands/browse'),
};

import type { CommandDefinition } from '../command';
import { PACKAGE } from './options';

export const INSPECTION: readonly CommandDefinition[] = [
  {
    name: 'config',
    summary: 'show the settings in force, and where each came from',
    options: [PACKAGE],
    examples: ['config --package api'],
    load: () => import('../commands/config'),
  },
  {
    name: 'languages',
    summary: 'list the languages whose comments are known',
    load: () => import('../commands/languages'),
  },
  {
    name: 'cache clear',
    summary: 'delete the cache',
    load: () => import('../commands/cache-clear'),
  },
];

import type { CommandDefinition } from '../command';
import { DRY_RUN } from './options';

export const DONE: CommandDefinition = {
  name: 'done',
  summary: 'remove an item, and record it in the DONE file',
  arguments: [
    { name: '<location>', description: "file:line, or an item's id" },
    { name: '[note...]', description: 'what to record beside the date' },
  ],
  options: [{ flags: '--note <text>', description: 'the note, as a flag' }, DRY_RUN],
  examples: ['done src/queue.ts:42', 'done src/queue.ts:42 "Retries now back off."'],
  load: () => import('../commands/done'),
};

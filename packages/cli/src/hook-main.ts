import type { Status } from './command';
import staged from './commands/staged';
import { createContext } from './context';
import { reportFailure } from './failure';

/** `staged` with no flags. */
export function main(): Promise<Status> {
  const context = createContext({ format: 'text', detail: 'normal', cache: true });
  return staged(context)
    .finally(() => context.finish())
    .catch(reportFailure);
}

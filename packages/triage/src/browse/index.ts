import type { BrowseOptions } from './session';

/** Shows items on the whole terminal until the user quits. */
export async function browseItems(options: BrowseOptions): Promise<void> {
  return (await import('./session')).runSession(options);
}

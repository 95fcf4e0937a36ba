import type { Snapshot } from '@todo-check/core';
import { GATE } from './commands';
import { findHusky, otherHooks, removeHusky } from './husky';
import { removeTask } from './lint-staged';
import { removeEmptyTables } from './manifest';
import type { Activation, HookPlan } from './plan';
import { otherCommands, readBlock, withoutBlock } from './script';
import { fromTop, openSite } from './site';

export interface HookUninstallOptions {
  readonly root: string;
  readonly files: Snapshot;
}

/** Takes away what install added, and nothing else. */
export async function planHookUninstall({ root, files }: HookUninstallOptions): Promise<HookPlan> {
  const site = await openSite(root, files);
  const { draft, prefix } = site;
  const husky = await findHusky(site);
  const { added } = readBlock(await draft.text(husky.hook), prefix);

  const notes: string[] = [];
  const standIn = fromTop(site, husky.folder, '_/pre-commit');
  for (const hook of [husky.hook, standIn, `${site.gitHooks}/pre-commit`]) {
    const script = await draft.text(hook);
    if (script === undefined) continue;
    const rest = withoutBlock(script, prefix);
    if (rest === undefined) draft.remove(hook);
    else await draft.write(hook, rest);
    if (otherCommands(rest, prefix).some((line) => line.includes(GATE))) {
      notes.push(
        `${hook} still runs todo-check, in a line that was not written for this root by \`hook install\`.`,
      );
    }
  }

  await removeTask(site, added);
  let activation: Activation | undefined;
  const isStillUsed =
    (await draft.text(husky.hook)) !== undefined ||
    (await otherHooks(site, fromTop(site, husky.folder))).length > 0;
  if (!isStillUsed) {
    await removeHusky(site, husky, added);
    if (husky.isInCharge && added.some((key) => key.startsWith('scripts.'))) {
      activation = { husky: 'off', top: site.top, folder: husky.folder };
    }
  }
  await removeEmptyTables(draft, added);
  return { edits: draft.edits(), activation, notes };
}

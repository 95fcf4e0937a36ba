// `staged` loads whatever this package's index imports, so the installer is loaded on demand.
import type { HookInstallOptions } from './install';
import type { HookPlan } from './plan';

export { createDraft, type Draft } from './draft';
export { dependencyOn, hasTodoCheck, MANIFEST, NOT_A_DEPENDENCY } from './manifest';
export type { HookPlan };

export async function planHookInstall(options: HookInstallOptions): Promise<HookPlan> {
  return (await import('./install')).planInstall(options);
}

export async function planHookUninstall(root: string): Promise<HookPlan> {
  return (await import('./uninstall')).planUninstall(root);
}

export async function applyHookPlan(root: string, plan: HookPlan): Promise<void> {
  return (await import('./plan')).applyPlan(root, plan);
}

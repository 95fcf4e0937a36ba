export { activateHook, applyHookPlan, type HookPlan } from './plan';
export { planHookInstall } from './install';
export { planHookUninstall } from './uninstall';

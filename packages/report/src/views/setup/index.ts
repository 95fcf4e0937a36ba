export type { FileChange } from './changes';
export { hookInstallView, hookUninstallView } from './hook';
export { budgetsView, initView } from './init';

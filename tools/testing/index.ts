export { BIN, ROOT, createFolder, createRepo, exec, execAsync } from './sandbox';
export type { Sandbox } from './sandbox';
export { broken, MONOREPO, source } from './monorepo';
export { binOf, installTarball, packTarball, runManager, unpackTarball } from './packed';

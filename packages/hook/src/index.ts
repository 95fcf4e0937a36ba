export * from './install';
export { judgeStaged, type StagedOptions, type StagedResult } from './staged';

export * from './install';
export { judgeStaged } from './staged';

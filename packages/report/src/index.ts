export { FORMATS, render, type Format } from './formats';
export { paint } from './formats/text';
export * from './html';
export { printable } from './printable';
export type * from './view';
export * from './views/analysis';
export { compareView } from './views/compare';
export { configView } from './views/config';
export { diffView } from './views/diff';
export { publicItem, type Detail, type ItemDisplay, type ItemJson } from './views/items';
export { languagesView } from './views/languages';
export { listView, type ListResult } from './views/list';
export { packagesView } from './views/packages';
export {
  code,
  counted,
  detail,
  GAP,
  heading,
  line,
  location,
  recordsOf,
  summaryView,
  toned,
} from './views/parts';
export * from './views/setup';
export { tightenView } from './views/tighten';
export * from './views/triage';
export { checkView, stagedView } from './views/verdict';
export { renderInSeries } from './formats/series';
export { lintView, type LintViolation } from './views/lint';
export { watchView, type WatchEvent } from './views/watch';

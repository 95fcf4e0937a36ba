export {
  createScanner,
  decode,
  encode,
  findComments,
  languageName,
  listLanguages,
  type CommentSpan,
  type DecodedText,
  type FoundItem,
  type LanguageInfo,
  type Priority,
  type ScanSettings,
} from '@todo-check/scanner';

export { cacheFolder, clearCache } from './cache/folder';
export type { Changes } from './changes/changes';
export { diffItems, type Diff } from './changes/diff';
export { changesSince } from './changes/since';
export { stagedChanges } from './changes/staged';
export { surroundingsIn } from './changes/surroundings';
export { checkProject, type CheckRequest } from './check';
export {
  budgetFileOf,
  originOf,
  repositoryLimits,
  type Budget,
  type Limits,
} from './config/budget';
export { DEFAULT_LINT, type Config, type LintRules } from './config/config';
export { explainConfig, type Explanation, type Settings } from './config/explain';
export { CONFIG_FILES } from './config/load';
export { installedSchemas, schemaCopy, schemaLink } from './config/schema-link';
export { syntaxOf } from './config/source';
export { mainTag, requireTags } from './config/tags';
export { parseDuration } from './config/units';
export type { KeyPath, Syntax } from './documents/document';
export { setValue } from './documents/edit';
export { parseText, readDocument } from './documents/parse';
export { isRecord, valueAt } from './documents/values';
export { applyEdits, editText, writeFileAtomic, type FileEdit } from './documents/write';
export { errorCode, fileError, TodoCheckError, type Warning } from './errors';
export { BUILD_ID, VERSION } from './generated/version';
export { resolveCommit } from './git/merge-base';
export { encodePath } from './git/path-bytes';
export { notInGit, prefixOf, type Repository } from './git/repository';
export { git, gitBytes, tryGit } from './git/run';
export { groupBy } from './group';
export { ATTRIBUTES_FILE } from './inventory/attributes';
export { compileFilters, type Filters } from './inventory/filter';
export { takeInventory, type Inventory } from './inventory/inventory';
export { placeOf, type Item } from './inventory/item';
export {
  comparePlaces,
  compareTags,
  compareUrgency,
  groupItems,
  ITEM_ORDERS,
  sortItems,
  type GroupKey,
  type ItemGroup,
  type SortKey,
} from './inventory/order';
export type { Progress } from './inventory/scan-files';
export { compileSelection } from './inventory/selection';
export { readContexts, readLines, type SourceContext, type SourceLine } from './inventory/source';
export type { InventoryOptions } from './inventory/summarize';
export { addCounts, type FileCounts } from './inventory/summary';
export { memoize } from './memoize';
export { nearest } from './nearest';
export {
  baseName,
  below,
  compareText,
  contains,
  fromDisk,
  isOutside,
  joinPath,
  parentOf,
} from './paths';
export {
  loadPastProject,
  loadProject,
  openProject,
  withProject,
  type Project,
  type Site,
} from './project';
export { findRoot, findStart, inRealFolder, type ProjectOptions } from './root';
export { memorySnapshot } from './snapshot/memory';
export type { Snapshot, SnapshotFile } from './snapshot/snapshot';
export { commitSnapshot } from './snapshot/stored';
export { planTighten, type Lowering } from './tighten';
export {
  chargedCount,
  isCharged,
  openAccounts,
  packageStatuses,
  type Account,
} from './verdict/charge';
export { compareBudgets, type Comparison, type PackageComparison } from './verdict/compare';
export { judgeChange } from './verdict/judge-change';
export { createLedger } from './verdict/ledger';
export { lintItem, mendMarker, type LintProblem } from './verdict/lint';
export type { Loosening } from './verdict/loosening';
export { createGauge } from './verdict/movement';
export { resolveToday } from './verdict/today';
export { plural, type PackageStatus, type Verdict, type Violation } from './verdict/verdict';
export { isWorkspaceFile, WORKSPACE_FILES } from './workspace/files';
export { findPackage } from './workspace/lookup';
export { BUDGET_FILE, type Package } from './workspace/package';

export { blameItems, type Blame, type BlameEntry } from './blame/blame';
export { findDuplicates, type Duplicate } from './duplicates';
export {
  enclosingFunction,
  enclosingFunctions,
  type EnclosingFunction,
} from './functions/enclosing';

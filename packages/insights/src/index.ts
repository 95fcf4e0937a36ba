export { blameItems, type Blame, type BlameEntry } from './blame/blame';
export { findDuplicates, type Duplicate } from './duplicates';

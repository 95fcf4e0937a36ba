import type { LanguageTable } from '../language';
import { DATA_LANGUAGES } from './data';
import { MARKUP_LANGUAGES } from './markup';
import { PROGRAMMING_LANGUAGES } from './programming';

export const LANGUAGES: LanguageTable = {
  ...PROGRAMMING_LANGUAGES,
  ...MARKUP_LANGUAGES,
  ...DATA_LANGUAGES,
};

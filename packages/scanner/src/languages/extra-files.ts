/** Extensions (`*.ext`), file names and interpreters (`#!name`) beyond Linguist's. These win. */
export const EXTRA_FILES: Readonly<Record<string, string>> = {
  C: '*.h',
};

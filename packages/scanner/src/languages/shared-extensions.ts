/** A language, and what only its files look like. One with no pattern is the default. */
type Guess = readonly [language: string, sign?: RegExp];

/** Extensions that several languages use. The first guess that fits a file's start wins. */
export const SHARED_EXTENSIONS: Readonly<Record<string, readonly Guess[]>> = {};

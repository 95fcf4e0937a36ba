/** A named function, as offsets into a file's text. The end is exclusive. */
export interface FunctionSpan {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

/** How to find the functions of a family of languages. */
export interface Dialect {
  /** What is not code, once comments are blanked: strings and the like. */
  readonly literals: RegExp;
  /** `code` is `text` with comments and literals blanked. */
  readonly find: (code: string, text: string) => FunctionSpan[];
}

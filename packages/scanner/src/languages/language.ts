import { syntaxOf, type Syntax } from '../lexer/lexer';
import type { Rule } from '../lexer/mode';

/** Makes a language's rules, or a lexer of its own, when a file first needs them. */
export type SyntaxSource = () => readonly Rule[] | Syntax;

export function toSyntax(source: SyntaxSource): Syntax {
  const made = source();
  return 'lex' in made ? made : syntaxOf(made);
}

/**
 * Languages by name. A name that Linguist knows gets its extensions, file names and interpreters
 * from there. Where two claim an extension and neither has it as its main one, the earlier wins.
 */
export type LanguageTable = Readonly<Record<string, SyntaxSource>>;

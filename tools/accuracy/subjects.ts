import type { Parser } from './parser';
import { program } from './parsers/program';
import { otherGrammar, vscodeGrammar } from './parsers/tree-sitter';
import { typescript } from './parsers/typescript';
import { yaml } from './parsers/yaml';

/** A language to measure. */
export interface Subject {
  readonly name: string;
  readonly extensions: readonly string[];
  readonly parser: Parser;
  /** What a look-alike in a string starts with. */
  readonly marker: string;
}

function subject(name: string, extensions: string, marker: string, parser: Parser): Subject {
  return { name, extensions: extensions.split(' '), marker, parser };
}

export const SUBJECTS: readonly Subject[] = [
  subject('C', '.c', '//', otherGrammar('c')),
  subject('C#', '.cs', '//', vscodeGrammar('c-sharp')),
  subject('C++', '.cc .cpp .hpp .h', '//', vscodeGrammar('cpp')),
  subject('CSS', '.css', '/*', vscodeGrammar('css')),
  subject('Dart', '.dart', '//', otherGrammar('dart')),
  subject('Elixir', '.ex .exs', '#', otherGrammar('elixir')),
  subject('Go', '.go', '//', vscodeGrammar('go')),
  subject('Java', '.java', '//', vscodeGrammar('java')),
  subject('JavaScript', '.js .jsx .mjs .cjs', '//', typescript),
  subject('Kotlin', '.kt', '//', otherGrammar('kotlin')),
  subject('Lua', '.lua', '--', otherGrammar('lua')),
  subject('OCaml', '.ml', '(*', otherGrammar('ocaml')),
  subject('Perl', '.pm .pl', '#', program('perl', 'tokens.pl')),
  subject('PHP', '.php', '//', vscodeGrammar('php')),
  subject('PowerShell', '.ps1 .psm1', '#', vscodeGrammar('powershell')),
  subject('Python', '.py', '#', program('python3', 'tokens.py')),
  subject('Ruby', '.rb', '#', vscodeGrammar('ruby')),
  subject('Rust', '.rs', '//', vscodeGrammar('rust')),
  subject('Scala', '.scala', '//', otherGrammar('scala')),
  subject('Shell', '.sh .bash', '#', vscodeGrammar('bash')),
  subject('Swift', '.swift', '//', otherGrammar('swift')),
  subject('TypeScript', '.ts .tsx .mts', '//', typescript),
  subject('YAML', '.yml .yaml', '#', yaml),
];

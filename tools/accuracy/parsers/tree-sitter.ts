import { createRequire } from 'node:module';
import { tokenSpan, type Parser, type Span } from '../parser';

// The grammars are installed in this folder alone, so the project's type check cannot import them.
interface Node {
  readonly type: string;
  readonly startIndex: number;
  readonly endIndex: number;
  readonly hasError: boolean;
  readonly namedChildren: readonly Node[];
}

interface TreeParser {
  setLanguage(language: unknown): void;
  parse(text: string): { rootNode: Node; delete(): void };
}

interface TreeSitter {
  readonly Parser: { init(): Promise<void>; new (): TreeParser };
  readonly Language: { load(path: string): Promise<unknown> };
}

const require = createRequire(import.meta.url);

const CONTENT =
  /^(?:.*string.*_(?:content|fragment)|heredoc_content|quoted_content|.*_str_text|nowdoc_string)$/;
const WHOLE = /string|^heredoc_body$/;
/** Elixir's documentation is a string that counts as a comment. */
const DOC_ATTRIBUTE = /^@(?:module|type)?doc\b/;

function collect(node: Node, text: string, into: Span[]): void {
  const { type, startIndex: start, endIndex: end, namedChildren } = node;
  if (/comment$/.test(type)) into.push(...tokenSpan('comment', text, start, end));
  else if (type === 'unary_operator' && DOC_ATTRIBUTE.test(text.slice(start, end))) return;
  else if (CONTENT.test(type) || (type === 'heredoc_body' && namedChildren.length === 0)) {
    into.push({ kind: 'string', start, end });
  } else if (WHOLE.test(type) && namedChildren.length === 0) {
    into.push(...tokenSpan('string', text, start, end).filter((span) => span.start < end));
  } else for (const child of namedChildren) collect(child, text, into);
}

async function load(grammar: string): Promise<TreeParser> {
  const { Parser, Language } = require('@vscode/tree-sitter-wasm') as TreeSitter;
  await Parser.init();
  const parser = new Parser();
  parser.setLanguage(await Language.load(require.resolve(grammar)));
  return parser;
}

function treeSitter(grammar: string): Parser {
  let loaded: Promise<TreeParser> | undefined;
  return async (texts) => {
    const parser = await (loaded ??= load(grammar));
    return texts.map((text) => {
      const tree = parser.parse(text);
      const spans: Span[] | null = tree.rootNode.hasError ? null : [];
      if (spans) collect(tree.rootNode, text, spans);
      tree.delete();
      return spans;
    });
  };
}

export function vscodeGrammar(name: string): Parser {
  return treeSitter(`@vscode/tree-sitter-wasm/wasm/tree-sitter-${name}.wasm`);
}

export function otherGrammar(name: string): Parser {
  return treeSitter(`tree-sitter-wasms/out/tree-sitter-${name}.wasm`);
}

import ts from 'typescript';
import { tokenSpan, type Parser, type Span } from '../parser';

function parse(text: string, extension: string): Span[] | null {
  const file = ts.createSourceFile(`a${extension}`, text, ts.ScriptTarget.Latest, true);
  if ((file as unknown as { parseDiagnostics: unknown[] }).parseDiagnostics.length > 0) return null;
  const spans: Span[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isJSDoc(node)) return;
    if (ts.isJsxText(node)) {
      if (node.text.trim()) spans.push({ kind: 'string', start: node.pos, end: node.end });
      return;
    }
    if (!ts.isToken(node)) return node.getChildren().forEach(visit);
    // Between two tokens there are only spaces and comments.
    const start = node.getStart();
    for (const comment of text.slice(node.pos, start).matchAll(/^#!.*|\/\/.*|\/\*[^]*?\*\//g)) {
      const at = node.pos + comment.index;
      if (comment[0][0] === '/')
        spans.push(...tokenSpan('comment', text, at, at + comment[0].length));
    }
    const isString = ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node);
    if (isString && !ts.isExpressionStatement(node.parent)) {
      spans.push({ kind: 'string', start: start + 1, end: node.end });
    }
  };
  visit(file);
  return spans;
}

export const typescript: Parser = (texts, extension) =>
  Promise.resolve(texts.map((text) => parse(text, extension)));

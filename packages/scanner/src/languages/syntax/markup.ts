import { block, searchFor } from '../../lexer/comments';
import { abandon, enter, leave, lexRange, syntaxOf, type Syntax } from '../../lexer/lexer';
import { createMode, lazy, rule, type Action, type Rule } from '../../lexer/mode';
import { quoted, raw, skip } from '../../lexer/strings';
import { jsx, typescript } from './javascript';
import { css, scss } from './styles';

const scripts = lazy(() => syntaxOf(jsx()));
const typedScripts = lazy(() => syntaxOf(typescript()));
const styles = lazy(() => syntaxOf(css()));
const nestedStyles = lazy(() => syntaxOf(scss()));

/** Picks the language of an element's content from its start tag. */
function contentSyntax(name: string, tag: string): Syntax | null {
  const type = /\s(?:lang|type)\s*=\s*["']?([^"'\s>]+)/i.exec(tag)?.[1]?.toLowerCase() ?? '';
  if (name === 'style') return /s[ac]ss|less|styl|postcss/.test(type) ? nestedStyles() : styles();
  if (name !== 'script') return null;
  if (/^ts$|typescript/.test(type)) return typedScripts();
  return /^$|script|module|babel|[jt]sx?$|json|importmap/.test(type) ? scripts() : null;
}

/** A start tag. `inside` are more rules for its attributes. */
function startTag(open: RegExp, finish: Action, inside: readonly Rule[]): Rule {
  const value = (quote: string): Rule =>
    quoted(new RegExp(`${quote}(?<==\\s{0,20}.)`), {
      close: quote,
      escape: null,
      multiline: true,
      inside,
    });
  const mode = lazy(() =>
    createMode([rule('>', finish), ...inside, value('"'), value("'"), rule('<', abandon)]),
  );
  return rule(open, (lexer, start, end) => enter(lexer, mode(), start, end, true));
}

/** An element whose content is not markup. */
function rawElement(name: string, inside: readonly Rule[]): Rule {
  const search = searchFor(new RegExp(`</${name}`, 'i'));
  const finish: Action = (lexer, start, end) => {
    const { source } = lexer;
    const tag = source.slice(lexer.frame.start, end);
    leave(lexer, start, end);
    const isTemplate =
      name === 'script' && /type\s*=\s*["']?[^"'>]{0,40}(?:template|html)/i.test(tag);
    if (tag.endsWith('/>') || isTemplate) return end;
    const contentEnd = search(source, start, end)?.[0] ?? source.length;
    const syntax = contentSyntax(name, tag);
    if (syntax) lexRange(syntax, source, end, contentEnd, lexer.comments);
    return contentEnd;
  };
  return startTag(new RegExp(`<${name}(?=[\\s>])`, name === 'textarea' ? '' : 'i'), finish, inside);
}

/** `expressions` are the rules for code in text and attributes, as Svelte and Astro have it. */
export function html(expressions: readonly Rule[] = []): Rule[] {
  return [
    skip(/<!---?>/),
    block('<!--', '-->'),
    raw('<![CDATA[', ']]>'),
    ...['script', 'style', 'textarea'].map((name) => rawElement(name, expressions)),
    startTag(/<[A-Za-z]/, leave, expressions),
    ...expressions,
  ];
}

export function xml(): Rule[] {
  return [block('<!--', '-->'), raw('<![CDATA[', ']]>'), startTag(/<[A-Za-z_]/, leave, [])];
}

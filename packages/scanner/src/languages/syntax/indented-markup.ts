/** Templates that nest by indentation. */
import { block, indented } from '../../lexer/comments';
import { embedded, embeddedBelow } from '../../lexer/embedded';
import { syntaxOf } from '../../lexer/lexer';
import type { Rule } from '../../lexer/mode';
import { lazy } from '../../once';
import { scripts, styles } from './markup';
import { ruby } from './ruby';

export function pug(): Rule[] {
  const textBlock = (name: string): RegExp =>
    new RegExp(String.raw`(?<=^[ \t]*)${name}(?:\(.{0,500}\))?\.$`);
  return [
    indented(/(?<=^[ \t]*)\/\/-?/, '//'),
    block(/(?<=^[ \t]*)<!--/, '-->', null),
    embedded(/(?<=^[ \t]*)- /, /$/, scripts),
    embeddedBelow(textBlock('script'), scripts),
    embeddedBelow(textBlock('style'), styles),
    embeddedBelow(textBlock(String.raw`[\w.#-]{1,80}`)),
  ];
}

/** Slim too, which writes Haml's filter `:css` as `css:`. */
export function haml(): Rule[] {
  const code = lazy(() => syntaxOf(ruby()));
  const filter = (name: string): RegExp =>
    new RegExp(String.raw`(?<=^[ \t]*)(?::${name}|${name}:)[ \t]*$`);
  return [
    indented(/(?<=^[ \t]*)-#/, '-#'),
    indented(/(?<=^[ \t]*)\/(?!\[)!?/, '/'),
    embedded(/(?<=^[ \t]*)- |(?<=^[ \t]*(?:[%.#][\w.#-]{1,80})?)= /, /$/, code),
    embeddedBelow(filter('javascript'), scripts),
    embeddedBelow(filter('css'), styles),
    embeddedBelow(filter('ruby'), code),
  ];
}

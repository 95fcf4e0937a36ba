import { block, line } from '../../lexer/comments';
import type { Rule } from '../../lexer/mode';
import { hole, quoted, skip } from '../../lexer/strings';
import { quotes } from './c-family';

function unquoted(): Rule[] {
  return [skip(/\\./), quoted(/(?<=url)\((?![ \t\n]*["'$@])/i, { close: ')' })];
}

export function css(): Rule[] {
  return [block('/*', '*/'), ...quotes(), ...unquoted()];
}

/** SCSS, and the other preprocessors that add `//` to CSS. */
export function scss(): Rule[] {
  const inside = [hole('#{', '}')];
  return [
    line(/(?<!https?:)\/\//, '//'),
    block('/*', '*/'),
    quoted('"', { inside }),
    quoted("'", { inside }),
    ...unquoted(),
  ];
}

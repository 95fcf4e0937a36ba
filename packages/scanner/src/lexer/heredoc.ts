import { lineEnd } from '../text/source';
import { searchedInVain } from './lexer';
import { escapeRegExp, matchAt, PASS, rule, sticky, type Rule } from './mode';

/**
 * A here-document. The opener's last group that matched is its name. `before` and `after` are
 * expressions for what may stand beside that name on the closing line.
 */
export function heredoc(open: RegExp, before = '[ \\t]*', after = '[ \\t]*$'): Rule {
  const opener = sticky(open);
  return rule(open, (lexer, start, end) => {
    const { source, gap } = lexer;
    if (lexer.patience <= 0) return PASS;
    const name = matchAt(opener, source, start)?.findLast((group) => group !== undefined) ?? '';
    const bodyStart = gap?.end ?? lineEnd(source, end);
    const closer = new RegExp(`\\n${before}${escapeRegExp(name)}(?=${after})`, 'gm');
    closer.lastIndex = bodyStart;
    if (!closer.test(source)) {
      searchedInVain(lexer, start);
      return PASS;
    }
    lexer.gap = { start: gap?.start ?? bodyStart, end: closer.lastIndex };
    return end;
  });
}

import fc from 'fast-check';

const TAGS = 'TODO todo FIXME Fixme hack HACK XXX xxx BUG bug NOTE note ??? TBD wip'.split(' ');
const GRAMMAR = [
  ...`: ( ) () (ann) [ ] ! !! @ - _ . , < > <> <AB d:2031-02-30 p:3> #12 OPS-9 2031-Q2 é 日 😀 ：
    fix word a 1 todo-check:ignore todo-check:ignore-next-line eslint-disable`.split(/\s+/),
  ...[' ', ' ', ' ', '\t', '\u00a0', '\n', '\n', '\n', '\r\n', '\r'],
];
export const C_TOKENS = [...String.raw`// /* */ /*/ * / " ' \ R"( )" ;`.split(' '), '\\\n', '*/\n'];
const OTHER_TOKENS = [
  ...String.raw`# -- ; % """ ''' { } $ (* *) {- -} <!-- --> <a </a> /> <<A A =begin =end =pod =cut
    #[ ]# [[ ]] {{ }} {# #} <% %> <?php ?> <script> </script> | q s r REM C > ---`.split(/\s+/),
  ...['`', '${', '```', '#{'],
];

/** Texts that are dense in tags and in the markers of every kind of comment and string. */
export function soup(tokens = [...C_TOKENS, ...OTHER_TOKENS]) {
  const piece = fc.oneof(...[TAGS, GRAMMAR, GRAMMAR, tokens].map((all) => fc.constantFrom(...all)));
  return fc.array(piece, { maxLength: 120, size: 'max' }).map((pieces) => pieces.join(''));
}

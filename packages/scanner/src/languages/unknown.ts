import { block, leading } from '../lexer/comments';
import type { Rule } from '../lexer/mode';

/** In a file of unknown type, only a common marker that starts a line is trusted. */
export function unknownRules(): Rule[] {
  const atLineStart = (marker: string): RegExp => new RegExp(`${marker}(?<=^[ \\t]*${marker})`);
  return [
    ...['#', '//', '--', ';', '%', '* '].map((marker) => leading(marker, null)),
    block(atLineStart('\\/\\*'), /\*\/|$/, null),
    block(atLineStart('\\(\\*'), /\*\)|$/, null),
    block(atLineStart('<!--'), /-->|$/, null),
  ];
}

import { svg } from './dom';

/** A value for each point, with `null` for a gap. */
export type Values = readonly (number | null)[];

export interface Curve {
  readonly values: Values;
  /** An `area` is a filled line. A `limit` holds its value until the next point. */
  readonly kind: 'area' | 'line' | 'limit';
}

/** Curves in a drawing that stretches to its box. `top` is the value at its upper edge. */
export function plot(curves: readonly Curve[], top: number): SVGElement {
  const attributes = { viewBox: '0 0 100 100', preserveAspectRatio: 'none', 'aria-hidden': 'true' };
  return svg('svg', attributes, ...curves.flatMap((curve) => pathsOf(curve, top)));
}

function pathsOf({ values, kind }: Curve, top: number): SVGElement[] {
  let line = '';
  let fill = '';
  values.forEach((value, at) => {
    if (value === null) return;
    const x = ((100 * at) / (values.length - 1)).toFixed(2);
    const y = (100 - (100 * value) / top).toFixed(2);
    const starts = (values[at - 1] ?? null) === null;
    line += starts ? `M${x} ${y}h0` : kind === 'limit' ? `H${x}V${y}` : `L${x} ${y}`;
    fill += `${starts ? `M${x} 100` : ''}L${x} ${y}`;
    if ((values[at + 1] ?? null) === null) fill += 'V100Z';
  });
  const stroke = svg('path', { class: `curve ${kind}`, d: line });
  return kind === 'area' ? [svg('path', { class: 'fill', d: fill }), stroke] : [stroke];
}

/** Round numbers from 0 to at least `highest`, four steps or fewer apart. */
export function ticksFor(highest: number): number[] {
  const least = Math.max(1, highest / 4);
  const unit = 10 ** Math.floor(Math.log10(least));
  const steps = [1, 2, 2.5, 5].map((factor) => factor * unit);
  const step = steps.find((size) => size >= least && Number.isInteger(size)) ?? 10 * unit;
  return Array.from({ length: Math.max(1, Math.ceil(highest / step)) + 1 }, (_, at) => at * step);
}

// Small pieces that look the same in every panel.
import type { PageItem } from './data';
import { h, meter } from './dom';
import { signed } from './words';

const TONES = new Map([
  ['BUG', 'bad'],
  ['FIXME', 'orange'],
  ['XXX', 'warn'],
  ['HACK', 'violet'],
  ['NOTE', 'quiet'],
  ['urgent', 'bad'],
  ['high', 'warn'],
]);

/** The class that colours a tag or a priority. */
export function toneOf(name: string): string {
  return TONES.get(name) ?? 'accent';
}

export function badge(text: string, tone = toneOf(text)): HTMLElement {
  return h('span', { class: `badge ${tone}` }, text);
}

export function placeOf({ file, line }: PageItem): string {
  return `${file}:${line}`;
}

/** Debt that grew is bad news. */
export function changeMark(change: number): HTMLElement {
  const tone = change > 0 ? 'bad' : change < 0 ? 'good' : 'quiet';
  return h('span', { class: `change ${tone}` }, signed(change));
}

export function usageOf(charged: number, max: number): number {
  return charged === 0 ? 0 : charged / max;
}

export function usageTone(charged: number, max: number): string {
  const share = usageOf(charged, max);
  return share > 1 ? 'bad' : share >= 0.9 ? 'warn' : 'good';
}

export function usageMeter(charged: number, max: number): HTMLElement {
  return meter(usageOf(charged, max), usageTone(charged, max));
}

import { printableSource } from '../printable';
import type { View } from '../view';

export function renderJson(view: View): string {
  return toJson(view.json());
}

export function toJson(value: object): string {
  return `${printableSource(JSON.stringify(value, null, 2))}\n`;
}

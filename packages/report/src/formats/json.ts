import type { View } from '../view';

export function renderJson(view: View): string {
  // JSON lets these stand, but a terminal would act on them.
  const escape = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${JSON.stringify(view.json(), null, 2).replace(/[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g, escape)}\n`;
}

import type { RenderOptions, View } from '../view';

type Renderer = (view: View, options: RenderOptions) => string | Promise<string>;

const LOADERS = {
  text: async () => (await import('./text')).renderText,
  json: async () => (await import('./json')).renderJson,
  markdown: async () => (await import('./markdown')).renderMarkdown,
} satisfies Record<string, () => Promise<Renderer>>;

export type Format = keyof typeof LOADERS;

export const FORMATS = Object.keys(LOADERS) as Format[];

export async function render(view: View, format: Format, options: RenderOptions): Promise<string> {
  const renderer: Renderer = await LOADERS[format]();
  return renderer(view, options);
}

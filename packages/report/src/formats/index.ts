import type { RenderOptions, View } from '../view';

type Renderer = (view: View, options: RenderOptions) => string | Promise<string>;

const LOADERS = {
  text: async () => (await import('./text')).renderText,
  table: async () => (await import('./table')).renderTable,
  json: async () => (await import('./json')).renderJson,
  toml: async () => (await import('./toml')).renderToml,
  csv: async () => (await import('./csv')).renderCsv,
  markdown: async () => (await import('./markdown')).renderMarkdown,
  'github-actions': async () => (await import('./github-actions')).renderGithubActions,
  sarif: async () => (await import('./sarif')).renderSarif,
  gitlab: async () => (await import('./gitlab')).renderGitlab,
} satisfies Record<string, () => Promise<Renderer>>;

export type Format = keyof typeof LOADERS;

export const FORMATS = Object.keys(LOADERS) as Format[];

export async function render(view: View, format: Format, options: RenderOptions): Promise<string> {
  const renderer: Renderer = await LOADERS[format]();
  return renderer(view, options);
}

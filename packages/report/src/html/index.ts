import type { Report } from './page-data';

export type { Report } from './page-data';

/** One page that needs nothing but a browser. */
export async function renderHtml(report: Report): Promise<string> {
  return (await import('./document')).renderDocument(report);
}

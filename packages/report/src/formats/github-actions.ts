import { printable } from '../printable';
import type { Finding, RenderOptions, View } from '../view';
import { repositoryPath } from './findings';
import { renderText } from './text';

/** An annotation for each finding. With nothing to annotate, the log gets the result as text. */
export async function renderGithubActions(view: View, options: RenderOptions): Promise<string> {
  const findings = view.findings?.() ?? [];
  if (findings.length === 0) return renderText(view, options);
  return findings.map((finding) => annotation(finding, options)).join('');
}

function annotation(finding: Finding, options: RenderOptions): string {
  const { level, rule, message, hint, file, line, column } = finding;
  const place = file !== undefined && { file: repositoryPath(finding, options), line, col: column };
  const properties = Object.entries({ ...place, title: rule }).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${escape(String(value), /[%\r\n:,]/g)}`,
  );
  const text = hint === undefined ? message : `${message}\n${hint}`;
  return `::${level} ${properties.join(',')}::${escape(text, /[%\r\n]/g)}\n`;
}

function escape(text: string, reserved: RegExp): string {
  return printable(text.replace(reserved, encodeURIComponent));
}

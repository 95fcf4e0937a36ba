import { leading, line } from '../../lexer/comments';
import { syntaxOf, type Syntax } from '../../lexer/lexer';
import { lazy } from '../../once';
import { toSyntax, type LanguageTable } from '../language';
import * as documents from '../syntax/documents';
import { haml, pug } from '../syntax/indented-markup';
import { markdown, mdx, rMarkdown } from '../syntax/markdown';
import { astro, htmlSyntax, svelte, vue, xml } from '../syntax/markup';
import { notebook } from '../syntax/notebook';
import { blade } from '../syntax/php';
import { python } from '../syntax/python';
import { css, sass, scss } from '../syntax/styles';
import * as templates from '../syntax/templates';
import { PROGRAMMING_LANGUAGES } from './programming';

const KERNEL_NAMES: Readonly<Record<string, string>> = {
  bash: 'shell',
  csharp: 'c#',
  fsharp: 'f#',
  js: 'javascript',
  octave: 'matlab',
  sh: 'shell',
};

const kernels = lazy(
  () =>
    new Map(
      Object.entries(PROGRAMMING_LANGUAGES).map(([name, source]) => [
        name.toLowerCase(),
        lazy(() => toSyntax(source)),
      ]),
    ),
);

/** The language of a notebook's cell or a document's chunk. */
function kernelNamed(name: string): Syntax | undefined {
  const lower = name.toLowerCase();
  return kernels().get(KERNEL_NAMES[lower] ?? lower)?.();
}

function jupyter(): Syntax {
  return notebook(markdown(), syntaxOf(python()), kernelNamed);
}

export const TEMPLATE_LANGUAGES: LanguageTable = {
  'ASP.NET': templates.aspNet,
  Blade: blade,
  'Classic ASP': templates.classicAsp,
  ColdFusion: templates.coldFusion,
  EJS: templates.ejs,
  FreeMarker: templates.freeMarker,
  'Go Template': templates.goTemplate,
  Haml: haml,
  Handlebars: templates.handlebars,
  'HTML+EEX': templates.eex,
  'HTML+ERB': templates.erb,
  'HTML+Razor': templates.razor,
  'Java Server Pages': templates.jsp,
  Jinja: templates.jinja,
  Liquid: templates.liquid,
  Mako: templates.mako,
  Mustache: templates.handlebars,
  Nunjucks: templates.jinja,
  Pug: pug,
  Slim: haml,
  Smarty: templates.smarty,
  Twig: templates.twig,
  'Velocity Template Language': templates.velocity,
};

export const MARKUP_LANGUAGES: LanguageTable = {
  HTML: templates.htmlPage,
  XML: xml,
  SVG: htmlSyntax,
  XSLT: xml,
  Astro: astro,
  Svelte: svelte,
  Vue: () => vue(pug),
  'Jupyter Notebook': jupyter,

  // Style sheets
  CSS: css,
  Less: scss,
  PostCSS: scss,
  Sass: sass,
  SCSS: scss,
  Stylus: scss,

  ...TEMPLATE_LANGUAGES,

  // Documents and diagrams
  AsciiDoc: documents.asciiDoc,
  BibTeX: () => [leading('%')],
  Markdown: markdown,
  MDX: mdx,
  Mermaid: () => [leading('%%')],
  Org: documents.org,
  PlantUML: documents.plantUml,
  PostScript: documents.postScript,
  reStructuredText: documents.restructuredText,
  RMarkdown: () => rMarkdown(kernelNamed),
  Roff: () => [line('\\"'), line('\\#')],
  TeX: documents.tex,
  Texinfo: () => [line(/(?<!@)@c(?:omment)?\b/, '@c')],
  Typst: documents.typst,
};

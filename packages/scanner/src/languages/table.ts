import { line } from '../lexer/comments';
import { quoted } from '../lexer/strings';
import type { LanguageTable } from './language';
import { c, cLike, csharp, go, java, rust } from './syntax/c-family';
import { jsx, typescript } from './syntax/javascript';
import { markdown, mdx } from './syntax/markdown';
import { html, xml } from './syntax/markup';
import { python } from './syntax/python';
import { dockerfile, fish, makefile, shell } from './syntax/shell';
import { css, scss } from './syntax/styles';
import { yaml } from './syntax/yaml';

export const LANGUAGES: LanguageTable = {
  JavaScript: jsx,
  TypeScript: typescript,
  TSX: jsx,
  C: c,
  'C++': c,
  Java: java,
  Go: go,
  Rust: rust,
  'C#': csharp,
  Python: python,
  Shell: shell,
  fish,
  Makefile: makefile,
  Dockerfile: dockerfile,
  YAML: yaml,
  JSON: cLike,
  'JSON with Comments': cLike,
  TOML: () => [
    line('#'),
    quoted('"""', { multiline: true }),
    quoted("'''", { multiline: true, escape: null }),
    quoted('"'),
    quoted("'", { escape: null }),
  ],
  CSS: css,
  SCSS: scss,
  HTML: () => html(),
  Vue: () => html(),
  XML: xml,
  Markdown: markdown,
  MDX: mdx,
};

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '@todo-check/test-support';
import MarkdownIt from 'markdown-it';

const MANUAL = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const parse = (file: string) => new MarkdownIt().parse(readFileSync(file, 'utf8'), {});

function relativeLinks(page: string) {
  return parse(join(ROOT, page))
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
    .filter((link) => !/^[a-z]+:/.test(link));
}

/** As GitHub makes them from headings. */
function anchorsOf(file: string) {
  return parse(file)
    .filter((_, at, tokens) => tokens[at - 1]?.type === 'heading_open')
    .map(({ children }) => children.map(({ content }) => content).join(''))
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-'),
    );
}

test.each(['README.md', 'CONTRIBUTING.md', 'SKILL.md', 'examples/README.md', ...MANUAL])(
  'every link in %s leads to a file and a heading',
  (page) => {
    const dead = relativeLinks(page).filter((link) => {
      const [path, anchor] = decodeURI(link).split('#');
      const target = path === '' ? join(ROOT, page) : join(ROOT, dirname(page), path);
      return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    });
    expect(dead).toEqual([]);
  },
);

test('the README leads to every page of the manual', () => {
  const linked = relativeLinks('README.md').map((link) => link.split('#')[0]);
  expect(MANUAL.filter((page) => !linked.includes(page))).toEqual([]);
});

import type { FoundItem, ScanWarning } from '../types';
import { splitFields } from './codetags';
import { isDirective } from './directives';
import { readItem } from './item';
import type { Passage } from './passages';
import type { Setting, TagFinder, TagMatch } from './tags';

const MARGIN = /^\s*(?:(?:[*/#;!%>|']+|-{2,})(?:\s+|$))?/;
/** A doc tag, a heading such as `Returns:`, a fence, or code that is commented out. */
const OTHER_CONTENT =
  /^(?:[@\\][a-z]|:[a-z]+[ :]|<\/?[a-z]+>$|[A-Z][a-z]+:$|```|>>>|[^=]* = .*;$|.*$(?<=[)\]];|[{}]))/;

/** How many lines past an item's first paragraph its `<…>` block may be. */
const FIELDS_REACH = 12;

/** Drops the right edge of a boxed comment, the end of a doc element, or a backslash that splices. */
function trimEdge(text: string): string {
  const trimmed = text.trimEnd();
  if (!'*#/\\>'.includes(trimmed.slice(-1))) return trimmed;
  const edge = /(?:\s[*#]+|\s\/{2,}|\s?\\|\*{3,}|<\/(?:summary|remarks|para)>)$/.exec(
    trimmed.slice(-200),
  );
  return edge ? trimmed.slice(0, -edge[0].length).trimEnd() : trimmed;
}

function continues(content: string): boolean {
  const hasWords = /[\w\u00c0-\u1fff\u3040-\uffff]/.test(content);
  return hasWords && !isDirective(content) && !OTHER_CONTENT.test(content.slice(0, 500));
}

/** The lines from `from` that continue an item: up to a codetag's fields, or else a paragraph. */
function readBody(passage: Passage, tags: readonly (TagMatch | null)[], from: number): string[] {
  const lines: string[] = [];
  let paragraph: number | undefined;
  for (let at = from; tags[at] === null; at++) {
    const content = trimEdge(passage[at]?.text.replace(MARGIN, '') ?? '');
    if (splitFields(content)) return [...lines, content];
    if (!continues(content)) paragraph ??= lines.length;
    if (lines.push(content) > (paragraph ?? Infinity) + FIELDS_REACH) break;
  }
  return lines.slice(0, paragraph);
}

export function readItems(
  passages: readonly Passage[],
  findTag: TagFinder,
  setting: Setting,
  isSuppressed: (line: number) => boolean,
): { items: FoundItem[]; warnings: ScanWarning[] } {
  const items: FoundItem[] = [];
  const warnings: ScanWarning[] = [];
  for (const passage of passages) {
    const tags = passage.map(({ masked, opensComment, comment }) =>
      findTag(masked, opensComment, comment.kind === 'prose' ? 'prose' : setting),
    );
    passage.forEach(({ line, column, text }, index) => {
      const match = tags[index];
      if (!match || (setting !== 'notebook' && items.at(-1)?.line === line)) return;
      const head = text.slice(match.start, match.end) + trimEdge(text.slice(match.end));
      const body = splitFields(head) ? [] : readBody(passage, tags, index + 1);
      const suppressed = isSuppressed(line);
      const parts = readItem(head, match.end - match.start, body, (message) => {
        if (!suppressed) warnings.push({ line, message });
      });
      const end_line = line + body.length;
      items.push({
        line,
        column: column + match.start,
        end_line,
        tag: match.tag,
        ...parts,
        suppressed,
      });
    });
  }
  return { items, warnings };
}

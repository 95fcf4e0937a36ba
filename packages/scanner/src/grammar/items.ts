import type { FoundItem, ScanWarning } from '../types';
import { splitFields } from './codetags';
import { readItem } from './item';
import type { CommentLine, Passage } from './passages';
import { DIRECTIVE, type Setting, type TagFinder } from './tags';

const MARGIN = /^\s*(?:(?:[*/#;!%>|']+|-{2,})(?:\s+|$))?/;
/** A doc tag, a heading such as `Returns:`, a fence, or code that is commented out. */
const OTHER_CONTENT =
  /^(?:[@\\][a-z]|:[a-z]+[ :]|<\/?[a-z]+>$|[A-Z][a-z]+:$|```|>>>)|[)\]];$|[{}]$|^[^=]* = .*;$/;

/** Drops the right edge of a boxed comment, or the backslash that splices a line. */
function trimEdge(text: string): string {
  const trimmed = text.trimEnd();
  const edge = /(?:\s[*#]+|\s\/{2,}|\s?\\|\*{3,})$/.exec(trimmed.slice(-200));
  return edge ? trimmed.slice(0, -edge[0].length).trimEnd() : trimmed;
}

/** The text with which a line continues an item, or null if it ends that item. */
function continuation({ text }: CommentLine): string | null {
  const content = trimEdge(text.replace(MARGIN, ''));
  const hasWords = /[\w\u00c0-\u1fff\u3040-\uffff]|^<>$/.test(content);
  return hasWords && !DIRECTIVE.test(content) && !OTHER_CONTENT.test(content.slice(0, 500))
    ? content
    : null;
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
      if (!match || items.at(-1)?.line === line) return;
      const head = text.slice(match.start, match.end) + trimEdge(text.slice(match.end));
      const body: string[] = [];
      for (let at = index + 1; tags[at] === null && !splitFields(body.at(-1) ?? head); at++) {
        const next = passage[at];
        const content = next && continuation(next);
        if (!content) break;
        body.push(content);
      }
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

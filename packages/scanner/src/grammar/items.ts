import type { FoundItem, ScanWarning } from '../types';
import { readBody, trimEdge } from './body';
import { splitFields } from './codetags';
import { readItem } from './item';
import type { Passage } from './passages';
import type { Setting, TagFinder } from './tags';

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
      const body = splitFields(head) ? [] : readBody(passage, tags, index);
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

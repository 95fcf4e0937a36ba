import type { Item } from '@todo-check/core';
import type { Relations, Relationship } from '@todo-check/insights';
import type { Block, Row, View } from '../../view';
import { ITEM_COLUMNS, itemRow, type ItemDisplay } from '../items';
import { section } from '../list';
import { counted, GAP, line, location, recordsOf, toned } from '../parts';

export interface RelateResult extends Relations {
  readonly total_items: number;
  readonly min_score: number;
  /** The `file:line` of `--for`. */
  readonly target: string | undefined;
}

const placeOf = (item: Item): string => location(item).text;

export function relateView(result: RelateResult, display: ItemDisplay): View {
  const { relationships, clusters, truncated, total_items, min_score, target } = result;
  const summary = [
    ...(clusters ? [counted(clusters.length, 'cluster')] : []),
    counted(relationships.length, truncated ? 'listed relationship' : 'relationship'),
  ];
  return {
    json: () => ({
      relationships: relationships.map(toJson),
      clusters:
        clusters?.map(({ id, theme, items, relationships: inside }) => ({
          id,
          theme,
          items: items.map(placeOf),
          suggested_order: items.map(placeOf),
          relationships: inside.map(toJson),
        })) ?? null,
      total_relationships: relationships.length,
      truncated,
      total_items,
      min_score,
      ...(target !== undefined && { target }),
    }),
    records: () =>
      clusters
        ? {
            columns: ['cluster', 'theme', 'file', 'line', 'tag', 'message'],
            rows: clusters.flatMap(({ id, theme, items }) =>
              items.map((item) => [id, theme, item.file, item.line, item.tag, item.message]),
            ),
          }
        : recordsOf(['from', 'to', 'score', 'reason'], relationships.map(toJson)),
    blocks: () => [
      ...(clusters?.flatMap(({ id, theme, items }) =>
        section({ name: `Cluster ${id}: ${theme}`, items }, display),
      ) ?? [pairTable(relationships, display)]),
      GAP,
      line(
        `${summary.join(', ')} among ${counted(total_items, 'item')}`,
        toned('dim', ` (scoring ${min_score} or more)`),
      ),
    ],
  };
}

function toJson({ from, to, score, reason }: Relationship): Record<string, string | number> {
  return { from: placeOf(from), to: placeOf(to), score, reason };
}

/** The strongest first, each as its two items and then the reason. */
function pairTable(relationships: readonly Relationship[], display: ItemDisplay): Block {
  const rows = relationships
    .toSorted((a, b) => b.score - a.score)
    .flatMap(({ from, to, score, reason }): Row[] => [
      { cells: [toned('strong', score.toFixed(2)), ...itemRow(from, display).cells] },
      { cells: ['', ...itemRow(to, display).cells] },
      ...(display.detail === 'minimal' ? [] : [{ cells: ['', '', '', toned('dim', reason)] }]),
    ]);
  return { kind: 'table', bare: true, columns: [{ title: 'Score' }, ...ITEM_COLUMNS], rows };
}

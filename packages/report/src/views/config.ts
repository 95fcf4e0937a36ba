import type { Explanation, Settings } from '@todo-check/core';
import type { Block, Table, View } from '../view';
import { heading, recordsOf, toned } from './parts';

export function configView(explanation: Explanation): View {
  const { config_file, settings, packages } = explanation;
  const rowsOf = (
    name: string | null,
    of: Settings,
  ): Record<'package' | 'key' | 'value' | 'source', string | null>[] =>
    Object.entries(of).map(([key, { value, sources }]) => ({
      package: name,
      key,
      value: show(value),
      source: sources.join(', ') || 'default',
    }));
  return {
    json: () => explanation,
    records: () =>
      recordsOf(
        ['package', 'key', 'value', 'source'],
        [
          ...rowsOf(null, settings),
          ...packages.flatMap((owner) => rowsOf(owner.name, owner.settings)),
        ],
      ),
    blocks: () => [
      heading('Repository', toned('dim', ` (${config_file ?? 'no config file'})`)),
      settingsTable(settings, true),
      ...packages.flatMap(({ name, path, kinds, settings: own }): Block[] => [
        heading(name, toned('dim', ` (${[path, ...kinds].join(', ')})`)),
        settingsTable(own, packages.length === 1),
      ]),
    ],
  };
}

function settingsTable(settings: Settings, withDefaults: boolean): Table {
  return {
    kind: 'table',
    bare: true,
    columns: [{ title: 'Key' }, { title: 'Value' }, { title: 'From' }],
    rows: Object.entries(settings)
      .filter(([key, { sources }]) => withDefaults || sources.length > 0 || key === 'max')
      .map(([key, { value, sources }]) => ({
        cells: [
          { text: key, code: true },
          show(value),
          sources.length > 0 ? toned('accent', sources.join(', ')) : toned('dim', 'default'),
        ],
      })),
  };
}

/** As flow-style YAML, less the quotes. */
function show(value: unknown): string {
  if (value === null) return 'none';
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  if (typeof value !== 'object') return typeof value === 'string' ? value : JSON.stringify(value);
  return `{${Object.entries(value)
    .map(([key, inner]) => `${key}: ${show(inner)}`)
    .join(', ')}}`;
}

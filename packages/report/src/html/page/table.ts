import { button, h, setChildren, type Child } from './dom';

type Rank = string | number | undefined;

export interface Column<T> {
  readonly title: string;
  /** The class of its cells. */
  readonly name: string;
  readonly cell: (row: T) => Child[];
  /** What it sorts by. Rows without a rank come last either way. */
  readonly rank?: (row: T) => Rank;
  /** Whether the first press puts the greatest first. */
  readonly descending?: boolean;
}

export interface Table<T> {
  readonly element: HTMLElement;
  /** Rows in the order that the reader has asked for. The sort is stable. */
  sort(rows: readonly T[]): readonly T[];
  show(rows: readonly T[]): void;
}

export function createTable<T>(
  label: string,
  columns: readonly Column<T>[],
  onSort: () => void,
): Table<T> {
  let sorted: Column<T> | undefined;
  let descending = false;
  const heads = columns.map((column) => {
    const press = (): void => {
      descending = sorted === column ? !descending : (column.descending ?? false);
      sorted = column;
      for (const other of heads) other.removeAttribute('aria-sort');
      head.setAttribute('aria-sort', descending ? 'descending' : 'ascending');
      onSort();
    };
    const title = column.rank ? button({}, press, column.title) : column.title;
    const head: HTMLElement = h('th', { scope: 'col', class: column.name }, title);
    return head;
  });
  const body = h('tbody');
  const table = h('table', { 'aria-label': label }, h('thead', {}, h('tr', {}, ...heads)), body);
  const draw = (row: T): HTMLElement =>
    h('tr', {}, ...columns.map(({ name, cell }) => h('td', { class: name }, ...cell(row))));

  return {
    element: h('div', { class: 'scroller' }, table),
    sort: (rows) => (sorted?.rank ? sortBy(rows, sorted.rank, descending) : rows),
    show: (rows) => setChildren(body, ...rows.map(draw)),
  };
}

function sortBy<T>(rows: readonly T[], rankOf: (row: T) => Rank, descending: boolean): T[] {
  const sign = descending ? -1 : 1;
  const compare = (a: Rank, b: Rank): number =>
    a === b ? 0 : a === undefined ? 1 : b === undefined ? -1 : a < b ? -sign : sign;
  return rows
    .map((row) => ({ row, rank: rankOf(row) }))
    .sort((a, b) => compare(a.rank, b.rank))
    .map(({ row }) => row);
}

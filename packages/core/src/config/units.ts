const DAYS = { '': 1, d: 1, w: 7, m: 30, y: 365 } as const;

/** `90d`, `12w`, `6m`, `1y` or a bare number, in days. */
export function parseDuration(text: string): number | undefined {
  const [, amount, unit] = /^(\d+)([dwmy]?)$/.exec(text) ?? [];
  return amount === undefined ? undefined : Number(amount) * DAYS[unit as keyof typeof DAYS];
}

/** A number of bytes, or a size that the schema has accepted. `MB` and `MiB` both mean 2²⁰. */
export function parseSize(size: number | string): number {
  if (typeof size === 'number') return size;
  const unit = /[kmg]/i.exec(size)?.[0].toLowerCase() ?? ' ';
  return parseInt(size, 10) * 1024 ** ' kmg'.indexOf(unit);
}

export function formatSize(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${Number((bytes / 1024 ** power).toFixed(1))} ${['B', 'KiB', 'MiB', 'GiB'][power]}`;
}

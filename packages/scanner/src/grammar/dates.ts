/** A date as a deadline: its last day, or why it has none. */
export type DateReading = { readonly day: string } | { readonly problem: string };

const DAY_MS = 86_400_000;

function dayOf(year: number, month: number, day: number): string | null {
  const date = new Date(Date.UTC(year, month - 1, day));
  const isReal =
    date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return isReal ? date.toISOString().slice(0, 10) : null;
}

function lastDayOf(year: number, month: number): string | null {
  return dayOf(year, month, new Date(Date.UTC(year, month, 0)).getUTCDate());
}

/** A day of an ISO week, which belongs to the year of its Thursday. */
function dayOfWeek(year: number, week: number, weekday: number): string | null {
  const fourth = new Date(Date.UTC(year, 0, 4));
  const thursday = fourth.getTime() + (4 - (fourth.getUTCDay() || 7) + 7 * (week - 1)) * DAY_MS;
  if (new Date(thursday).getUTCFullYear() !== year || weekday < 1 || weekday > 7) return null;
  return new Date(thursday + (weekday - 4) * DAY_MS).toISOString().slice(0, 10);
}

/** `text` if it is a real day written as `YYYY-MM-DD`. */
export function parseDay(text: string): string | null {
  const match = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  return match && dayOf(Number(match[1]), Number(match[2]), Number(match[3]));
}

/**
 * Reads a day, a month, a quarter or a week. A week with no year is the first such week since the
 * day `since`. Returns null for text that is not meant as a date.
 */
export function readDate(text: string, since: string | null = null): DateReading | null {
  const numbers = (pattern: RegExp): number[] | undefined =>
    pattern.exec(text)?.slice(1).filter(Boolean).map(Number);
  const real = (day: string | null): DateReading =>
    day === null ? { problem: `${text} is not a real date` } : { day };
  const ambiguous = (why: string): DateReading => ({ problem: `${text} is ambiguous: ${why}` });

  const [year, month = 0, day] =
    numbers(/^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:T\d\d:[\d:.Z+-]+)?$/) ??
    numbers(/^(2\d{3})[-/](\d\d)$/) ??
    [];
  if (year) return real(day === undefined ? lastDayOf(year, month) : dayOf(year, month, day));

  const [quarterYear, quarter = 0] =
    numbers(/^(\d{4})[-/ ]?Q(\d)$/i) ?? numbers(/^Q(\d)[-/ ](\d{4})$/i)?.reverse() ?? [];
  if (quarterYear) return real(lastDayOf(quarterYear, 3 * quarter));

  const [weekYear, isoWeek = 0, isoDay = 7] =
    numbers(/^(\d{4})-?W(\d\d?)(?:-(\d))?$/i) ?? numbers(/^(\d{4})-(\d\d?)(?:\.(\d))?w$/) ?? [];
  if (weekYear) return real(dayOfWeek(weekYear, isoWeek, isoDay));

  const [week, weekday = 7] = numbers(/^(\d\d?)(?:\.(\d))?w$/) ?? [];
  if (week !== undefined) {
    if (since === null) return ambiguous('give the week its year, as in YYYY-Www');
    const sinceYear = Number(since.slice(0, 4));
    const days = [sinceYear, sinceYear + 1].map((each) => dayOfWeek(each, week, weekday));
    return real(days.find((each) => each !== null && each >= since) ?? null);
  }
  const isLocal = /^\d\d?([-/.])\d\d?\1\d{4}$|^\d\d?\/\d\d?\/\d\d$|^\d\d-\d\d-\d\d$/.test(text);
  return isLocal ? ambiguous('write it as YYYY-MM-DD') : null;
}

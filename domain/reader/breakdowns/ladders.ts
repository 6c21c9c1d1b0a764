// What the three ladders share: their buckets, the days that those cover, and what their columns are called.
import { type Bucket, follows, readBucket } from '../../language/buckets.js';
import { readPeriodPhrase } from '../../language/period-phrases.js';
import { says } from '../../language/word-lists.js';
import { endDate, type Month, monthOf } from '../../periods.js';
import type { TableReading } from '../tables/table-reading.js';
import { type Run, runAddsUp, runsOf } from './running-totals.js';
import { type Series, type Sheet, sheetOfColumns, sheetOfRows, spanIn } from './sheets.js';
import type { Division, Member } from './types.js';

export interface LadderSheet extends Sheet {
  /** By member; undefined for a total or a remainder. */
  buckets: (Bucket | undefined)[];
}

const MIN_BUCKETS = 3;
const MAX_MONTHS_TO_FIRST_BUCKET = 24;

function isLadder(buckets: (Bucket | undefined)[]): boolean {
  const own = buckets.filter((bucket) => bucket !== undefined);
  return own.length >= MIN_BUCKETS && own.every((bucket, at) => at === 0 || follows(own[at - 1]!, bucket));
}

function asLadder(sheet: Sheet): LadderSheet[] {
  const { profile, table } = sheet.reading;
  const buckets = sheet.members.map(({ label }) => readBucket(label));
  const isOthers = profile.scope === 'parent' || profile.scope === 'associate';
  const texts = [...sheet.head, ...table.columns.map(({ header }) => header)];
  const isLookAlike = [...texts, sheet.head.toReversed().join(' ')].some((text) => says(text, 'ladder_look_alike'));
  return isLadder(buckets) && !isOthers && !isLookAlike ? [{ ...sheet, buckets }] : [];
}

/** The table as a ladder, if its rows are buckets. */
export const ladderOfRows = (reading: TableReading): LadderSheet[] => asLadder(sheetOfRows(reading));

/** The table as a ladder, if its columns are buckets. */
export function ladderOfColumns(reading: TableReading): LadderSheet[] {
  const columns = reading.table.columns.map(({ header }, at) => ({ name: header, at }));
  if (columns.length <= MIN_BUCKETS || !isLadder(columns.map(({ name }) => readBucket(name)))) return [];
  return asLadder(sheetOfColumns(reading, columns));
}

/** The day that a series is as of: its own date, its table's, or else the report's. */
export function dateOf(series: Series, { head, reading }: Sheet): Month | undefined {
  const { period } = reading.context;
  const dated = [series.period, series.label, series.heading, ...head].find(
    (text) => readPeriodPhrase(text).years.length,
  );
  const end = dated ? spanIn(dated, period)?.end : period.end;
  return end !== undefined && end <= period.end ? end : undefined;
}

/** True for a series that may be money, as opposed to a share, a rate, a count, an area or a part of another. */
export function isAmount({ label, unit }: Series): boolean {
  if (says(label, 'column_subset') || unit.perShare) return false;
  if (unit.dimension) return unit.dimension === 'money' && !/\/ ?(?:kvm|m2|m²|sq)/i.test(label);
  return !says(label, 'column_share') && !says(label, 'column_count');
}

/** A run without the subtotals that stand above their buckets. */
function withoutSubtotals({ buckets }: LadderSheet, series: Series, { members, total }: Run): Run {
  const isSubtotal = (at: number, place: number): boolean => {
    const below = members.slice(place + 1);
    const end = below.findIndex((other) => !buckets[other]);
    const parts = end < 0 ? below : below.slice(0, end);
    return !buckets[at] && parts.length > 0 && runAddsUp({ members: parts, total: at }, series);
  };
  return { members: members.filter((at, place) => !isSubtotal(at, place)), total };
}

/** The widest run of a series. `mayFollow` says which labels may be added to the buckets' own total. */
export function runOf(sheet: LadderSheet, series: Series, mayFollow: (label: string) => boolean): Run {
  const printed = runsOf(
    sheet,
    series,
    (at) => sheet.buckets[at] !== undefined,
    (at) => mayFollow(sheet.members[at]!.label),
  ).at(-1)!;
  if (runAddsUp(printed, series)) return printed;
  const parts = withoutSubtotals(sheet, series, printed);
  return runAddsUp(parts, series) ? parts : printed;
}

const dayAfter = (month: Month): string => `${endDate(month + 1).slice(0, 8)}01`;

/** A run's members with their days. Undefined if the buckets do not begin at `end`, or one of them cannot be read. */
export function datedMembers(sheet: LadderSheet, run: Run, end: Month): Member[] | undefined {
  const isInMonths = sheet.buckets.every((own) => own?.unit !== 'years') && says(sheet.head[0] ?? '', 'bucket_months');
  const monthAt = ({ unit }: Bucket, count: number): Month =>
    unit === 'calendar' ? monthOf(count, 12) : end + count * (unit === 'months' || isInMonths ? 1 : 12);
  const members: Member[] = [];
  let reached: Month | undefined;
  for (const at of run.members) {
    const [bucket, name] = [sheet.buckets[at], sheet.members[at]!.label];
    if (!bucket) {
      if (/\d/.test(name)) return undefined;
      members.push({ name, at });
    } else if (bucket.unit === 'floating') members.push({ name, at, from: endDate(end), to: endDate(end) });
    else {
      const start = bucket.after === undefined ? (reached ?? end) : Math.max(end, monthAt(bucket, bucket.after));
      const last = bucket.until === undefined ? undefined : monthAt(bucket, bucket.until);
      const isLate = reached === undefined && start > end + (bucket.unit === 'bare' ? 0 : MAX_MONTHS_TO_FIRST_BUCKET);
      if (isLate || (last !== undefined && last < end)) return undefined;
      // "> 2030" straight after "2029" can only mean from 2030 on.
      const first = last === undefined ? Math.min(start, reached ?? start) : start;
      members.push({
        name,
        at,
        from: last === end ? endDate(end) : dayAfter(first),
        to: last === undefined ? undefined : endDate(last),
      });
      reached = last;
    }
  }
  return members;
}

/** What a division takes from a series of a list and its run. */
export function printedParts(
  sheet: Sheet,
  series: Series,
  { total }: Run,
): Pick<Division, 'sheet' | 'cells' | 'label' | 'spans' | 'total'> {
  const cell = total === undefined ? undefined : series.cells[total];
  return {
    sheet,
    cells: series.cells,
    label: series.label || (sheet.head[0] ?? ''),
    spans: [{ basis: 'instant' }],
    total: cell && { label: sheet.members[total!]!.label, cell },
  };
}

export const currencyOf = ({ unit }: Series, { reading }: Sheet): string =>
  unit.currency ?? reading.profile.moneyUnit?.currency ?? reading.context.identity.currency;

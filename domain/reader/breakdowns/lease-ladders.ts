// When the leases expire. The rent is the series that is called so and is of the size of a year's rent.
import { unitOf } from '../../language/units.js';
import { says } from '../../language/word-lists.js';
import { groupBy, maxBy } from '../../lists.js';
import { type GroupFigures, scaleWithin, yearlyRent } from './group-figures.js';
import { currencyOf, datedMembers, dateOf, isAmount, type LadderSheet, printedParts, runOf } from './ladders.js';
import { runAddsUp } from './running-totals.js';
import { statedScale } from './segment-series.js';
import type { Series } from './sheets.js';
import type { Division } from './types.js';

// As a share of a year's rent. Homes are often left out, and rent that is still due comes to several years'.
const LEASES_RANGE = [0.05, 1.6];

const isVacant = (label: string): boolean => says(label, 'member_vacant');

function isRent(series: Series, { head, reading }: LadderSheet, isTitled: boolean): boolean {
  if (!isAmount(series)) return false;
  if (says(series.label, 'column_rent')) return true;
  if (series.unit.dimension === 'money') return isTitled;
  // A row such as "Total" is what its sub-heading or the corner says.
  const above = [...series.heading.split('\n').reverse(), reading.table.corner, ...head].find(
    (text) => says(text, 'column_rent') || says(text, 'column_count') || unitOf(text).dimension === 'money',
  );
  return above !== undefined && !says(above, 'column_count') && (isTitled || says(above, 'column_rent'));
}

function leasesOf(sheet: LadderSheet, group: GroupFigures): Division[] {
  const { table, profile } = sheet.reading;
  const isTitled = [...sheet.head, table.headings[0] ?? ''].some((text) => says(text, 'breakdown_lease_expiry'));
  const hasCount = sheet.series.some(({ label }) => says(label, 'column_count'));
  const hasYears = sheet.buckets.some((bucket) => bucket?.unit === 'calendar');
  // Sizes of contracts, such as "1–3", look like spans of years.
  const mayBeSizes = sheet.buckets.some((bucket) => bucket?.unit === 'bare') && !says(table.corner, 'bucket_years');
  const isOfLoans = sheet.head
    .slice(0, 2)
    .some((text) => says(text, 'breakdown_debt_maturity') || says(text, 'breakdown_interest_maturity'));
  const hasYearlyRent = sheet.series.some(({ label }) => says(label, 'column_yearly_rent'));
  const isOfLeases = isTitled || hasCount || hasYears || hasYearlyRent;
  if (!isOfLeases || mayBeSizes || (isOfLoans && !isTitled) || profile.scope === 'segment') return [];

  return sheet.series.flatMap((series): Division | [] => {
    const end = dateOf(series, sheet);
    if (end === undefined || !isRent(series, sheet, isTitled)) return [];
    const run = runOf(sheet, series, (label) => !isVacant(label));
    const members = runAddsUp(run, series) ? datedMembers(sheet, run, end) : undefined;
    const [rent, stated] = [yearlyRent(group, end), statedScale(series, sheet)];
    const total = series.cells[run.total ?? -1]?.number.value ?? 0;
    const scale = rent ? scaleWithin(total, rent, LEASES_RANGE, stated) : isTitled && stated;
    if (!members || !scale) return [];
    return {
      ...printedParts(sheet, series, run),
      breakdown: 'lease_expiry',
      members: members.filter(({ name }) => !isVacant(name)),
      metric: 'contracted_rent',
      end,
      scale,
      currency: currencyOf(series, sheet),
      isSummed: true,
    };
  });
}

/** The ladder of leases for each date. Where there is one for each area or use, the largest is the group's. */
export function leaseLaddersIn(sheets: LadderSheet[], group: GroupFigures): Division[] {
  const byDate = groupBy(
    sheets.flatMap((sheet) => leasesOf(sheet, group)),
    ({ end }) => end,
  );
  return [...byDate.values()].map((rivals) => maxBy(rivals, ({ total, scale }) => total!.cell.number.value * scale)!);
}

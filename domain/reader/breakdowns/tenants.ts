// The largest tenants: a ranked list under a title that says so, with their rent or their share of it.
import { says } from '../../language/word-lists.js';
import type { Block, Table } from '../../layout/types.js';
import { sum } from '../../lists.js';
import { joinLines } from '../../text.js';
import type { TableReading } from '../tables/table-reading.js';
import { type GroupFigures, scaleWithin, yearlyRent } from './group-figures.js';
import { currencyOf, dateOf, isAmount, printedParts } from './ladders.js';
import { type Run, runAddsUp, runsOf } from './running-totals.js';
import { statedScale } from './segment-series.js';
import { headOf, type Series, type Sheet, sheetOfRows, withoutMark } from './sheets.js';
import type { Division } from './types.js';

const MIN_TENANTS = 3;
// As shares of a year's rent: what the listed rents may come to, and the least that a share may be a share of.
const RENT_RANGE = [0.02, 1.6];
const LEAST_WHOLE = 0.6;
const HEAD_POINTS = 25;
const RANK = /^\d\d?[.)]? +(?=\S)/;

const isRemainder = (name: string): boolean => says(name, 'member_remainder');

/** The names, without their ranks. A name's other line stands in the table as a sub-heading, before or after it. */
function namesOf({ rows }: Table): string[] {
  const names = rows.map(({ label }) => label);
  rows.forEach(({ label, heading, firstUnderHeading }, at) => {
    if (!firstUnderHeading || says(heading, 'breakdown_tenant')) return;
    const line = heading.replaceAll('\n', ' ');
    const endsLast = RANK.test(label) || says(label, 'total') || isRemainder(label) || /^\p{Ll}|^AB\b/u.test(line);
    if (at > 0 && (endsLast || /[&,-]$| \p{Ll}{1,3}$/u.test(names[at - 1]!)))
      names[at - 1] = joinLines(names[at - 1]!, line);
    else if (!endsLast) names[at] = joinLines(line, label);
  });
  const isRanked = names.slice(0, MIN_TENANTS).every((name, at) => RANK.test(name) && parseInt(name) === at + 1);
  return names.map((name) => withoutMark(isRanked ? name.replace(RANK, '') : name));
}

/** The widest run that adds up. A list with no total at all counts too, unproved, if it is in order of size. */
function runOf(sheet: Sheet, series: Series): Run | undefined {
  const runs = runsOf(
    sheet,
    series,
    (at) => at < MIN_TENANTS,
    (at) => isRemainder(sheet.members[at]!.label),
  );
  const named = runs[0]!.members.filter((at) => !isRemainder(sheet.members[at]!.label));
  const values = named.map((at) => series.cells[at]?.number.value ?? NaN);
  const names = new Set(named.map((at) => sheet.members[at]!.label));
  if (names.size < Math.max(MIN_TENANTS, named.length) || !values.every((value) => value > 0)) return undefined;
  if (runs[0]!.total !== undefined) return runs.findLast((run) => runAddsUp(run, series));
  const isRanked = values.every((value, at) => at === 0 || value <= values[at - 1]!);
  return isRanked && named.every((at) => !series.cells[at]!.doubt) ? runs[0] : undefined;
}

/** A share of the rent, unless it follows a column of areas or counts and does not say what it is a share of. */
function isShare(series: Series, { series: all }: Sheet): boolean {
  const { label, unit } = series;
  if (says(label, 'column_count') || (unit.dimension ?? 'percent') !== 'percent') return false;
  if (!unit.dimension && !says(label, 'column_share')) return false;
  const before = all[all.indexOf(series) - 1];
  return says(label, 'column_rent') || !before || isAmount(before);
}

const amountOf = ({ members }: Run, { cells }: Series): number =>
  sum(members.map((at) => cells[at]?.number.value ?? 0));

function tenantsOf(sheet: Sheet, all: Series[], end: number, group: GroupFigures): Division[] {
  const firstWithRun = (own: Series[]) =>
    own.slice(0, 1).flatMap((series) => {
      const run = runOf(sheet, series);
      return run ? { series, run } : [];
    })[0];
  const isRent = (series: Series) =>
    isAmount(series) && (says(series.label, 'column_rent') || series.unit.dimension === 'money');
  const rent = firstWithRun(all.filter(isRent));
  const share = firstWithRun(all.filter((series) => isShare(series, sheet)));
  const yearly = yearlyRent(group, end);
  const stated = rent && statedScale(rent.series, sheet);
  const scale = rent && yearly ? scaleWithin(amountOf(rent.run, rent.series), yearly, RENT_RANGE, stated) : stated;

  const division = ({ series, run }: { series: Series; run: Run }) => ({
    ...printedParts(sheet, series, run),
    breakdown: 'tenant' as const,
    members: run.members.map((at) => ({ name: sheet.members[at]!.label, at })),
    end,
    isSummed: run.total !== undefined,
  });
  const divisions: Division[] = [];
  if (rent && scale)
    divisions.push({ ...division(rent), metric: 'contracted_rent', scale, currency: currencyOf(rent.series, sheet) });
  if (!share || amountOf(share.run, share.series) > 100 + share.run.members.length / 2) return divisions;
  const [firstRent, firstShare] = [rent, share].map((own) => own?.series.cells[0]?.number.value);
  const isOfPart = scale && yearly && firstRent && (firstRent * scale * 100) / firstShare! < yearly * LEAST_WHOLE;
  return isOfPart
    ? divisions
    : [...divisions, { ...division(share), metric: 'share_of_rent', scale: 1, currency: null }];
}

/** With a column of towns or trades between the names and the numbers, that column is taken for the labels. */
function hasNamesBeside({ table: { box, corner }, page }: TableReading): boolean {
  if (!corner || says(corner, 'breakdown_tenant')) return false;
  const isAtHead = (block: Block) => block.box[2] <= box[0] && Math.abs(block.box[1] - box[1]) < HEAD_POINTS;
  return page.blocks.some((block) => isAtHead(block) && says(block.text.split(' ')[0]!, 'breakdown_tenant'));
}

/** The tenants that a table lists, for each date that it has. */
export function tenantsIn(reading: TableReading, group: GroupFigures): Division[] {
  const { table, profile } = reading;
  const head = [...headOf(table).slice(0, 2), ...(table.title ? [] : table.headings.slice(0, 1))];
  if (table.rows.length < MIN_TENANTS || !head.some((text) => says(text, 'breakdown_tenant'))) return [];
  const isLookAlike = head.some((text) => says(text, 'tenant_look_alike'));
  if (isLookAlike || hasNamesBeside(reading) || profile.scope === 'associate' || profile.scope === 'segment') return [];
  const sheet = { ...sheetOfRows(reading), members: namesOf(table).map((label) => ({ label, heading: '' })) };
  const dates = new Set(sheet.series.flatMap((series) => dateOf(series, sheet) ?? []));
  return [...dates].flatMap((end) =>
    tenantsOf(
      sheet,
      sheet.series.filter((series) => dateOf(series, sheet) === end),
      end,
      group,
    ),
  );
}

// Segment tables. The sums show the members, and a total that is the group's own figure shows that they divide the group.
import { isMoney, type Metric } from '../../catalogue.js';
import { significantDigits } from '../../language/numbers.js';
import { says } from '../../language/word-lists.js';
import { groupBy, unique } from '../../lists.js';
import type { Month } from '../../periods.js';
import { addsUp } from '../statements/sums.js';
import type { TableReading } from '../tables/table-reading.js';
import { figuresAt, type GroupFigure, type GroupFigures, isSameFigure } from './group-figures.js';
import {
  agreeing,
  isOfPortfolio,
  isRatio,
  type NamedSeries,
  namedSeriesOf,
  periodTextsOf,
  statedScale,
  tieOf,
} from './segment-series.js';
import { namesSegment, type Whole, wholeOfRatios, wholesOf } from './segment-sums.js';
import { headOf, saysTotal, type Sheet, sheetOfRows, sheetsByBlock, sheetsByPeriod, spanIn } from './sheets.js';
import type { Division } from './types.js';

type Meaning = Pick<Division, 'end' | 'spans' | 'scale' | 'tiedTo'> & { metric: Metric; series: NamedSeries };

// A balance may leave out projects and land, and so fall a little short of the group's.
const NEAR_THE_GROUP = [0.85, 1.03] as const;
const DIGITS_OF_AN_ANCHOR = 3;

/** Projects and land have no ratios, so a ratio's total is often printed only on the subtotal before them. */
function totalFor({ metric, cells }: NamedSeries, { total, subtotal }: Whole): number {
  return metric && isRatio(metric) && !cells[total] ? (subtotal ?? total) : total;
}

/** Amounts add up to their total, and a ratio's total lies among its members. */
function holds(series: NamedSeries, own: Whole): boolean {
  const [whole, parts] = [series.cells[totalFor(series, own)], own.members.map(({ at }) => series.cells[at])];
  if (!series.metric || !isRatio(series.metric))
    return addsUp(
      parts.map((cell) => cell?.number),
      whole?.number,
    );
  const values = parts.flatMap((cell) => cell?.number.value ?? []);
  if (!whole || values.length < 2 || parts.some((cell) => cell?.doubt)) return false;
  const { value, step } = whole.number;
  return value >= Math.min(...values) - step && value <= Math.max(...values) + step;
}

function tiedMeaning(series: NamedSeries, whole: Whole, sheet: Sheet, group: GroupFigures, end?: Month): Meaning[] {
  const tie = tieOf(series, series.cells[totalFor(series, whole)]!, sheet, group, end);
  if (!tie) return [];
  const [first] = tie.figures;
  const spans = [...groupBy(tie.figures, ({ basis }) => basis!)].map(([basis, [own]]) => ({
    basis,
    months: own!.months,
  }));
  return [{ series, metric: first!.metric, end: first!.end, spans, scale: tie.scale, tiedTo: first!.metric.key }];
}

/** The period that the tied series under the same date have, or else the one that is printed. */
function endOf(series: NamedSeries, tied: Meaning[], sheet: Sheet): Month | undefined {
  const { period } = sheet.reading.context;
  const ends = unique(tied.filter((other) => other.series.period === series.period).map(({ end }) => end));
  if (ends.length === 1) return ends[0];
  const [dated] = periodTextsOf(series, sheet);
  // Among pairs of years, a column that stands alone with no date is this period's.
  const isAlone = sheet.series.filter(({ label }) => label === series.label).length === 1;
  if (!dated) return isAlone && tied.some(({ end }) => end === period.end) ? period.end : undefined;
  const span = spanIn(dated, period);
  // In an interim report, last year's bare year may be its end or the same quarter.
  return /^\d{4}$/.test(dated) && period.monthsIntoYear !== 12 && span?.end !== period.end ? undefined : span?.end;
}

/** A balance or a ratio with no group figure to agree with takes its period and scale from the series that have one. */
function untiedMeaning(
  series: NamedSeries,
  whole: Whole,
  tied: Meaning[],
  sheet: Sheet,
  group: GroupFigures,
): Meaning[] {
  const { metric, unit } = series;
  const end = endOf(series, tied, sheet);
  if (!metric || !series.isExact || end === undefined) return [];
  const flows = tied.filter((other) => other.metric.kind === 'flow' && other.series.period === series.period);
  // Rent that is not the income statement's may be a year's contracts.
  if (metric.kind === 'flow' && !(isRatio(metric) && flows.length)) return [];
  const moneyScale = statedScale(series, sheet) ?? tied.find((other) => isMoney(other.metric))?.scale;
  const otherScale = metric.unit === 'sqm' ? unit.dimension && (unit.scale ?? 1) : unit.dimension !== 'months' && 1;
  const scale = metric.unit === 'money' ? moneyScale : otherScale;
  if (!scale) return [];

  const total = series.cells[totalFor(series, whole)]!;
  const value = total.number.value * scale;
  // A figure that is one member's was printed on that member's page, and is not the group's.
  const isMembers = (figure: GroupFigure) =>
    !isRatio(metric) &&
    whole.members.some(({ at }) => series.cells[at] && isSameFigure(series.cells[at], scale, figure));
  const own = figuresAt(group, metric.key, end).filter((figure) => !isMembers(figure));
  const isNear = own.some(
    (figure) => value >= figure.value * NEAR_THE_GROUP[0] && value <= figure.value * NEAR_THE_GROUP[1],
  );
  const isOfOtherPeriod = agreeing(series, total, sheet, group).length > 0;
  if (own.length && (isRatio(metric) || !isNear || isOfOtherPeriod)) return [];
  if (value < metric.range[0] || value > metric.range[1]) return [];
  const spans = metric.kind === 'flow' ? flows[0]!.spans : [{ basis: 'instant' as const }];
  return [{ series, metric, end, spans, scale }];
}

function meaningsOf(whole: Whole, all: NamedSeries[], sheet: Sheet, group: GroupFigures): Meaning[] {
  const holding = all.filter((series) => holds(series, whole));
  const certain = holding.flatMap((series) => tiedMeaning(series, whole, sheet, group));
  const isAnchor = ({ metric, series }: Meaning) =>
    metric === series.metric &&
    (isOfPortfolio(metric) || metric.traits.includes('is_change')) &&
    significantDigits(series.cells[totalFor(series, whole)]!.number) >= DIGITS_OF_AN_ANCHOR;
  const portfolioMetrics = unique(certain.map(({ metric }) => metric).filter(isOfPortfolio));
  if (!certain.some(isAnchor) && portfolioMetrics.length < 2) return [];
  const others = holding
    .filter((series) => !certain.some((meaning) => meaning.series === series))
    .flatMap((series) => {
      const tied = tiedMeaning(series, whole, sheet, group, endOf(series, certain, sheet));
      return tied.length ? tied : untiedMeaning(series, whole, certain, sheet, group);
    });
  const isNamed = ({ metric, series }: Meaning) => Number(metric === series.metric);
  return [...certain, ...others].sort((a, b) => isNamed(b) - isNamed(a));
}

/** Every member but a remainder is a known place or kind of property. */
function isOfPlaces({ members }: Whole): boolean {
  const named = members.filter(({ name }) => !says(name, 'member_remainder'));
  return named.length > 1 && named.every(({ name }) => namesSegment(name));
}

function segmentsOfSheet(sheet: Sheet, group: GroupFigures): Division[] {
  const { context, table } = sheet.reading;
  const all = namedSeriesOf(sheet);
  const named = all.filter(({ metric }) => metric && (isOfPortfolio(metric) || metric.additive));
  if (named.length === 0) return [];
  const amounts = named.filter(({ metric, cells }) => !isRatio(metric!) && cells.filter(Boolean).length > 2);
  const wholes = amounts.length ? wholesOf(sheet, amounts) : wholeOfRatios(sheet);
  const isMatrix =
    sheet.series.some(({ label }) => saysTotal(label, context)) &&
    named.every(({ metric }) => metric === named[0]!.metric);
  const titles = [...sheet.head, table.headings[0] ?? ''];
  const isTitled = titles.some((text) => says(text, 'operating_segments') || says(text, 'divided_by_segment'));
  return wholes.flatMap((whole) =>
    meaningsOf(whole, all, sheet, group).map(({ series, metric, ...meaning }) => ({
      ...meaning,
      breakdown: 'segment' as const,
      sheet,
      members: whole.members,
      cells: series.cells,
      label: series.label || (sheet.head[0] ?? ''),
      metric: metric.key,
      currency: isMoney(metric) ? (series.unit.currency ?? context.identity.currency) : null,
      isSummed: !isRatio(metric),
      total: { label: sheet.members[totalFor(series, whole)]!.label, cell: series.cells[totalFor(series, whole)]! },
      standsAlone: isTitled || (isMatrix && isRatio(metric)) || (metric.key === 'rental_income' && isOfPlaces(whole)),
    })),
  );
}

/** The segments of a table, whether they are its rows or its columns. */
export function segmentsIn(reading: TableReading, group: GroupFigures): Division[] {
  const { table, profile, context } = reading;
  if (profile.scope === 'forecast' || profile.scope === 'parent') return [];
  const mayNameMetric = (text: string) => context.lexicon.read(text).cued.length > 0;
  const hasMetricColumns = [...table.columns.map(({ header }) => header), ...headOf(table)].some(mayNameMetric);
  const byRows = table.rows.length > 2 && !reading.statement && hasMetricColumns ? [sheetOfRows(reading)] : [];
  const byColumns = table.columns.length > 2 ? sheetsByPeriod(reading) : [];
  const hasMetricBlocks =
    !reading.statement &&
    table.rows.some(({ heading, label }) => mayNameMetric(heading) || (says(label, 'total') && mayNameMetric(label)));
  const byBlocks = hasMetricBlocks ? sheetsByBlock(reading) : [];
  return [
    ...[...byRows, ...byColumns].flatMap((sheet) => segmentsOfSheet(sheet, group)),
    // A block may divide its metric by anything, whatever the table is called.
    ...byBlocks.flatMap((sheet) => segmentsOfSheet(sheet, group)).map((own) => ({ ...own, standsAlone: false })),
  ];
}

// Which metric and period a row or column of a segment table holds: by its label, and by the group's figure that its total is.
import { describesProperties, isMoney, type Metric } from '../../catalogue.js';
import { significantDigits } from '../../language/numbers.js';
import { mentionsPeriod, namesSpan, readPeriodPhrase } from '../../language/period-phrases.js';
import { type Unit, unitOf } from '../../language/units.js';
import { isOnly, says } from '../../language/word-lists.js';
import { unique } from '../../lists.js';
import { type Month, yearOf } from '../../periods.js';
import { fitsUnit, isExact, matchLabel } from '../labels/labels.js';
import type { CellNumber } from '../tables/table-cells.js';
import { type GroupFigure, type GroupFigures, isSameFigure, SCALES } from './group-figures.js';
import { type Series, type Sheet, spanIn } from './sheets.js';

/** A series, with what its words say. */
export interface NamedSeries extends Series {
  metric?: Metric;
  /** Every word of its label was understood. */
  isExact: boolean;
}

/** The group's figures that a total is, all of one metric and one period's end. */
export interface Tie {
  figures: GroupFigure[];
  scale: number;
}

// The digits that must agree when the label names the metric, and when it does not.
const [DIGITS_IF_NAMED, DIGITS_IF_UNNAMED] = [1, 3];
const MIN_SHARING_A_WORD = 3;

/** What only a portfolio has, so that its parts are segments. */
export const isOfPortfolio = (metric: Metric): boolean =>
  describesProperties(metric) || metric.traits.includes('earned_by_property');

export const isRatio = ({ unit }: Metric): boolean => !['money', 'sqm', 'count'].includes(unit);

/** A word on a line of its own over one column may have been given to its neighbours too. */
function withoutStrayWord(label: string, { series }: Sheet): string {
  const [first, ...rest] = label.split(' ');
  const sharing = unique(series.map((other) => other.label).filter((other) => other.startsWith(`${first} `)));
  return sharing.length >= MIN_SHARING_A_WORD ? rest.join(' ') : label;
}

/** Reads a series' label. A bare "Total" or a bare period is named by the table's head. Undefined for a look-alike. */
export function nameSeries(series: Series, sheet: Sheet): NamedSeries | undefined {
  const { lexicon, terms, ownName } = sheet.reading.context;
  if (says(series.label, 'of_which')) return undefined;
  const isBare = lexicon.read(series.label).words.length === 0 || isOnly(series.label, 'header_whole');
  const read = (text: string) => {
    const label = lexicon.read(text);
    const unit = { ...label.unit, ...series.unit };
    const around = { unit, heading: lexicon.read(series.heading).words, ignored: ownName, terms };
    return { text, unit, match: matchLabel(lexicon, label, around) };
  };
  const texts = isBare ? [series.heading, ...sheet.head] : [series.label, withoutStrayWord(series.label, sheet)];
  const readings = unique(texts).map(read);
  if (!isBare && readings[0]!.match?.standing === 'excluded') return undefined;
  const best =
    readings.find(({ match }) => isExact(match)) ?? readings.find(({ match }) => match?.standing === 'doubtful');
  if (!best) return { ...series, isExact: false };
  return {
    ...series,
    label: best.text,
    unit: best.unit,
    metric: best.match!.metric,
    isExact: best.match!.standing === 'firm',
  };
}

/** A sheet's series by name. Beside the properties' value, a bare "Number" is theirs. */
export function namedSeriesOf(sheet: Sheet): NamedSeries[] {
  const all = sheet.series.flatMap((series) => nameSeries(series, sheet) ?? []);
  if (!all.some(({ metric }) => metric?.key === 'property_value')) return all;
  const { metric } = sheet.reading.context.lexicon.rules.find((own) => own.metric.key === 'number_of_properties')!;
  const isBareCount = (series: NamedSeries) => !series.heading && isOnly(series.label, 'column_bare_count');
  if (all.some((series) => series.metric === metric && !isBareCount(series))) return all;
  return all.map((series) => (isBareCount(series) ? { ...series, metric, isExact: true } : series));
}

/** The texts that may date a series, nearest first. */
export const periodTextsOf = (series: Series, { head, reading }: Sheet): string[] =>
  [series.period, series.label, series.heading, ...head, reading.table.headings[0] ?? ''].filter(mentionsPeriod);

/** Whether a figure can be of the period that the nearest dating text names. */
export function fitsPeriod({ end, months, metric }: GroupFigure, text: string | undefined, sheet: Sheet): boolean {
  if (!text) return true;
  const phrase = readPeriodPhrase(text);
  const span = spanIn(text, sheet.reading.context.period);
  if (span && namesSpan(phrase) && phrase.years.length)
    return span.end === end && (metric.kind === 'balance' || !span.months || span.months === months);
  return phrase.years.length === 0 || phrase.years.includes(yearOf(end));
}

/** The money scale that a series or its table states. */
export function statedScale({ unit, heading }: Series, { reading }: Sheet): number | undefined {
  const stated = [unit, unitOf(heading), reading.profile.moneyUnit].find((own) => own?.dimension === 'money');
  return stated && (stated.scale ?? 1);
}

function scalesFor(metric: Metric, series: Series, sheet: Sheet, digits: number): number[] {
  if (isRatio(metric) || metric.unit === 'count') return [1];
  const stated = isMoney(metric) ? statedScale(series, sheet) : series.unit.scale;
  if (stated) return [stated];
  return digits >= DIGITS_IF_UNNAMED ? SCALES : [];
}

const fitsAmount = (metric: Metric, unit: Unit): boolean =>
  isOfPortfolio(metric) && !isRatio(metric) && fitsUnit(metric, unit);

/** Every figure of the group that a total agrees with, whatever its period. */
export function agreeing(series: NamedSeries, total: CellNumber, sheet: Sheet, group: GroupFigures) {
  const digits = significantDigits(total.number);
  return [...group.values()].flatMap((figures) => {
    const { metric } = figures[0]!;
    const isNamed = metric === series.metric;
    if (!isNamed && (series.isExact || !fitsAmount(metric, series.unit))) return [];
    const needed = isNamed ? DIGITS_IF_NAMED : DIGITS_IF_UNNAMED;
    return scalesFor(metric, series, sheet, digits).flatMap((scale) =>
      figures
        .filter((figure) => Math.min(digits, significantDigits(figure)) >= needed && isSameFigure(total, scale, figure))
        .map((figure) => ({ figure, scale })),
    );
  });
}

/** Ties a total to the group's figure. `usualEnd` decides when the figure is the same in two periods. */
export function tieOf(
  series: NamedSeries,
  total: CellNumber,
  sheet: Sheet,
  group: GroupFigures,
  usualEnd?: Month,
): Tie | undefined {
  const [dated] = periodTextsOf(series, sheet);
  const all = agreeing(series, total, sheet, group).filter(({ figure }) => fitsPeriod(figure, dated, sheet));
  const named = all.filter(({ figure }) => figure.metric === series.metric);
  const found = named.length ? named : all;
  const ends = unique(found.map(({ figure }) => figure.end));
  const own = found.filter(({ figure }) => ends.length === 1 || figure.end === usualEnd);
  if (unique(own.map(({ figure }) => figure.metric)).length !== 1) return undefined;
  return { figures: own.map(({ figure }) => figure), scale: own[0]!.scale };
}

// Segments that have a small table each, and no total. They count when together they make the group's figure.
import { isMoney } from '../../catalogue.js';
import { significantDigits } from '../../language/numbers.js';
import { titlesNearestFirst } from '../../layout/tables/titles.js';
import { groupBy, unique } from '../../lists.js';
import { addsUp } from '../statements/sums.js';
import type { TableReading } from '../tables/table-reading.js';
import type { GroupFigures } from './group-figures.js';
import { fitsPeriod, isOfPortfolio, isRatio, type NamedSeries, nameSeries, statedScale } from './segment-series.js';
import { namesSegment } from './segment-sums.js';
import { headersOf, type Sheet, sheetOfColumns } from './sheets.js';
import type { Division } from './types.js';

/** One segment's figure. */
interface Part {
  name: string;
  sheet: Sheet;
  series: NamedSeries;
}

const MAX_NAME_WORDS = 4;
const MIN_DIGITS = 3;

function partsIn(reading: TableReading): Part[] {
  const { table } = reading;
  const name = [...titlesNearestFirst(table), ...table.headings.slice(0, 2)].find(
    (text) => text.split(' ').length <= MAX_NAME_WORDS && namesSegment(text),
  );
  if (!name || reading.statement) return [];
  return headersOf(table).flatMap(({ name: header, period }, at) => {
    if (header) return [];
    const sheet = sheetOfColumns(reading, [{ name, at }], period);
    return sheet.series.flatMap((printed) => {
      const series = printed.cells[0] && nameSeries(printed, sheet);
      return series?.isExact && isOfPortfolio(series.metric!) && !isRatio(series.metric!)
        ? { name, sheet, series }
        : [];
    });
  });
}

function divisionOf(parts: Part[], group: GroupFigures): Division[] {
  const { sheet, series } = parts[0]!;
  const metric = series.metric!;
  if (parts.length < 2 || unique(parts.map(({ name }) => name)).length < parts.length) return [];
  const scale = (isMoney(metric) ? statedScale(series, sheet) : series.unit.scale) ?? 1;
  const cells = parts.map((part) => part.series.cells[0]!);
  const figures = (group.get(metric.key) ?? []).filter(
    (figure) =>
      significantDigits(figure) >= MIN_DIGITS &&
      figure.step <= cells[0]!.number.step * scale * 1.01 &&
      fitsPeriod(figure, series.period, sheet) &&
      addsUp(
        cells.map(({ number }) => number),
        { value: figure.value / scale, step: figure.step / scale },
      ),
  );
  if (unique(figures.map(({ end }) => end)).length !== 1) return [];
  return [
    {
      breakdown: 'segment',
      sheet,
      members: parts.map(({ name, sheet: { page } }, at) => ({ name, at, page })),
      cells,
      label: series.label,
      metric: metric.key,
      end: figures[0]!.end,
      spans: figures.map(({ basis, months }) => ({ basis: basis!, months })),
      scale,
      currency: isMoney(metric) ? (series.unit.currency ?? sheet.reading.context.identity.currency) : null,
      isSummed: true,
      tiedTo: metric.key,
    },
  ];
}

/** The metrics that tables under the names of segments print alike, and that add up to the group's. */
export function segmentsAcross(tables: TableReading[], group: GroupFigures): Division[] {
  const alike = groupBy(tables.flatMap(partsIn), ({ series }) => `${series.label} ${series.period}`);
  return [...alike.values()].flatMap((parts) => divisionOf(parts, group));
}

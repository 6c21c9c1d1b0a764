// Names a series once, by a person's pick, by its numbers or by a model's answer, and gives its metric the figures that the reader lacks.
import type { Metric } from '../catalogue.js';
import { groupBy, maxBy, unique } from '../lists.js';
import type { Basis } from '../periods.js';
import { addPoint, agreementOf, type Point, type Points, slotOf } from './reprints.js';
import type { PrintedRow, ReportRow, RowCell, RowUnit, Series } from './types.js';

/** What is beyond chance: in a series that the reader has read the metric from, and in any other. */
const ENOUGH = { read: { values: 1, digits: 2 }, unread: { values: 2, digits: 7 } };

/** A figure of a metric that the reader has accepted, or that a person has picked. */
export interface KnownFigure extends Pick<RowCell, 'period_end' | 'basis' | 'value' | 'step' | 'box'> {
  metric: string;
  report_id: string;
  page: number;
}

export interface Name {
  metric: Metric;
  /** -1 where the row is printed with the opposite sign. */
  sign: number;
  by: (typeof NAMERS)[number];
  /** The reports in which a model's name failed its checks. */
  failedIn?: string[];
}

/** The weightiest first. */
const NAMERS = ['pick', 'numbers', 'model'] as const;

/** What a model has said of the row that has this cell. It names the series only with a sign, which its checks give it. */
export interface ModelAnswer extends Pick<KnownFigure, 'report_id' | 'page' | 'box'> {
  metric: string | null;
  sign: number | null;
}

/** A person's word that a figure is not reported, or is this other number. */
export interface Refusal extends Pick<KnownFigure, 'metric' | 'period_end' | 'basis'> {
  value: number | null;
}

export interface NamedFigure extends RowCell {
  name: Name;
  row: ReportRow;
}

const UNITS: Partial<Record<Metric['unit'], RowUnit>> = { shares: 'count' };
const placeOf = (report: string, page: number, box: number[]): string => `${report} ${page} ${box.join()}`;

/** A row with no unit of its own may be any metric that has neither scale nor currency. */
export const fitsUnit = ({ unit }: Pick<ReportRow, 'unit'>, metric: Metric): boolean =>
  unit === (UNITS[metric.unit] ?? metric.unit) ||
  (unit === 'other' && ['percent', 'multiple', 'years', 'count'].includes(metric.unit));

/** A row's cells as figures of a metric. A balance is the same under any heading, and a flow needs its length. */
export function asFigures(row: PrintedRow, { metric, sign }: Pick<Name, 'metric' | 'sign'>): RowCell[] {
  if (!fitsUnit(row, metric)) return [];
  const instant: Basis = 'instant';
  return row.cells
    .filter(({ basis }) => metric.kind === 'balance' || basis !== instant)
    .map((cell) => ({
      ...cell,
      ...(metric.kind === 'balance' && { basis: instant, months: null }),
      value: cell.value && cell.value * sign,
    }));
}

/** The latest pick in a series names it, if the picked figure is the cell as the series has it. */
function nameByPick(picks: KnownFigure[], { rows }: Series, metrics: Map<string, Metric>): Name | undefined {
  const names = picks.flatMap((pick) => {
    const [row, metric] = [rows.find(({ report_id }) => report_id === pick.report_id), metrics.get(pick.metric)];
    if (!row || !metric) return [];
    const isPicked = (cell: RowCell) => slotOf(cell) === slotOf(pick) && cell.value === pick.value;
    const sign = [1, -1].find((own) => asFigures(row, { metric, sign: own }).some(isPicked));
    return sign ? { metric, sign, by: 'pick' as const } : [];
  });
  return names.at(-1);
}

/** `read` are the metrics that the reader took from the series itself. It is then none other. */
function nameByNumbers(
  { rows }: Series,
  read: Metric[],
  likely: Metric[],
  known: Map<string, Points>,
): Name | undefined {
  if (rows[0]!.scope !== 'group') return undefined;
  const enough = read.length ? ENOUGH.read : ENOUGH.unread;
  const fitting = (read.length ? read : likely).flatMap((metric) =>
    [1, -1].flatMap((sign) => {
      const cells = rows.flatMap((row) => asFigures(row, { metric, sign }));
      const { different, values, digits } = agreementOf(cells, known.get(metric.key)!);
      const isBeyondChance = different === 0 && values >= enough.values && digits >= enough.digits;
      return isBeyondChance ? { metric, sign, by: 'numbers' as const } : [];
    }),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

const placesOf = ({ rows }: Series): string[] =>
  unique(rows.flatMap((row) => row.cells.map(({ box }) => placeOf(row.report_id, row.page, box))));

export function answersOf(all: Series[], answers: ModelAnswer[]): Map<Series, ModelAnswer[]> {
  const byPlace = groupBy(answers, ({ report_id, page, box }) => placeOf(report_id, page, box));
  const at = (series: Series) => placesOf(series).flatMap((place) => byPlace.get(place) ?? []);
  return new Map(answers.length ? all.map((series) => [series, at(series)]) : []);
}

/** A person who refuses one figure that only the series gives has refused a model's name for it. */
export function isRefused({ rows }: Series, metric: Metric, refusals: Refusal[], accepted: KnownFigure[]): boolean {
  const cells = rows.flatMap((row) => asFigures(row, { metric, sign: 1 }));
  return refusals.some((refusal) => {
    const isAtSlot = (own: RowCell | KnownFigure) => slotOf(own) === slotOf(refusal);
    if (refusal.metric !== metric.key || accepted.some((own) => own.metric === metric.key && isAtSlot(own)))
      return false;
    const printed = cells.filter(isAtSlot).map(({ value }) => Math.abs(value));
    return printed.length > 0 && (refusal.value === null || !printed.includes(Math.abs(refusal.value)));
  });
}

/** A model's answers name a series if they agree with each other, and with the metric's known figures. */
function nameByModel(
  { rows }: Series,
  answers: ModelAnswer[],
  metrics: Map<string, Metric>,
  known: Map<string, Points>,
): Name | undefined {
  const passed = answers.filter((own) => own.sign !== null);
  const [metric, sign] = [metrics.get(passed[0]?.metric ?? ''), passed[0]?.sign];
  if (!metric || !sign || passed.some((own) => own.metric !== metric.key)) return undefined;
  const failedIn = answers.filter((own) => own.metric && own.sign !== sign).map(({ report_id }) => report_id);
  const cells = rows.flatMap((row) => asFigures(row, { metric, sign }));
  return agreementOf(cells, known.get(metric.key)!).different ? undefined : { metric, sign, by: 'model', failedIn };
}

/** `picks` come the oldest first. */
export function nameSeries(
  all: Series[],
  accepted: KnownFigure[],
  picks: KnownFigure[],
  catalogue: Metric[],
  model: { answers: ModelAnswer[]; refusals: Refusal[] } = { answers: [], refusals: [] },
): Map<Series, Name> {
  const metrics = new Map(catalogue.map((metric) => [metric.key, metric]));
  const figures = accepted.filter(({ metric }) => metrics.has(metric));
  const byPlace = (own: KnownFigure[]) => groupBy(own, ({ report_id, page, box }) => placeOf(report_id, page, box));
  const [acceptedAt, pickedAt] = [byPlace(figures), byPlace(picks)];
  const sizeOf = ({ period_end, value }: KnownFigure | RowCell) => `${period_end} ${Math.abs(value)}`;
  const bySize = groupBy(figures, sizeOf);
  const known = new Map<string, Points>(catalogue.map(({ key }) => [key, new Map<string, Point[]>()]));
  for (const figure of figures) addPoint(known.get(figure.metric)!, slotOf(figure), figure);
  const metricsOf = (own: KnownFigure[]) => unique(own.map(({ metric }) => metrics.get(metric)!));

  const answered = answersOf(all, model.answers);
  const byModel = (series: Series) => {
    const name = nameByModel(series, answered.get(series) ?? [], metrics, known);
    return name && !isRefused(series, name.metric, model.refusals, figures) ? name : undefined;
  };

  const names = new Map<Series, Name>();
  for (const series of all) {
    const places = placesOf(series);
    const picked = places.flatMap((place) => pickedAt.get(place) ?? []);
    const read = metricsOf(places.flatMap((place) => acceptedAt.get(place) ?? []));
    const likely = metricsOf(
      series.rows.flatMap(({ cells }) => cells.flatMap((cell) => bySize.get(sizeOf(cell)) ?? [])),
    );
    const name =
      nameByPick(
        picks.filter((pick) => picked.includes(pick)),
        series,
        metrics,
      ) ??
      nameByNumbers(series, read, likely, known) ??
      (read.length ? undefined : byModel(series));
    if (name) names.set(series, name);
  }
  return names;
}

/**
 * The figures that named series give a metric in the reports where the reader found none for the report's own period.
 * Series that disagree give none, unless one of them has a weightier name.
 */
export function figuresOfNames(
  names: Map<Series, Name>,
  accepted: KnownFigure[],
  periodOf: Map<string, string>,
): NamedFigure[] {
  const isOwn = ({ period_end }: Pick<RowCell, 'period_end'>, report: string) => period_end === periodOf.get(report);
  const found = new Set(
    accepted.filter((own) => isOwn(own, own.report_id)).map((own) => `${own.report_id} ${own.metric}`),
  );
  const taken = new Set(accepted.map((own) => `${own.report_id} ${own.metric} ${slotOf(own)}`));
  const offered = [...names].flatMap(([{ rows }, name]) =>
    rows.flatMap((row) => {
      const { key, range } = name.metric;
      const isDoubted =
        name.by !== 'pick' &&
        (row.refused.includes(key) || row.is_unit_assumed || name.failedIn?.includes(row.report_id));
      if (found.has(`${row.report_id} ${key}`) || isDoubted) return [];
      const cells = asFigures(row, name).filter(({ value }) => value >= range[0] && value <= range[1]);
      return cells.some((cell) => isOwn(cell, row.report_id)) ? cells.map((cell) => ({ ...cell, name, row })) : [];
    }),
  );
  return [...groupBy(offered, (own) => `${own.row.report_id} ${own.name.metric.key} ${slotOf(own)}`)].flatMap(
    ([slot, rivals]) => {
      const weighed = NAMERS.map((by) => rivals.filter(({ name }) => name.by === by)).find((own) => own.length)!;
      const isAgreed = weighed.every(({ value }) => value === weighed[0]!.value);
      return isAgreed && !taken.has(slot) ? maxBy(weighed, ({ is_proved }) => Number(is_proved ?? false))! : [];
    },
  );
}

// Loads what a workbook's rows can be linked to.
import type { SeriesFact } from '../../domain/figures/printed-rows.js';
import { rowName } from '../../domain/figures/printed-rows.js';
import { groupBy } from '../../domain/lists.js';
import { factMeasuresOf } from '../../domain/mart/measures.js';
import type { Fact } from '../../domain/mart/types.js';
import { monthOfDate } from '../../domain/periods.js';
import type { Printing, Source } from '../../domain/update/sources.js';
import type { Mart } from '../mart/open.js';
import { seriesFactsOf } from '../series/rows.js';

type Slot = Pick<SeriesFact, 'period_end' | 'basis' | 'months'>;

interface StoredPrinting extends Slot, Pick<SeriesFact, 'series_id' | 'value'> {
  step: number;
  report_period_end: string;
  is_additive: boolean;
}

const METRIC_COLUMNS = [
  ...(['company_id', 'metric', 'period_end', 'basis', 'months', 'value', 'split_adjusted_value', 'currency'] as const),
  ...(['fact_id', 'label', 'origin', 'report_id', 'page', 'box', 'flags'] as const),
];
type MetricFact = Pick<Fact, (typeof METRIC_COLUMNS)[number]>;
type Chosen = Slot & Pick<MetricFact, 'fact_id' | 'origin' | 'report_id' | 'page' | 'box' | 'flags' | 'currency'>;

const printingOf = (
  { period_end, basis, months }: Slot,
  value: number,
  step: number,
  printedFor = period_end,
): Printing => ({
  ...{ end: monthOfDate(period_end), basis, months: basis === 'instant' ? null : months },
  ...{ value, step, printedFor: monthOfDate(printedFor) },
});

function chosenOf(own: Chosen, label: string, value: number, step: number): Printing {
  const { fact_id, origin, report_id, page, box, flags, currency } = own;
  return { ...printingOf(own, value, step), fact: { fact_id, label, origin, report_id, page, box, flags, currency } };
}

/** The size of a number's last digit that is not nought. */
function lastDigitOf(value: number): number {
  const [digits = '', power] = Number(value.toPrecision(12)).toExponential().split('e');
  return value ? 10 ** (Number(power) - (digits.split('.')[1]?.length ?? 0)) : Infinity;
}

/** Reports print no amount coarser than in millions, and nothing else coarser than in ones. */
const coarsestOf = (unit: string): number => (unit === 'money' ? 1e6 : 1);

/** A metric that a split has changed is two sources, since a row may follow either. */
function sourcesOfMetrics({ catalogue }: Mart, facts: MetricFact[]): Source[] {
  const byMetric = groupBy(facts, ({ metric }) => metric);
  return factMeasuresOf(catalogue).flatMap(({ key, name, unit, additive }) => {
    const own = byMetric.get(key) ?? [];
    const step = Math.min(coarsestOf(unit), ...own.map(({ value }) => lastDigitOf(value)));
    const isSplit = own.some(({ value, split_adjusted_value }) => value !== split_adjusted_value);
    const columns = isSplit ? (['value', 'split_adjusted_value'] as const) : (['value'] as const);
    return (own.length ? columns : []).map((column) => ({
      ...{ key, label: name.en, table: null, isMetric: true, isOfGroup: true, isAdditive: additive },
      printings: own.map((fact) => chosenOf(fact, fact.label ?? name.en, fact[column], step)),
    }));
  });
}

/** Every company's metrics for some periods, by company. */
export async function metricSourcesAt(mart: Mart, ends: string[]): Promise<Map<string, Source[]>> {
  const { sql, relation } = mart;
  const facts = await sql<MetricFact[]>`
    select ${sql(METRIC_COLUMNS)} from ${relation('metric_facts')}
    where period_end = any (${ends}::date[]) and metric = any (${mart.catalogue.metrics.map(({ key }) => key)}::text[])`;
  return new Map(
    [...groupBy(facts, ({ company_id }) => company_id)].map(([id, own]) => [id, sourcesOfMetrics(mart, own)]),
  );
}

/** A company's metrics and series, with every printing. */
export async function sourcesOf(mart: Mart, id: string): Promise<Source[]> {
  const { sql, relation } = mart;
  const metrics = await sql<
    MetricFact[]
  >`select ${sql(METRIC_COLUMNS)} from ${relation('metric_facts')} where company_id = ${id}`;
  const printings = await sql<StoredPrinting[]>`
    select series_id, period_end, basis, months, value, step, report_period_end, is_additive
    from ${relation('int_series_printings')} where company_id = ${id} and value is not null`;
  const decided = await sql<Pick<Fact, 'metric' | 'period_end' | 'basis'>[]>`
    select metric, period_end, basis from ${relation('stg_corrections')}
    where company_id = ${id} and undone_at is null and not is_replaced and action in ('set', 'not_reported')`;
  // A person has overruled the metric that the row is, so the row must not bring the printed figure back.
  const isOverruled = (fact: SeriesFact) =>
    decided.some(
      ({ metric, period_end, basis }) =>
        metric === fact.metric && period_end === fact.period_end && (basis === fact.basis || fact.origin === 'derived'),
    );

  const printed = groupBy(printings, ({ series_id }) => series_id);
  const series = [...groupBy(await seriesFactsOf(mart, id), ({ series_id }) => series_id)].map(
    ([key, facts]): Source => {
      const [own, last] = [printed.get(key) ?? [], facts.at(-1)!];
      const stepAt = ({ period_end }: Slot) => own.findLast((one) => one.period_end === period_end)?.step ?? 0;
      return {
        ...{ key, label: rowName(last), table: last.table_title, isMetric: false, isOfGroup: last.scope === 'group' },
        isAdditive: own.some(({ is_additive }) => is_additive),
        printings: [
          ...facts
            .filter((fact) => !isOverruled(fact))
            .map((fact) => chosenOf(fact, fact.printed_label ?? fact.label, fact.value, stepAt(fact))),
          ...own.map((one) => printingOf(one, one.value, one.step, one.report_period_end)),
        ],
      };
    },
  );
  return [...sourcesOfMetrics(mart, metrics), ...series];
}

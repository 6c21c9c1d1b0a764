// Every estimate of a period against its outcome, be it a metric or a printed row.
import { bySource, deviationOf } from '../../domain/estimates/deviations.js';
import type { AgainstSource, Estimate } from '../../domain/estimates/types.js';
import { spanOf } from '../../domain/figures/asked-time.js';
import { type Figure, isFigure } from '../../domain/figures/cell.js';
import { isSeriesId, measureOfSeries, type SeriesFact } from '../../domain/figures/printed-rows.js';
import { queryFor } from '../../domain/figures/query.js';
import { groupBy, unique } from '../../domain/lists.js';
import { type Measure, measuresOf } from '../../domain/mart/measures.js';
import { citing } from '../brief/cite.js';
import { figuresIn } from '../figures/figures.js';
import type { Mart } from '../mart/open.js';
import { seriesFactsOf } from '../series/rows.js';

/** The figure that an estimate is of. */
export const outcomeAmong = (figures: Figure[], { metric, basis, period_end }: Estimate): Figure | undefined =>
  figures.find((own) => own.metric === metric && own.period_end === period_end && own.basis === basis);

async function metricOutcomes(mart: Mart, estimates: Estimate[]): Promise<Figure[]> {
  const questions = [...groupBy(estimates, ({ basis }) => basis)].map(([basis, own]) => ({
    query: queryFor({
      measures: unique(own.map(({ metric }) => metric)),
      companies: [own[0]!.company_id],
      periods: [{ ...spanOf(basis === 'instant' ? 'quarter' : basis), end: own[0]!.period_end }],
    }),
  }));
  const figures = (await figuresIn(mart, questions)).flatMap(({ cells }) => cells).filter(isFigure);
  return figures.map(await citing(mart, figures));
}

function figureOf(fact: SeriesFact, report = ''): Figure {
  const { fact_id, company_id, company, period_end, basis, months, value, currency, origin, proof, flags } = fact;
  const { report_id, page, box, printed_label, label, printed } = fact;
  return {
    ...{ fact_id, company_id, company, period_end, metric: fact.series_id, basis, months, value, currency },
    ...{ origin, proof, flags, flag_codes: [], definition: null, notes: [] },
    source:
      report_id && page && box
        ? { report_id, report, page, box, label: printed_label ?? label, printed: printed ?? '' }
        : null,
  };
}

/** `estimates` are of one company and period. The measures include one for each printed row among them. */
export async function againstEstimates(
  mart: Mart,
  estimates: Estimate[],
): Promise<{ estimates: AgainstSource[]; measures: Measure[] }> {
  const { company_id } = estimates[0]!;
  const known = measuresOf(mart.catalogue);
  const ids = estimates.map(({ metric }) => metric).filter(isSeriesId);
  const rows = ids.length ? await seriesFactsOf(mart, company_id, ids) : [];
  const reports = await mart.sql<{ id: string; source: string }[]>`
    select id, source from raw.reports where company_id = ${company_id}`;
  const figures = [
    ...(await metricOutcomes(
      mart,
      estimates.filter(({ metric }) => known.some(({ key }) => key === metric)),
    )),
    ...rows.map((row) => figureOf(row, reports.find(({ id }) => id === row.report_id)?.source)),
  ];
  const measures = [...known, ...rows.map(measureOfSeries)];
  const order = known.map(({ key }) => key);
  return {
    estimates: bySource(
      estimates.map((own) => deviationOf(own, outcomeAmong(figures, own), measures)),
      order,
    ),
    measures,
  };
}

// Facts and histories made by hand, for the rules of domain/figures.
import { loadCatalogue } from '../../adapters/seeds.js';
import { factIdOf } from '../../domain/figures/fact-id.js';
import { LATEST } from '../../domain/figures/query.js';
import { once } from '../../domain/lists.js';
import { measuresOf } from '../../domain/mart/measures.js';
import { parsePeriod } from '../../domain/periods.js';

export const catalogue = once(() => loadCatalogue());
export const measureOf = (key) => measuresOf(catalogue()).find((measure) => measure.key === key);
export const end = (period) => (period.includes('Q') ? parsePeriod(period) : period);

/** A printed figure. A flow is a quarter's unless it says otherwise. */
export function figure(metric, period, value, more = {}) {
  const { kind, unit } = measureOf(metric) ?? { kind: 'balance', unit: 'money' };
  const own = {
    ...{ company_id: 'a', company: 'A', metric, period_end: end(period), value },
    ...(kind === 'flow' ? { basis: 'quarter', months: 3 } : { basis: 'instant', months: null }),
    currency: unit.startsWith('money') ? 'SEK' : null,
    ...{ origin: 'reported', flags: [], flag_codes: [], proof: null, definition: null, source: null, notes: [] },
    ...more,
  };
  return { fact_id: factIdOf(own), ...own };
}

export const toDate = (months) => ({ basis: 'ytd', months });

/** Periods with reports, in a financial year that ends in the month `yearEnd`. */
export const reported = (periods, yearEnd = 12) =>
  periods.split(' ').map((period) => {
    const months_into_year = ((Number(end(period).slice(5, 7)) - yearEnd + 11) % 12) + 1;
    return { period_end: end(period), has_report: true, months_into_year, closes_year: months_into_year === 12 };
  });

export const history = (metric, periods, figures = [], more = {}) => ({
  ...{ company_id: 'a', company: 'A', measure: measureOf(metric), periods: periods ? reported(periods) : [] },
  ...{ figures, withheld: [], open: [], ...more },
});

export const asked = (period, more = {}) => ({ ...LATEST, end: period && end(period), ...more });
export const wanted = (period, more = {}) => asked(period, { isLatest: false, ...more });

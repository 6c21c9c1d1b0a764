// What to offer where a figure was not found: the printed rows that are most like it. They are never the answer.
import type { Services } from '../../adapters/services.js';
import type { SeriesFact } from '../../domain/figures/printed-rows.js';
import { likestRows } from '../../domain/figures/row-search.js';
import { groupBy, maxBy, unique } from '../../domain/lists.js';
import { measuresOf } from '../../domain/mart/measures.js';
import type { Basis } from '../../domain/periods.js';
import { fitsUnit } from '../../domain/series/name.js';
import { requireCompany } from '../companies/list.js';
import { openMart } from '../mart/open.js';
import { seriesFactsOf, wordingsOf } from './rows.js';

const MOST_OFFERED = 3;

export interface Sought {
  metric?: string;
  words?: string;
  /** By default, each row's latest. */
  period_end?: string | null;
  /** The span that is preferred. */
  basis?: Basis;
}

function phrasesFor({ catalogue }: Services, { metric, words }: Sought): string[] {
  const names = Object.values(measuresOf(catalogue).find(({ key }) => key === metric)?.name ?? {});
  const own = catalogue.metrics.find(({ key }) => key === metric);
  const labels = own ? [...own.labels, ...own.fallback_labels, ...own.unconfirmed_labels] : [];
  // A label's words may have alternatives, as in "net debt|liabilities".
  const spelledOut = labels.flatMap((label) =>
    label
      .split(' ')
      .reduce((starts, word) => starts.flatMap((start) => word.split('|').map((one) => `${start} ${one}`)), ['']),
  );
  return [...names, ...spelledOut, ...(words ? [words] : [])];
}

/** One printed figure for each of the group's rows that is much like what was sought. */
export async function nearestRows(services: Services, company: string, sought: Sought): Promise<SeriesFact[]> {
  const mart = await openMart(services);
  const { id } = await requireCompany(mart.sql, company);
  const wordings = (await wordingsOf(mart.sql, id)).filter(({ scope }) => scope === 'group');
  const ids = unique(likestRows(wordings, phrasesFor(services, sought)).map(({ series_id }) => series_id));
  if (ids.length === 0) return [];
  const wanted = services.catalogue.metrics.find(({ key }) => key === sought.metric);
  // A row in another unit, or one that is known to be another metric, is of no help.
  const mayBeIt = (fact: SeriesFact) =>
    !wanted || ((fact.metric ?? wanted.key) === wanted.key && (fact.unit === 'other' || fitsUnit(fact, wanted)));
  const printed = (await seriesFactsOf(mart, id, ids))
    .filter(({ origin, period_end }) => origin !== 'derived' && period_end === (sought.period_end ?? period_end))
    .filter(mayBeIt);
  const fitness = ({ period_end, basis }: SeriesFact) => Date.parse(period_end) + Number(basis === sought.basis);
  const offered = ids.flatMap(
    (own) =>
      maxBy(
        printed.filter(({ series_id }) => series_id === own),
        fitness,
      ) ?? [],
  );
  const distinct = [...groupBy(offered, ({ label, value }) => `${label} ${value}`).values()].map(([first]) => first!);
  return distinct.slice(0, MOST_OFFERED);
}

// Loads what some queries need: first the facts that answer them, and then what can fill or explain their gaps.
import { type Asked, commonSpans, wantedIn } from '../../domain/figures/answer.js';
import { isFigure } from '../../domain/figures/cell.js';
import type { Back } from '../../domain/figures/changes.js';
import { type History, storedAt } from '../../domain/figures/choose.js';
import {
  endsBeforeLatest,
  endsBehindGaps,
  endsWanted,
  monthsWanted,
  priceDaysWanted,
  priceSearch,
} from '../../domain/figures/needs.js';
import type { Wanted } from '../../domain/figures/periods.js';
import { cellOf, type StoredFact } from '../../domain/figures/stored.js';
import { groupBy, unique } from '../../domain/lists.js';
import { SHARE_PRICE } from '../../domain/mart/measures.js';
import type { Mart } from '../mart/open.js';
import { type FactKind, loadFacts, loadOpenMetrics, type Need } from './load.js';
import { outerPriceDays, priceDaysIn } from './price-days.js';

/** A query, and the empty histories of its companies and measures. Queries may share a history. */
export interface Order extends Asked {
  histories: History[];
}

/** What one query wants of one history. */
interface Want {
  history: History;
  wanted: Wanted[];
  back: Back | undefined;
}

const keyOf = (companyId: string, metric: string): string => `${companyId} ${metric}`;

function wantsOf({ query, alsoChange, histories }: Order): Want[] {
  const byFilter = query.filters.some(({ is_change }) => is_change) ? 'year' : undefined;
  const backs = unique([query.change ?? alsoChange, query.change ?? byFilter]).filter(
    (own) => own === 'year' || own === 'quarter',
  );
  const queries = [query, ...commonSpans(query).map((periods) => ({ ...query, periods }))];
  // The wanted periods differ only by company and kind of measure, and there are many measures.
  const alike = groupBy(
    histories,
    ({ company_id, measure, prices }) => `${company_id} ${prices ? 'price' : measure.kind}`,
  );
  return [...alike.values()].flatMap((own) => {
    const wanted = queries.flatMap((one) => wantedIn(own[0]!, one));
    return own.flatMap((history) => (backs.length ? backs : [undefined]).map((back) => ({ history, wanted, back })));
  });
}

/** Metrics that need the same days are asked for together. */
function needsOf(wants: Want[], needOf: (want: Want) => Pick<Need, 'days' | 'months'>): Need[] {
  const each = wants.map((want) => {
    const { days, months } = needOf(want);
    return { company_id: want.history.company_id, metric: want.history.measure.key, days, months };
  });
  const alike = groupBy(each, ({ company_id, days, months }) => `${company_id} ${days.join()} ${months?.join()}`);
  return [...alike.values()].map((own) => {
    const { company_id, days, months } = own[0]!;
    return { company_id, days, months, metrics: unique(own.map(({ metric }) => metric)) };
  });
}

/** Gives each priced history the days that its queries can mean. A series needs the oldest and the newest to know its periods. */
async function findPriceDays(mart: Mart, orders: Order[]): Promise<void> {
  const priced = orders.map((order) => ({ ...order, histories: order.histories.filter(({ prices }) => prices) }));
  const histories = priced.flatMap((order) => order.histories);
  if (histories.length === 0) return;
  const outer = await outerPriceDays(mart, unique(histories.map(({ company_id }) => company_id)));
  for (const history of histories) history.prices = outer.get(history.company_id) ?? [];
  const wants = priced.flatMap(wantsOf).filter(({ history }) => history.prices!.length);
  const searches = [...groupBy(wants, ({ history }) => history.company_id)].map(([company_id, own]) => {
    const newest = outer.get(company_id)!.at(-1)!.price_date;
    const distinct = own.filter(
      (want, at) => own.findIndex((one) => one.wanted === want.wanted && one.back === want.back) === at,
    );
    const found = distinct.map(({ wanted, back }) => priceSearch(wanted, back, newest));
    return {
      company_id,
      stretches: found.flatMap(({ stretches }) => stretches),
      days: found.flatMap(({ days }) => days),
    };
  });
  const within = await priceDaysIn(mart, searches);
  for (const history of histories) {
    const [oldest, newest] = outer.get(history.company_id) ?? [];
    if (oldest && newest) history.prices = [oldest, ...(within.get(history.company_id) ?? []), newest];
  }
}

/** Fills the orders' histories. */
export async function loadHistories(mart: Mart, orders: Order[], columns: readonly string[]): Promise<void> {
  const byKey = new Map(
    orders.flatMap(({ histories }) => histories).map((own) => [keyOf(own.company_id, own.measure.key), own]),
  );
  const loaded = new Set<string>();
  async function load(kind: FactKind, needs: Need[]): Promise<void> {
    for (const fact of await loadFacts<StoredFact>(mart, kind, needs, columns)) {
      if (loaded.has(fact.fact_id)) continue;
      loaded.add(fact.fact_id);
      const [history, cell] = [byKey.get(keyOf(fact.company_id, fact.metric))!, cellOf(fact, mart.catalogue.reasons)];
      if (isFigure(cell)) history.figures.push(cell);
      else history.withheld.push(cell);
    }
  }

  await findPriceDays(mart, orders);
  const wants = orders.flatMap(wantsOf);
  const [priced, dated] = [
    wants.filter(({ history }) => history.prices),
    wants.filter(({ history }) => !history.prices),
  ];
  const onDays = needsOf(priced, ({ history, wanted, back }) => ({ days: priceDaysWanted(history, wanted, back) }));
  const printedPrices = onDays.map((need) => ({ ...need, metrics: need.metrics.filter((key) => key === SHARE_PRICE) }));
  const atEnds = needsOf(dated, ({ wanted, back }) => ({
    days: endsWanted(wanted, back),
    months: monthsWanted(wanted),
  }));
  await load('price', onDays);
  await load('group', [...atEnds, ...printedPrices]);
  await load(
    'group',
    needsOf(dated, ({ history, wanted, back }) => ({ days: endsBehindGaps(history, wanted, back) })),
  );
  await load(
    'group',
    needsOf(dated, ({ history, wanted }) => ({ days: endsBeforeLatest(history, wanted) })),
  );

  for (const { figures } of byKey.values())
    figures.sort((a, b) => (a.period_end < b.period_end ? -1 : Number(a.period_end > b.period_end)));
  const atGaps = needsOf(dated, ({ history, wanted }) => ({
    days: endsWanted(
      wanted.filter((own) => !storedAt(history, own)),
      undefined,
    ),
  }));
  for (const open of await loadOpenMetrics(mart, atGaps))
    byKey.get(keyOf(open.company_id, open.metric))?.open.push(open);
}

// The one place where a query becomes figures.
import type { Services } from '../../adapters/services.js';
import { UsageError } from '../../domain/errors.js';
import { answer, type Asked } from '../../domain/figures/answer.js';
import type { Figures } from '../../domain/figures/cell.js';
import type { History } from '../../domain/figures/choose.js';
import { companiesFor } from '../../domain/figures/companies.js';
import type { Query } from '../../domain/figures/query.js';
import { CELL_COLUMNS } from '../../domain/figures/stored.js';
import { unique } from '../../domain/lists.js';
import { type Measure, measuresOf, restsOnPrice } from '../../domain/mart/measures.js';
import { type Mart, openMart } from '../mart/open.js';
import { converterTo } from './currency.js';
import { loadHistories } from './histories.js';
import { explainGaps } from './lacking.js';
import { sectorOf } from './sector.js';

export function measureOf({ catalogue }: Pick<Services, 'catalogue'>, key: string): Measure {
  const measure = measuresOf(catalogue).find((own) => own.key === key);
  if (!measure) throw new UsageError(`There is no metric "${key}". \`kvartal metrics\` lists them.`);
  return measure;
}

/** Answers several queries from one loading of the facts that they need. */
export async function figuresIn(
  mart: Mart,
  questions: Asked[],
  columns: readonly string[] = CELL_COLUMNS,
): Promise<Figures[]> {
  const { known, periods, outsiders } = await sectorOf(mart);
  const names = new Map(known.map(({ id, name }) => [id, name]));
  const all = new Map<string, History>();
  function historyOf(id: string, measure: Measure): History {
    const key = `${id} ${measure.key}`;
    if (!all.has(key))
      all.set(key, {
        company_id: id,
        company: names.get(id)!,
        measure,
        periods: periods.get(id) ?? [],
        figures: [],
        withheld: [],
        open: [],
        prices: restsOnPrice(measure) ? [] : undefined,
      });
    return all.get(key)!;
  }
  const orders = questions.map((asked) => {
    const { query } = asked;
    const companies = companiesFor(query, known, periods);
    const ids = unique([
      ...companies.map(({ company_id }) => company_id),
      ...query.filters.flatMap(({ company }) => company ?? []),
    ]);
    const measures = unique([...query.measures, ...query.filters.map(({ measure }) => measure)]).map((key) =>
      measureOf(mart, key),
    );
    return { ...asked, companies, histories: ids.flatMap((id) => measures.map((measure) => historyOf(id, measure))) };
  });
  await loadHistories(mart, orders, columns);

  const answers: Figures[] = [];
  for (const order of orders) {
    const { query, companies, histories } = order;
    const currencies = () =>
      unique(histories.flatMap(({ figures }) => figures.flatMap(({ currency }) => currency ?? [])));
    const converter = query.currency ? await converterTo(mart.sql, query.currency, currencies()) : undefined;
    answers.push(
      answer(order, { companies, outsiders, historyOf, converter, measureOf: (key) => measureOf(mart, key) }),
    );
  }
  return answers;
}

/** The same, for a surface that shows its gaps: those of derived measures name what they lack. */
export async function explainedFiguresIn(mart: Mart, questions: Asked[]): Promise<Figures[]> {
  const answers = await figuresIn(mart, questions);
  for (const { cells, left_out } of answers)
    await explainGaps(mart, [...cells, ...left_out.flatMap(({ gap }) => gap ?? [])]);
  return answers;
}

export async function figuresFor(
  services: Services,
  query: Query,
  options: Omit<Asked, 'query'> = {},
): Promise<Figures> {
  const [figures] = await explainedFiguresIn(await openMart(services), [{ query, ...options }]);
  return figures!;
}

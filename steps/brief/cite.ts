import type { Services } from '../../adapters/services.js';
import type { Figure, Source } from '../../domain/figures/cell.js';
import { withClassesPriced } from '../../domain/figures/inputs.js';
import { groupBy } from '../../domain/lists.js';
import type { Fact } from '../../domain/mart/types.js';
import { factsOf, inputsOf } from '../figures/sources.js';
import { type Mart, openMart } from '../mart/open.js';

type Place = Omit<Source, 'report'>;

function placesIn(facts: Fact[]): Place[] {
  const rows = facts
    .flatMap((fact) => withClassesPriced(fact).derived_from ?? [])
    .map((row) => ({ ...row, printed: '' }));
  return [...facts, ...rows].flatMap(({ report_id, page, box, label, printed }) =>
    report_id && page ? { report_id, page, box: box!, label: label ?? '', printed: printed ?? '' } : [],
  );
}

/** For each list of facts, where they are printed, or their inputs are, at any depth. All lists go down a step together. */
async function placesOf(mart: Mart, lists: Fact[][]): Promise<Place[][]> {
  if (lists.every((facts) => facts.length === 0)) return lists.map(() => []);
  const inputs = await inputsOf(mart, lists.flat());
  const deeper = await placesOf(
    mart,
    lists.map((facts) => inputs.splice(0, facts.length).flat()),
  );
  return lists.map((facts, at) => [...placesIn(facts), ...deeper[at]!]);
}

/** What each figure was worked out from, a page at a time. Inputs on one page are quoted together. */
async function printedInputsOf(mart: Mart, figures: Figure[]): Promise<Source[][]> {
  const facts = await factsOf(mart, figures);
  const places = await placesOf(
    mart,
    facts.map((fact) => (fact ? [fact] : [])),
  );
  const reports = await mart.sql<{ id: string; source: string }[]>`
    select id, source from raw.reports where id = any (${places.flat().map(({ report_id }) => report_id)}::text[])`;
  return places.map((own) =>
    [...groupBy(own, ({ report_id, page }) => `${report_id} ${page}`).values()]
      .map(([first, ...rest]) => ({
        ...first!,
        printed: [first!.printed, ...rest.map(({ label, printed }) => `${label} ${printed}`.trim())].join('\n'),
        report: reports.find(({ id }) => id === first!.report_id)?.source ?? '',
      }))
      .sort((a, b) => a.page - b.page),
  );
}

export const printedInputs = async (services: Services, figure: Figure): Promise<Source[]> =>
  (await printedInputsOf(await openMart(services), [figure]))[0]!;

/** Gives a function that adds to any of these figures, if it is not printed itself, the pages of what it was worked out from. */
export async function citing(mart: Mart, figures: Figure[]): Promise<(figure: Figure) => Figure> {
  const derived = figures.filter(({ source }) => !source);
  const inputs = derived.length ? await printedInputsOf(mart, derived) : [];
  return (figure) => {
    const pages = inputs[derived.indexOf(figure)]?.map(({ report_id, report, page }) => ({ report_id, report, page }));
    return pages ? { ...figure, input_pages: pages } : figure;
  };
}

export const cited = async (services: Services, figure: Figure): Promise<Figure> =>
  (await citing(await openMart(services), [figure]))(figure);

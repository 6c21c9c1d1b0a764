import type { Services } from '../../adapters/services.js';
import type { Figure, Source } from '../../domain/figures/cell.js';
import { groupBy } from '../../domain/lists.js';
import type { Fact } from '../../domain/mart/types.js';
import { factsAt, sourcesOf } from '../figures/sources.js';

type Place = Omit<Source, 'report'>;

/** Where some facts are printed, or their inputs are, at any depth. */
async function placesOf(services: Services, facts: Fact[]): Promise<Place[]> {
  if (facts.length === 0) return [];
  const inputs = facts.flatMap(({ company_id, derived_from }) =>
    (derived_from ?? []).map((own) => ({ ...own, company_id, printed: '' })),
  );
  const places = [...facts, ...inputs].flatMap(({ report_id, page, box, label, printed }) =>
    report_id && page ? { report_id, page, box: box!, label: label ?? '', printed: printed ?? '' } : [],
  );
  const deeper = await factsAt(
    await services.db(),
    inputs.filter(({ report_id }) => !report_id),
  );
  return [...places, ...(await placesOf(services, deeper))];
}

/** What a figure was worked out from, a page at a time. Inputs on one page are quoted together. */
export async function printedInputs(services: Services, figure: Figure): Promise<Source[]> {
  const { fact } = await sourcesOf(services, figure);
  const pages = groupBy(await placesOf(services, fact ? [fact] : []), ({ report_id, page }) => `${report_id} ${page}`);
  const firsts = [...pages.values()].map(([first, ...rest]) => ({
    ...first!,
    printed: [first!.printed, ...rest.map(({ label, printed }) => `${label} ${printed}`.trim())].join('\n'),
  }));
  const reports = await (await services.db())<{ id: string; source: string }[]>`
    select id, source from raw.reports where id = any (${firsts.map(({ report_id }) => report_id)}::text[])`;
  return firsts
    .map((own) => ({ ...own, report: reports.find(({ id }) => id === own.report_id)?.source ?? '' }))
    .sort((a, b) => a.page - b.page);
}

/** A figure that is not printed itself, with the pages of what it was worked out from. */
export async function cited(services: Services, figure: Figure): Promise<Figure> {
  if (figure.source) return figure;
  const inputs = await printedInputs(services, figure);
  return { ...figure, input_pages: inputs.map(({ report_id, report, page }) => ({ report_id, report, page })) };
}

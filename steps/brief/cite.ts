import type { Services } from '../../adapters/services.js';
import type { Figure, InputPage } from '../../domain/figures/cell.js';
import { groupBy } from '../../domain/lists.js';
import type { Fact } from '../../domain/mart/types.js';
import { factsAt, sourcesOf } from '../figures/sources.js';

/** The pages that some facts are printed on, or that their inputs are, at any depth. */
async function pagesOf(services: Services, facts: Fact[]): Promise<InputPage[]> {
  if (facts.length === 0) return [];
  const inputs = facts.flatMap(({ company_id, derived_from }) =>
    (derived_from ?? []).map((own) => ({ ...own, company_id })),
  );
  const printed = [...facts, ...inputs].flatMap(({ report_id, page }) =>
    report_id && page ? { report_id, page } : [],
  );
  const deeper = await factsAt(
    await services.db(),
    inputs.filter(({ report_id }) => !report_id),
  );
  return [...printed, ...(await pagesOf(services, deeper))];
}

/** A figure that is not printed itself, with the pages of what it was worked out from. */
export async function cited(services: Services, figure: Figure): Promise<Figure> {
  if (figure.source) return figure;
  const { fact } = await sourcesOf(services, figure);
  const pages = groupBy(await pagesOf(services, fact ? [fact] : []), ({ report_id, page }) => `${report_id} ${page}`);
  return { ...figure, input_pages: [...pages.values()].map(([first]) => first!).sort((a, b) => a.page - b.page) };
}

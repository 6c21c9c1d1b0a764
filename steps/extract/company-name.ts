// Asks a model whose report it is, where the reader could not tell.
import { z } from 'zod';
import type { Services } from '../../adapters/services.js';
import { findCompany } from '../../domain/companies.js';
import { messageOf } from '../../domain/errors.js';
import { pageText } from '../../domain/layout/page-text.js';
import { unique } from '../../domain/lists.js';
import { singleSpaced, wordsOf } from '../../domain/text.js';
import { allCompanies } from '../companies/list.js';
import { askModel, withModelRetries } from '../llm/ask-model.js';
import { layoutOf } from '../read/layouts.js';

const MAX_PAGE_LETTERS = 6000;
const MAX_NAME_LETTERS = 80;

const INSTRUCTIONS = `These are the first and last pages of a financial report. Give the name of the company that issued it, exactly as
it is printed: never a tenant's, an owner's, a subsidiary's or the auditor's. Answer null if it is not printed.`;

/** The name, if the pages print it, and a note either way that there is something to say. */
export async function askForCompany(
  services: Services,
  runId: string,
  reportId: string,
): Promise<{ company: string | null; notes: string[] }> {
  const layout = await layoutOf(services, reportId);
  const pages = unique([...layout.pages.slice(0, 3), ...layout.pages.slice(-2)]).map((page) => ({
    page: page.number,
    text: pageText(page).slice(0, MAX_PAGE_LETTERS),
  }));
  const schema = z.object({ company: z.string().nullable() });
  const question = { name: 'company_name', instructions: INSTRUCTIONS, schema, data: { pages } };
  const { best, error } = await withModelRetries(services, {
    attempt: (...retry) => askModel(services, { runId, reportId, tier: 'naming' }, question, retry),
  });
  const name = singleSpaced(best?.answer?.company ?? '').trim();
  if (!name) return { company: null, notes: error ? [`naming: ${messageOf(error)}`] : [] };
  const spaced = (text: string) => ` ${wordsOf(text).join(' ')} `;
  const isName = /\p{L}/u.test(name) && name.length <= MAX_NAME_LETTERS;
  const printedOn = pages.find(({ text }) => isName && spaced(text).includes(spaced(name)));
  if (!printedOn)
    return { company: null, notes: ["naming: The company's name that a model gave is not printed in the report."] };
  const company = findCompany(await allCompanies(await services.db()), name)?.name ?? name;
  return { company, notes: [`A model read the company's name, ${company}, on page ${printedOn.page}.`] };
}

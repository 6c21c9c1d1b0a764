// What a method's rules see of one report.
import { bestFirst, isQuarterly, isTitledFor, mayBeFor, PREFERRED_LANGUAGE } from '../../domain/discovery/editions.js';
import { quarterLabel } from '../../domain/periods.js';
import { type Lead, type Listed, type Method, noting, type Search } from './search.js';
import { targetName } from './verify.js';

const MAX_LEADS = 6;

/** The language that most of the company's stored reports are in. */
export async function storedLanguage({ services, company }: Search): Promise<string | undefined> {
  const [commonest] = await (await services.db())<{ language: string }[]>`
    select language from raw.reports
    where company_id = ${company.id} and kind = 'report' and language is not null
    group by language order by count(*) desc, language = ${PREFERRED_LANGUAGE} desc limit 1`;
  return commonest?.language;
}

/** What a method lists, or nothing if it failed. */
export const listOf = (search: Search, method: Method): Promise<Listed[] | undefined> =>
  method.list(search).catch(noting(search, method.name, undefined));

/** The PDFs of some releases or links, the best edition's first. */
export async function leadsOf(search: Search, method: Method, items: Listed[], isGuess = false): Promise<Lead[]> {
  const leads: Lead[] = [];
  for (const item of bestFirst(items, search.language ?? PREFERRED_LANGUAGE).slice(0, MAX_LEADS)) {
    const outages = search.outages.length;
    const own = await item.leads().catch(noting(search, `${method.name}, "${item.title}"`, []));
    leads.push(...own.map((lead) => ({ ...lead, language: item.language, ...(isGuess && { isGuess }) })));
    // A worse edition must not stand in for one that could not be opened.
    if (search.outages.length > outages) break;
  }
  return leads.slice(0, MAX_LEADS);
}

/** The newest period that is listed, and the PDFs for the target: those titled for it, then those that only may be it. */
export async function look(
  search: Search,
  method: Method,
  listed: Listed[] | undefined,
): Promise<{ newest?: string; leads: Lead[] }> {
  const reports = (listed ?? []).filter((item) => isQuarterly(item) && Date.parse(item.periodEnd ?? '') < Date.now());
  const newest = reports
    .map(({ periodEnd }) => periodEnd)
    .sort()
    .at(-1);
  const target = (search.target ??= newest);
  const wanted = target ? reports.filter((item) => isTitledFor(item, target)) : [];
  const possible = target ? (listed ?? []).filter((item) => mayBeFor(item, target)) : [];
  const all = [...(await leadsOf(search, method, wanted)), ...(await leadsOf(search, method, possible, true))];
  const language = search.language ?? PREFERRED_LANGUAGE;
  const isOther = (lead: Lead) => Number((lead.language ?? language) !== language);
  const leads = all.toSorted((a, b) => isOther(a) - isOther(b));
  if (listed && leads.length === 0 && method.startUrl(search) && search.outages.length === 0) {
    const seen = wanted.length
      ? `"${wanted[0]!.title}" has no PDF`
      : newest
        ? `it lists ${reports.length} reports, the newest for ${quarterLabel(newest)}, and none for ${targetName(target)}`
        : 'it lists no report';
    search.notes.push(`${method.name}: looked at ${method.startUrl(search)}, and ${seen}.`);
  }
  return { newest, leads };
}

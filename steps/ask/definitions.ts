import type { Services } from '../../adapters/services.js';
import { WORDS } from '../../domain/ask/answer-words.js';
import type { Source } from '../../domain/figures/cell.js';
import type { Query } from '../../domain/figures/query.js';
import type { Fact } from '../../domain/mart/types.js';
import { measuresOf } from '../../domain/mart/measures.js';
import type { Language } from '../../domain/text.js';
import { allCompanies } from '../companies/list.js';
import { freshMarts } from '../mart/fresh.js';
import { type Answer, type Citation, citationOf } from './answer.js';

/** The catalogue's definitions, and the latest in the glossaries of the companies that are named. */
export async function answerWithDefinitions(services: Services, query: Query, language: Language): Promise<Answer> {
  const sql = await freshMarts(services);
  const named = (await allCompanies(sql)).filter(({ id }) => query.companies.includes(id));
  const [lines, citations]: [string[], Citation[]] = [[], []];
  for (const { key, name, definition } of measuresOf(services.catalogue).filter((own) =>
    query.measures.includes(own.key),
  )) {
    lines.push(`${name[language]}: ${definition[language]}`);
    const defined = await sql<(Fact & Source)[]>`
      select distinct on (company_id) * from marts.metric_facts
      where metric in (${key}, ${`${key}_per_share`}) and definition is not null and company_id = any (${query.companies}::text[])
      order by company_id, period_end desc`;
    for (const fact of defined)
      lines.push(
        `${fact.company} ${WORDS[language].ownDefinition}: ${fact.definition} [${citations.push(citationOf(fact))}]`,
      );
    const lacking = named.filter(({ id }) => !defined.some(({ company_id }) => company_id === id));
    lines.push(...lacking.map((own) => `${own.name}: ${WORDS[language].noOwnDefinition}.`));
  }
  return { answer: lines.join('\n'), answered: true, citations, query };
}

// The notes that offer printed rows where an answer has no figure.
import type { Services } from '../../adapters/services.js';
import { WORDS } from '../../domain/ask/answer-words.js';
import { type Figures, isFigure } from '../../domain/figures/cell.js';
import { rowValueText, type SeriesFact } from '../../domain/figures/printed-rows.js';
import type { Language } from '../../domain/text.js';
import { nearestRows, type Sought } from '../series/nearest.js';

/** Each search reads a company's rows, so a wide question gets only the first few. */
const MOST_SEARCHES = 3;

export function rowText(fact: SeriesFact, language: Language): string {
  const words = WORDS[language];
  const span = fact.months && `${fact.months} ${words.rowMonths}`;
  const where = [
    fact.quarter,
    span,
    fact.origin === 'derived' ? words.derived : `${words.rowPage} ${fact.page}`,
    ...fact.flags,
    fact.origin === 'corrected' && words.rowCorrected,
  ];
  return `"${fact.label}" ${rowValueText(fact, language)} (${where.filter(Boolean).join(', ')})`;
}

export async function nearRowNotes(
  services: Services,
  searches: (Sought & { company_id: string })[],
  language: Language,
): Promise<string[]> {
  const notes = new Set<string>();
  for (const sought of searches.slice(0, MOST_SEARCHES)) {
    const facts = await nearestRows(services, sought.company_id, sought);
    const rows = facts.map((fact) => rowText(fact, language)).join('; ');
    if (facts[0]) notes.add(`${facts[0].company}. ${WORDS[language].nearRows} ${rows}.`);
  }
  return [...notes];
}

/** The figures of named companies that the reader did not find, and that no person has settled. */
export const unfoundIn = ({ query, cells }: Figures) =>
  cells.filter(
    (cell) =>
      !isFigure(cell) &&
      !query.series &&
      query.companies.includes(cell.company_id) &&
      !cell.is_withdrawn &&
      ['not_reported', 'unresolved', 'no_input'].includes(cell.missing),
  );

// Ratings in tables.
import { says } from '../../language/word-lists.js';
import type { PageLayout, Table } from '../../layout/types.js';
import type { ReportContext } from '../context.js';
import { agenciesIn, gradesIn } from './marks.js';
import type { Sighting } from './settle.js';
import { ratingsStatedIn } from './statements.js';

export function ratingsInTable(table: Table, page: PageLayout, _context: ReportContext): Sighting[] {
  const agencies = agenciesIn(table.corner);
  const header = table.columns[0]?.header ?? '';
  const grades = gradesIn(header);
  if (!says(table.title, 'rating_word') || grades.length < agencies.length) return [];
  return agencies.flatMap(({ start }, at) => {
    const label = table.corner.slice(start, agencies[at + 1]?.start).trim();
    const cell = header.slice(grades[at]!.start, grades[at + 1]?.start).trim();
    const quote = `${label} | ${cell}`;
    return ratingsStatedIn(quote).map((stated) => ({
      ...stated,
      quote,
      page: page.number,
      box: table.box,
      isLatest: false,
      isSentence: false,
    }));
  });
}

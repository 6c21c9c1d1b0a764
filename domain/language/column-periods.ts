// The patterns of periods over a spreadsheet's columns, for folded text: "q4 25e", "2026e", "kv4 2025p" and "q3 25a".
import { oncePerWordLists, termOf } from './word-lists.js';

const YEAR = String.raw`(?<year>(?:19|20)?\d\d)`;

export const columnPatterns = oncePerWordLists(() => {
  const [half, months, fiscal] = [termOf('column_half'), termOf('column_months'), termOf('column_fiscal')];
  const parts = [
    `${termOf('column_quarter')} ?[1-4]`,
    `[1-4] ?${termOf('column_quarter_after')}`,
    `(?<half>${half} ?[12]|[12] ?${half})`,
    `(?<months>[369]|12) ?${months}`,
    termOf('column_year'),
  ];
  const part = `(?<part>${parts.join('|')})`;
  const endOfPeriod = String.raw`\d|\d ?(?:${termOf('quarter_letter')}|${half}|${months})|${fiscal}`;
  const [estimate, outcome] = [termOf('column_estimate_mark'), termOf('column_outcome_mark')];
  return {
    partAndYear: [new RegExp(`^${part} ?${fiscal}?${YEAR}$`), new RegExp(`^${YEAR} ?${part}$`)],
    partAlone: new RegExp(`^${part}$`),
    yearAlone: new RegExp(String.raw`^(?:${fiscal} ?)?(20\d\d)$`),
    /** A letter after a number, which says that the column is an estimate or an outcome. */
    mark: new RegExp(String.raw`(?<=\d) ?\(?(?:${estimate}|(?<outcome>${outcome}))\)?(?![a-z])`),
    /** Such a letter, or a word for the same, at the end of a header. */
    status: new RegExp(`(?<=${endOfPeriod}) ?(?:${estimate}|${outcome}|${termOf('column_status')})$`),
  };
});

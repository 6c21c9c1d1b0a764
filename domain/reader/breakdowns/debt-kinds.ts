// The two ladders of loans, and the words that tell one from the other.
import type { ListName } from '../../language/list-names.js';
import { says } from '../../language/word-lists.js';
import { nearestTitle } from '../../layout/tables/titles.js';
import type { Series, Sheet } from './sheets.js';

export const KINDS = ['debt_maturity', 'interest_maturity'] as const;
export type Kind = (typeof KINDS)[number];

export const kindsIn = (text: string): Kind[] => KINDS.filter((kind) => says(text, `breakdown_${kind}`));

/** The kind of a ladder whose title is in neither kind's list. Words that point both ways give none. */
export function kindByLooseWords(sheet: Sheet, series: Series): Kind | undefined {
  const { table } = sheet.reading;
  const texts = [series.label, series.heading, ...sheet.head, table.headings[0] ?? ''];
  const mentions = (list: ListName) => texts.some((text) => says(text, list));
  if (texts.some((text) => kindsIn(text).length > 0) || mentions('derivatives')) return undefined;
  if (mentions('about_interest')) return mentions('about_repayment') ? undefined : 'interest_maturity';
  if (mentions('about_repayment')) return 'debt_maturity';
  // Both ladders stand in a section about loans, so only the table's own title counts.
  const isOfLoans = says(nearestTitle(table) || (table.headings[0] ?? ''), 'about_loans');
  const hasRates = sheet.series.some(({ label }) => says(label, 'column_interest_rate'));
  return isOfLoans && mentions('column_due') && !hasRates ? 'debt_maturity' : undefined;
}

// The header of a column of terms or rates leans on its table's title, or on the row that it is read with.
import { splitUnit } from '../../language/units.js';
import { isOnly, phrasesOf, says, without } from '../../language/word-lists.js';
import { nearestTitle } from '../../layout/tables/titles.js';
import type { TableReading } from './table-reading.js';

/** "Average, years", under a ladder's total. */
export function isAverageTerm(label: string): boolean {
  const { unit, rest } = splitUnit(label);
  return (
    unit.dimension === 'years' && !/[a-z]/.test(without(without(rest, 'average'), 'only_a_term')) && /[a-z]/.test(rest)
  );
}

/** The list that names what a table's terms are of, if its head names one thing only. */
function subjectOf({ table }: TableReading): 'interest_ladder' | 'loan_ladder' | 'lease_term' | undefined {
  const head = `${nearestTitle(table) || (table.headings[0] ?? '')} ${table.corner}`;
  if (says(head, 'both_ladders') || says(head, 'derivatives')) return undefined;
  const isOfInterest = says(head, 'interest_ladder');
  const isOfLoans = says(without(head, 'interest_ladder'), 'loan_ladder');
  if (isOfInterest !== isOfLoans) return isOfInterest ? 'interest_ladder' : 'loan_ladder';
  const isOfLeases = [head, ...table.columns.map(({ header }) => header)].some((text) => says(text, 'of_leases'));
  return isOfLeases && !isOfLoans ? 'lease_term' : undefined;
}

/** A header as the label of its cell in a row. */
export function headerInFull(header: string, rowLabel: string, reading: TableReading): string {
  const { unit, rest } = splitUnit(header);
  const years = phrasesOf(unit.dimension === 'months' ? 'unit_months' : 'unit_years')[0];
  if (isAverageTerm(rowLabel)) return `${rest}, ${years}`;
  // "Fixed interest" may span the columns of amounts and of rates.
  if (unit.dimension === 'percent' && says(without(header, 'interest_ladder'), 'average_rate'))
    return without(header, 'interest_ladder');
  const isBare = (unit.dimension === 'years' || unit.dimension === 'months') && isOnly(rest, 'only_a_term');
  const subject = isBare && subjectOf(reading);
  return subject ? `${phrasesOf(subject)[0]}, ${years}` : header;
}

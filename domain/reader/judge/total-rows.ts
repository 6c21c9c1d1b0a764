// A total row that holds the group's debt, value or rent is the group's, and so are the ratios and terms in it.
import { describesProperties } from '../../catalogue.js';
import { agree, significantDigits } from '../../language/numbers.js';
import { figuresAt, type GroupFigures, NOMINAL_RANGE, scaleWithin } from '../breakdowns/group-figures.js';
import { type Candidate, FIRM } from '../types.js';
import { restate } from './contest.js';

function isOfGroup({ metric, end, amountsInRow = [] }: Candidate, group: GroupFigures): boolean {
  if (metric.traits.includes('loan_term'))
    return figuresAt(group, 'interest_bearing_debt', end).some((debt) =>
      amountsInRow.some(({ value }) => scaleWithin(value, debt.value, NOMINAL_RANGE, 1) !== undefined),
    );
  const wholes = ['property_value', 'rental_value'].flatMap((key) => figuresAt(group, key, end));
  return (
    describesProperties(metric) &&
    wholes.some((whole) => significantDigits(whole) >= 3 && amountsInRow.some((amount) => agree(amount, whole)))
  );
}

/** Lets such figures stand where the report has no other. A ladder's own average may leave out what the key figure takes in. */
export function confirmTotalRows(candidates: Candidate[], group: GroupFigures): void {
  const open = candidates.filter(
    ({ standing, reason, metric, end }) =>
      standing === 'contextual' && reason.code === 'total_of_parts' && figuresAt(group, metric.key, end).length === 0,
  );
  restate(
    open.filter((one) => isOfGroup(one, group)),
    FIRM,
  );
}

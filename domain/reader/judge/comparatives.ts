// Earlier periods' figures are judged after the report's own, so that a history keeps to the measure that won.
import { agree } from '../../language/numbers.js';
import { groupBy } from '../../lists.js';
import { basesOf, type ReportPeriod } from '../../periods.js';
import { fold } from '../../text.js';
import { type Candidate, doubt } from '../types.js';
import { mayWin, nearlySame, restate, slotOf } from './contest.js';
import { rangeDoubt } from './values.js';

type Current = Candidate & { accepted: boolean };

const labelKey = ({ metric, label }: Candidate): string => `${metric.key} ${fold(label)}`;

/** The firm figures of the report's own period that agree with their winner, and those that lost to another or tied with one. */
function sidesOf(current: Current[]): { won: Current[]; lost: Current[] } {
  const winners = new Map(current.filter(({ accepted }) => accepted).map((one) => [slotOf(one), one]));
  const firm = current.filter(({ standing }) => standing === 'firm');
  const agrees = (one: Current) => winners.has(slotOf(one)) && nearlySame(one, winners.get(slotOf(one))!);
  const wasOpposed = (one: Current) => winners.has(slotOf(one)) || one.reason.code === 'conflicting_figures';
  return { won: firm.filter(agrees), lost: firm.filter((one) => !agrees(one) && wasOpposed(one)) };
}

/** A row or label whose own period's figure lost is another measure in its other periods too. */
export function doubtComparativesOfLosers(earlier: Candidate[], current: Current[]): void {
  const { won, lost } = sidesOf(current);
  const onlyLost = (keyOf: (one: Candidate) => string) => {
    const kept = new Set(won.map(keyOf));
    return new Set(lost.map(keyOf).filter((key) => !kept.has(key)));
  };
  const [rows, labels] = [onlyLost(({ row }) => row), onlyLost(labelKey)];
  restate(
    earlier.filter((one) => mayWin(one) && !one.inStatement && (rows.has(one.row) || labels.has(labelKey(one)))),
    doubt('doubtful', 'current_figure_lost'),
  );
}

/** A flow is compared with a year before. A balance may be compared with the last year-end, so that must be the same day. */
function yearBefore(one: Candidate, period: ReportPeriod): Candidate | [] {
  const { bracketed, metric, basis, months = 0 } = one;
  const end = one.end - 12;
  const isDated =
    basis === 'instant'
      ? period.monthsIntoYear === 12
      : months <= 12 && (basis === 'r12' || basesOf(end, months, period).some((own) => own === basis));
  if (!bracketed || !isDated || rangeDoubt(metric, bracketed.value)) return [];
  return { ...one, ...bracketed, end, bracketed: undefined, sum: undefined, isReadTwice: false };
}

/** The figures in brackets after the winners, for the periods that no table gives. */
export function bracketedComparatives(earlier: Candidate[], current: Current[], period: ReportPeriod): Candidate[] {
  const found = sidesOf(current).won.flatMap((one) => yearBefore(one, period));
  const printed = groupBy(earlier.filter(mayWin), slotOf);
  const checked = found.filter((one) => printed.has(slotOf(one)));
  const agreeing = checked.filter((one) => printed.get(slotOf(one))!.some((other) => agree(one, other)));
  // Where the tables mostly say otherwise, the report compares with something else than last year.
  if (agreeing.length * 2 < checked.length) return [];
  return found.filter((one) => !printed.has(slotOf(one)));
}

import { distance } from 'fastest-levenshtein';
import type { DocumentLayout } from '../../layout/types.js';
import { groupBy, once } from '../../lists.js';
import { type Candidate, positionKey } from '../types.js';
import { slotOf } from './corroborate.js';

const MIN_DIGITS = 5;

const digitsOf = (text: string): string => text.replace(/[−–]/, '-').replace(/[^\d,.-]/g, '');

/** Every cell of the report's tables, by its digits. */
const cellsByDigits = ({ pages }: DocumentLayout) =>
  groupBy(
    pages.flatMap(({ number, tables }) =>
      tables.flatMap(({ rows }) =>
        rows.flatMap(({ cells }) => cells.flatMap((cell) => (cell ? { page: number, text: cell.text } : []))),
      ),
    ),
    ({ text }) => digitsOf(text),
  );

/** Notes the figures whose size or digits something else in the report bears out, although it is not a candidate that could win. */
export function markRepeats(candidates: Candidate[], layout: DocumentLayout): void {
  const isInSentence = (own: Candidate) =>
    candidates.some(
      ({ metric, form, value, standing }) =>
        metric === own.metric && form === 'prose' && value === own.value && standing !== 'excluded',
    );
  const cells = once(() => cellsByDigits(layout));
  // OCR makes the same long number twice by mistake only by misreading another that is printed often.
  const isOnOtherPage = ({ printed, page }: Candidate) => {
    const digits = digitsOf(printed);
    const own = cells().get(digits) ?? [];
    return (
      printed.replace(/\D/g, '').replace(/0+$/, '').length >= MIN_DIGITS &&
      own.some((cell) => cell.page !== page) &&
      ![...cells()].some(([other, { length }]) => length >= own.length && distance(other, digits) === 1)
    );
  };
  for (const candidate of candidates) {
    if (candidate.metric.unit === 'shares') candidate.isInSentenceToo = isInSentence(candidate);
    if (candidate.isOcr) candidate.isReadTwice = isOnOtherPage(candidate);
  }
}

/** Two misreadings can cancel in a sum. So OCR's sums prove nothing if the report prints one of their figures with another digit. */
export function dropDisputedSums(candidates: Candidate[]): void {
  const summed = candidates.filter(({ isOcr, sum }) => isOcr && sum);
  if (summed.length === 0) return;
  const slots = groupBy(candidates, slotOf);
  const isDisputed = (own: Candidate) =>
    own.standing !== 'excluded' &&
    slots
      .get(slotOf(own))!
      .some(
        (rival) =>
          (rival.standing !== 'excluded' || rival.source === own.source) &&
          !rival.isSuspect &&
          rival.step === own.step &&
          distance(digitsOf(rival.printed), digitsOf(own.printed)) === 1,
      );
  const disputed = new Set(summed.filter(isDisputed).map(positionKey));
  for (const candidate of summed)
    if (candidate.sum!.some((term) => disputed.has(positionKey(term)))) candidate.sum = undefined;
}

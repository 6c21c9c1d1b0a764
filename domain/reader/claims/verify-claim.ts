import type { Metric } from '../../catalogue.js';
import { type Reason, reason } from '../../language/reasons.js';
import { pageText } from '../../layout/page-text.js';
import type { DocumentLayout } from '../../layout/types.js';
import { maxBy } from '../../lists.js';
import { wordsOf } from '../../text.js';
import type { Judged } from '../judge/judge.js';
import { quantitiesIn } from '../prose/quantities.js';
import type { Reading } from '../read-report.js';
import { type Description, judgePlace, PERIOD_READ } from './judge-place.js';
import { type Place, placesOn } from './places.js';

/** What a model says that it read. */
export interface ModelClaim extends Description {
  page: number | null;
  printed: string;
}

/** A page may print a number several times. The verdict is that of the place which the model meant. */
function rankOf(verdict: Judged | Reason, { label }: Place, claim: ModelClaim): number {
  if ('code' in verdict && verdict.code === 'label_not_beside') return 0;
  const isOwnRow = wordsOf(label).join() === wordsOf(claim.label).join();
  if ('code' in verdict) return isOwnRow ? 2 : 1;
  return 3 + 4 * Number(isOwnRow) + 2 * Number(verdict.accepted) + Number(verdict.checks.some(isPeriodRead));
}

const isPeriodRead = ({ code }: Reason): boolean => code === PERIOD_READ;

/** Finds a model's number on the page and checks it there. Returns the candidate, or why it is rejected. */
export function verifyClaim(
  metric: Metric,
  claim: ModelClaim,
  layout: DocumentLayout,
  reading: Reading,
): Judged | Reason {
  const { context } = reading;
  const [quantity] = quantitiesIn(` ${claim.printed}`, context.decimalMark);
  const asPrinted = (text: string) => text.replace(/[^\d.,]/g, '');
  const isClaimed = ({ number, printed }: Place) =>
    quantity
      ? Math.abs(number.value) === Math.abs(quantity.number.value) || asPrinted(printed) === asPrinted(quantity.printed)
      : printed.replace(/\D/g, '') === claim.printed.replace(/\D/g, '');
  const claimedWords = wordsOf(claim.label);
  const isItsRow = ({ label }: Place) => !label || wordsOf(label).some((word) => claimedWords.includes(word));
  const pages = layout.pages.filter((page) => claim.page === null || page.number === claim.page);
  const verdicts = pages.flatMap((page) => {
    const words = new Set(wordsOf(pageText(page)));
    const isOnPage =
      claimedWords.length > 0 && [...claimedWords, ...wordsOf(claim.column_header)].every((word) => words.has(word));
    return placesOn(page, layout, context)
      .filter(isClaimed)
      .map((place) => ({
        place,
        verdict: isOnPage && isItsRow(place) ? judgePlace(place, metric, claim, reading) : reason('label_not_beside'),
      }));
  });
  const best = maxBy(verdicts, ({ verdict, place }) => rankOf(verdict, place, claim));
  const { printed, page } = claim;
  if (best) return best.verdict;
  return page === null ? reason('not_in_report', { printed }) : reason('not_on_page', { printed, page });
}

// A financial year that is shortened or extended, as when a company moves its year's end.
import { calendarSpan, readPeriodPhrase, type Span } from '../../language/period-phrases.js';
import { says } from '../../language/word-lists.js';
import type { DocumentLayout } from '../../layout/types.js';
import type { Month } from '../../periods.js';

/** The law's limit. */
const LONGEST_YEAR = 18;

/** The lengths that sentences about the financial year give. Bare counts of months may be about last year. */
function statedLengths({ pages }: DocumentLayout, end: Month): { dated: number[]; counted: number[] } {
  const phrases = pages
    .slice(0, 6)
    .flatMap(({ blocks }) => blocks.flatMap(({ text }) => text.split(/\. (?=\p{Lu})/u)))
    .filter((sentence) => says(sentence, 'changed_year'))
    .map(readPeriodPhrase);
  const spans = phrases.flatMap((phrase) => (phrase.months.length === 2 ? (calendarSpan(phrase) ?? []) : []));
  return {
    dated: spans.flatMap((span) => (span.end === end && span.months ? span.months : [])),
    counted: phrases.flatMap(({ length, months }) => (length && months.length < 2 ? length : [])),
  };
}

/** The length of the financial year that a closing report is for, if it is shown not to be twelve months. */
export function oddYearLength(
  layout: DocumentLayout,
  end: Month,
  statements: Span[],
  isTitledAsYear: (months: number) => boolean,
): number | undefined {
  const flows = statements.filter(({ months, rolling }) => months && !rolling);
  const longest = Math.max(0, ...flows.filter((span) => span.end === end).map(({ months }) => months!));
  if (longest >= 12) return undefined;
  const followsYear = (months: number) =>
    statements.some((span) => span.end === end - months && (span.months ?? 12) >= 12);
  const followsWholeYear = flows.some((span) => span.end === end - longest && span.months! >= 12);
  const { dated, counted } = statedLengths(layout, end);
  const stated = [...dated, ...counted.filter(followsYear)].find(
    (months) => months !== 12 && months >= longest && months <= LONGEST_YEAR,
  );
  return stated ?? (longest && followsWholeYear && isTitledAsYear(longest) ? longest : undefined);
}

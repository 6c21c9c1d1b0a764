// The printed row that a question names by its whole label.
import type { SeriesFact } from '../figures/printed-rows.js';
import type { AskedPeriod } from '../figures/query.js';
import { splitUnit } from '../language/units.js';
import { groupBy, maxBy } from '../lists.js';
import { stem, wordsOf } from '../text.js';

/** The question without a label, if it holds all the label's words in a row. The label's unit need not be said. */
export function withoutLabel(question: string, label: string): string | undefined {
  const typed = [...question.normalize('NFC').matchAll(/[\p{L}\p{N}]+/gu)];
  const stems = typed.map(([word]) => wordsOf(word).map(stem).join());
  const { unit, rest } = splitUnit(label);
  // "Per share" is a part of what a figure is.
  const forms = [label, unit.perShare ? label.replace(/,[^,]*$/, '') : rest];
  for (const sought of forms.map((form) => wordsOf(form).map(stem)).filter((own) => own.length)) {
    const at = stems.findIndex((_, start) => sought.every((word, step) => stems[start + step] === word));
    if (at < 0) continue;
    const last = typed[at + sought.length - 1]!;
    return `${last.input.slice(0, typed[at]!.index)} ${last.input.slice(last.index + last[0].length)}`;
  }
  return undefined;
}

function isOfSpan({ basis, months }: SeriesFact, period: AskedPeriod | undefined): boolean {
  if (!period || basis === 'instant') return true;
  return period.to_date ? basis === 'ytd' : months === (period.months ?? months);
}

/** One fact for each span of the period, or of the latest. None if rows of that label disagree, since either may be meant. */
export function factsAsked(facts: SeriesFact[], period: AskedPeriod | undefined): SeriesFact[] {
  const fitting = facts.filter((fact) => isOfSpan(fact, period));
  const end = period?.end ?? maxBy(fitting, ({ period_end }) => Date.parse(period_end))?.period_end;
  const own = fitting.filter(({ period_end }) => period_end === end);
  const spans = [...groupBy(own, ({ months }) => months).values()];
  const agree = spans.every((same) =>
    same.every(({ value, unit }) => value === same[0]!.value && unit === same[0]!.unit),
  );
  return agree ? spans.map((same) => same.find(({ page }) => page) ?? same[0]!) : [];
}

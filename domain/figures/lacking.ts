// Why a derived measure has no figure: the inputs that it lacks, by name.
import type { Catalogue, Measure } from '../catalogue.js';
import { reason, wordsFor } from '../language/reasons.js';
import { minBy, unique } from '../lists.js';
import { followsSpan, type Recipe } from '../mart/recipes.js';
import type { Fact } from '../mart/types.js';
import { endDate, monthOfDate } from '../periods.js';
import type { Language } from '../text.js';
import type { Gap } from './cell.js';

type Input = Recipe['inputs'][number];
export type KnownInput = Pick<Fact, 'company_id' | 'metric' | 'period_end' | 'months'>;

export const endOfInput = ({ period_end }: Gap, { yearsBack }: Input): string =>
  endDate(monthOfDate(period_end!) - 12 * yearsBack);

function isKnown(input: Input, gap: Gap, known: KnownInput[]): boolean {
  const months = followsSpan(input) ? gap.months : input.isR12 ? 12 : null;
  const end = endOfInput(gap, input);
  return known.some(
    (fact) => fact.metric === input.metric.key && fact.period_end === end && (!months || fact.months === months),
  );
}

const SPANS = {
  en: { twelveMonths: 'twelve months', earlier: 'a year earlier' },
  sv: { twelveMonths: 'tolv månader', earlier: 'ett år tidigare' },
};

function nameOf({ metric, isR12, yearsBack }: Input, language: Language): string {
  const { twelveMonths, earlier } = SPANS[language];
  const spans = [isR12 && twelveMonths, yearsBack > 0 && earlier].filter(Boolean).join(', ');
  return metric.name[language] + (spans && ` (${spans})`);
}

/** The reason for a gap, by the recipe that lacks the least. `known` are the company's facts that the recipes name. */
export function whyLacking(
  gap: Gap,
  { measure, recipes }: { measure: Measure; recipes: Recipe[] },
  known: KnownInput[],
  reasons: Catalogue['reasons'],
): Pick<Gap, 'because' | 'because_code'> {
  const byRecipe = recipes.map(({ inputs }) => inputs.filter((input) => !isKnown(input, gap, known)));
  const lacking = minBy(byRecipe, ({ length }) => length) ?? [];
  const whyIn = (language: Language) =>
    lacking.length
      ? reason('lacks_inputs', { inputs: unique(lacking.map((input) => nameOf(input, language))).join(', ') })
      : measure.otherwise && { code: measure.otherwise };
  const [en, sv] = [whyIn('en'), whyIn('sv')];
  if (!en || !sv) return {};
  return { because: { en: wordsFor(reasons, en, 'en'), sv: wordsFor(reasons, sv, 'sv') }, because_code: en.code };
}

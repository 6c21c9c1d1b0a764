// Commitments and ratings in words, alike on every surface.
import type { Measure, MetricUnit } from '../catalogue.js';
import { formatDecimals, formatNumber, formatValue, rounded } from '../display/format.js';
import type { Language } from '../text.js';
import type { Agency, Commitment, Rating } from './types.js';
import { WORDS } from './words.js';

export const AGENCY_NAMES: Record<Agency, string> = {
  moodys: "Moody's",
  sp: 'S&P',
  fitch: 'Fitch',
  scope: 'Scope',
  ncr: 'NCR',
};

type Named = Pick<Measure, 'key' | 'name' | 'unit'>;

const DECIMALS: Partial<Record<MetricUnit, number>> = { money_per_share: 2, multiple: 2, sqm: 0, count: 0, shares: 0 };

/** A worked-out figure has more decimals than a reader wants. One that would vanish keeps them. */
function shortened(value: number, unit: MetricUnit): number {
  const scale = unit === 'money' ? 1e6 : 1;
  return rounded(value / scale, DECIMALS[unit] ?? 1) * scale || value;
}

/** "Loan-to-value" inside a sentence, but still "EPRA NRV". */
export const inSentence = (name: string): string => name.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase());

const sayIn =
  (language: Language) =>
  (key: keyof typeof WORDS.en, values: Record<string, string> = {}): string =>
    WORDS[language][key].replace(/\{(\w+)\}/g, (_, name: string) => values[name] ?? '');

/** What is said beside a rating: "stable outlook", "raised from Baa3". */
export function ratingDetails(rating: Rating, language: Language): string[] {
  const say = sayIn(language);
  const { outlook, previous_outlook: before, previous_rating: previous, status } = rating;
  const change = (status === 'raised' || status === 'lowered') && say(`rating_${status}`);
  const parts = [
    outlook && say(outlook) + (before && before !== outlook ? ` (${say(`was_${before}`)})` : ''),
    change && (previous ? say('from', { change, value: previous }) : change),
    rating.origin === 'corrected' && say('corrected'),
  ];
  return parts.flatMap((part) => part || []);
}

/** "Moody's Baa2, stable outlook, raised from Baa3". */
export const ratingText = (rating: Rating, language: Language): string =>
  [`${AGENCY_NAMES[rating.agency]} ${rating.rating}`, ...ratingDetails(rating, language)].join(', ');

export function commitmentWords(measures: Named[], language: Language) {
  const say = sayIn(language);
  const measureOf = ({ metric }: Commitment) => measures.find(({ key }) => key === metric);
  const unitOf = (own: Commitment) => (own.measure === 'growth' ? 'percent' : measureOf(own)?.unit);
  const amount = (own: Commitment, value: number, unit: MetricUnit) =>
    formatValue(shortened(value, unit), unit, own.currency, language);

  function limits({ low, high, currency }: Commitment, unit: MetricUnit): string | undefined {
    const text = (value: number) => formatValue(value, unit, currency, language);
    if (low === null) return high === null ? undefined : say('at_most', { value: text(high) });
    if (high === null) return say('at_least', { value: text(low) });
    return low === high ? text(low) : `${formatNumber(low, unit, language)}–${text(high)}`;
  }

  /** "at most 60 %". Numbers say nothing without a metric, so such a promise is given in the report's own words. */
  function promise(own: Commitment): string {
    if (own.status === 'withdrawn') return say('withdrawn');
    const unit = unitOf(own);
    const value = measureOf(own) && unit && limits(own, unit);
    if (!value) return say('quoted', { text: own.quote });
    return own.measure === 'growth' ? say('growth', { value }) : value;
  }

  /** "Guidance for 2026, income from property management". */
  function subject(own: Commitment): string {
    const when = own.for_period_end?.replace(/-12-31$/, '');
    const kind = when ? say('for', { kind: say(own.kind), when }) : say(own.kind);
    const measure = measureOf(own);
    return measure ? `${kind}, ${inSentence(measure.name[language])}` : kind;
  }

  /** "raised from 530 MSEK". Only guidance is said to be new or unchanged: for a limit that is no news. */
  function change(own: Commitment): string | undefined {
    const { status, previous } = own;
    if (status === null || status === 'withdrawn') return undefined;
    if (status === 'new' || status === 'unchanged') return own.kind === 'guidance' ? say(status) : undefined;
    const unit = unitOf(own);
    if (previous === null || !unit) return say(status);
    return say('from', { change: say(status), value: formatValue(previous, unit, own.currency, language) });
  }

  function distance(own: Commitment, unit: MetricUnit): string | undefined {
    const { kind, headroom, outcome, high } = own;
    if (headroom === null || outcome === null) return undefined;
    const size = Math.abs(headroom);
    const value =
      unit === 'percent'
        ? say('points', { value: formatNumber(shortened(size, unit), unit, language) })
        : amount(own, size, unit);
    if (kind === 'guidance') {
      if (headroom >= 0) return say('in_line');
      return say(high !== null && outcome > high ? 'above' : 'below', { value });
    }
    const isAhead = own.for_period_end !== null && own.for_period_end > own.period_end;
    if (headroom < 0 && isAhead && kind === 'target') return say('to_go', { value });
    if (headroom < 0 && kind === 'covenant') return say('breached', { value });
    if (headroom < 0) return say(high !== null && outcome > high ? 'over' : 'short', { value });
    return headroom === 0 ? say('at_limit') : say('headroom', { value });
  }

  /** How far values can fall or rates rise. Past the limit there is no room to speak of. */
  function room({ value_fall_pct: fall, rate_rise_bp: rise }: Commitment): string[] {
    const whole = (value: number) => formatDecimals(value, value < 1 ? 1 : 0, language);
    return [
      ...(fall !== null && fall > 0 ? [say('value_fall', { value: whole(fall) })] : []),
      ...(rise !== null && rise > 0 ? [say('rate_rise', { value: whole(rise) })] : []),
    ];
  }

  /** "outcome 46 %, headroom 14 pp, values can fall 23 %". */
  function standing(own: Commitment): string | undefined {
    const unit = unitOf(own);
    const figure = own.outcome ?? own.outcome_to_date;
    const isKnown = unit !== undefined && figure !== null;
    const parts = [
      isKnown && say(own.outcome === null ? 'to_date' : 'outcome', { value: amount(own, figure, unit) }),
      isKnown && distance(own, unit),
      ...room(own),
      isKnown && own.is_outcome_flagged && say('flagged'),
      own.qualifier && say('qualified', { text: own.qualifier }),
    ];
    return parts.filter(Boolean).join(', ') || undefined;
  }

  /** All of it, without the page. */
  function line(own: Commitment): string {
    const promised = [promise(own), change(own), own.origin === 'corrected' && say('corrected')];
    return [`${subject(own)}: ${promised.filter(Boolean).join(', ')}`, standing(own)].filter(Boolean).join('; ');
  }

  return { promise, subject, change, standing, line, ratingLine: (own: Rating) => ratingText(own, language) };
}

export type CommitmentWords = ReturnType<typeof commitmentWords>;

// Which three to five things a first take opens with.
import type { Commitment, Rating } from '../commitments/types.js';
import type { Measure } from '../mart/measures.js';
import type { Language } from '../text.js';
import type { Brief, Line } from './brief.js';
import { notableMoves } from './moves.js';
import type { Phrases } from './phrases.js';
import { sentencesFor } from './sentences.js';

const [FEWEST, MOST] = [3, 5];
/** The result is told by the first of these that the report gives. */
const RESULTS = ['income_from_property_management', 'net_operating_income', 'rental_income', 'net_profit'];
/** What is said when there is no more news. */
const STAND_BYS = ['ltv', 'epra_nrv_per_share', 'rental_income', 'property_value', 'net_profit', 'occupancy_rate'];
/** The targets that limit risk. A return that is under its target is no news. */
const RISK_LIMITS = ['ltv', 'interest_coverage', 'equity_ratio', 'net_debt_to_ebitda', 'secured_ltv'];
/** A covenant is near within this fall in values or rise in rates, or else this share of its limit. */
const NEAR = { valueFallPct: 15, rateRiseBp: 100, share: 0.1 };

/** As a share of the properties' value. */
const LARGE_REVALUATION = 0.015;

/** How much of the room that counts as near is left. It is under one for a limit that is near. */
function roomOf({ headroom, value_fall_pct, rate_rise_bp, low, high }: Commitment): number {
  if (headroom! < 0) return -1;
  if (value_fall_pct !== null) return value_fall_pct / NEAR.valueFallPct;
  return rate_rise_bp === null ? headroom! / Math.abs(high ?? low!) / NEAR.share : rate_rise_bp / NEAR.rateRiseBp;
}

function nearestLimit(commitments: Commitment[]): Commitment | undefined {
  const known = commitments.filter(({ headroom, measure }) => headroom !== null && measure === 'level');
  const covenants = known.filter((own) => own.kind === 'covenant' && roomOf(own) < 1);
  const isPassed = ({ kind, metric, headroom, high, outcome, for_period_end }: Commitment) =>
    kind === 'target' &&
    RISK_LIMITS.includes(metric!) &&
    headroom! < 0 &&
    !for_period_end &&
    // A debt ratio under its normal range passes no limit.
    (high === null || outcome! > high);
  return covenants.sort((a, b) => roomOf(a) - roomOf(b))[0] ?? known.find(isPassed);
}

const isChanged = ({ status }: Commitment | Rating) =>
  status === 'raised' || status === 'lowered' || status === 'withdrawn';
const hasNewOutlook = ({ outlook, previous_outlook }: Rating) =>
  outlook && previous_outlook && outlook !== previous_outlook;

export function openingOf(brief: Brief, phrases: Phrases, measures: Measure[], language: Language): Line[] {
  const tell = sentencesFor(phrases, measures, language);
  const figureOf = (key: string) => brief.headline.find(({ figure }) => figure.metric === key)?.figure;
  const result = RESULTS.map(figureOf).find(Boolean);
  const deviation = (brief.estimates ?? [])
    .flatMap(({ deviations }) => deviations)
    .find(({ figure }) => figure && figure.fact_id === result?.fact_id);
  const forecasts = brief.commitments.filter(
    ({ kind, metric, status }) => kind === 'guidance' && (metric !== null || status === 'withdrawn'),
  );
  const forecast = forecasts.find(isChanged) ?? forecasts[0];
  const judged = brief.past_guidance.find(({ headroom, measure }) => headroom !== null && measure === 'level');
  const rating = brief.ratings.find((own) => isChanged(own) || hasNewOutlook(own));
  const [dividend, limit] = [figureOf('dividend_per_share'), nearestLimit(brief.commitments)];
  const [move, second] = notableMoves(brief, phrases.measureOf).filter(
    ({ figure }) => figure.metric !== result?.metric,
  );
  const [revaluation, worth] = [figureOf('property_value_change'), figureOf('property_value')];
  const isRevalued = revaluation && worth && Math.abs(revaluation.value) >= worth.value * LARGE_REVALUATION;
  const loss = result?.metric !== 'net_profit' && figureOf('net_profit');
  const [due, liquidity] = ['debt_due_12m', 'liquidity'].map((key) =>
    brief.credit.find(({ metric }) => metric === key),
  );
  const isNewsFirst = forecast && forecast.status !== 'unchanged';

  const news = [
    result && tell.figure(result, 'year', deviation),
    judged && tell.pastGuidance(judged),
    isNewsFirst && tell.guidance(forecast),
    limit && tell.limit(limit),
    rating && tell.rating(rating),
    dividend && dividend.change?.difference !== 0 && tell.dividend(dividend),
    loss && loss.value < 0 && tell.figure(loss),
    move && tell.figure(move.figure, move.against),
    due && liquidity && due.value > liquidity.value && tell.uncovered(due, liquidity),
    isRevalued && tell.figure(revaluation),
    forecast && !isNewsFirst && tell.guidance(forecast),
    second && tell.figure(second.figure, second.against),
  ].filter((line) => typeof line === 'object');
  const isTold = (key: string) => news.some(({ figures, commitment }) => (figures[0] ?? commitment)?.metric === key);
  const standBys = STAND_BYS.filter((key) => !isTold(key)).flatMap((key) => figureOf(key) ?? []);
  return [...news, ...standBys.map((figure) => tell.figure(figure))].slice(
    0,
    Math.min(MOST, Math.max(FEWEST, news.length)),
  );
}

// How much an event weighs, and which metrics it plainly moves.
import type { ExcerptTopic } from '../../commitments/types.js';
import type { ListName } from '../../language/list-names.js';
import { says } from '../../language/word-lists.js';
import type { ReportContext } from '../context.js';
import { quantitiesIn } from '../prose/quantities.js';

const KINDS: [ListName, weight: number][] = [
  ['excerpt_management', 5],
  ['excerpt_rating', 5],
  ['excerpt_purchase', 4],
  ['excerpt_sale', 4],
  ['excerpt_share_issue', 4],
  ['excerpt_direction', 3],
  ['excerpt_financing', 2],
  ['excerpt_letting', 1.5],
];

/** The weight of the weightiest kind of event that a text tells of, or 0. */
export function weightOfKind(text: string): number {
  const weight = KINDS.find(([list]) => says(text, list))?.[1] ?? 0;
  return weight && says(text, 'excerpt_takes_part') ? weight / 2 : weight;
}

/** The amounts of money in a text that are in thousands or more. */
export const amountsIn = (text: string, { decimalMark }: ReportContext): number[] =>
  quantitiesIn(text, decimalMark).flatMap(({ number, unit }) =>
    unit.dimension === 'money' && (unit.scale ?? 1) > 1 ? Math.abs(number.value) * unit.scale! : [],
  );

/** Half a point for each tenfold of a million. */
export const weightOfAmounts = (amounts: number[]): number => Math.log10(Math.max(1e6, ...amounts) / 1e6) / 2;

function metricsOfEvent(text: string): string[] {
  if (says(text, 'excerpt_takes_part')) return [];
  const isDone = !says(text, 'excerpt_not_yet');
  const isOfProperties = isDone && says(text, 'excerpt_property') && !says(text, 'excerpt_stake');
  const [isPurchase, isSale] = [says(text, 'excerpt_purchase'), says(text, 'excerpt_sale')];
  const metrics: string[] = [];
  if (isOfProperties && (isPurchase || isSale)) metrics.push('property_value', 'rental_income');
  if (isOfProperties && isPurchase) metrics.push('property_acquisitions');
  if (isOfProperties && isSale) metrics.push('property_disposals');
  if (isDone && says(text, 'excerpt_share_issue')) metrics.push('shares_outstanding');
  if (isDone && says(text, 'excerpt_refinancing') && !says(text, 'excerpt_hybrid'))
    metrics.push('average_interest_rate');
  return metrics;
}

/** What came after the period has moved none of its figures. */
export function metricsOf(topic: ExcerptTopic, text: string): string[] {
  if (topic === 'during') return metricsOfEvent(text);
  if (topic === 'dividend') return ['dividend_per_share'];
  if (topic !== 'one_off' || says(text, 'excerpt_adjusted') || says(text, 'excerpt_dangling')) return [];
  if (says(text, 'excerpt_in_management_result')) return ['income_from_property_management', 'net_profit'];
  return says(text, 'excerpt_cost') ? ['net_profit'] : [];
}

// The report's own words in a first take: beside the move that they name, or else under their topic.
import type { Excerpt } from '../commitments/types.js';
import type { Brief, Line } from './brief.js';
import { type NotableMove, notableMoves } from './moves.js';
import type { Phrases } from './phrases.js';

/** A lesser event than these explains no large move. */
const WEIGHTIEST = 4;
/** A purchase explains a rise in these, and a sale a fall. */
const MOVED_BY_DEALS = ['property_value', 'rental_income'];

function explains({ topic, metrics }: Excerpt, { figure: { metric }, change }: NotableMove): boolean {
  const deal = change.difference > 0 ? 'property_acquisitions' : 'property_disposals';
  return metrics.includes(metric) && (topic === 'cause' || !MOVED_BY_DEALS.includes(metric) || metrics.includes(deal));
}

/** A quote for each metric that has moved much and that one names. No quote is used twice. */
export function quotesBeside(brief: Brief, phrases: Phrases): Map<string, Excerpt> {
  const on = (wanted: Excerpt['topic']) => brief.excerpts.filter(({ topic }) => topic === wanted).slice(0, WEIGHTIEST);
  const moves = notableMoves(brief, phrases.measureOf);
  // A deal shows in the properties' value before it shows in the rent.
  moves.sort((a, b) => MOVED_BY_DEALS.indexOf(a.figure.metric) - MOVED_BY_DEALS.indexOf(b.figure.metric));
  const beside = new Map<string, Excerpt>();
  for (const move of moves) {
    const free = [...on('one_off'), ...on('during'), ...on('cause')].filter(
      (own) => ![...beside.values()].includes(own),
    );
    const excerpt = free.find((own) => explains(own, move));
    if (excerpt) beside.set(move.figure.metric, excerpt);
  }
  return beside;
}

export const quoteLine = (excerpt: Excerpt, { say, placed }: Phrases): Line =>
  placed(say('quoted', { quote: excerpt.quote }), excerpt);

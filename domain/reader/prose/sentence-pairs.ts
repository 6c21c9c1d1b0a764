import type { ReportContext } from '../context.js';
import { type LabelMatch, matchLabel } from '../labels/labels.js';
import type { Quantity } from './quantities.js';
import { type Doubt, FIRM } from '../types.js';

/** A quantity, and the words that say what it is. */
export interface Statement {
  quantity: Quantity;
  subject: string;
  match: LabelMatch;
  doubt: Doubt;
}

const SHARED_ENDING = /(\p{L}+)- (?:och|respektive) (\p{L}+?)(bindning\p{L}*)/iu;

/** "Kapital- och räntebindningen uppgick till 4,2 respektive 2,9 år" states two figures, in the order of their names. */
export function pairedStatements(
  sentence: string,
  quantities: Quantity[],
  context: ReportContext,
): Statement[] | undefined {
  const [first, second, ...more] = quantities;
  if (!first || !second || more.length || !/^ (?:respektive|resp\.) $/.test(sentence.slice(first.end, second.start)))
    return undefined;
  const lead = sentence.slice(0, first.start).trim();
  if (!SHARED_ENDING.test(lead) || !/^\.?$/.test(sentence.slice(second.end))) return undefined;
  const pair = [{ ...first, unit: { ...second.unit, ...first.unit } }, second].flatMap((quantity, index) => {
    const subject = lead.replace(SHARED_ENDING, `$${index + 1}$3`);
    const around = { unit: quantity.unit, ignored: context.sentenceWords };
    const match = matchLabel(context.lexicon, context.lexicon.read(subject), around);
    return match && quantity.unit.dimension ? { quantity, subject, match, doubt: FIRM } : [];
  });
  return pair.length === 2 ? pair : undefined;
}

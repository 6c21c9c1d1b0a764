// The sentences in which a report says why one of its main figures changed.
import type { Excerpt } from '../../commitments/types.js';
import { findIn, says } from '../../language/word-lists.js';
import type { ReportContext } from '../context.js';
import { scopeUnder } from '../labels/scope.js';
import { endsInStop, MAX_LETTERS, type Passage, quoteOf, sentencesIn } from './passages.js';

const EXPLAINED = [
  'property_value',
  'rental_income',
  'income_from_property_management',
  'occupancy_rate',
  'ltv',
] as const;

const metricsNamedIn = (text: string): string[] => EXPLAINED.filter((key) => says(text, `cause_of_${key}`));

function causesIn(passage: Passage): Excerpt[] {
  const sentences = sentencesIn(passage);
  return sentences.flatMap((sentence, at) => {
    const link = findIn(sentence.text, 'cause_link');
    const change = link ? sentence.text.slice(0, link.index).trim() : '';
    if (!says(change, 'cause_change') || !endsInStop(sentence.text)) return [];
    // "The increase is due to…" is about the figure of the sentence before.
    const first = metricsNamedIn(change).length > 0 ? sentence : sentences[at - 1];
    if (!first || !/^\p{Lu}/u.test(first.text) || (first !== sentence && !says(change, 'cause_refers_back'))) return [];
    const subject = first === sentence ? change : first.text;
    const [metrics, quoted] = [metricsNamedIn(subject), quoteOf(passage, first, sentence)];
    const isPlain = metrics.length === 1 && !says(`${subject} ${change}`, 'cause_elsewhere');
    return isPlain && quoted.quote.length <= MAX_LETTERS ? { topic: 'cause' as const, metrics, ...quoted } : [];
  });
}

/** The first explanation of each figure, from the parts that are about the group. */
export function readCauses(passages: Passage[], context: ReportContext): Excerpt[] {
  const isOfGroup = ({ headings, text }: Passage) =>
    !context.namesOtherCompany(text) &&
    !says(headings[0] ?? '', 'cause_elsewhere') &&
    !scopeUnder(headings.slice(0, 2), context.namesOtherCompany);
  const found = passages
    .filter((own) => !own.isHeading && says(own.text, 'cause_link') && isOfGroup(own))
    .flatMap(causesIn);
  return EXPLAINED.flatMap((key) => found.find(({ metrics }) => metrics[0] === key) ?? []);
}

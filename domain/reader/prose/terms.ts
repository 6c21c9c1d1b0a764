// "The average remaining term was 4.3 years" is about the loans or the leases that have just been described.
import { isOnly, phrasesOf, says } from '../../language/word-lists.js';
import { isExact } from '../labels/labels.js';
import { phraseOf } from './clauses.js';
import { matchOf, type Scene, type Subject } from './scene.js';

const OWNERS = [
  { opening: 'opens_with_all_loans', name: 'loan_ladder' },
  { opening: 'opens_with_all_leases', name: 'lease_term' },
] as const;

export function termOfTopic(scene: Scene): Subject | undefined {
  const { link, clauses, sentence, discourse, context } = scene;
  const text = clauses.at(-1)?.text ?? '';
  if (link.quantity.unit.dimension !== 'years' || !says(text, 'only_a_term')) return undefined;
  if (!isOnly(phraseOf(text, context).text, 'only_a_term') || says(link.tail, 'narrowing_tail')) return undefined;
  const isOpening = !discourse.subject && clauses.length === 1;
  const about = isOpening ? (discourse.sentenceBefore ?? '') : sentence.slice(0, link.quantity.start);
  const owner = OWNERS.find(({ opening }) => says(about, opening));
  if (!owner || says(about, 'turns_to_some') || says(about, 'segment')) return undefined;
  const match = matchOf(phrasesOf(owner.name)[0]!, scene);
  return isExact(match)
    ? { match: { ...match, rank: 2 }, text, before: [], tail: link.tail, form: 'stated' }
    : undefined;
}

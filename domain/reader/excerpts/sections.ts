// Which passages stand under a heading for events or the outlook, and which end the CEO's letter.
import { says } from '../../language/word-lists.js';
import { endsInStop, type Passage } from './passages.js';

export type Section = 'during' | 'after' | 'during_and_after' | 'outlook';

const MAX_HEADING_LETTERS = 90;
const MAX_SIGNATURE_LETTERS = 80;
const MIN_PARAGRAPH_LETTERS = 80;
const CLOSING_PARAGRAPHS = 2;

export function sectionNamedBy(heading = ''): Section | undefined {
  if (heading.length > MAX_HEADING_LETTERS) return undefined;
  const isOfEvents = says(heading, 'excerpt_events_heading');
  if (!(isOfEvents || says(heading, 'excerpt_outlook_heading')) || says(heading, 'excerpt_other_heading'))
    return undefined;
  if (!isOfEvents) return 'outlook';
  if (says(heading, 'excerpt_both_heading')) return 'during_and_after';
  return says(heading, 'excerpt_after_heading') ? 'after' : 'during';
}

const namesCeo = (text: string): boolean => text.length <= MAX_SIGNATURE_LETTERS && says(text, 'excerpt_ceo');

/** The last paragraphs of the first letter: those under its heading, or else those above its signature. */
export function endOfLetter(passages: Passage[]): Passage[] {
  const isParagraph = ({ text, isHeading }: Passage) =>
    !isHeading && text.length >= MIN_PARAGRAPH_LETTERS && /[.!?]/.test(text);
  const headed = passages.filter((passage) => isParagraph(passage) && passage.headings.some(namesCeo));
  if (headed.length) {
    // The CEO has a heading in the governance report too.
    const gap = headed.findIndex(({ page }, at) => at > 0 && page.number > headed[at - 1]!.page.number + 1);
    return (gap < 0 ? headed : headed.slice(0, gap)).slice(-CLOSING_PARAGRAPHS);
  }
  const signature = passages.find(({ text }) => !endsInStop(text) && namesCeo(text));
  if (!signature) return [];
  return passages
    .slice(0, passages.indexOf(signature))
    .filter((passage) => passage.page === signature.page && isParagraph(passage))
    .slice(-CLOSING_PARAGRAPHS);
}

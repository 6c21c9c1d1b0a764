// A price in running text is the price of the share that the text has last spoken of.
import { says, without } from '../../language/word-lists.js';
import type { DocumentLayout } from '../../layout/types.js';
import { paragraphsOf, sentencesOf } from '../prose/paragraphs.js';
import { type Candidate, doubt } from '../types.js';
import { classesIn } from './classes.js';

const CODES = { D: 'of_class_d', PREF: 'of_preference_shares' };

/** The reason to set a price aside, if the last sentence to name a class names only D or preference shares. */
function otherClassIn(sentences: string[]): string | undefined {
  for (const sentence of sentences.toReversed()) {
    const { classes } = classesIn(sentence);
    const isOrdinary = says(without(sentence, 'other_share_class'), 'ordinary_shares');
    if (isOrdinary || classes.includes('A') || classes.includes('B')) return undefined;
    const other = classes.find((own) => own === 'D' || own === 'PREF');
    if (other) return CODES[other];
  }
  return undefined;
}

export function setAsideOtherPrices(found: Candidate[], layout: DocumentLayout): void {
  const prices = found.filter(
    ({ metric, form, standing }) => metric.key === 'share_price' && form === 'prose' && standing !== 'excluded',
  );
  const paragraphs = prices.length ? paragraphsOf(layout) : [];
  for (const price of prices) {
    const isOwn = (text: string) => text.includes(price.printed) && text.includes(price.label);
    const own = paragraphs.find(
      ({ text, pieces }) => isOwn(text) && pieces.some(({ page }) => page.number === price.page),
    );
    const sentences = sentencesOf(own?.text ?? '').map(({ text }) => text);
    const code = otherClassIn(sentences.slice(0, sentences.findIndex(isOwn) + 1));
    if (code) Object.assign(price, doubt('excluded', code));
  }
}

import { printedTermOf, says } from '../../language/word-lists.js';
import type { DocumentLayout } from '../../layout/types.js';
import { unique } from '../../lists.js';
import type { Unit } from '../../language/units.js';
import { statedUnitIn } from '../tables/stated-units.js';

/** The unit that a sentence gives to all the report's amounts, if the sentences that do so agree. */
export function unitOfReport({ pages }: DocumentLayout): Unit | undefined {
  const unitWord = new RegExp(printedTermOf('text_currency', 'thousand', 'million'), 'i');
  const sentences = pages
    .flatMap(({ blocks }) => blocks)
    .filter(({ text }) => unitWord.test(text) && says(text, 'whole_report'))
    .flatMap(({ text }) => text.split(/(?<=\.) (?=\p{Lu})/u))
    .filter((text) => says(text, 'whole_report') && !/\d/.test(text.replace(/(?:1[ ,]?)?000|20\d\d/g, '')));
  const units = sentences.flatMap((text) => {
    const unit = statedUnitIn(text);
    return unit && (unit.scale ?? !says(text, 'presentation_currency')) ? unit : [];
  });
  return unique(units.map(({ scale = 1 }) => scale)).length === 1 ? units[0] : undefined;
}

import { quoteText } from '../../adapters/db/sql.js';
import type { Catalogue } from '../../domain/catalogue.js';
import { KvartalError } from '../../domain/errors.js';
import type { Macros } from '../../domain/mart/sql-templates.js';
import { fold } from '../../domain/text.js';

/** Gives a SQL model a list of the language seeds, as an array of LIKE patterns with no accents or capitals. */
export const wordMacros = ({ wordLists }: Catalogue): Macros => ({
  words(name) {
    const phrases = wordLists[name];
    if (!phrases)
      throw new KvartalError('bad_model', `A model asks for the words "${name}", and no seed has that list.`);
    const patterns = phrases.flatMap((phrase) => fold(phrase).replaceAll('*', '%').split('|'));
    return `array[${patterns.map(quoteText).join(', ')}]::text[]`;
  },
});

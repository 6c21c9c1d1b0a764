// The registration number and the former names that a report gives for its issuer, and for no other company.
import { isLegalForm, nameKey } from '../../companies.js';
import { findAllIn, says } from '../../language/word-lists.js';
import { groupBy, unique } from '../../lists.js';
import { matchesIn, singleSpaced, wordsOf } from '../../text.js';

export const REGISTRATION_NUMBER = /(?<![\d-])((?:5[5-9]|7[0167])\d{4})( ?[-–‑] ?)?(\d{4})(?!\d)/g;
const NAME = /^[ :]+(\p{Lu}[\p{L}\d&'’-]*(?: (?:i |& )?[\p{Lu}\d][\p{L}\d&'’-]*){0,5})/u;
const NAME_AT_END = /((?:\p{Lu}[\p{L}\d&'’-]* (?:i |& )?){1,5}AB)(?: ?\(publ\.?\))?,? $/u;
const LETTERS_BEFORE = 140;
const MAX_WORDS_BETWEEN = 10;

type Owner = 'issuer' | 'other' | 'nobody';

/** Whose name stands last before a number. */
function ownerIn(before: string, key: string): Owner {
  const words = wordsOf(before);
  const endsName = (_: string, at: number) => ` ${nameKey(words.slice(0, at + 1).join(' '))}`.endsWith(` ${key}`);
  const end = words.findLastIndex(endsName);
  if (words.slice(end + 1).some(isLegalForm)) return 'other';
  return end >= 0 && words.length - end - 1 <= MAX_WORDS_BETWEEN ? 'issuer' : 'nobody';
}

function numbersIn(page: string, key: string): { number: string; owner: Owner }[] {
  return matchesIn(page, REGISTRATION_NUMBER).flatMap(({ 1: first, 2: dash, 3: last, index }) => {
    const before = page.slice(Math.max(0, index - LETTERS_BEFORE), index);
    const isLabelled = wordsOf(before)
      .slice(-4)
      .some((word) => says(word, 'registration') || says(word, 'registration_word'));
    const owner = ownerIn(withoutFormerName(before), key);
    return isLabelled || (dash && owner !== 'nobody') ? { number: `${first}-${last}`, owner } : [];
  });
}

/** The number that stands by the issuer's name, or else the report's only one, if no other company's name stands by it. */
export function registrationNumberOf(name: string, pages: string[]): string | null {
  const found = pages.flatMap((page) => numbersIn(page, nameKey(name)));
  const own = found.filter(({ owner }) => owner === 'issuer');
  const [best, next] = [...groupBy(own, ({ number }) => number).values()].sort((a, b) => b.length - a.length);
  if (best) return best.length > (next?.length ?? 0) ? best[0]!.number : null;
  const isSole = unique(found.map(({ number }) => number)).length === 1;
  return isSole && found.every(({ owner }) => owner === 'nobody') ? found[0]!.number : null;
}

function namesAfter(text: string, list: 'formerly' | 'renamed_from') {
  return findAllIn(text, list).flatMap(({ 0: phrase, index }) => {
    const rest = text.slice(index + phrase.length).replace(/^\./, ' ');
    const found = NAME.exec(rest.slice(0, LETTERS_BEFORE));
    return found ? { name: found[1]!, index, after: rest.slice(found[0].length) } : [];
  });
}

/** The names in "X AB changed its name to", each with the words that follow. */
function namesBefore(text: string) {
  return findAllIn(text, 'renamed_to').flatMap(({ 0: phrase, index }) => {
    const found = NAME_AT_END.exec(text.slice(Math.max(0, index - LETTERS_BEFORE), index));
    return found
      ? { name: found[1]!, after: text.slice(index + phrase.length, index + phrase.length + LETTERS_BEFORE) }
      : [];
  });
}

/** A text without "formerly X", which would pass for the issuer's name. */
export function withoutFormerName(text: string): string {
  const [found] = namesAfter(text, 'formerly');
  return found ? text.slice(0, found.index) + found.after.replace(/^ ?\(publ\.?\)/i, '') : text;
}

/** "Issuer AB (formerly X AB)", "changed its name from X to Issuer", and "X AB changed its name to Issuer". */
export function formerNamesOf(name: string, pages: string[]): string[] {
  const key = nameKey(name);
  const follows = (page: string, index: number) =>
    nameKey(page.slice(Math.max(0, index - LETTERS_BEFORE), index)).endsWith(key);
  const leadsTo = (after: string) => nameKey(after.slice(0, LETTERS_BEFORE)).replace(/^\S+ /, '').startsWith(key);
  // Past the cover, "previously X" outside brackets is more often about a director's earlier post.
  const found = pages.flatMap((page, number) => [
    ...namesAfter(page, 'formerly').filter(({ index }) => follows(page, index) && (!number || page[index - 1] === '(')),
    ...namesAfter(page, 'renamed_from').filter(({ after }) => leadsTo(after)),
    ...namesBefore(page).filter(({ after }) => nameKey(after.split(/[,.(]| AB\b/)[0]!) === key),
  ]);
  const names = found.map((one) => singleSpaced(one.name).replace(/ AB$/, ''));
  // A bare word after "previously" may be anything.
  return unique(names.filter((_, at) => found[at]!.name.includes(' ') && nameKey(names[at]!) !== key));
}

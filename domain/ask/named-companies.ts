import { distance } from 'fastest-levenshtein';
import { type Company, distinctiveName, nameKey, namesOf } from '../companies.js';
import type { Query } from '../figures/query.js';
import { isOnly, says } from '../language/word-lists.js';
import { mentionsPeriod } from '../language/period-phrases.js';
import { unique } from '../lists.js';
import { sectorGroups, SECTORS } from '../sectors.js';
import { escapeRegExp, wordsOf } from '../text.js';
import { anyOf, holdsAny, isPhrase } from './phrases.js';
import type { Stretch, Words } from './words.js';

export interface NamedCompany extends Stretch {
  company: Company;
}

/** A company shows as one that is asked about, left out or compared with, or else as one of all. */
const showsCompany = ({ companies, excluded, filters, groups }: Query, { company: { id } }: NamedCompany): boolean =>
  [...companies, ...excluded, ...filters.map(({ company }) => company)].includes(id) ||
  companies.length + groups.length === 0;

const MIN_SHORT_NAME = 4;
const ORDINARY = ['filler', 'every', 'peers', 'highest', 'lowest', 'top', 'median', 'mean', 'sum', 'series', 'latest'];
const patternOf = (name: string): string =>
  `(?<![a-z\\d])${name.split(' ').map(escapeRegExp).join('[^a-z\\d|]*')}s?(?![a-z\\d])`;

/** Companies by full name, distinctive name or ticker, also in the genitive. The longest name wins. */
export function takeCompanies(words: Words, question: string, known: Company[]): NamedCompany[] {
  const typed = question.split(/[^\p{L}\d]+/u);
  const forms = known.flatMap((company) =>
    [
      ...namesOf(company)
        .flatMap((name) => [wordsOf(name).join(' '), nameKey(name), distinctiveName(name)])
        .filter((form) => form.length > MIN_SHORT_NAME),
      ...namesOf(company).map(nameKey),
      ...company.tickers.filter((ticker) => typed.includes(ticker)).map((ticker) => wordsOf(ticker).join(' ')),
    ]
      .filter(Boolean)
      .map((form) => ({ form, company })),
  );
  return forms
    .sort((a, b) => b.form.length - a.form.length)
    .flatMap(({ form, company }) =>
      words.takeEach(
        patternOf(form),
        ({ index, 0: text }) => ({ company, start: index, end: index + text.length }),
        showsCompany,
      ),
    );
}

/** Companies by the first word of their name, or a near miss of it. A word that could mean two companies names none. */
export function takeShortNames(words: Words, question: string, known: Company[]): NamedCompany[] {
  const capitalised = wordsOf((question.match(/\p{Lu}[\p{L}\d]*/gu) ?? []).join(' '));
  const shortNames = (company: Company) => namesOf(company).map((name) => distinctiveName(name).split(' ')[0]!);
  return words.tokens().flatMap(({ text, start, end }) => {
    const isCapitalised = capitalised.includes(text);
    // Letters with a digit, as in "M2", are no ordinary word, however short.
    const isCode = /^[a-z]+\d/.test(text) && !mentionsPeriod(text);
    const isTooShort = text.length < (isCapitalised ? MIN_SHORT_NAME - 1 : MIN_SHORT_NAME + 2) && !isCode;
    if (isTooShort || mentionsPeriod(text) || isOnly(text, 'ask_no_name') || holdsAny(text, ...ORDINARY)) return [];
    const away = (company: Company) =>
      Math.min(...shortNames(company).flatMap((name) => [distance(name, text), distance(`${name}s`, text)]));
    const slips = text.length >= 9 ? 2 : text.length >= 6 && isCapitalised ? 1 : 0;
    const nearest = Math.min(slips, ...known.map(away));
    const [company, other] = unique(known.filter((own) => away(own) <= nearest));
    if (!company || other) return [];
    const named = { company, start, end };
    words.use(named, (query) => showsCompany(query, named));
    return named;
  });
}

/** Groups by name. Beside one company and nothing to compare it with, as in "its residential rents", the word means a segment. */
export function takeGroups(words: Words, known: Company[]): string[] {
  const isCompared = holdsAny(words.whole, 'every', 'peers', 'versus');
  const leftOutFrom = words.find('but')[0]?.start ?? Infinity;
  return unique(known.flatMap(({ groups }) => groups)).flatMap((group) =>
    words
      .takeEach(
        patternOf(wordsOf(group).join(' ')).replace('s?(?!', '(?:s?bolag[a-z]*|s|n|en)?(?!'),
        ({ index }) => (index < leftOutFrom ? group : undefined),
        ({ companies }) => companies.length === 0 || isCompared,
      )
      .slice(0, 1),
  );
}

/** Sectors by their words. Beside a company that is compared with none, such a word is left to mean a segment. */
export function takeSectors(words: Words, known: Company[], namesCompany: boolean): string[] {
  if (namesCompany && !holdsAny(words.whole, 'every', 'peers', 'versus')) return [];
  const leftOutFrom = words.find('but')[0]?.start ?? Infinity;
  const names = sectorGroups(known);
  return SECTORS.flatMap((sector) =>
    words
      .takeEach(
        anyOf(`sector_${sector}`),
        ({ index }) => (index < leftOutFrom ? names[sector] : undefined),
        ({ groups }, group) => groups.includes(group),
      )
      .slice(0, 1),
  );
}

/** Who is asked about, who is listed after "excluding", and the one after "than" when the others are not named. */
export function takeRoles(words: Words, found: NamedCompany[]) {
  const named = found.toSorted((a, b) => a.start - b.start);
  const excluded: string[] = [];
  let last: Stretch | undefined = words.find('but')[0];
  const isListed = new RegExp(`^(?:[ ,]|${anyOf('and')})*$`);
  for (const own of named.filter(({ start }) => last && start >= last.end)) {
    const gap = words.between(last!, own);
    if (!isListed.test(gap) && !(excluded.length === 0 && isPhrase(gap, 'ask_filler'))) break;
    excluded.push(own.company.id);
    last = own;
  }
  words.take('but', (query) => query.excluded.length > 0 && query.companies.length === 0);

  const asked = named.filter(({ company }) => !excluded.includes(company.id));
  const ids = unique(asked.map(({ company }) => company.id));
  const [than] = words.find('than');
  const isAfterThan = than !== undefined && asked.length > 0 && asked[0]!.start > than.start;
  const yardstick = isAfterThan && ids.length === 1 ? ids[0] : undefined;
  words.take('than', ({ filters, companies, periods }) =>
    isAfterThan ? filters.some(({ company }) => company) : companies.length > 1 || periods.length > 1,
  );
  return { excluded, yardstick, companies: yardstick ? [] : ids };
}

/** The words left that look like someone's name: by a capital letter, or by owning a measure. */
export function strangersIn(words: Words, question: string, measures: Stretch[]): string[] {
  const owners = wordsOf((question.match(/[\p{L}\d]+(?=['’:]s\b)/gu) ?? []).join(' '));
  return words.tokens().flatMap((token) => {
    const typed = words.typed(token.text);
    if (['passages', 'aim', 'definition', 'summary', 'no_subject'].some((list) => says(typed, `ask_${list}`)))
      return [];
    const standsBefore = measures.some((own) => own.start > token.start && !words.between(token, own));
    const isCapitalised = /^\p{Lu}\p{Ll}/u.test(typed) && (token.start > 0 || standsBefore);
    const isGenitive = owners.includes(token.text) || (token.text.endsWith('s') && !says(typed, 'ask_definite'));
    return isCapitalised || (standsBefore && isGenitive) ? [typed] : [];
  });
}

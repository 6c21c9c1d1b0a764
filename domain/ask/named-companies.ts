import { distance } from 'fastest-levenshtein';
import { type Company, distinctiveName, nameKey, namesOf } from '../companies.js';
import { isOnly } from '../language/word-lists.js';
import { unique } from '../lists.js';
import { escapeRegExp, wordsOf } from '../text.js';
import type { Words } from './words.js';

export interface NamedCompany {
  company: Company;
  at: number;
}

const MIN_SHORT_NAME = 4;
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
    .flatMap(({ form, company }) => words.takeEach(patternOf(form), ({ index }) => ({ company, at: index })));
}

/** Companies by the first word of their name, or a near miss of it. A word that could mean two companies names none. */
export function takeShortNames(words: Words, question: string, known: Company[]): NamedCompany[] {
  const capitalised = wordsOf((question.match(/\p{Lu}[\p{L}\d]*/gu) ?? []).join(' '));
  const shortNames = (company: Company) => namesOf(company).map((name) => distinctiveName(name).split(' ')[0]!);
  return words.tokens().flatMap(({ text, start, end }) => {
    const isCapitalised = capitalised.includes(text);
    if (
      text.length < (isCapitalised ? MIN_SHORT_NAME - 1 : MIN_SHORT_NAME + 2) ||
      isOnly(text, 'ask_filler') ||
      isOnly(text, 'ask_no_name')
    )
      return [];
    const away = (company: Company) =>
      Math.min(...shortNames(company).flatMap((name) => [distance(name, text), distance(`${name}s`, text)]));
    const slips = text.length >= 9 ? 2 : text.length >= 6 && isCapitalised ? 1 : 0;
    const nearest = Math.min(slips, ...known.map(away));
    const [company, other] = unique(known.filter((own) => away(own) <= nearest));
    if (!company || other) return [];
    words.use(start, end);
    return { company, at: start };
  });
}

export const takeGroups = (words: Words, known: Company[]): string[] =>
  unique(known.flatMap(({ groups }) => groups)).flatMap((group) =>
    words
      .takeEach(patternOf(wordsOf(group).join(' ')).replace('s?(?!', '(?:s?bolag[a-z]*|s|n|en)?(?!'), () => group)
      .slice(0, 1),
  );

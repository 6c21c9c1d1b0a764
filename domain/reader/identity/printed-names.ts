// The company names that a text prints.
import { findIn, isOnly, phrasesOf, says } from '../../language/word-lists.js';
import { distinctiveName } from '../../companies.js';
import { once } from '../../lists.js';
import { mentionsPeriod } from '../../language/period-phrases.js';
import { escapeRegExp, holds, matchesIn } from '../../text.js';
import { reportTypeIn } from '../../report-types.js';
import { REGISTRATION_NUMBER } from './registration.js';

const WORD = String.raw`[\p{Lu}\d][\p{L}\d&'’-]*`;
const NAME = String.raw`(?:${WORD} (?:i |& )?){0,4}?${WORD}`;
/** A date or a document's number. A name has at most a digit or two. */
const LONG_NUMBER = /\d{3}|\d-\d/;

const formsOf = (list: string): string =>
  phrasesOf(list)
    .flatMap((form) => [form, form.toUpperCase()])
    .map(escapeRegExp)
    .join('|');

const patterns = once(() => ({
  publicForm: new RegExp(String.raw`\((?:publ|Publ|PUBL)| (?:${formsOf('public_legal_form')})`, 'u'),
  // A public company's form marks its name anywhere. Any other marks one only at the start of a short line.
  anywhere: new RegExp(
    String.raw`(${NAME})(?: AB(?:s|:s)?(?: (${WORD}))? ?\((?:publ|Publ|PUBL)\.?\)|,? (?:${formsOf('public_legal_form')})(?![\p{L}\d]))`,
    'gu',
  ),
  opening: new RegExp(String.raw`^(${NAME}) (?:${formsOf('legal_form')})(?![\p{L}\d])()`, 'gu'),
  cooperative: new RegExp(
    String.raw`^((?:${formsOf('cooperative_form')}) (?:\p{Lu}[\p{L}\d&'’-]*|\d{1,3})(?: (?:i )?(?:\p{Lu}[\p{L}&'’-]*|\d{1,3})(?![\p{L}\d.]))*)()`,
    'gu',
  ),
}));

/** Drops the words before a name that only happen to have capitals. */
function withoutLeadIn(name: string): string {
  const all = name.replace(/^.* AB /, '');
  const heading = findIn(all, 'release_title');
  const words = (heading ? all.slice(heading.index + heading[0].length).trim() : all).split(' ');
  const isLeadIn = (word: string) =>
    isOnly(word, 'before_a_name') || isOnly(word, 'document_word') || /^q?\d+$/i.test(word) || LONG_NUMBER.test(word);
  const first = words.findIndex((word) => !isLeadIn(word));
  return words.slice(first < 0 ? words.length : first).join(' ');
}

/** Names printed with a legal form, and whether the words around them present the report's issuer. */
export function legalNames(text: string, isShort: boolean): { name: string; isIssuer: boolean }[] {
  const { publicForm, anywhere, opening, cooperative } = patterns();
  const found = [...(publicForm.test(text) ? [anywhere] : []), ...(isShort ? [opening, cooperative] : [])].flatMap(
    (pattern) => matchesIn(text, pattern),
  );
  return found
    .map(({ 0: whole, 1: before, 2: after, index }) => {
      const next = text.slice(index + whole.length, index + whole.length + 30);
      return {
        name: [
          withoutLeadIn(before!)
            .slice(0, findIn(withoutLeadIn(before!), 'registration_word')?.index)
            .trim(),
          after && `AB ${after}`,
        ]
          .filter(Boolean)
          .join(' '),
        isIssuer:
          says(
            text
              .slice(Math.max(0, index - 75), index)
              .split('. ')
              .at(-1)!,
            'presents_issuer',
          ) ||
          says(next, 'registration') ||
          holds(next, REGISTRATION_NUMBER),
      };
    })
    .filter(({ name }) => distinctiveName(name) && !says(name, 'service_provider'));
}

/** The name that opens a text in which a company says what it is: "AB Eken is a property company". */
export function selfDescribed(text: string): string | undefined {
  const at = findIn(text, 'is_a_company')?.index;
  const name = at
    ? text
        .slice(0, at)
        .replace(/ \(publ\)/, '')
        .trim()
    : '';
  const isName = new RegExp(`^${NAME}$`, 'u').test(name) && !isOnly(name.split(' ')[0]!, 'not_its_name');
  return isName && distinctiveName(name) ? name.replace(/^AB | AB$/, '') : undefined;
}

/** The public companies that a report names. */
export const publicCompaniesIn = (text: string): string[] => legalNames(text, false).map(({ name }) => name);

/** Lines of the cover, and parts of page headers, that could be a bare company name. */
export function bareNames(texts: string[]): string[] {
  const parts = texts
    .flatMap((text) => text.split(/ [|–•·/-] /))
    .map((part) => (reportTypeIn(part) ? part.slice(0, findIn(part, 'title_opening')?.index).trim() : part));
  return parts.filter(
    (part) =>
      /^[\p{Lu}][\p{L}\d&' -]{1,40}$/u.test(part) &&
      part.split(' ').length <= 4 &&
      !mentionsPeriod(part) &&
      !reportTypeIn(part) &&
      !LONG_NUMBER.test(part) &&
      !says(part, 'release_title') &&
      !says(part, 'document_word') &&
      !says(part, 'not_a_name'),
  );
}

import { findIn, isOnly, phrasesOf, says } from '../../language/word-lists.js';
import { type Company, distinctiveName, findCompany, namesOf } from '../../companies.js';
import type { DocumentLayout } from '../../layout/types.js';
import { once, sum } from '../../lists.js';
import { mentionsPeriod } from '../../language/period-phrases.js';
import { escapeRegExp, fold, matchesIn, wordsOf } from '../../text.js';
import { reportTypeIn } from '../../report-types.js';

const WORD = String.raw`[\p{Lu}\d][\p{L}\d&'’-]*`;
const NAME = String.raw`(?:${WORD} (?:i |& )?){0,4}?${WORD}`;
const MAX_MENTION_POINTS = 4;
const REGISTRATION_NUMBER = /(?<!\d)(?:5[5-9]|7[0167])\d{4}[-–]\d{4}(?!\d)/;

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

const spaced = (text: string): string => ` ${wordsOf(text).join(' ')} `;

/** Drops the words before a name that only happen to have capitals. */
function withoutLeadIn(name: string): string {
  const words = name.replace(/^.* AB /, '').split(' ');
  const first = words.findIndex((word) => !isOnly(word, 'before_a_name') && !/^q?\d+$/i.test(word));
  return words.slice(first < 0 ? words.length : first).join(' ');
}

/** Names printed with a legal form, and whether the words around them present the report's issuer. */
function legalNames(text: string, isShort: boolean): { name: string; isIssuer: boolean }[] {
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
          REGISTRATION_NUMBER.test(next),
      };
    })
    .filter(({ name }) => distinctiveName(name) && !says(name, 'service_provider'));
}

/** The public companies that a report names. */
export const publicCompaniesIn = (text: string): string[] => legalNames(text, false).map(({ name }) => name);

/** Lines of the cover, and parts of page headers, that could be a bare company name. */
function bareNames(texts: string[]): string[] {
  const parts = texts
    .flatMap((text) => text.split(/ [|–•·/-] /))
    .map((part) => (reportTypeIn(part) ? part.slice(0, findIn(part, 'title_opening')?.index).trim() : part));
  return parts.filter(
    (part) =>
      /^[\p{Lu}][\p{L}\d&' -]{1,40}$/u.test(part) &&
      part.split(' ').length <= 4 &&
      !mentionsPeriod(part) &&
      !reportTypeIn(part) &&
      !says(part, 'not_a_name'),
  );
}

/** The company whose report this is: a known one's name, else the name as printed, else null. */
export function identifyCompany({ pages }: DocumentLayout, companies: Company[]): string | null {
  const blocks = pages.flatMap((page) => page.blocks);
  const cover = (pages[0]?.blocks ?? []).filter((block) => block.text.length < 100).map((block) => block.text);
  // A page header that carries the report's title also carries its company; navigation links do not.
  const headers = pages
    .slice(1, 8)
    .flatMap((page) =>
      page.blocks
        .filter(
          (block) =>
            block.lines <= 3 &&
            (block.isRunning || block.box[1] < page.height * 0.08 || block.box[3] > page.height * 0.92),
        )
        .map((block) => block.text),
    );
  const legal = blocks.flatMap((block) =>
    /\p{Lu}{2}|Oyj|plc|[A-Z]\.[A-Z]\./u.test(block.text) || block.text.length < 90
      ? block.text.split(/ [|│•] /).flatMap((part) => legalNames(part, part.length < 90))
      : [],
  );
  const inHeaders = new Set(bareNames(headers).map(fold));
  const besideTitle = bareNames(headers.filter(reportTypeIn));
  const bare = [
    ...bareNames(cover).filter((name) => inHeaders.has(fold(name))),
    ...besideTitle.filter((name, at) => besideTitle.indexOf(name) < at),
  ];
  const [coverText, headerText] = [spaced(cover.join(' . ')), spaced(headers.join(' . '))];
  const body = once(() =>
    spaced(
      blocks
        .filter((block) => !block.isRunning)
        .map((block) => block.text)
        .join(' '),
    ),
  );

  const contenders = new Map<string, string[]>(companies.map((company) => [company.name, namesOf(company)]));
  const byNameOnly = companies.map((company) => ({ ...company, tickers: [], isins: [] }));
  const nameFor = (printed: string) => findCompany(byNameOnly, printed)?.name;
  const printedNames = [...legal.map(({ name }) => name), ...bare].sort(
    (a, b) => Number(a === a.toUpperCase()) - Number(b === b.toUpperCase()),
  );
  for (const name of new Set(printedNames)) {
    const isKnown =
      nameFor(name) ?? [...contenders.keys()].some((other) => distinctiveName(other) === distinctiveName(name));
    // A long name is also met without its first words.
    const isCut = printedNames.some((other) => other.endsWith(` ${name}`)) && name.split(' ').length > 3;
    if (!isKnown && !isCut) contenders.set(name, [name, distinctiveName(name)]);
  }

  const scores = [...contenders].map(([name, aliases]) => {
    const forms = aliases.map(spaced).filter((form) => form.trim());
    const count = (text: string) =>
      Math.max(...forms.map((form) => text.split(form).length + text.split(`${form.trimEnd()}s `).length - 2));
    const own = legal.filter((found) =>
      aliases.some((alias) => distinctiveName(alias) === distinctiveName(found.name)),
    );
    const evidence = [
      count(coverText) ? 10 : 0,
      count(headerText) >= Math.min(2, pages.length - 1) && count(headerText) ? 6 : 0,
      Math.min(own.length, 3) * 2,
      Math.min(own.filter(({ isIssuer }) => isIssuer).length, 3) * 4,
    ];
    return { name, score: sum(evidence), mentions: () => Math.min(MAX_MENTION_POINTS, count(body()) / pages.length) };
  });
  const top = Math.max(...scores.map(({ score }) => score));
  const close = scores.filter(({ score }) => score > 0 && score > top - MAX_MENTION_POINTS - 2);
  const [best, next] = close
    .map(({ name, score, mentions }) => ({ name, score: score + (close.length > 1 || score < 6 ? mentions() : 0) }))
    .sort((a, b) => b.score - a.score);
  return best && best.score >= 6 && best.score - (next?.score ?? 0) >= 2 ? best.name : null;
}

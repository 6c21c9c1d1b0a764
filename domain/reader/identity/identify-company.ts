// Which of the names in a report is its issuer's.
import { type Company, distinctiveName, nameKey, namesOf } from '../../companies.js';
import type { Block, DocumentLayout, PageLayout } from '../../layout/types.js';
import { maxBy, once, sum, unique } from '../../lists.js';
import { reportTypeIn } from '../../report-types.js';
import { fold, wordsOf } from '../../text.js';
import { bareNames, legalNames, selfDescribed } from './printed-names.js';
import { withoutFormerName } from './registration.js';

const MAX_MENTION_POINTS = 4;
const OPENING_PAGES = 3;

interface LegalName {
  name: string;
  isIssuer: boolean;
  isOnCover: boolean;
}

/** Where a report names companies. */
interface Naming {
  pageCount: number;
  legal: LegalName[];
  bare: string[];
  cover: string;
  headers: string;
  body: () => string;
}

/** Names that may be one company's, such as "Eken", "Eken Fastigheter" and "Eken Holding". The likeliest comes first. */
type Family = string[];

const spaced = (text: string): string => ` ${wordsOf(text).join(' ')} `;
const isCapitals = (name: string): boolean => name === name.toUpperCase();
const isInFamily = (name: string, family: Family): boolean =>
  family.some((own) => distinctiveName(own) === distinctiveName(name));

function legalNamesIn({ text }: Block, isCover: boolean): LegalName[] {
  if (text.length >= 90 && !/\p{Lu}{2}|Oyj|plc|[A-Z]\.[A-Z]\./u.test(text)) return [];
  return withoutFormerName(text)
    .split(/ [|│•] /)
    .flatMap((part) => legalNames(part, part.length < 90))
    .map((found) => ({ ...found, isOnCover: isCover && text.length < 100 }));
}

const headersOf = ({ blocks, height }: PageLayout): string[] =>
  blocks
    .filter(
      ({ lines, isRunning, box }) => lines <= 3 && (isRunning || box[1] < height * 0.08 || box[3] > height * 0.92),
    )
    .map(({ text }) => text);

function namingOf({ pages }: DocumentLayout): Naming {
  const cover = (pages[0]?.blocks ?? [])
    .filter(({ text }) => text.length < 100)
    .map(({ text }) => withoutFormerName(text));
  const headers = pages.slice(1, 8).flatMap(headersOf);
  const inHeaders = new Set(bareNames(headers).map(fold));
  // A page header that carries the report's title also carries its company; navigation links do not.
  const besideTitle = bareNames(headers.filter(reportTypeIn));
  const running = () => pages.flatMap(({ blocks }) => blocks.filter(({ isRunning }) => !isRunning));
  return {
    pageCount: pages.length,
    legal: pages.flatMap(({ blocks }, index) => blocks.flatMap((block) => legalNamesIn(block, index === 0))),
    bare: [
      ...bareNames(cover).filter((name) => inHeaders.has(fold(name))),
      ...besideTitle.filter((name, at) => besideTitle.indexOf(name) < at),
    ],
    cover: spaced(cover.join(' . ')),
    headers: spaced(headers.join(' . ')),
    body: once(() =>
      spaced(
        running()
          .map(({ text }) => text)
          .join(' '),
      ),
    ),
  };
}

const printedIn = ({ legal, bare }: Naming): string[] =>
  unique([...legal.map(({ name }) => name), ...bare]).sort((a, b) => Number(isCapitals(a)) - Number(isCapitals(b)));

function familiesOf(naming: Naming, companies: Company[]): Family[] {
  const printed = printedIn(naming);
  // A long name is also met without its first words.
  const isCut = (name: string) => printed.some((other) => other.endsWith(` ${name}`)) && name.split(' ').length > 3;
  const families: Family[] = [];
  const add = (names: string[]) => {
    const family = families.find((own) => isInFamily(names[0]!, own));
    if (family) family.push(...names);
    else families.push(names);
  };
  for (const company of companies) add(namesOf(company));
  for (const name of printed.filter((one) => !isCut(one))) add([name, distinctiveName(name)]);
  return families;
}

function scoreOf(family: Family, { pageCount, legal, cover, headers, body }: Naming) {
  const forms = unique(family.map(spaced)).filter((form) => form.trim());
  // "Eken Bostad AB" on a cover is no mention of "Eken AB".
  const longer = legal
    .filter(({ name, isOnCover }) => isOnCover && !isInFamily(name, family))
    .map(({ name }) => spaced(name))
    .filter((name) => forms.some((form) => name.includes(form)));
  const count = (whole: string) => {
    const text = longer.reduce((rest, name) => rest.replaceAll(name, ' . '), whole);
    return Math.max(...forms.map((form) => text.split(form).length + text.split(`${form.trimEnd()}s `).length - 2));
  };
  const own = legal.filter(({ name }) => isInFamily(name, family));
  const evidence = [
    count(cover) ? 10 : 0,
    count(headers) >= Math.max(1, Math.min(2, pageCount - 1)) ? 6 : 0,
    Math.min(own.length, 3) * 2,
    Math.min(own.filter(({ isIssuer }) => isIssuer).length, 3) * 4,
  ];
  return { family, score: sum(evidence), mentions: () => Math.min(MAX_MENTION_POINTS, count(body()) / pageCount) };
}

function issuersFamily(naming: Naming, companies: Company[]): Family | undefined {
  const scores = familiesOf(naming, companies).map((family) => scoreOf(family, naming));
  const top = Math.max(...scores.map(({ score }) => score));
  const close = scores.filter(({ score }) => score > 0 && score > top - MAX_MENTION_POINTS - 2);
  const [best, next] = close
    .map(({ family, score, mentions }) => ({ family, score: score + (close.length > 1 || score < 6 ? mentions() : 0) }))
    .sort((a, b) => b.score - a.score);
  return best && best.score >= 6 && best.score - (next?.score ?? 0) >= 2 ? best.family : undefined;
}

/** A report also names its issuer's parent and subsidiaries, but less often, and not in its title. */
function nameAmong(family: Family, naming: Naming): string {
  const weightOf = (name: string) => {
    const own = naming.legal.filter((found) => nameKey(found.name) === nameKey(name));
    const isInTitle = own.some(({ isOnCover }) => isOnCover);
    // A bare "Eken" is short for any of them.
    const isSpelledOut = nameKey(name) !== distinctiveName(name) && naming.cover.includes(spaced(name));
    return (isInTitle ? 20 : 0) + (isSpelledOut ? 10 : 0) + sum(own.map(({ isIssuer }) => (isIssuer ? 3 : 1)));
  };
  const printed = printedIn(naming).filter((name) => isInFamily(name, family));
  const shown = family.filter((name) => (naming.cover + naming.headers).includes(spaced(name)));
  return maxBy(printed, weightOf) ?? maxBy(shown, ({ length }) => length) ?? family[0]!;
}

/** With no name on the cover or in the page headers, the one company that describes itself is the issuer. */
function namedInText({ pages }: DocumentLayout): string | null {
  const blocks = [...pages.slice(0, OPENING_PAGES), ...pages.slice(-1)].flatMap((page) => page.blocks);
  const [name, other] = unique(blocks.flatMap(({ text }) => selfDescribed(text) ?? []));
  return name && !other ? name : null;
}

/** The issuer's name as the report prints it. Known companies lend their other names. */
export function issuerName(layout: DocumentLayout, companies: Company[]): string | null {
  const naming = namingOf(layout);
  const family = issuersFamily(naming, companies);
  return family ? nameAmong(family, naming) : namedInText(layout);
}

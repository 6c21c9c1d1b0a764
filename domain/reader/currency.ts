// Which currency a report's amounts are in. A bare "$" or "kr" is none, until the report says whose it is.
import type { ListName } from '../language/list-names.js';
import { unitOf } from '../language/units.js';
import { oncePerWordLists, printedTermOf, says } from '../language/word-lists.js';
import type { DocumentLayout } from '../layout/types.js';
import { commonest, unique } from '../lists.js';
import { type Language, matchesIn } from '../text.js';

/** ISO 4217's code for no currency. Amounts in it are withheld. */
export const UNKNOWN_CURRENCY = 'XXX';

const KRONA = 'kr';
const CROWNS = ['SEK', 'NOK', 'DKK', 'ISK'];
const NORDIC = [...CROWNS, 'EUR'];
const BY_SIGN: Record<string, string> = { '€': 'EUR', '£': 'GBP', $: '$' };
const NAMES: Record<string, [code: string, list: ListName][]> = {
  $: [
    ['CAD', 'canadian_dollars'],
    ['USD', 'us_dollars'],
  ],
  [KRONA]: [
    ['SEK', 'swedish_kronor'],
    ['NOK', 'norwegian_kroner'],
    ['DKK', 'danish_kroner'],
  ],
};
const ISO_CODES = new Set(Intl.supportedValuesOf('currency'));
const SAMPLE_LETTERS = 50_000;

const markPattern = oncePerWordLists(() => {
  const krona = String.raw`(?<!\p{L})(?:[Mm]d|[MmTtKk])?(?<krona>${printedTermOf('currency_sign')}|Kr|KR|kron[eo]r)(?!\p{L})`;
  // A code that the reader has no word for counts only before a number, since "ALL" and "TOP" are codes too.
  const code = String.raw`\b[MmTtKk]?(?<code>SEK|EUR|NOK|DKK|ISK|USD|GBP|CHF|CAD)m?\b|\b(?<other>[A-Z]{3})(?= ?'?\d| million| thousand)`;
  return new RegExp(String.raw`(?<sign>\p{Sc})|${krona}|${code}`, 'gu');
});

/** Each currency code or sign in a text. */
function marksIn(text: string): string[] {
  return matchesIn(text, markPattern()).flatMap(({ groups = {} }) => {
    const { sign, krona, code, other = '' } = groups;
    if (sign) return BY_SIGN[sign] ?? UNKNOWN_CURRENCY;
    return krona ? KRONA : (code ?? (ISO_CODES.has(other) ? other : []));
  });
}

/** Danish, Norwegian and Icelandic pass for Swedish by their words, but not by their letters. */
function isSwedish(text: string, language: Language): boolean {
  const count = (letters: RegExp) => text.slice(0, SAMPLE_LETTERS).match(letters)?.length ?? 0;
  return language === 'sv' && count(/[æøðþ]/g) * 4 <= count(/ä/g);
}

/** The currency that a sign stands for, by the sentences in which the report says what it is presented in. */
function meaningOf(sign: string, text: string): string | undefined {
  const names = NAMES[sign]!.filter(([, list]) => says(text, list));
  const own = (names.length ? text.split(/(?<=[a-z)]{2}\.)\s|\n/) : []).filter((sentence) =>
    says(sentence, 'states_currency'),
  );
  const codes = names.filter(([, list]) => own.some((sentence) => says(sentence, list))).map(([code]) => code);
  return codes.length === 1 ? codes[0] : undefined;
}

function crownOf(text: string, marks: string[], language: Language): string {
  if (isSwedish(text, language)) return 'SEK';
  const named = unique(marks.filter((mark) => CROWNS.includes(mark)));
  const isSwedishCompany = /\bAB\b|\(publ\)/.test(text) && named.every((code) => code === 'SEK');
  // A lone SEK in another country's report is more likely that of a loan or a subsidiary.
  const only = named.length === 1 && named[0] !== 'SEK' ? named[0] : undefined;
  return meaningOf(KRONA, text) ?? (isSwedishCompany ? 'SEK' : only) ?? UNKNOWN_CURRENCY;
}

/** The currency of a report's amounts: that of most of its tables, or else of its text. */
export function currencyOf({ pages }: DocumentLayout, text: string, language: Language): string {
  const heads = pages
    .flatMap((page) => page.tables)
    .flatMap(({ corner, title, columns, rows }) => [
      corner,
      title,
      columns.at(-1)?.header ?? '',
      ...rows.map(({ label }) => label),
    ]);
  const inTables = heads
    .filter((head) => unitOf(head).scale)
    .flatMap((head) => marksIn(head)[0] ?? unitOf(head).currency ?? []);
  const ofTables = commonest(inTables);
  if (ofTables === 'SEK' || (ofTables === KRONA && isSwedish(text, language))) return 'SEK';
  const marks = marksIn(text);
  const ofText = commonest(marks);
  // A report in dollars or pounds may name its currency in no table but the one about a foreign loan.
  const isOutnumbered =
    marks.filter((mark) => mark === ofText).length > marks.filter((mark) => mark === ofTables).length * 5;
  const mark = (isOutnumbered ? ofText : (ofTables ?? ofText)) ?? KRONA;
  if (mark === KRONA) return crownOf(text, marks, language);
  if (mark !== '$') return mark;
  return meaningOf(mark, text) ?? (ofTables === 'USD' ? 'USD' : UNKNOWN_CURRENCY);
}

/** What the units that read as SEK are in a report. In a Norwegian or Danish one, "kr" is its own currency. */
export function kronaOf(text: string, currency: string): string {
  if (currency === 'SEK' || currency === 'EUR') return 'SEK';
  const marks = marksIn(text);
  if (!marks.includes(KRONA)) return 'SEK';
  return CROWNS.includes(currency) && !marks.includes('SEK') ? currency : UNKNOWN_CURRENCY;
}

/** The reader knows the wordings of Nordic reports only. */
export const isOfOtherMarket = (currency: string): boolean => !NORDIC.includes(currency);

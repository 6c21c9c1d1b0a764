// The sentences of an answer from the mart.
import { formatValue } from '../display/format.js';
import type { Measure } from '../mart/measures.js';
import { quarterLabel } from '../periods.js';
import type { Language } from '../text.js';
import type { AskedPeriod, Query } from '../figures/query.js';
import type { AskedFact, Row } from './select.js';

const EN = {
  ytd: 'year to date',
  r12: 'rolling 12 months',
  months: 'months',
  page: 'page',
  derived: 'derived',
  comparative: 'a comparative figure',
  corrected: 'corrected by an analyst',
  flagged: 'flagged as doubtful',
  from: 'from',
  points: 'points',
  price: 'price of',
  premium: 'a premium',
  median: 'Median',
  mean: 'Mean',
  sum: 'Sum',
  count: 'count',
  readAs: 'Read as',
  latest: "each company's latest",
  all: 'all companies',
  named: 'the companies named',
  but: 'but those named',
  yardstick: "the named company's",
  series: 'over time',
  highest: 'highest first',
  lowest: 'lowest first',
  limit: 'places',
  year: 'change on a year earlier',
  quarter: 'change on the quarter before',
  between: 'change between the periods',
  cagr: 'compound yearly growth',
  change: 'change',
  noCompany: 'No report is loaded for',
  noFigure: 'Not loaded:',
  noneMatch: 'No company meets that.',
  matching: 'Companies that meet it:',
  of: 'of',
  leftOut: 'Left out, with no such figure or a flagged one:',
  unused: 'I could not use these words, so I would be answering another question:',
  trySearch: 'A search of the documents may find it.',
  ownDefinition: 'defines it as',
};

const SV: typeof EN = {
  ytd: 'ackumulerat',
  r12: 'rullande 12 månader',
  months: 'månader',
  page: 'sida',
  derived: 'beräknad',
  comparative: 'jämförelsetal',
  corrected: 'rättad av analytiker',
  flagged: 'flaggad som osäker',
  from: 'från',
  points: 'procentenheter',
  price: 'kurs',
  premium: 'en premie',
  median: 'Median',
  mean: 'Medelvärde',
  sum: 'Summa',
  count: 'antal',
  readAs: 'Tolkat som',
  latest: 'varje bolags senaste',
  all: 'alla bolag',
  named: 'de nämnda bolagen',
  but: 'utom de nämnda',
  yardstick: 'det nämnda bolagets',
  series: 'över tid',
  highest: 'högst först',
  lowest: 'lägst först',
  limit: 'plats',
  year: 'förändring mot året innan',
  quarter: 'förändring mot kvartalet innan',
  between: 'förändring mellan perioderna',
  cagr: 'årlig tillväxttakt',
  change: 'förändring',
  noCompany: 'Ingen rapport är inläst för',
  noFigure: 'Inte inläst:',
  noneMatch: 'Inget bolag uppfyller det.',
  matching: 'Bolag som uppfyller det:',
  of: 'av',
  leftOut: 'Utelämnade, då siffran saknas eller är flaggad:',
  unused: 'De här orden kunde jag inte använda, så jag skulle svara på en annan fråga:',
  trySearch: 'En sökning i dokumenten kan hitta det.',
  ownDefinition: 'definierar det som',
};

export const WORDS = { en: EN, sv: SV };

const signed = (value: number, text: string): string => (value > 0 ? `+${text}` : text);
const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

export function changeText(change: number, { unit }: Measure, language: Language): string {
  const text = formatValue(rounded(change, unit === 'percent' ? 2 : 1), 'percent', null, language);
  return signed(change, unit === 'percent' ? text.replace('%', WORDS[language].points) : text);
}

function whenOf({ quarter, basis, price_date }: AskedFact, language: Language): string {
  const words = WORDS[language];
  if (price_date) return `${quarter}, ${words.price} ${price_date}`;
  return basis === 'ytd' || basis === 'r12' ? `${quarter} ${words[basis]}` : quarter;
}

/** A figure with its period, its change and where it came from. */
export function rowText({ fact, base, change }: Row, measure: Measure, language: Language): string {
  const words = WORDS[language];
  const value = (amount: number) => formatValue(amount, measure.unit, fact.currency, language);
  const source = [
    fact.price_date && fact.value < 0 && words.premium,
    fact.origin !== 'reported' && words[fact.origin],
    fact.page && `${words.page} ${fact.page}`,
    fact.flags.length + (base?.flags.length ?? 0) > 0 && words.flagged,
  ].filter(Boolean);
  // The earlier figure is shown on the later one's number of shares.
  const before = base && rounded(base.split_adjusted_value * (fact.value / fact.split_adjusted_value || 1), 3);
  const difference = fact.value - (before ?? 0);
  const sizes = [
    change !== undefined && changeText(change, measure, language),
    measure.unit !== 'percent' && signed(difference, value(difference)),
  ];
  const against = base ? `, ${sizes.filter(Boolean).join(', ')} ${words.from} ${value(before!)} ${base.quarter}` : '';
  return `${fact.company}, ${measure.name[language]}, ${whenOf(fact, language)}: ${value(fact.value)}${against}${source.length ? ` (${source.join(', ')})` : ''}`;
}

export function periodText({ end, months, to_date, is_year }: AskedPeriod, language: Language): string {
  const words = WORDS[language];
  if (is_year) return end!.slice(0, 4);
  const span = to_date ? words.ytd : months && months !== 3 ? `${months} ${words.months}` : '';
  return [end ? quarterLabel(end) : words.latest, span && `(${span})`].join(' ').trim();
}

/** How a question was read, in one line. */
export function readingText(query: Query, measureOf: (key: string) => Measure, language: Language): string {
  const words = WORDS[language];
  const filters = query.filters.map(({ measure: key, comparison, value, is_change }) => {
    const measure = measureOf(key);
    const limit =
      value === null
        ? words.yardstick
        : is_change
          ? changeText(value, measure, language)
          : formatValue(value, measure.unit, null, language);
    return `${is_change ? words.change : measure.name[language]} ${comparison} ${limit}`;
  });
  const parts = [
    query.measures.map((key) => measureOf(key).name[language]).join(', '),
    [...(query.companies.length ? [words.named] : []), ...query.groups].join(', ') || words.all,
    query.excluded.length > 0 && words.but,
    query.series && words.series,
    query.periods.map((period) => periodText(period, language)).join(', ') || (!query.series && words.latest),
    query.change && words[query.change],
    ...filters,
    query.order && words[query.order],
    query.limit && `${words.limit} ${[...new Set([query.skip + 1, query.skip + query.limit])].join('–')}`,
    query.aggregate && words[query.aggregate].toLowerCase(),
  ];
  return `${words.readAs}: ${parts.filter(Boolean).join('; ')}.`;
}

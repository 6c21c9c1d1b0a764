// The sentences of an answer from the mart.
import { BREAKDOWN_NAMES } from '../figures/breakdown.js';
import { type Figure, type Gap, type LeftOut, type Note, type Summary, noteOn } from '../figures/cell.js';
import { formatValue, rounded } from '../display/format.js';
import { DISCOUNT, type Measure, SHARE_PRICE } from '../mart/measures.js';
import { isMonthEnd, quarterLabel } from '../periods.js';
import type { Language } from '../text.js';
import type { AskedPeriod, Query } from '../figures/query.js';

type Aggregate = NonNullable<Query['aggregate']>;

const EN = {
  ytd: 'year to date',
  r12: 'rolling 12 months',
  months: 'months',
  fullYear: 'full year',
  aYear: 'a year',
  onYear: 'on last year',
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
  split_adjusted: 'adjusted for a later split, and printed as',
  converted: 'converted from',
  atAverageRate: 'at the average rate of',
  atDaysRate: "at the day's rate of",
  restated: 'restated to',
  inReport: 'in the report for',
  restatedBase: 'as restated',
  stale: "stale: its last report is over nine months older than its peers'",
  part_of_year: "the year's last loaded report",
  later_price: 'the price is from after the period, the first since its report',
  ordinary_shares_only: 'without its class D or preference shares',
  nearest: 'What there is:',
  no_report: 'no report is loaded',
  not_loaded: 'the period is not loaded',
  unresolved: 'the report is loaded, but the figure is unresolved. Settle it in Review',
  not_reported: 'the report does not give it',
  other_span: 'it is known only for another span',
  other_currency: 'there is no exchange rate for its currency',
  no_price: 'there is no share price',
  no_input: 'a figure that it needs is missing, flagged or in another currency',
  no_base: 'there is no earlier figure to compare with',
  noneMatch: 'No company meets that.',
  matching: 'Companies that meet it:',
  of: 'of',
  leftOut: 'Left out:',
  unused: 'I could not use these words, so I would be answering another question:',
  trySearch: 'A search of the documents may find it.',
  ownDefinition: 'defines it as',
};

const SV: typeof EN = {
  ytd: 'ackumulerat',
  r12: 'rullande 12 månader',
  months: 'månader',
  fullYear: 'helår',
  aYear: 'per år',
  onYear: 'mot i fjol',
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
  split_adjusted: 'justerad för senare split, och tryckt som',
  restated: 'omräknad till',
  converted: 'omräknat från',
  atAverageRate: 'till snittkursen',
  atDaysRate: 'till dagskursen',
  inReport: 'i rapporten för',
  restatedBase: 'omräknat',
  stale: 'inaktuell: senaste rapporten är över nio månader äldre än de andras',
  part_of_year: 'årets senast inlästa rapport',
  later_price: 'kursen är från efter perioden, den första sedan dess rapport',
  ordinary_shares_only: 'utan bolagets D-aktier eller preferensaktier',
  nearest: 'Det som finns:',
  no_report: 'ingen rapport är inläst',
  not_loaded: 'perioden är inte inläst',
  unresolved: 'rapporten är inläst, men talet är olöst. Avgör det under Granska',
  not_reported: 'rapporten anger det inte',
  other_span: 'det finns bara för en annan periodlängd',
  other_currency: 'valutakurs saknas för dess valuta',
  no_price: 'börskurs saknas',
  no_input: 'ett tal som behövs saknas, är flaggat eller är i en annan valuta',
  no_base: 'det finns inget tidigare tal att jämföra med',
  noneMatch: 'Inget bolag uppfyller det.',
  matching: 'Bolag som uppfyller det:',
  of: 'av',
  leftOut: 'Utelämnade:',
  unused: 'De här orden kunde jag inte använda, så jag skulle svara på en annan fråga:',
  trySearch: 'En sökning i dokumenten kan hitta det.',
  ownDefinition: 'definierar det som',
};

export const WORDS = { en: EN, sv: SV };

const signed = (value: number, text: string): string => (value > 0 ? `+${text}` : text);

export function changeText(change: number, { unit }: Measure, language: Language): string {
  const text = formatValue(rounded(change, unit === 'percent' ? 2 : 1), 'percent', null, language);
  return signed(change, unit === 'percent' ? text.replace('%', WORDS[language].points) : text);
}

/** A cell's period and span, and its price's day. */
export function whenOf({ metric, period_end, basis, months, price_date }: Figure | Gap, language: Language): string {
  const words = WORDS[language];
  if (!period_end) return words.latest;
  const [quarter, year, isDecember] = [quarterLabel(period_end), period_end.slice(0, 4), period_end.includes('-12-')];
  // A price alone has nothing to do with the last report's period.
  if (price_date && metric === SHARE_PRICE && quarterLabel(price_date) !== quarter)
    return `${words.price} ${price_date}`;
  if (price_date) return `${quarter}, ${words.price} ${price_date}`;
  if (!isMonthEnd(period_end)) return period_end;
  if (basis === 'ytd' && months === 12)
    return isDecember ? `${words.fullYear} ${year}` : `${quarter} ${words.fullYear}`;
  if (basis === 'ytd' || basis === 'r12') return `${quarter} ${words[basis]}`;
  if (!months || months <= 3) return quarter;
  return months === 6 && isDecember ? `H2 ${year}` : `${quarter}, ${months} ${words.months}`;
}

function noteText(note: Note, value: (amount: number) => string, language: Language): string | undefined {
  const words = WORDS[language];
  switch (note.code) {
    case 'split_adjusted':
      return `${words.split_adjusted} ${value(note.as_printed)}`;
    case 'restated':
      return `${words.restated} ${value(note.value)} ${words.inReport} ${quarterLabel(note.in)}`;
    case 'converted': {
      const rate = note.rate.toLocaleString(language, { maximumSignificantDigits: 6 });
      return `${words.converted} ${value(note.amount)} ${note.is_average ? words.atAverageRate : words.atDaysRate} ${rate}`;
    }
    case 'other_span':
      return undefined;
    default:
      return words[note.code];
  }
}

/** What is noted of a figure, in words. */
export const notesText = (figure: Figure, { unit }: Pick<Measure, 'unit'>, language: Language): string[] => {
  const currency = noteOn(figure, 'converted')?.currency ?? figure.currency;
  return figure.notes.flatMap(
    (note) => noteText(note, (amount) => formatValue(amount, unit, currency, language), language) ?? [],
  );
};

/** A figure's value with its unit. One that is adjusted for a split has no more decimals than a printed one. */
function valueText({ notes, currency }: Figure, amount: number, { unit }: Measure, language: Language): string {
  const isAdjusted = notes.some(({ code }) => code === 'split_adjusted');
  return formatValue(isAdjusted ? rounded(amount, unit === 'shares' ? 0 : 2) : amount, unit, currency, language);
}

function againstText(figure: Figure, measure: Measure, language: Language): string {
  if (!figure.change) return '';
  const words = WORDS[language];
  const { base, difference, percent, years } = figure.change;
  const isPoints = measure.unit === 'percent';
  const size = isPoints ? difference : percent;
  const sizes = [
    size !== null && [changeText(size, measure, language), years && words.aYear].filter(Boolean).join(' '),
    !isPoints && !years && signed(difference, valueText(base, difference, measure, language)),
  ];
  const footing = base.notes.flatMap((note) =>
    note.code === 'restated' && note.value === base.value
      ? words.restatedBase
      : notesText({ ...base, notes: [note] }, measure, language),
  );
  const from = `${words.from} ${valueText(base, base.value, measure, language)} ${whenOf(base, language)}`;
  return `, ${sizes.filter(Boolean).join(', ')} ${[from, ...footing].join(', ')}`;
}

/** A figure with its period, its change and where it came from. */
export function figureText(figure: Figure, measure: Measure, language: Language): string {
  const words = WORDS[language];
  const { company, value, origin, source, flags, change } = figure;
  const asides = [
    measure.key === DISCOUNT && value < 0 && words.premium,
    origin !== 'reported' && words[origin],
    source && `${words.page} ${source.page}`,
    flags.length + (change?.base.flags.length ?? 0) > 0 && words.flagged,
    ...notesText(figure, measure, language),
  ].filter(Boolean);
  const amount = valueText(figure, value, measure, language) + againstText(figure, measure, language);
  return `${company}, ${measure.name[language]}, ${whenOf(figure, language)}: ${amount}${asides.length ? ` (${asides.join(', ')})` : ''}`;
}

/** Why there is no figure. */
export function gapText(gap: Gap, measure: Measure, language: Language): string {
  const words = WORDS[language];
  if (gap.missing === 'no_report') return `${words.noCompany} ${gap.company}.`;
  const isMidQuarter = gap.missing === 'not_loaded' && !/-(03|06|09|12)-/.test(gap.period_end ?? '-12-');
  const what = `${gap.company}, ${measure.name[language]}, ${isMidQuarter ? gap.period_end : whenOf(gap, language)}`;
  if (gap.missing === 'not_loaded') return `${words.noFigure} ${what}.`;
  const currency = gap.missing === 'other_currency' ? ` (${gap.nearest!.currency})` : '';
  return `${what}: ${gap.because?.[language] ?? words[gap.missing]}${currency}.`;
}

export function summaryText(how: Aggregate, summary: Summary, measure: Measure, language: Language): string {
  const words = WORDS[language];
  const { currency, months, count, is_of_changes } = summary;
  const value = rounded(summary[how], 2);
  const text = is_of_changes
    ? changeText(value, measure, language)
    : formatValue(value, measure.unit, currency, language);
  const span = months && months !== 3 ? `, ${how === 'sum' ? `${count} × ` : ''}${months} ${words.months}` : '';
  return `${words[how]}, ${measure.name[language]}${summary.quarter ? `, ${summary.quarter}` : ''}${span}: ${text} (${words.count}: ${count})`;
}

export const leftOutText = (leftOut: LeftOut[], language: Language): string =>
  `${WORDS[language].leftOut} ${leftOut.map(({ company, because }) => `${company} (${WORDS[language][because]})`).join(', ')}.`;

export function periodText({ end, months, to_date, is_year }: AskedPeriod, language: Language): string {
  const words = WORDS[language];
  if (is_year) return end!.slice(0, 4);
  if (end && !isMonthEnd(end)) return end;
  if (end && months === 1) return end.slice(0, 7);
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
          : formatValue(value, measure.unit, query.currency, language);
    return `${is_change ? words.change : measure.name[language]} ${comparison} ${limit}`;
  });
  const parts = [
    query.breakdown && BREAKDOWN_NAMES[query.breakdown.kind][language],
    query.breakdown?.member,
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
    query.currency,
  ];
  return `${words.readAs}: ${parts.filter(Boolean).join('; ')}.`;
}

// The sentences of an answer from the mart.
import { BREAKDOWN_NAMES } from '../figures/breakdown.js';
import {
  causeKeyOf,
  type Figure,
  type Gap,
  isDefinitionNote,
  type LeftOut,
  type Mark,
  type Note,
  type Summary,
  noteOn,
} from '../figures/cell.js';
import { marksOf } from '../figures/marks.js';
import { formatValue, rounded } from '../display/format.js';
import { DISCOUNT, type Measure, SHARE_PRICE } from '../mart/measures.js';
import { isMonthEnd, quarterLabel } from '../periods.js';
import type { Language } from '../text.js';
import type { AskedPeriod, Query } from '../figures/query.js';
import { WORDS } from './answer-words.js';

type Aggregate = NonNullable<Query['aggregate']>;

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

/** What a change, a sum or a median rests on, in words. */
export const marksText = (marks: Mark[], language: Language): string =>
  marks.map((mark) => WORDS[language][`${mark}_input`]).join('; ');

/** All that a table says beside a figure: its notes, and what its change is measured from. */
export function caveatsText(figure: Figure, measure: Pick<Measure, 'unit'>, language: Language): string[] {
  const marks = figure.change ? marksOf([figure.change.base]) : [];
  const ofChange = marks.length ? [`${WORDS[language].itsChange} ${marksText(marks, language)}`] : [];
  return [...notesText(figure, measure, language), ...ofChange];
}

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
  const footing = base.notes.flatMap((note) => {
    if (note.code === 'restated' && note.value === base.value) return words.restatedBase;
    // A definition that both figures have is said once.
    const isSaid = isDefinitionNote(note.code) && noteOn(figure, note.code);
    return isSaid ? [] : notesText({ ...base, notes: [note] }, measure, language);
  });
  const from = `${words.from} ${valueText(base, base.value, measure, language)} ${whenOf(base, language)}`;
  return `, ${sizes.filter(Boolean).join(', ')} ${[from, ...(base.origin === 'corrected' ? [words.corrected] : []), ...footing].join(', ')}`;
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
  return `${what}: ${gap.because?.[language] ?? words[causeKeyOf(gap)]}${currency}.`;
}

export function summaryText(how: Aggregate, summary: Summary, measure: Measure, language: Language): string {
  const words = WORDS[language];
  const { currency, months, count, is_of_changes, marks } = summary;
  const value = rounded(summary[how], 2);
  const text = is_of_changes
    ? changeText(value, measure, language)
    : formatValue(value, measure.unit, currency, language);
  const span = months && months !== 3 ? `, ${how === 'sum' ? `${count} × ` : ''}${months} ${words.months}` : '';
  return `${words[how]}, ${measure.name[language]}${summary.quarter ? `, ${summary.quarter}` : ''}${span}: ${text} (${words.count}: ${count}${marks ? `; ${marksText(marks, language)}` : ''})`;
}

export const leftOutText = (leftOut: LeftOut[], language: Language): string =>
  `${WORDS[language].leftOut} ${leftOut.map(({ company, because, gap }) => `${company} (${gap?.because?.[language] ?? WORDS[language][because]})`).join(', ')}.`;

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

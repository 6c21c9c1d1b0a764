// How a first take says a value, a change and a page.
import { changeText, notesText, whenOf } from '../ask/wording.js';
import type { Metric } from '../catalogue.js';
import type { Quoted } from '../commitments/types.js';
import { fileName, formatValue, rounded } from '../display/format.js';
import { type Change, type Figure, noteOn } from '../figures/cell.js';
import { marksOf } from '../figures/marks.js';
import { unique } from '../lists.js';
import { DISCOUNT, type Measure } from '../mart/measures.js';
import { monthOfDate } from '../periods.js';
import type { Language } from '../text.js';
import type { Line, Place, Restated } from './brief.js';
import { sayIn } from './words.js';

const MONTHS = {
  en: 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' '),
  sv: 'jan feb mar apr maj jun jul aug sep okt nov dec'.split(' '),
};

/** `reportId` is the report whose pages need no name. */
export function phrasesFor(measures: Measure[], language: Language, reportId?: string) {
  const say = sayIn(language);
  const measureOf = ({ metric }: { metric: string }) => measures.find(({ key }) => key === metric)!;
  const name = (cell: { metric: string }) => measureOf(cell).name[language];
  const amount = (figure: Figure, value = figure.value) =>
    formatValue(rounded(value, 2), measureOf(figure).unit, figure.currency, language);

  /** "Jul–Sep" for a flow, and "30 Sep" for a balance. */
  function span(figure: Figure): string {
    const { period_end, months, price_date } = figure;
    const measure = measureOf(figure);
    const { traits = [] } = measure as Partial<Metric>;
    const monthName = (back: number) => MONTHS[language][(monthOfDate(period_end) - back) % 12]!;
    if (traits.includes('for_the_year')) return say('for_year', { year: period_end.slice(0, 4) });
    if (months) {
      const range = `${monthName(months - 1)}–${monthName(0)}`;
      const isYearOrLess = months < 12 || (months === 12 && period_end.includes('-12-'));
      return isYearOrLess ? range : say('months', { months, month: monthName(0) });
    }
    const day = price_date ?? period_end;
    return `${Number(day.slice(8))} ${MONTHS[language][monthOfDate(day) % 12]!}`;
  }

  /** Its name, with the span of a flow. */
  const subject = (figure: Figure): string => (figure.months ? `${name(figure)}, ${span(figure)}` : name(figure));

  /** The marks of the figure that a change is measured from. */
  function footingOf(base: Figure): string {
    const isAsRestated = noteOn(base, 'restated')?.value === base.value;
    const marks = marksOf([base]).map((mark) =>
      say(mark === 'restated' && !isAsRestated ? 'outdated_base' : `${mark}_base`),
    );
    return marks.length ? ` (${marks.join('; ')})` : '';
  }

  /** In points or percent. A percent means nothing across zero, and little for a multiple or for what swings widely. */
  function sizeOf(figure: Figure, { base, difference, percent }: Change): number | undefined {
    const measure = measureOf(figure);
    if (measure.unit === 'percent') return difference;
    const swings = measure.unit === 'multiple' || ('volatile' in measure && measure.volatile);
    return base.value > 0 && figure.value >= 0 && !swings ? (percent ?? undefined) : undefined;
  }

  /** In a table, the column says what the change is from. */
  function change(figure: Figure, own: Change | null | undefined, against: 'year' | 'quarter' | 'column') {
    if (!own) return undefined;
    const [size, footing] = [sizeOf(figure, own), footingOf(own.base)];
    if (size === undefined) return say(`${against}_against`, { value: amount(own.base) }) + footing;
    return `${changeText(size, measureOf(figure), language)}${against === 'column' ? '' : ` ${say(against)}`}${footing}`;
  }

  function pages({ source, input_pages = [], origin }: Figure): string {
    if (source && source.report_id !== reportId)
      return say('other_report', { report: fileName(source.report), pages: source.page });
    if (source) return say('page', { pages: source.page });
    const own = unique(input_pages.filter(({ report_id }) => report_id === reportId).map(({ page }) => page));
    if (own.length === 0) return say(origin === 'corrected' ? 'corrected' : 'derived');
    return say('derived_from', { pages: own.join(', ') }) + (own.length < input_pages.length ? say('and_earlier') : '');
  }

  function citation(figure: Figure): string {
    // The line gives the price's day, and a restatement's line its own new value.
    const notes = figure.notes.filter(
      (note) =>
        note.code !== 'later_price' &&
        note.code !== 'typed' &&
        !(note.code === 'restated' && note.value === figure.value),
    );
    const typedOver = noteOn(figure, 'typed') && figure.source?.printed;
    const asides = [
      figure.metric === DISCOUNT && figure.value < 0 && say('premium'),
      figure.price_date && say('price_of', { day: figure.price_date }),
      figure.origin === 'corrected' && figure.source && say('corrected'),
      figure.flags.length > 0 && say('is_flagged'),
      ...notesText({ ...figure, notes }, measureOf(figure), language),
      typedOver ? say('typed_over', { printed: typedOver, page: pages(figure) }) : pages(figure),
    ];
    return `(${asides.filter(Boolean).join('; ')})`;
  }

  /** "Name: value, and what else is said of it (page)". */
  const line = (label: string, figure: Figure, ...said: (string | undefined)[]) => ({
    text: `${label}: ${[amount(figure), ...said].filter(Boolean).join(', ')} ${citation(figure)}`,
    figures: [figure],
  });

  function restated(figure: Restated) {
    const what = `${name(figure)}, ${whenOf(figure, language)}`;
    const text = say('restated', { what, before: amount(figure.change.base), after: amount(figure) });
    return { text: `${text} ${citation(figure)}`, figures: [figure, figure.change.base] };
  }

  /** A line about words that stand in a report. */
  function placed(text: string, { page, box, report_id = reportId! }: Quoted & { report_id?: string }): Line {
    const where = say(report_id === reportId ? 'page' : 'last_report', { pages: page });
    return { text: `${text} (${where})`, figures: [], place: { report_id, page, box } };
  }

  return { say, measureOf, name, amount, span, subject, sizeOf, footingOf, change, citation, line, placed, restated };
}

export type Phrases = ReturnType<typeof phrasesFor>;

export const plain = (text: string): Line => ({ text, figures: [] });

/** A line's text, and the citation that it ends with. Brackets within the citation do not end it. */
export function splitCitation({ text, figures, place }: Line): [said: string, citation: string, end: string] {
  const match = figures.length > 0 || place ? /^(.*) (\((?:[^()]|\([^()]*\))*\))(\.?)$/s.exec(text) : null;
  return match ? [match[1]!, match[2]!, match[3]!] : [text, '', ''];
}

/** Where a line's citation leads. */
export const placeOf = ({ place, figures: [first] }: Line, reportId: string): Place | undefined =>
  place ??
  first?.source ??
  first?.input_pages?.find(({ report_id }) => report_id === reportId) ??
  first?.input_pages?.[0];

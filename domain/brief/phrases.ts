// How a first take says a value, a change and a page.
import { changeText, notesText, whenOf } from '../ask/wording.js';
import { fileName, formatValue, rounded } from '../display/format.js';
import { type Change, type Figure, noteOn } from '../figures/cell.js';
import { marksOf } from '../figures/marks.js';
import { unique } from '../lists.js';
import { DISCOUNT, type Measure } from '../mart/measures.js';
import type { Language } from '../text.js';
import type { Restated } from './brief.js';
import { sayIn } from './words.js';

/** `reportId` is the report whose pages need no name. */
export function phrasesFor(measures: Measure[], language: Language, reportId?: string) {
  const say = sayIn(language);
  const measureOf = ({ metric }: { metric: string }) => measures.find(({ key }) => key === metric)!;
  const name = (cell: { metric: string }) => measureOf(cell).name[language];
  const amount = (figure: Figure, value = figure.value) =>
    formatValue(rounded(value, 2), measureOf(figure).unit, figure.currency, language);

  /** Its name, with its span unless that is the quarter. */
  function subject(figure: Figure): string {
    const span = figure.months && figure.months !== 3 && say('months', { months: figure.months });
    return [name(figure), span].filter(Boolean).join(', ');
  }

  /** The marks of the figure that a change is measured from. */
  function footingOf(base: Figure): string {
    const isAsRestated = noteOn(base, 'restated')?.value === base.value;
    const marks = marksOf([base]).map((mark) =>
      say(mark === 'restated' && !isAsRestated ? 'outdated_base' : `${mark}_base`),
    );
    return marks.length ? ` (${marks.join('; ')})` : '';
  }

  function change(figure: Figure, own: Change | null | undefined, against: 'year' | 'quarter'): string | undefined {
    if (!own) return undefined;
    const measure = measureOf(figure);
    const { base, difference, percent } = own;
    const footing = footingOf(base);
    // A percent means nothing across zero, and little for a multiple or for what swings widely.
    const hasPercent =
      percent !== null &&
      base.value > 0 &&
      figure.value >= 0 &&
      measure.unit !== 'multiple' &&
      !('volatile' in measure && measure.volatile);
    if (measure.unit !== 'percent' && !hasPercent) return say(`${against}_against`, { value: amount(base) }) + footing;
    return `${changeText(measure.unit === 'percent' ? difference : percent!, measure, language)} ${say(against)}${footing}`;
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

  return { say, measureOf, name, amount, subject, change, citation, line, restated };
}

// Every number that a page prints, whatever the reader made of it, so that a person can point at one.
import type { Metric } from '../catalogue.js';
import type { PrintedNumber } from '../language/numbers.js';
import type { Span } from '../language/period-phrases.js';
import { type Unit, unitOf } from '../language/units.js';
import { toShown } from '../layout/geometry.js';
import type { Box, PageLayout } from '../layout/types.js';
import type { ReportContext } from './context.js';
import { boxOfFigure, quantitiesIn } from './prose/quantities.js';
import { readTable } from './tables/table-reading.js';

export interface PageNumber {
  box: Box;
  printed: string;
  form: 'table' | 'prose';
  /** Its row's label, or the words before it in a sentence. */
  label: string;
  /** Its column's header. */
  header: string;
}

export interface ReadNumber extends PageNumber {
  number: PrintedNumber;
  /** What its own cell, row or sentence says. */
  unit: Unit;
  /** What its sub-heading, column and table say, the nearest first. */
  unitsAround: Unit[];
  span?: Span;
}

const LABEL_WORDS = 8;

function inTables(page: PageLayout, context: ReportContext): ReadNumber[] {
  return page.tables.flatMap((table) => {
    const { profile, columns, numbersOf } = readTable(table, page, '', context);
    return table.rows.flatMap((row, index) =>
      numbersOf(index).flatMap((cell, at): ReadNumber | [] => {
        if (!cell) return [];
        const header = table.columns[at]?.header ?? '';
        return {
          box: toShown(cell.box, page),
          printed: cell.text,
          form: 'table',
          label: row.printedAs ?? row.label,
          header,
          number: cell.number,
          unit: { ...unitOf(row.label), ...cell.unit },
          unitsAround: [unitOf(row.heading), unitOf(header), profile.moneyUnit ?? {}],
          span: columns[at]?.span,
        };
      }),
    );
  });
}

function inSentences(page: PageLayout, { decimalMark }: ReportContext): ReadNumber[] {
  return page.blocks
    .filter((block) => !block.isRunning)
    .flatMap((block) =>
      quantitiesIn(block.text, decimalMark).flatMap((quantity) => {
        const sentence = block.text
          .slice(0, quantity.start)
          .split(/[.!?] (?=\p{Lu})/u)
          .at(-1)!;
        const label = sentence.trim().split(' ').slice(-LABEL_WORDS).join(' ');
        const printedNumbers = quantity.bracketed ? [quantity, quantity.bracketed] : [quantity];
        return printedNumbers.map(({ printed, printedAt, number }) => ({
          box: toShown(boxOfFigure(block, printedAt, printed.length), page),
          printed,
          form: 'prose' as const,
          label,
          header: '',
          number,
          unit: quantity.unit,
          unitsAround: [],
        }));
      }),
    );
}

/** A box names one number, so of two with the same box the table's is kept. */
export function numbersOn(page: PageLayout, context: ReportContext): ReadNumber[] {
  const all = [...inTables(page, context), ...inSentences(page, context)];
  const boxes = all.map(({ box }) => box.join());
  return all.filter((_, at) => boxes.indexOf(boxes[at]!) === at);
}

/** The unit of a number that is taken as a metric. An amount with none beside it is assumed to have the report's usual one. */
export function unitAs(
  metric: Pick<Metric, 'unit'>,
  { unit, unitsAround, form }: ReadNumber,
  { usualUnit }: ReportContext,
): { unit: Unit; isAssumed: boolean } {
  const amounts = [unit, ...unitsAround].filter(({ dimension, scale }) =>
    dimension ? dimension === 'money' : Boolean(scale),
  );
  const currency = amounts.find((own) => own.currency)?.currency;
  if (metric.unit === 'money_per_share') return { unit: { ...unit, currency, perShare: true }, isAssumed: false };
  if (metric.unit === 'shares' || metric.unit === 'sqm') {
    const counted = unitsAround.find(({ scale, dimension }) => scale && dimension !== 'money');
    return { unit: unit.dimension || unit.scale ? unit : { ...counted, ...unit }, isAssumed: false };
  }
  if (metric.unit !== 'money' || unit.perShare || (unit.dimension ?? 'money') !== 'money')
    return { unit, isAssumed: false };
  const stated = amounts.find(({ perShare }) => !perShare);
  const usual = usualUnit ?? { scale: 1e6 };
  if (!stated) return { unit: usual, isAssumed: true };
  // A sentence may leave out "million" after its currency, where a table that names none means none.
  if (form === 'prose' && !stated.scale && usual.scale)
    return { unit: { ...stated, scale: usual.scale }, isAssumed: true };
  return { unit: { ...stated, currency }, isAssumed: false };
}

import { type PrintedNumber, scaled } from '../../language/numbers.js';
import { says } from '../../language/word-lists.js';
import { namesPeriod, readPeriodPhrase, resolveSpan } from '../../language/period-phrases.js';
import type { PageLayout, Printed } from '../../layout/types.js';
import { stem, wordsOf } from '../../text.js';
import type { ReportContext } from '../context.js';
import { isExact, matchLabel } from '../labels/labels.js';
import { SCOPE_REASONS } from '../labels/scope.js';
import { headerInFull, isAverageTerm } from './ladder-headers.js';
import { amountUnit, readTable, whereCellIs, sectionDoubts, type TableReading } from './table-reading.js';
import { type Candidate, doubt } from '../types.js';
import { candidatesOf } from '../judge/values.js';

/** "Totalt", "Summa koncernen", or the company's own name with or without such a word. */
function isTotalRow(label: string, { ownName }: ReportContext): boolean {
  const words = wordsOf(label);
  const others = words.filter((word) => !ownName.has(stem(word)));
  const text = others.join(' ');
  return says(text, 'grand_total') || says(text, 'total_or_average') || (words.length > 0 && others.length === 0);
}

/** The amounts in a row, in whole currency. */
function amountsOf(index: number, reading: TableReading): PrintedNumber[] {
  const { table, profile, context } = reading;
  return reading.numbersOf(index).flatMap((cell, at) => {
    const own = { ...context.lexicon.read(table.columns[at]!.header).unit, ...cell?.unit };
    const unit = own.dimension ? own : (profile.moneyUnit ?? context.usualUnit);
    if (!cell || unit?.dimension !== 'money' || !unit.scale) return [];
    return { value: scaled(cell.number.value, unit.scale), step: scaled(cell.number.step, unit.scale) };
  });
}

const closesPeriod = (label: string, { period }: ReportContext): boolean =>
  says(label, 'closing_row') &&
  readPeriodPhrase(label).months.length === 1 &&
  resolveSpan(readPeriodPhrase(label), period)?.end === period.end;

/** The cells of the total row, or of a row of averages that follows it. */
function candidatesOfTotalRow(index: number, total: number, reading: TableReading): Candidate[] {
  const { table, profile, context } = reading;
  const { lexicon, period } = context;
  const { label: rowLabel } = table.rows[index]!;
  const head = [table.rows[index]!.heading, table.corner, table.title].map(readPeriodPhrase).find(namesPeriod);
  const title = lexicon.read(table.title || (table.headings[0] ?? '')).words;
  return reading.numbersOf(index).flatMap((cell, at) => {
    const { header } = table.columns[at]!;
    const label = lexicon.read(headerInFull(header, rowLabel, reading));
    const own = { ...label.unit, ...cell?.unit };
    const match = cell && matchLabel(lexicon, label, { unit: own, title, terms: context.terms });
    if (!cell || !isExact(match)) return [];
    const phrase = namesPeriod(label.period) ? label.period : closesPeriod(rowLabel, context) ? undefined : head;
    const { unit, doubt: unitDoubt } = amountUnit(match, [own], reading);
    const scope = profile.scope === 'segment' ? undefined : profile.scope;
    const doubts = [
      doubt('contextual', 'total_of_parts'),
      scope && doubt('excluded', SCOPE_REASONS[scope]),
      ...sectionDoubts(match.metric, reading),
      cell.doubt,
      unitDoubt,
    ];
    const place = {
      ...whereCellIs(cell, reading, `${reading.source} row ${index} column ${at}`),
      label: `${rowLabel} › ${header}`,
      header,
    };
    return candidatesOf(
      {
        ...place,
        amountsInRow: amountsOf(total, reading),
        weight: 2,
        match,
        number: cell.number,
        unit,
        span: phrase && resolveSpan(phrase, period),
        doubts,
      },
      context,
    );
  });
}

/** Tables that have metrics as columns: their total or closing row holds the group's figures. */
export function candidatesOfTotals(reading: TableReading): Candidate[] {
  const {
    table: { rows },
    context,
  } = reading;
  const total = rows.findLastIndex(({ label }) => isTotalRow(label, context) || closesPeriod(label, context));
  if (total < 0) return [];
  const own = isAverageTerm(rows[total + 1]?.label ?? '') ? [total, total + 1] : [total];
  return own.flatMap((index) => candidatesOfTotalRow(index, total, reading));
}

/** The loans' terms in the total rows of ladders, where the page's ordinary tables have lost those rows. */
export function candidatesInLadders(page: PageLayout, context: ReportContext): Candidate[] {
  return (page.ladders ?? []).flatMap((ladder, at) => {
    const total = ladder.rows.findLast(({ label }) => isTotalRow(label, context))?.cells.findLast(Boolean);
    const isSame = (cell: Printed | null) => cell?.box.join() === total?.box.join();
    const twin = page.tables.find(({ rows }) => rows.some(({ cells }) => cells.some(isSame)));
    if (!total || twin?.rows.some(({ label, cells }) => cells.some(isSame) && isTotalRow(label, context))) return [];
    const reading = readTable(
      { ...ladder, headings: twin?.headings ?? [] },
      page,
      `page ${page.number} ladder ${at}`,
      context,
    );
    return candidatesOfTotals(reading).filter(({ metric }) => metric.traits.includes('loan_term'));
  });
}

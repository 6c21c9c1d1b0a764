import { type PrintedNumber, scaled } from '../../language/numbers.js';
import { splitUnit } from '../../language/units.js';
import { isOnly, phrasesOf, says, without } from '../../language/word-lists.js';
import { namesPeriod, readPeriodPhrase, resolveSpan } from '../../language/period-phrases.js';
import type { PageLayout, Printed } from '../../layout/types.js';
import { stem, wordsOf } from '../../text.js';
import type { ReportContext } from '../context.js';
import { isExact, matchLabel } from '../labels/labels.js';
import { SCOPE_REASONS } from '../labels/scope.js';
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

/** A ladder's column may say only "Average term". Its title then says of what, unless that names both. */
function termOfLadder(header: string, { table, context }: TableReading): string {
  if (!isOnly(splitUnit(header).rest, 'only_a_term')) return header;
  const head = `${table.title.split('\n').at(-1) || (table.headings[0] ?? '')} ${table.corner}`;
  const [isOfInterest, isOfLoans] = [
    says(head, 'interest_ladder'),
    says(without(head, 'interest_ladder'), 'loan_ladder'),
  ];
  if (isOfInterest === isOfLoans || says(head, 'both_ladders') || says(head, 'derivatives')) return header;
  const unit = context.lexicon.read(header).unit.dimension === 'months' ? 'unit_months' : 'unit_years';
  return `${phrasesOf(isOfInterest ? 'interest_ladder' : 'loan_ladder')[0]}, ${phrasesOf(unit)[0]}`;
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

/** Tables that have metrics as columns: their total or closing row holds the group's figures. */
export function candidatesOfTotals(reading: TableReading): Candidate[] {
  const { table, profile, context } = reading;
  const { lexicon, period } = context;
  const closesPeriod = (label: string) =>
    says(label, 'closing_row') &&
    readPeriodPhrase(label).months.length === 1 &&
    resolveSpan(readPeriodPhrase(label), period)?.end === period.end;
  const index = table.rows.findLastIndex((row) => isTotalRow(row.label, context) || closesPeriod(row.label));
  if (index < 0) return [];
  const head = [table.rows[index]!.heading, table.corner, table.title].map(readPeriodPhrase).find(namesPeriod);
  const title = lexicon.read(table.title || (table.headings[0] ?? '')).words;
  return reading.numbersOf(index).flatMap((cell, at) => {
    const { header } = table.columns[at]!;
    const label = lexicon.read(termOfLadder(header, reading));
    const own = { ...label.unit, ...cell?.unit };
    const match = cell && matchLabel(lexicon, label, { unit: own, title, terms: context.terms });
    if (!cell || !isExact(match)) return [];
    const phrase = namesPeriod(label.period) ? label.period : closesPeriod(table.rows[index]!.label) ? undefined : head;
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
      ...whereCellIs(cell, reading, `${reading.source} column ${at}`),
      label: `${table.rows[index]!.label} › ${header}`,
      header,
    };
    return candidatesOf(
      {
        ...place,
        amountsInRow: amountsOf(index, reading),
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

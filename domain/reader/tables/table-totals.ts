import { says } from '../../language/word-lists.js';
import { namesPeriod, readPeriodPhrase, resolveSpan } from '../../language/period-phrases.js';
import { stem, wordsOf } from '../../text.js';
import type { ReportContext } from '../context.js';
import { isExact, matchLabel } from '../labels/labels.js';
import { SCOPE_REASONS } from '../labels/scope.js';
import { amountUnit, whereCellIs, sectionDoubts, type TableReading } from './table-reading.js';
import { type Candidate, doubt } from '../types.js';
import { candidatesOf } from '../judge/values.js';

/** "Totalt", "Summa koncernen", or the company's own name with or without such a word. */
function isTotalRow(label: string, { ownName }: ReportContext): boolean {
  const words = wordsOf(label);
  const others = words.filter((word) => !ownName.has(stem(word)));
  return says(others.join(' '), 'grand_total') || (words.length > 0 && others.length === 0);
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
    const label = lexicon.read(header);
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
      { ...place, weight: 2, match, number: cell.number, unit, span: phrase && resolveSpan(phrase, period), doubts },
      context,
    );
  });
}

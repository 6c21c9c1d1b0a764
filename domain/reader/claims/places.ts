// Every number of a page, with what the layout knows about its place.
import { isAmbiguous, parseNumber, type PrintedNumber } from '../../language/numbers.js';
import type { Span } from '../../language/period-phrases.js';
import { type Reason, reason } from '../../language/reasons.js';
import { type Unit, unitOf } from '../../language/units.js';
import { toShown } from '../../layout/geometry.js';
import type { Box, DocumentLayout, PageLayout } from '../../layout/types.js';
import type { ReportContext } from '../context.js';
import { SCOPE_REASONS, scopeOfSentence, scopeUnder } from '../labels/scope.js';
import { boxOfFigure, quantitiesIn } from '../prose/quantities.js';
import { isAboutAnotherTime, spanOfFlow } from '../prose/sentence-periods.js';
import { readTables } from '../statements/statements.js';
import type { TableReading } from '../tables/table-reading.js';

export interface Place {
  page: number;
  /** As the page is shown. */
  box: Box;
  printed: string;
  number: PrintedNumber;
  /** What it is if its mark parts thousands, where a sentence leaves that open. */
  asThousands?: PrintedNumber;
  /** Its row's label. A sentence has none. */
  label: string;
  unit: Unit;
  span?: Span;
  /** Why it is not the group's figure for the period. */
  objection?: Reason;
  /** It stands in a table or in a sentence. */
  cell?: { row: number; column: number; table: TableReading };
  sentence?: string;
}

const tablesOfReport = new WeakMap<ReportContext, TableReading[]>();

function placesInTables(page: PageLayout, layout: DocumentLayout, context: ReportContext): Place[] {
  // Tables are read together, since a statement's sums may run over several.
  if (!tablesOfReport.has(context)) tablesOfReport.set(context, readTables(layout, context).readings);
  const tables = tablesOfReport.get(context)!.filter((table) => table.page.number === page.number);
  return tables.flatMap((table) =>
    table.table.rows.flatMap(({ label }, row) =>
      table.numbersOf(row).flatMap((cell, column) => {
        if (!cell) return [];
        const { span, doubt } = table.columns[column] ?? {};
        if (!doubt) return [];
        return {
          ...{ page: page.number, box: toShown(cell.box, page), printed: cell.text, number: cell.number, label, span },
          unit: { ...unitOf(label), ...cell.unit },
          objection: Object.values(SCOPE_REASONS).includes(doubt.reason.code) ? doubt.reason : undefined,
          cell: { row, column, table },
        };
      }),
    ),
  );
}

function placesInBlocks(page: PageLayout, context: ReportContext): Place[] {
  return page.blocks.flatMap((block) =>
    quantitiesIn(block.text, context.decimalMark).map(({ number, unit, printed, printedAt, start, end }) => {
      const sentence = block.text
        .slice(0, end)
        .split(/[.!?] (?=\p{Lu})/u)
        .at(-1)!;
      const scope = scopeOfSentence(sentence) ?? scopeUnder(block.headings, context.namesOtherCompany, ['target']);
      const isComparison = block.text[start - 1] === '(' || isAboutAnotherTime(sentence, context);
      const otherMark = context.decimalMark === ',' ? '.' : ',';
      return {
        ...{ page: page.number, printed, number, label: '', unit, sentence },
        box: toShown(boxOfFigure(block, printedAt, printed.length), page),
        asThousands: isAmbiguous(printed) && number.step < 1 ? parseNumber(printed, otherMark) : undefined,
        span: spanOfFlow([sentence], [], block.headings, context),
        objection: scope ? reason(SCOPE_REASONS[scope]) : isComparison ? reason('for_other_period') : undefined,
      };
    }),
  );
}

export const placesOn = (page: PageLayout, layout: DocumentLayout, context: ReportContext): Place[] => [
  ...placesInTables(page, layout, context),
  ...placesInBlocks(page, context),
];

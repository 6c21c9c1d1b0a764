// The standard lines are read from the statements' rows, and from other places only where arithmetic ties them to those.
import type { DocumentLayout } from '../../layout/types.js';
import type { ReportContext } from '../context.js';
import type { Statement } from '../statements/statements.js';
import type { TableReading } from '../tables/table-reading.js';
import type { Candidate } from '../types.js';
import { candidatesOfMovements } from './movements.js';
import { candidatesInOverviews, candidatesOfSingleRows } from './single-rows.js';
import { candidatesOfSplits } from './splits.js';

/** `found` are the candidates of the other metrics. */
export function candidatesOfStandardLines(
  layout: DocumentLayout,
  { readings, statements }: { readings: TableReading[]; statements: Statement[] },
  found: Candidate[],
  context: ReportContext,
): Candidate[] {
  const inStatements = statements.flatMap(candidatesOfSingleRows);
  return [
    ...inStatements,
    ...candidatesInOverviews(readings, inStatements),
    ...candidatesOfSplits(layout, readings, statements, found, context),
    ...candidatesOfMovements(readings, found, context),
  ];
}

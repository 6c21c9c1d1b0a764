import { RESULT_WORDS } from '../domain/backfill/wording.js';
import { quarterLabel } from '../domain/periods.js';
import type { ExtractResult } from '../domain/reader/result.js';
import { type PeriodOutcome, rejectionNote } from '../steps/discover/refresh-period.js';
import { print, printJson, statusLine, tell } from './output.js';

type Outcome = PeriodOutcome & { company: string };

/** Prints a line for each period that a refresh has looked for, once its report is read. `quiet` outcomes get one only in JSON. */
export function outcomePrinter({ json, quiet = [] }: { json: boolean | undefined; quiet?: Outcome['outcome'][] }) {
  const outcomes: Outcome[] = [];
  const reports = new Map<string | undefined, { report: ExtractResult; notes: string[] }>();

  function printOne({ publish, ...outcome }: Outcome): void {
    if (!json && quiet.includes(outcome.outcome)) return;
    const { report, notes = [] } = reports.get(publish?.file) ?? {};
    const name = `${outcome.company} ${outcome.period_end ? quarterLabel(outcome.period_end) : 'latest'}`;
    const word = RESULT_WORDS[outcome.outcome === 'found' ? 'read' : outcome.outcome];
    const detail = report
      ? ` by ${outcome.method}: ${report.error ?? `${report.values.length} values`} from ${report.source}`
      : '';
    statusLine.clear();
    if (json) printJson({ ...outcome, report });
    else print(`${name}: ${word}${detail}`);
    const isExplained = ['not_found', 'unreachable'].includes(outcome.outcome) || outcome.method === 'store';
    for (const note of [...outcome.rejections.map(rejectionNote), ...notes, ...(isExplained ? outcome.notes : [])])
      tell(`  ${note}`);
  }

  return {
    addOutcome: (outcome: Outcome) => void outcomes.push(outcome),
    addReport: (file: string | undefined, report: ExtractResult, notes: string[] = []) =>
      void reports.set(file, { report, notes }),
    flush(): void {
      outcomes.splice(0).forEach(printOne);
      reports.clear();
    },
  };
}

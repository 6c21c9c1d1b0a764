import type { Services } from '../adapters/services.js';
import { sum } from '../domain/lists.js';
import { quarterLabel } from '../domain/periods.js';
import { removeReport, reread as rereadReport } from '../functions/reread.js';
import { audit as auditStore } from '../steps/review/audit.js';
import { findReport } from '../steps/review/reports.js';
import { listReports } from '../steps/review/stored-reports.js';
import { buildMarts } from '../steps/transform/build-marts.js';
import { print, printJson, printRows, progress, tell } from './output.js';

interface Options {
  company?: string;
  force?: boolean;
  json?: boolean;
  typed?: boolean;
}

const MAX_DISAGREEMENTS = 20;

const periodOf = (end: string | null): string => (end ? quarterLabel(end) : '');
const share = (part: number, whole: number): string => (whole ? `${part} of ${whole}` : '');

export async function list(services: Services, { company, json }: Options): Promise<void> {
  const reports = await listReports(services, company);
  const forPeople = reports.map((report) => ({
    id: report.id.slice(0, 8),
    company: report.company,
    period: periodOf(report.period_end),
    language: report.language,
    values: report.value_count,
    proved: report.proved_statements,
    note: report.is_property_report === false ? 'not a property company' : '',
    source: report.source,
  }));
  printRows(reports, json, 'No report has been read.', forPeople);
}

export async function remove(services: Services, name: string, { json, typed }: Options): Promise<void> {
  const { id, source } = await findReport(services, name);
  const { corrections, staying } = await removeReport(services, id, { withTyped: typed });
  if (json) printJson({ report_id: id, source, corrections, staying });
  else print(`Removed ${source}${corrections ? `, and ${corrections} corrections that cited it` : ''}.`);
  for (const { metric, period_end } of json ? [] : staying)
    tell(`Your decision on ${metric} for ${periodOf(period_end)} stays. \`kvartal correct --undo\` takes it back.`);
}

export async function reread(services: Services, { company, force, json }: Options): Promise<number> {
  const reports = await listReports(services, company);
  const bar = progress(reports.length);
  const count = { read: 0, current: 0, failed: 0 };
  // Oldest first, since a report learns its company's terms from those before it.
  for (const report of reports.toReversed()) {
    bar.advance(report.source);
    const result = await rereadReport(services, report, { force });
    bar.clear();
    count[result.error ? 'failed' : result.cached ? 'current' : 'read']++;
    if (json) printJson(result);
    if (result.error) tell(`${report.source}: ${result.error}`);
  }
  await buildMarts(services);
  tell(`Read ${count.read} reports again; ${count.current} were up to date, and ${count.failed} failed.`);
  return count.failed ? 1 : 0;
}

export async function audit(services: Services, { company, json }: Options): Promise<void> {
  const { reports, totals } = await auditStore(services, company);
  const forPeople = reports.map((report) => ({
    report: report.report_id.slice(0, 8),
    company: report.company ?? report.source,
    period: periodOf(report.period_end),
    'statements proved': report.proved_statements ?? 'needs `kvartal reread`',
    arithmetic: report.arithmetic,
    repeated: report.repeated,
    single: report.single,
    unresolved: report.unresolved,
    'editions agree': share(report.editions_agreeing, report.editions_compared),
    'comparatives agree': share(report.comparatives_agreeing, report.comparatives_compared),
    breakdowns: report.breakdowns.length,
  }));
  printRows(reports, json, 'No report has been read.', forPeople);
  if (json || reports.length === 0) return;
  print(`\nThe income statement and balance sheet are proved in ${share(totals.proved, totals.reports)} reports.`);
  print(`Values: ${totals.arithmetic} by arithmetic, ${totals.repeated} repeated and ${totals.single} single.`);
  const breakdowns = reports.flatMap((report) => report.breakdowns);
  const members = (field: 'arithmetic' | 'single') => sum(breakdowns.map((own) => own[field]));
  print(
    `Members of ${breakdowns.length} breakdowns: ${members('arithmetic')} by arithmetic and ${members('single')} single.`,
  );
  print(
    `Agreeing with the other language's edition: ${share(totals.editions_agreeing, totals.editions_compared) || 'none to compare'}.`,
  );
  print(
    `Comparatives that agree with the original: ${share(totals.comparatives_agreeing, totals.comparatives_compared) || 'none to compare'}.`,
  );
  for (const one of reports.flatMap(({ disagreements }) => disagreements).slice(0, MAX_DISAGREEMENTS))
    print(
      `  ${one.metric} ${periodOf(one.period_end)} ${one.basis}: ${one.value} in ${one.report_id.slice(0, 8)} p. ${one.page}, ${one.other_value} in ${one.other_report_id.slice(0, 8)} p. ${one.other_page}`,
    );
}

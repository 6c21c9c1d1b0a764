import { insertRows, lockFor, type Queries, upsertRows } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { isDoubted, type ReadValue, withSecondReadings } from '../../domain/reader/read-values.js';
import { groupBy } from '../../domain/lists.js';
import { endDate } from '../../domain/periods.js';
import { withCopiedCells } from '../../domain/reader/claims/copied-cells.js';
import type { Outcome } from '../../domain/reader/read-report.js';
import { companyIdByName, companyIdOf, settleAround } from '../companies/filing.js';
import { moveCitingDecisions, separateDecisions } from '../companies/merge.js';
import type { LayoutResult } from '../extract/layout-result.js';
import type { Extraction } from '../extract/layout-tier.js';
import type { RowAnswers } from '../extract/name-rows.js';
import type { IdentifiedReport } from '../read/identify.js';
import type { LearnedTerm } from '../terms/resolve-terms.js';
import { markStale } from '../transform/news.js';
import { saveBreakdowns } from './breakdowns.js';
import { saveQuoted } from './quoted.js';
import { saveRowNamings } from './row-namings.js';

export interface Origin {
  source: string;
  url?: string;
  isCorrection?: boolean;
  /** The day of the release that announced it. */
  announcedOn?: string;
}

/** What a run found out about the metrics it sought. */
export interface Findings {
  outcomes: Record<string, Outcome>;
  learned: LearnedTerm[];
  layout: LayoutResult;
  modelFigures: ReadValue[];
  modelBreakdowns?: LayoutResult['breakdowns'];
  /** Undefined if no rows were to be named. */
  rowAnswers?: RowAnswers;
  /** The model tiers that have answered on each metric. */
  tried: Record<string, string[]>;
}

async function companyIdFor(tx: Queries, { company, issuer, isCompanyAssigned }: IdentifiedReport) {
  if (issuer && !isCompanyAssigned) return companyIdOf(tx, issuer);
  return company ? companyIdByName(tx, company) : null;
}

/** A report is not public before it says so itself, nor before the release that it came with. */
const laterOf = (...days: (string | null)[]): string | null =>
  days
    .filter((day) => day !== null)
    .sort()
    .at(-1) ?? null;

/** Writes the report's own row. When its company or period has changed, what was read under the old ones goes. */
async function saveReport(tx: Queries, report: IdentifiedReport, origin: Origin): Promise<void> {
  await lockFor(tx, 'companies');
  const [before] = await tx<
    {
      company_id: string | null;
      period_end: string | null;
      source: string;
      url: string | null;
      is_correction: boolean;
      is_company_assigned: boolean;
      announced_on: string | null;
    }[]
  >`
    select * from raw.reports where id = ${report.id}`;
  const announced_on = before?.announced_on ?? origin.announcedOn ?? null;
  const published_on = laterOf(report.publishedOn, announced_on);
  const row = {
    id: report.id,
    source: before?.source ?? origin.source,
    url: before?.url ?? origin.url ?? null,
    company_id: await companyIdFor(tx, report),
    period_end: report.period && endDate(report.period.end),
    months_into_year: report.period?.monthsIntoYear ?? null,
    type: report.type,
    language: report.language,
    currency: report.currency,
    page_count: report.pageCount,
    published_on,
    is_correction: report.isCorrection || Boolean(origin.isCorrection) || Boolean(before?.is_correction),
    is_company_assigned: report.isCompanyAssigned,
    is_period_assigned: report.isPeriodAssigned,
    issuer: report.issuer,
    kind: report.kind,
    has_discontinued: report.hasDiscontinued,
    announced_on,
    is_published_after_close: report.isPublishedAfterClose && published_on === report.publishedOn,
    withdraws_dividend: report.withdrawsDividend,
  };
  await upsertRows(tx, 'raw.reports', ['id'], [row]);
  if (before?.company_id && row.company_id && before.company_id !== row.company_id) {
    const move = report.isCompanyAssigned || before.is_company_assigned ? moveCitingDecisions : separateDecisions;
    await move(tx, report.id, before.company_id, row.company_id);
  }
  if (report.issuer && row.company_id && !report.isCompanyAssigned)
    await settleAround(tx, row.company_id, report.issuer);
  if (before && before.period_end !== row.period_end) {
    await tx`delete from raw.candidates where report_id = ${report.id}`;
    await tx`delete from raw.metric_outcomes where report_id = ${report.id}`;
    await tx`delete from raw.breakdown_cells where report_id = ${report.id}`;
    await tx`delete from raw.statement_lines where report_id = ${report.id}`;
    await tx`delete from raw.printed_rows where report_id = ${report.id}`;
    await tx`delete from raw.named_figures where report_id = ${report.id}`;
  }
  await markStale(tx, [row.company_id, before?.company_id]);
}

async function saveStatements(
  tx: Queries,
  reportId: string,
  { lines, provedStatements, isPropertyReport }: LayoutResult,
): Promise<void> {
  await tx`delete from raw.statement_lines where report_id = ${reportId}`;
  const rows = lines.map(({ end, isTotal, isProved, partOf, partSign, sectionPosition, ...line }) => ({
    ...line,
    ...{ report_id: reportId, period_end: endDate(end), is_total: isTotal, is_proved: isProved, part_of: partOf },
    section_position: sectionPosition,
    part_sign: partSign,
  }));
  await insertRows(tx, 'raw.statement_lines', rows);
  await tx`
    update raw.reports set proved_statements = ${provedStatements}::text[], is_property_report = ${isPropertyReport}
    where id = ${reportId}`;
}

/** Keeps a report that cannot be read yet, so that it can be given a period later. */
export async function persistUnassigned(services: Services, report: IdentifiedReport, origin: Origin): Promise<void> {
  await (await services.db()).begin((tx) => saveReport(tx, report, origin));
}

/** Stores a report with every candidate of the metrics that were sought, in one transaction. */
export async function persistReport(
  services: Services,
  extraction: Extraction,
  origin: Origin,
  findings: Findings,
): Promise<{ candidates: number }> {
  const { report } = extraction;
  const metrics = Object.keys(findings.outcomes);
  const fromLayout = findings.layout.figures.filter(({ metric }) => metrics.includes(metric));
  const figures = [...groupBy([...fromLayout, ...findings.modelFigures], ({ metric }) => metric).values()].flatMap(
    (own) => own.map((figure, ordinal) => ({ report_id: report.id, ordinal, ...figure })),
  );
  const byModels = groupBy(findings.modelFigures, ({ metric }) => metric);
  const settled = metrics.filter(
    (metric) => findings.outcomes[metric] === 'found' || byModels.has(metric) || findings.tried[metric]?.length,
  );
  const withReport = (rows: object[]) => rows.map((row) => ({ report_id: report.id, ...row }));

  await (
    await services.db()
  ).begin(async (tx) => {
    await saveReport(tx, report, origin);
    // A figure that a model was paid for stays until something has been found, or asked, in its place.
    await tx`
      delete from raw.candidates
      where report_id = ${report.id} and metric = any (${metrics}::text[]) and (tier in ('layout', 'ocr') or metric = any (${settled}::text[]))`;
    if (findings.rowAnswers)
      await tx`delete from raw.candidates where report_id = ${report.id} and metric = any (${metrics}::text[]) and tier = 'naming'`;
    await insertRows(tx, 'raw.candidates', withSecondReadings(figures, services.catalogue.reasons));
    await saveStatements(tx, report.id, findings.layout);
    await tx`delete from raw.printed_rows where report_id = ${report.id}`;
    await insertRows(tx, 'raw.printed_rows', withReport(findings.layout.rows));
    if (findings.rowAnswers) await saveRowNamings(tx, report.id, findings.layout.rows, findings.rowAnswers);
    await saveQuoted(tx, 'raw.commitments', report.id, findings.layout.commitments);
    await saveBreakdowns(tx, report.id, withCopiedCells(findings.layout.breakdowns, findings.modelBreakdowns ?? []));
    await saveQuoted(tx, 'raw.ratings', report.id, findings.layout.ratings);
    await saveQuoted(tx, 'raw.excerpts', report.id, findings.layout.excerpts);
    const byModel = await tx<Pick<ReadValue, 'metric' | 'accepted' | 'reason_code'>[]>`
      select metric, accepted, reason_code from raw.candidates
      where report_id = ${report.id} and (tier in ('vision', 'web') or (tier = 'naming' and not accepted))`;
    const outcomeOf = (metric: string) => {
      const answers = byModel.filter((own) => own.metric === metric);
      if (findings.outcomes[metric] === 'found' || answers.some(({ accepted }) => accepted)) return 'found';
      return answers.some(isDoubted) ? 'unresolved' : findings.outcomes[metric];
    };
    const outcomes = metrics.map((metric) => ({
      metric,
      outcome: outcomeOf(metric),
      reader_version: services.catalogue.version,
      tiers_tried: findings.tried[metric] ?? [],
    }));
    await upsertRows(tx, 'raw.metric_outcomes', ['report_id', 'metric'], withReport(outcomes));
    await tx`delete from raw.report_terms where report_id = ${report.id}`;
    await insertRows(tx, 'raw.report_terms', withReport(findings.learned));
    await tx`delete from raw.unmapped_labels where report_id = ${report.id}`;
    await insertRows(
      tx,
      'raw.unmapped_labels',
      withReport(findings.layout.unmapped.map((label) => ({ label }))),
      'on conflict do nothing',
    );
  });
  return { candidates: figures.length };
}

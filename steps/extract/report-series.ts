// A report that is being read, among its company's stored ones.
import type { Services } from '../../adapters/services.js';
import { findCompany } from '../../domain/companies.js';
import { groupBy } from '../../domain/lists.js';
import { endDate } from '../../domain/periods.js';
import { linkRows } from '../../domain/series/link.js';
import { answersOf, figuresOfNames, type ModelAnswer, nameSeries } from '../../domain/series/name.js';
import { allCompanies } from '../companies/list.js';
import { storedSeries } from '../series/stored-series.js';
import { type LayoutJob, layoutResult } from './layout-result.js';

export async function reportSeries(services: Services, job: LayoutJob) {
  const { id, company, period } = job.report;
  const [sql, layout] = [await services.db(), await layoutResult(services, job)];
  const companyId = company && findCompany(await allCompanies(sql), company)?.id;
  const stored = await storedSeries(sql, companyId ?? null);
  const isOther = ({ report_id }: { report_id: string }) => report_id !== id;
  const reports = [...stored.reports.filter((own) => own.id !== id), { id, period_end: endDate(period!.end) }];
  reports.sort((a, b) => a.period_end.localeCompare(b.period_end));
  const rows = [...stored.rows.filter(isOther), ...layout.rows.map((row) => ({ ...row, report_id: id }))];
  const ofReport = groupBy(rows, ({ report_id }) => report_id);
  const all = linkRows(reports.map((own) => ofReport.get(own.id) ?? []));
  const accepted = [
    ...stored.accepted.filter(isOther),
    ...layout.figures.flatMap(({ basis, ...own }) => (own.accepted && basis ? { ...own, basis, report_id: id } : [])),
  ];
  const ofOthers = stored.answers.filter(isOther);
  const ownAnswers = await sql<ModelAnswer[]>`select * from raw.row_namings where report_id = ${id}`;
  const answered = answersOf(all, [...ofOthers, ...ownAnswers]);

  /** The series' names, and the figures that they give this report, if the model's answers about it are these. */
  const named = (own: ModelAnswer[]) => {
    const model = { answers: [...ofOthers, ...own], refusals: stored.refusals };
    const names = nameSeries(all, accepted, stored.picks, services.catalogue.metrics, model);
    const figures = figuresOfNames(names, accepted, new Map(reports.map((one) => [one.id, one.period_end])));
    return { names, figures: figures.filter(({ row }) => !isOther(row)) };
  };
  const continued = all.flatMap((series) => {
    const row = series.rows.find((own) => !isOther(own));
    return row ? { series, row, answers: answered.get(series) ?? [] } : [];
  });
  return {
    continued: continued.sort((a, b) => a.row.position - b.row.position),
    named,
    accepted,
    refusals: stored.refusals,
  };
}

// The first model tier. A series is asked about once, and the answer is checked again in every report that continues it.
import type { Services } from '../../adapters/services.js';
import type { Metric } from '../../domain/catalogue.js';
import { messageOf } from '../../domain/errors.js';
import { reason, wordsFor } from '../../domain/language/reasons.js';
import type { Box } from '../../domain/layout/types.js';
import { unique } from '../../domain/lists.js';
import { endDate } from '../../domain/periods.js';
import { doubted } from '../../domain/reader/claims/judge-place.js';
import { verifyRow } from '../../domain/reader/claims/verify-row.js';
import type { Judged } from '../../domain/reader/judge/judge.js';
import { type ReadValue, readValueOf } from '../../domain/reader/read-values.js';
import { fitsUnit, isRefused, type ModelAnswer } from '../../domain/series/name.js';
import type { ReportRow, Series } from '../../domain/series/types.js';
import { stopsAllCalls } from '../llm/ask-model.js';
import { layoutOf } from '../read/layouts.js';
import { askForRows } from './ask-for-rows.js';
import type { LayoutJob } from './layout-result.js';
import { readingOf } from './layout-tier.js';
import { reportSeries } from './report-series.js';

/** An annual report has more. The rest are asked about with the next report that prints them. */
const MAX_ROWS = 600;

/** What is stored of the answers, by the rows' positions. */
export interface RowAnswers {
  named: { position: number; metric: string; sign: number | null }[];
  passedOver: number[];
}

export interface Naming {
  figures: ReadValue[];
  answers: RowAnswers;
  /** The metrics that need no picture: a series gives them, or a person is to look at the answer. */
  settled: string[];
  /** The cells of the rows whose names a person has rejected. */
  rejected: { metric: string; page: number; box: Box }[];
  notes: string[];
  isStopped: boolean;
}

interface Proposal {
  series: Series;
  row: ReportRow;
  metric: Metric;
  /** What the model has said of the series before. */
  answers: ModelAnswer[];
}

interface Checked extends Proposal {
  figures: Judged[];
  sign: number | null;
}

const answerOf = ({ row, metric, sign }: Checked): ModelAnswer => ({
  ...{ report_id: row.report_id, page: row.page, box: row.cells[0]!.box },
  ...{ metric: metric.key, sign },
});

const hasPassed = ({ answers }: Proposal): boolean => answers.some(({ sign }) => sign !== null);

/** Each is also held against those before it. */
async function check(services: Services, job: LayoutJob, proposals: Proposal[], notes: string[]): Promise<Checked[]> {
  const [layout, reading] = await Promise.all([layoutOf(services, job.report.id), readingOf(services, job)]);
  const candidates = [...reading.candidates];
  return proposals.map((own) => {
    const verdict = verifyRow(own.metric, own.row, layout, { ...reading, candidates });
    if ('code' in verdict) {
      const why = wordsFor(services.catalogue.reasons, verdict);
      notes.push(`${JSON.stringify(own.row.label)} was rejected as ${own.metric.key}: ${why}.`);
      return { ...own, figures: [], sign: null };
    }
    const isAccepted = verdict.figures.every(({ accepted }) => accepted);
    if (isAccepted && !hasPassed(own) && own.answers.some(({ report_id }) => report_id !== job.report.id))
      return {
        ...own,
        figures: verdict.figures.map((one) => doubted(one, reason('failed_in_other_report'))),
        sign: null,
      };
    if (isAccepted) candidates.push(...verdict.figures);
    return { ...own, figures: verdict.figures, sign: isAccepted ? verdict.sign : null };
  });
}

/** A model's answers about the report's series, given earlier or now, and the figures that follow from them. */
export async function nameRows(services: Services, runId: string, job: LayoutJob, sought: Metric[]): Promise<Naming> {
  const { continued, named, accepted, refusals } = await reportSeries(services, job);
  const reading = await readingOf(services, job);
  const periodEnd = endDate(reading.context.period.end);
  const before = named([]);
  const byRules = before.figures.filter(({ name }) => name.by !== 'model').map(({ name }) => name.metric.key);
  const missing = sought.filter(({ key }) => !byRules.includes(key));
  const isRead = ({ page, cells }: ReportRow) =>
    reading.candidates.some(
      (own) => own.accepted && own.page === page && cells.some(({ box }) => box.join() === own.box.join()),
    );
  const free = continued.filter(
    ({ series, row }) =>
      (before.names.get(series)?.by ?? 'model') === 'model' &&
      row.scope === 'group' &&
      !row.is_unit_assumed &&
      row.cells.some((cell) => cell.period_end === periodEnd) &&
      !isRead(row),
  );
  const remembered = free.flatMap((own) =>
    missing.filter(({ key }) => own.answers.some(({ metric }) => metric === key)).map((metric) => ({ ...own, metric })),
  );
  const rejected = remembered.filter(({ series, metric }) => isRefused(series, metric, refusals, accepted));
  const standing = remembered.filter((own) => !rejected.includes(own));

  const unnamed = missing.filter((metric) => !standing.some((own) => own.metric === metric && hasPassed(own)));
  const open = free
    .filter(({ row, answers }) => answers.length === 0 && unnamed.some((metric) => fitsUnit(row, metric)))
    .slice(0, MAX_ROWS);
  const question = { rows: reading.rows, open: new Set(open.map(({ row }) => row.position)), metrics: unnamed };
  const { best, error } = open.length ? await askForRows(services, runId, job, question) : { best: [], error: null };
  // A row that is given two names has none.
  const fresh = open.flatMap((own) => {
    const metrics = unnamed.filter(({ key }) =>
      best?.some((one) => one.row === own.row.position && one.metric === key),
    );
    return metrics.length === 1 ? { ...own, metric: metrics[0]! } : [];
  });

  const notes = error ? [messageOf(error)] : [];
  const checked = await check(services, job, [...standing, ...fresh], notes);
  const after = named(checked.map(answerOf));
  for (const own of checked.filter(({ sign }) => sign)) {
    const isGiven = ({ basis, value }: Judged) =>
      after.figures.some(
        (one) =>
          one.name.metric === own.metric && one.period_end === periodEnd && one.basis === basis && one.value === value,
      );
    if (after.names.has(own.series) && own.figures.every(isGiven)) continue;
    const doubt = reason(after.names.has(own.series) ? 'model_gave_another' : 'contradicts_known_figures');
    Object.assign(own, { sign: null, figures: own.figures.map((figure) => doubted(figure, doubt)) });
  }
  const figures = checked.flatMap((own) => own.figures);
  const isRepeat = (own: Judged) =>
    own.accepted && figures.find((one) => one.accepted && one.metric === own.metric && one.basis === own.basis) !== own;
  return {
    figures: figures
      .filter((own) => !isRepeat(own))
      .map((own) => readValueOf(own, services.catalogue.reasons, { tier: 'naming' })),
    answers: {
      named: checked.map(({ row, metric, sign }) => ({ position: row.position, metric: metric.key, sign })),
      passedOver: best ? [...question.open].filter((at) => !fresh.some(({ row }) => row.position === at)) : [],
    },
    settled: unique([...byRules, ...figures.map(({ metric }) => metric.key)]),
    rejected: rejected.flatMap(({ row, metric }) =>
      row.cells.map(({ box }) => ({ metric: metric.key, page: row.page, box })),
    ),
    notes: notes.map((note) => `naming: ${note}`),
    isStopped: stopsAllCalls(error),
  };
}

import { measureOfSeries } from '../domain/figures/printed-rows.js';
import { decide } from '../functions/reread.js';
import type { Services } from '../adapters/services.js';
import { findMetric } from '../domain/catalogue.js';
import { UsageError } from '../domain/errors.js';
import { formatValue } from '../domain/display/format.js';
import { memberEvidenceOf } from '../domain/figures/evidence.js';
import type { BreakdownKind } from '../domain/figures/query.js';
import { type Basis, quarterLabel } from '../domain/periods.js';
import { type Reason, reason, reasonWording, wordsFor } from '../domain/language/reasons.js';
import type { StoredReport } from '../domain/mart/types.js';
import type { Language } from '../domain/text.js';
import { memberMeasuresOf } from '../steps/figures/breakdowns.js';
import { type Decision, listCorrections } from '../steps/review/corrections.js';
import { keyFor } from '../steps/review/keys.js';
import { reviewQueue } from '../steps/review/queue.js';
import { findReport } from '../steps/review/reports.js';
import { listTerms } from '../steps/terms/list-terms.js';
import { correctQuoted, quotedColumns, type QuotedOptions } from './commitments.js';
import { print, printJson, printRows, printTable, tell } from './output.js';

interface CorrectOptions extends QuotedOptions {
  basis?: Basis;
  pick?: number;
  report?: string;
  splitAdjusted?: boolean;
  fact?: string;
  member?: string;
  by?: BreakdownKind;
  split?: number;
}

type Argument = string | undefined;

export async function correct(
  services: Services,
  company: Argument,
  period: Argument,
  metric: Argument,
  typed: Argument,
  options: CorrectOptions,
): Promise<void> {
  if (options.commitment ?? options.rating ?? options.low ?? options.high ?? options.outlook)
    return correctQuoted(services, [company, period, metric, typed], options);
  const { basis, confirm, pick, notReported, undo, reason, json } = options;
  // With --fact, the only argument is the value.
  const value = options.fact ? company : typed;
  if (!company && !options.fact) {
    const all = await listCorrections(services);
    const forPeople = all.map((own) => ({
      when: own.created_at,
      company: own.company_id,
      period: quarterLabel(own.period_end),
      metric: own.member_key ? `${own.metric}, ${own.member_key}` : own.metric,
      basis: own.basis,
      action: own.action,
      value: own.value,
      undone: own.undone_at,
      reason: own.reason,
      ...(own.quoted && quotedColumns(services, own.metric, own.quoted)),
    }));
    return printRows(all, json, 'There are no corrections.', forPeople);
  }
  const chosen = Object.entries({ set: value, confirm, pick, not_reported: notReported, undo }).filter(
    ([, given]) => given !== undefined,
  );
  if ((options.fact ? period : !period || !metric) || chosen.length !== 1)
    throw new UsageError(
      'Give a company, period and metric, or --fact, and one of: a value, --confirm, --pick, --not-reported or --undo.',
    );
  const { member, by: breakdown, split } = options;
  const key = await keyFor(services, {
    fact_id: options.fact,
    company,
    period,
    metric,
    basis,
    member,
    breakdown,
    split,
  });
  const candidate =
    pick === undefined
      ? undefined
      : { ordinal: pick, report_id: options.report && (await findReport(services, options.report)).id };
  const action = chosen[0]![0] as Decision['action'];
  const evidence = await decide(
    services,
    key,
    undo ? 'undo' : { action, value, candidate, reason, split_adjusted: options.splitAdjusted },
  );
  if (json) return printJson(member ? memberEvidenceOf(evidence) : evidence);
  const { fact } = evidence;
  const { unit } = evidence.row
    ? measureOfSeries(evidence.row)
    : findMetric({ metrics: memberMeasuresOf(services) }, key.metric);
  const now = fact ? `${formatValue(fact.value, unit, fact.currency)} (${fact.origin})` : 'no value';
  if (fact && !member && fact.split_adjusted_value !== fact.value)
    tell(
      `On today's number of shares it is ${formatValue(fact.split_adjusted_value, unit, fact.currency)}. With --split-adjusted, a value is typed on those.`,
    );
  print(
    `${evidence.company} ${quarterLabel(key.period_end)} ${key.metric}, ${member ?? key.member_key ?? key.basis}: ${now}`,
  );
}

export async function queue(
  services: Services,
  { json, language }: { json?: boolean; language: Language },
): Promise<void> {
  const { figures, unassigned, unproved } = await reviewQueue(services);
  const { reasons } = services.catalogue;
  const itemOf = ({ id, source }: StoredReport, problem: string, given: Reason) => ({
    report_id: id,
    source,
    problem,
    detail: wordsFor(reasons, given),
    reasons: [given],
  });
  const reports = [
    ...unassigned.map((report) =>
      itemOf(report, 'unassigned', reason('report_needs', { option: report.company_id ? '--period' : '--company' })),
    ),
    ...unproved.map((report) => itemOf(report, 'unproved', reason('no_proved_statement'))),
  ];
  const why = reasonWording(reasons, language);
  const forPeople = [
    ...figures.map((item) => ({
      what: `${item.company} ${quarterLabel(item.period_end)} ${[item.metric, item.member].filter(Boolean).join(', ')}`,
      printed: item.label && `${item.label.slice(-40)}: ${item.printed}`,
      problem: item.problem,
      detail: why.detail(item),
    })),
    ...reports.map((item) => ({ what: item.source, printed: '', problem: item.problem, detail: why.detail(item) })),
  ];
  printRows([...figures, ...reports], json, 'Nothing needs review.', forPeople);
}

export async function terms(services: Services, { json }: { json?: boolean }): Promise<void> {
  const { learned, unmapped } = await listTerms(services);
  if (json) return [...learned, ...unmapped.map((label) => ({ ...label, metric: null }))].forEach(printJson);
  if (learned.length)
    printTable(
      learned.map(({ company, metric, label, origin, similarity }) => ({ company, metric, label, origin, similarity })),
    );
  else tell('No terms have been learned yet.');
  if (unmapped.length === 0) return;
  print('\nLabels in key-figure tables that match no metric:');
  printTable(unmapped);
}

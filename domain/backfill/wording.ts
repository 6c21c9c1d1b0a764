import { monthOfDate, quarterLabel } from '../periods.js';
import {
  type BackfillProgress,
  type BackfillWait,
  type CompanyTally,
  QUARTER_RESULTS,
  type QuarterResult,
} from './types.js';

/** The results that leave a gap which a person may want to fill. */
export const GAPS = ['not_found', 'unreachable', 'failed'] as const;

export const RESULT_WORDS: Record<QuarterResult, string> = {
  read: 'read',
  up_to_date: 'up to date',
  before_first: 'before the first report',
  not_published: 'not published yet',
  not_found: 'not found',
  unreachable: 'unreachable',
  failed: 'could not be read',
};

export const countOf = (companies: CompanyTally[], ...results: QuarterResult[]): number =>
  companies.flatMap(({ quarters }) => results.flatMap((result) => quarters[result])).length;

export function duration(seconds: number): string {
  if (seconds < 90) return `${Math.max(1, Math.ceil(seconds))} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 90 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

function waitText({ reason, host, until }: BackfillWait, now: number): string {
  const length = duration(until ? (Date.parse(until) - now) / 1000 : 0);
  if (reason === 'rate_limit') return `Waiting ${length}, since ${host} has asked for a pause.`;
  return reason === 'retry'
    ? `Waiting ${length} to try again what was unreachable.`
    : 'Waiting for the last reports to be read.';
}

/** "412 of 2924 quarters, about 1 h 50 min left. Looking for Exempel 2021Q3." */
export function progressLine(progress: BackfillProgress, now = Date.now()): string {
  const { status, done, total, seconds_left, waiting, current } = progress;
  const count = `${done} of ${total} quarters`;
  if (status !== 'running') return status === 'stopped' ? `Stopped at ${count}.` : `${count}.`;
  const left = seconds_left === null ? '' : `, about ${duration(seconds_left)} left`;
  const doing = waiting
    ? waitText(waiting, now)
    : current && `Looking for ${current.company} ${quarterLabel(current.period_end)}.`;
  return `${count}${left}. ${doing ?? ''}`.trim();
}

/** Quarters that follow each other are written as one span: "2016Q1–2017Q2, 2019Q4". */
export function spansOf(ends: string[]): string {
  const spans: string[][] = [];
  for (const end of ends) {
    const last = spans.at(-1);
    if (last && monthOfDate(end) - monthOfDate(last.at(-1)!) === 3) last.push(end);
    else spans.push([end]);
  }
  return spans
    .map((span) => (span.length > 1 ? [span[0]!, span.at(-1)!] : span).map(quarterLabel).join('–'))
    .join(', ');
}

/** "Exempel: 31 read, 8 before the first report, 1 not found (2019Q4)" */
export function companyLine({ company, quarters }: CompanyTally): string {
  const parts = QUARTER_RESULTS.filter((result) => quarters[result].length > 0).map((result) => {
    const which = GAPS.some((gap) => gap === result) ? ` (${spansOf(quarters[result])})` : '';
    return `${quarters[result].length} ${RESULT_WORDS[result]}${which}`;
  });
  return `${company}: ${parts.join(', ') || 'not begun'}`;
}

export function totalLine(companies: CompanyTally[]): string {
  const parts = QUARTER_RESULTS.map((result) => ({ result, count: countOf(companies, result) }))
    .filter(({ count }) => count > 0)
    .map(({ result, count }) => `${count} ${RESULT_WORDS[result]}`);
  return `In all: ${parts.join(', ') || 'nothing yet'}.`;
}

// What each route answers with, for the OpenAPI document. A test holds real answers against these.
import { z } from 'zod';

const [text, number, truth, date] = [z.string(), z.number(), z.boolean(), z.iso.date()];
const [maybeText, maybeNumber, texts] = [text.nullable(), number.nullable(), z.array(text)];
const object = z.looseObject;
const list = <Shape extends z.ZodRawShape>(shape: Shape) => z.array(object(shape));

const bilingual = object({ sv: text, en: text });
const box = z.array(number).nullable();
const slot = { company_id: text, period_end: date, metric: text, basis: z.enum(['quarter', 'ytd', 'r12', 'instant']) };
const seriesFact = { fact_id: text, period_end: date, basis: text, value: number, unit: text, page: maybeNumber, box };
const backfill = {
  run_id: text,
  status: z.enum(['running', 'stopped', 'completed']),
  since: date,
  until: date,
  done: number,
  total: number,
  seconds_left: maybeNumber,
  current: object({ company: text, period_end: date }).nullable(),
  waiting: object({ reason: text, host: maybeText, until: maybeText }).nullable(),
  companies: list({ company_id: text, company: text, quarters: z.record(text, z.array(date)) }),
};
const brief = {
  ...slot,
  company: text,
  value: number,
  split_adjusted_value: number,
  currency: maybeText,
  origin: text,
  flags: texts,
  derived_yoy_change: maybeNumber,
  derived_yoy_change_pct: maybeNumber,
};
const fact = {
  ...brief,
  fact_id: text,
  quarter: text,
  report_id: maybeText,
  report: maybeText,
  page: maybeNumber,
  box,
  label: maybeText,
  printed: maybeText,
  confidence: maybeText,
  proof: maybeText,
};
const report = {
  id: text,
  source: text,
  company_id: maybeText,
  period_end: date.nullable(),
  type: maybeText,
  language: text,
  currency: text,
  page_count: number,
};
const cell = object({
  ...slot,
  period_end: date.nullable(),
  company: text,
  months: maybeNumber,
  value: maybeNumber,
  currency: maybeText.optional(),
  fact_id: text.optional(),
  price_date: date.optional(),
  missing: text.optional(),
  notes: list({ code: text }).optional(),
  source: object({ report_id: text, page: number, box, label: text, printed: text }).nullish(),
});
const figures = object({
  companies: list({ company_id: text, company: text, latest: date.nullable(), is_stale: truth }),
  cells: z.array(cell),
  summaries: list({ metric: text, median: number, mean: number, sum: number, count: number }),
  left_out: list({ company_id: text, metric: text, because: text }),
});
const member = cell.extend({
  breakdown: text,
  split: number,
  member: text,
  to_date: date.nullable(),
  share: maybeNumber,
});
const memberTable = object({
  ...slot,
  breakdown: text,
  total: object({ value: number }).nullable(),
  members: z.array(member),
});
const memberEvidence = object({
  member: member.nullable(),
  table: memberTable.nullable(),
  corrections: list({ id: text, action: text, value: maybeNumber }),
});
const evidence = object({
  ...slot,
  company: text,
  fact: object(fact).nullable(),
  cell: cell.nullable(),
  inputs: list(fact),
  candidates: list({ report_id: text, ordinal: number, value: number, page: number, accepted: truth, reason: text }),
  corrections: list({ id: text, action: text, value: maybeNumber, reason: text }),
});
const run = {
  id: text,
  kind: text,
  source: text,
  status: z.enum(['running', 'completed', 'failed']),
  signal: maybeText,
  error: maybeText,
  started_at: text,
  cost_usd: number,
};
const decision = { ...slot, id: text, company: text, action: text, value: maybeNumber, undone_at: maybeText };
const quoted = { company_id: text, company: text, period_end: date, report_id: text, quote: text, page: number, box };
const commitment = {
  ...quoted,
  ...{ commitment_id: text, kind: text, metric: maybeText, measure: text, low: maybeNumber, high: maybeNumber },
  ...{ status: maybeText, outcome: maybeNumber, headroom: maybeNumber },
};
const rating = { ...quoted, rating_id: text, agency: text, rating: text, outlook: maybeText, status: text };
const reviewed = (row: z.ZodRawShape) => object({ row: object(row), is_rejected: truth, decisions: list(decision) });
const anImport = { id: text, kind: text, source: text, added: number, replaced: number, undone_at: maybeText };
const started = object({ run_id: text });
const place = { file: text, page: maybeNumber, section: maybeText };
const tallies = { arithmetic: number, repeated: number, single: number };

/** By method and path: the operation's id, and its JSON. A route that gives a file has no schema. */
export const OPERATIONS: Record<string, [id: string, answer?: z.ZodType]> = {
  'post /reports': ['submitReport', started.extend({ run_ids: texts })],
  'get /reports': ['listReports', list({ ...report, company: maybeText, value_count: number })],
  'delete /reports/:id': ['removeReport', object({ corrections: number, staying: list(decision) })],
  'post /reports/:id/removal-preview': ['previewRemoval', object({ going: list(decision), staying: list(decision) })],
  'post /files': ['addFile', started.extend({ kind: text, run_ids: texts })],
  'get /status': [
    'getStatus',
    object({ work: object({ task: text, model: maybeText, done: number, total: number }).nullable() }),
  ],
  'get /prices': ['listPrices', list({ company: text, share_class: text, currency: text })],
  'post /prices': ['importPrices', object({ prices: number, companies: texts, skipped: texts })],
  'delete /prices': ['removePrices', object({ removed: number })],
  'get /estimates': ['listEstimates', list({ ...slot, company: text, source: text, value: number, made_on: date })],
  'post /estimates': [
    'importEstimates',
    object({ estimates: number, companies: texts, quarters: texts, sources: texts }),
  ],
  'delete /estimates': ['removeEstimates', object({ removed: number })],
  'post /rates': ['importRates', object({ days: number, from: date, to: date })],
  'get /rates': [
    'storedRates',
    object({ days: number, from: date.nullable(), to: date.nullable(), currencies: texts }),
  ],
  'get /imports': ['listImports', list(anImport)],
  'delete /imports/:id': ['undoImport', object(anImport)],
  'post /groups/members': ['addToGroup', list({ id: text, name: text, groups: texts })],
  'delete /groups/members': ['removeFromGroup', list({ id: text, name: text, groups: texts })],
  'post /sectors/members': ['setSector', list({ id: text, name: text, sector: text.nullable() })],
  'get /commitments': ['listCommitments', list(commitment)],
  'get /commitments/:id': ['getCommitment', reviewed(commitment)],
  'post /commitments/:id/decisions': ['decideCommitment', reviewed(commitment)],
  'get /ratings': ['listRatings', list(rating)],
  'get /ratings/:id': ['getRating', reviewed(rating)],
  'post /ratings/:id/decisions': ['decideRating', reviewed(rating)],
  'get /decisions': ['listDecisions', list(decision)],
  'delete /decisions/:id': ['undoDecision', object(decision)],
  'post /corrections/preview': [
    'previewPick',
    object({ label: maybeText, changes: list({ period_end: date, basis: text, before: maybeNumber, value: number }) }),
  ],
  'post /reports/:id/assignment': [
    'assignReport',
    object({
      report_id: maybeText,
      company: maybeText,
      period_end: maybeText,
      values: list({ metric: text, value: number }),
    }),
  ],
  'post /pipeline/upload': ['uploadDocument', started],
  'post /backfills': ['startBackfill', started],
  'get /backfills': ['listBackfills', list(backfill)],
  'get /backfills/:id': ['getBackfill', object(backfill)],
  'post /backfills/:id/stop': ['stopBackfill', object(backfill)],
  'post /backfills/:id/resume': ['resumeBackfill', started],
  'get /runs': ['listRuns', list(run)],
  'get /runs/:id': [
    'getRun',
    object({ ...run, phases: list({ name: text, latency_ms: number }), tiers: list({ tier: text, cost_usd: number }) }),
  ],
  'get /metrics': [
    'listMetrics',
    list({ key: text, column: text, name: bilingual, definition: bilingual, kind: text, unit: text }),
  ],
  'get /measures': [
    'listMeasures',
    list({
      key: text,
      column: text,
      name: bilingual,
      definition: bilingual,
      kind: text,
      unit: text,
      is_derived: z.boolean(),
      formula: maybeText,
      stands_in: text.optional(),
      in_place_of: text.optional(),
      volatile: z.boolean(),
    }),
  ],
  'get /reasons': ['listReasons', z.record(text, object({ en: text, sv: text, urgency: text, problem: text }))],
  'get /companies': [
    'listCompanies',
    list({
      id: text,
      name: text,
      tickers: texts,
      isins: texts,
      groups: texts,
      status: text,
      sector: text.nullable(),
      is_sector_chosen: truth,
    }),
  ],
  'get /companies/:company': [
    'getCompany',
    object({ name: text, facts: list(brief), reports: list(report), restatements: list(slot) }),
  ],
  'get /companies/:company/statements': [
    'getStatements',
    list({
      statement: text,
      columns: list({ period_end: date, basis: text }),
      rows: list({ label: text, cells: z.array(object({ value: number, page: number }).nullable()) }),
    }),
  ],
  'get /companies/:company/template': [
    'getTemplate',
    list({
      statement: text,
      columns: list({ period_end: date, basis: text, is_proved: z.boolean() }),
      rows: list({
        line: text,
        role: text,
        cells: z.array(object({ value: number, printed_rows: list({ label: text, value: number }) }).nullable()),
      }),
    }),
  ],
  'get /mart': [
    'listMartRows',
    list({ company: text, company_id: text, period_end: date, quarter: text, currency: maybeText }),
  ],
  'get /facts': ['listFacts', list(fact)],
  'get /figures': ['getFigures', figures],
  'get /peer-table': ['getPeerTable', figures.extend({ quarters: texts, groups: texts, defined_differently: texts })],
  'get /breakdowns': ['getBreakdowns', object({ tables: z.array(memberTable) })],
  'get /breakdowns/evidence': ['getMemberEvidence', memberEvidence],
  'post /breakdowns/corrections': ['correctMember', memberEvidence],
  'delete /breakdowns/corrections': ['undoMemberCorrection', memberEvidence],
  'get /brief': [
    'getBrief',
    object({
      company: text,
      quarter: text,
      title: text,
      headline: list({ figure: cell }),
      opening: list({ text, figures: z.array(cell) }),
      sections: list({ key: text, title: text, lines: list({ text, figures: z.array(cell) }) }),
    }),
  ],
  'get /season': [
    'getSeason',
    object({
      quarter: maybeText,
      reported: list({ company: text, figures: z.array(cell) }),
      waiting: list({ company: text }),
    }),
  ],
  'get /maturity-wall': [
    'getMaturityWall',
    object({
      walls: list({ years: list({ label: text, value: number }) }),
      left_out: list({ company: text, because: text }),
    }),
  ],
  'get /peers': ['getPeers', object({ quarters: texts, quarter: maybeText, facts: list(brief) })],
  'get /comparison': [
    'getComparison',
    object({
      quarters: texts,
      companies: list({ company: text, period_end: date, facts: list(brief) }),
      defined_differently: texts,
    }),
  ],
  'get /evidence': ['getEvidence', evidence],
  'get /files/:id': ['describeFile', object({ name: text, pages: number })],
  'get /companies/:company/rows': [
    'listPrintedRows',
    object({ company_id: text, total: number, rows: list({ series_id: text, label: text, facts: list(seriesFact) }) }),
  ],
  'get /companies/:company/nearest-rows': ['listNearestRows', list(seriesFact)],
  'get /files/:id/pdf': ['getPdf'],
  'get /reports/:id/pages/:page/numbers': ['listPageNumbers', list({ box, printed: text, label: text, header: text })],
  'get /evidence/pages': ['getEvidencePages', object({ report_id: maybeText, pages: list({ page: number, box }) })],
  'post /corrections/place-preview': [
    'previewPlace',
    object({ value: number, currency: maybeText, label: text, printed: text, is_other_period: truth }),
  ],
  'get /files/:id/pages/:page': ['getPageImage'],
  'get /coverage/grid': [
    'getCoverageGrid',
    object({
      quarters: z.array(date),
      companies: list({
        company_id: text,
        company: text,
        cells: list({
          period_end: date,
          state: text,
          reports: list({ id: text, source: text }),
          metrics: number,
          notes: texts,
          searched_at: maybeText,
        }),
      }),
    }),
  ],
  'get /examples': ['getExamples', object({ is_loaded: truth, reports: number })],
  'post /examples': ['loadExamples', object({ is_loaded: truth, reports: number })],
  'delete /examples': ['removeExamples', object({ reports: number, companies: texts, kept: texts })],
  'get /audit': [
    'getAudit',
    object({
      reports: list({ report_id: text, source: text, ...tallies }),
      totals: object({ reports: number, proved: number, ...tallies }),
    }),
  ],
  'get /review': [
    'getReviewQueue',
    object({
      figures: list({ ...slot, problem: text, detail: text, reasons: list({ code: text }) }),
      unassigned: list(report),
      unproved: list(report),
      counts: object({ figures: number, unassigned: number, unproved: number }),
    }),
  ],
  'post /corrections': ['correctFigure', evidence],
  'delete /corrections': ['undoCorrection', evidence],
  'get /export': ['exportMart'],
  'post /export': ['exportTable'],
  'get /workbook': ['getWorkbook'],
  'post /updates': [
    'updateWorkbook',
    object({
      company_id: text,
      company: text,
      period_end: date,
      quarter: text,
      written: list({
        cell: text,
        label: text,
        value: number,
        estimate: maybeNumber,
        source: object({ fact_id: text, page: maybeNumber }),
      }),
      carried: list({ cell: text, label: text, formula: text }),
      left: list({
        cell: text,
        label: text,
        because: text,
        candidates: list({ key: text, label: text, value: maybeNumber }),
      }),
      differences: list({ cell: text, label: text, because: text, typed: number, reported: number }),
    }),
  ],
  'post /search': ['search', list({ ...place, text, score: number })],
  'post /ask': [
    'ask',
    object({
      id: text,
      route: text,
      answer: text,
      answered: truth,
      citations: list({ ...place, quote: text }),
      read_as: text.optional(),
      suggestion: text.optional(),
      passages: list({ ...place, quote: text }).optional(),
      notes: texts,
      cost_usd: number,
    }),
  ],
  'post /ask/:id/feedback': ['rateAnswer', object({ id: text, good: truth })],
  'get /documents': ['listDocuments', list({ id: text, filename: text, format: text, chunk_count: number })],
  'delete /documents': ['removeDocument', object({ id: text, filename: text })],
};

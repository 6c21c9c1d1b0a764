// @module-tag long
import { InngestTestEngine, mockCtx } from '@inngest/test';
import { expect, test } from 'vitest';
import { continueBackfill } from '../../functions/backfill.js';
import { createFunctions, createInngest } from '../../functions/inngest.js';
import { directWorkflow } from '../../functions/run-directly.js';
import { runFailed } from '../../functions/run-failed.js';
import { directSteps } from '../../functions/step-tools.js';
import { listRuns } from '../../steps/audit/runs.js';
import { storeFile } from '../../steps/read/files.js';
import { inPortfolio } from '../generator/wrappings.mjs';
import { mfnSite, recentQuarter, release } from '../support/mfn.ts';
import { HARD_PAGE, report, RIGHT_CLAIM } from '../support/reports.ts';
import { langfuse, openAi, serve, site } from '../support/servers.ts';
import { extract, newServices, query } from '../support/store.ts';

/** The functions over a new store. Their events go to a loopback event API, and are kept in `sent`. */
async function setUp(env) {
  const events = await serve(({ json }) => ({ status: 200, body: { status: 200, ids: json.map(() => 'id') } }));
  const services = await newServices({ INNGEST_BASE_URL: events.url, ...env });
  const inngest = createInngest(services);
  const functions = createFunctions(inngest, services);
  function run(name, event, data = {}) {
    // The test engine would give each replay a new run id.
    const runId = crypto.randomUUID();
    const transformCtx = (ctx) => ({ ...mockCtx(ctx), runId });
    return new InngestTestEngine({ function: functions[name], transformCtx }).execute({
      events: [{ name: event, data }],
    });
  }
  return { services, inngest, functions, run, sent: () => events.requests.flatMap(({ json }) => json) };
}

test('a report is read in a step a phase, and a step for each metric that is named, and the mart and the library follow', async () => {
  const { services, run, sent } = await setUp();
  const file = await storeFile(services, await report());
  const { result, ctx } = await run('processReport', 'report/published', { file, source: 'q3.pdf' });
  expect(result).toMatchObject({ company: 'Testhus Fastigheter', signal: 'clean', cached: false });
  const steps = new Set(ctx.step.run.mock.calls.map(([id]) => id));
  expect([...steps].filter((id) => !id.startsWith('extract '))).toEqual([
    'start',
    'cache',
    'read',
    'terms',
    'layout',
    'persist',
    'finish',
  ]);
  expect(steps.size).toBe(7);
  const named = await run('processReport', 'report/published', {
    file,
    source: 'q3.pdf',
    force: true,
    metrics: ['ltv', 'total_assets'],
  });
  expect(
    [...new Set(named.ctx.step.run.mock.calls.map(([id]) => id))].filter((id) => id.startsWith('extract ')),
  ).toEqual(['extract ltv', 'extract total_assets']);
  const shown = await Promise.all(Object.values(named.state));
  expect(shown.flatMap((output) => output?.figures ?? [])).toContainEqual(
    expect.objectContaining({ tier: 'layout', period_end: '2025-09-30', value: 20e9, page: 2 }),
  );
  expect(shown.find((output) => output?.period).period.end).toBe('2025-09-30');
  expect(shown.filter((output) => !output || typeof output !== 'object')).toEqual([]);
  expect((await services.blobs.keys()).filter((key) => key.includes('.draft-'))).toEqual([]);
  expect((await run('processReport', 'report/published', { file, froce: true, _inngest: {} })).result).toMatchObject({
    cached: true,
    notes: expect.arrayContaining([
      'The key "froce" has no meaning in report/published, and was ignored. Did you mean force?',
    ]),
  });
  expect((await run('rebuildMarts', 'report/completed')).result).toEqual({
    companies: process.env.TEST_DATABASE_URL ? null : 1,
    warnings: 0,
  });
  expect(await query(services, 'select quarter from marts.company_quarter_metrics order by 1')).toEqual([
    { quarter: '2024Q3' },
    { quarter: '2025Q3' },
  ]);
  const indexed = await run('indexReports', 'mart/refreshed');
  expect([indexed.result, indexed.ctx.step.run.mock.calls.at(-1)[0]]).toEqual([
    { reports: 1 },
    `index q3.pdf (${file.slice(0, 8)})`,
  ]);
  expect([...new Set(sent().map(({ name }) => name))]).toEqual(['report/completed', 'mart/refreshed']);
});

test("a URL's portfolio is read for its first PDF, and the others are published", async () => {
  const { run, sent } = await setUp();
  const both = await inPortfolio(await report({ quarter: 1 }), 'q1.pdf', { 'q2.pdf': await report({ quarter: 2 }) });
  const url = `${(await site({ '/all.pdf': Buffer.from(both) })).url}/all.pdf`;
  const first = await run('processReport', 'report/published', { url, run_id: crypto.randomUUID() });
  const further = sent().filter(({ name }) => name === 'report/published');
  expect(further).toMatchObject([{ data: { source: `${url}#q2.pdf` } }]);
  const second = await run('processReport', 'report/published', further[0].data);
  expect([first.result.period_end, second.result.period_end]).toEqual(['2025-03-31', '2025-06-30']);
  expect(second.result.run_id).not.toBe(first.result.run_id);
});

test('each metric with work left gets a step that answers for it, and those on one page share a call', async () => {
  const model = await openAi(() => ({ figures: [RIGHT_CLAIM] }));
  const { services, run } = await setUp({ ...model.env, KVARTAL_VISION_PAGES: '1' });
  const more = [`${HARD_PAGE}\nBelåningsgrad enligt beräkningsmodellen, % | 44 | 45`];
  const file = await storeFile(services, await report({ more }));
  const { state } = await run('processReport', 'report/published', { file, metrics: ['lease_duration', 'ltv'] });
  const results = (await Promise.all(Object.values(state))).filter((result) => result?.outcome);
  expect(results).toHaveLength(2);
  expect(results).toContainEqual(expect.objectContaining({ tried: ['ltv'] }));
  expect(results).toContainEqual(
    expect.objectContaining({
      tried: ['lease_duration'],
      figures: [expect.objectContaining({ value: 6.4, tier: 'vision' })],
    }),
  );
  expect(model.calls).toHaveLength(1);
  const { ctx } = await run('processReport', 'report/published', { file, force: true });
  expect(ctx.step.run.mock.calls.map(([id]) => id)).toContain('extract lease_duration');
  expect(ctx.step.run.mock.calls.map(([id]) => id)).not.toContain('extract epra_nrv');
});

test.each([
  ['processReport', 'report/published', { url: 'not a url' }, 'url'],
  ['processReport', 'report/published', { ulr: 'http://127.0.0.1:9/q3.pdf' }, 'url'],
  ['refreshCompany', 'company/refresh.requested', { company: 'x', period: '2025Q5' }, 'period'],
  ['refreshPortfolio', 'portfolio/refresh.requested', { companies: 'all' }, 'companies'],
  ['ingestDocument', 'document/uploaded', { filename: 'a.txt' }, 'file'],
])('%s fails for good on a bad payload, and names the field', async (name, event, data, field) => {
  expect((await (await setUp()).run(name, event, data)).error).toMatchObject({
    name: 'NonRetriableError',
    message: expect.stringContaining(`${field}:`),
  });
});

test('a failure is recorded and announced', async () => {
  const { services, inngest, functions, sent } = await setUp();
  const handler = inngest.createFunction({ id: 'failure', triggers: [] }, (call) =>
    functions.processReport.opts.onFailure({ ...call, error: new Error('It broke.') }),
  );
  await new InngestTestEngine({ function: handler }).execute({
    events: [{ name: 'failed', data: { run_id: 'r1', event: { name: 'report/published', data: { url: 'x' } } } }],
  });
  expect(await listRuns(services)).toMatchObject([{ id: 'r1', status: 'failed', error: 'It broke.' }]);
  expect(sent()).toMatchObject([{ name: 'report/failed', data: { run_id: 'r1', source: 'x' } }]);
});

test('a failure that meets an outage of the database is announced at once, and recorded when it is back', async () => {
  const services = await newServices();
  let isAway = true;
  const db = () => (isAway ? Promise.reject(new Error('connection refused')) : services.db());
  const happened = [];
  const step = {
    ...directSteps(({ name }) => happened.push(name)),
    sleep: async (_id, seconds) => void (isAway = happened.push(seconds) < 3),
  };
  await runFailed({ services: { ...services, db }, step }, { id: 'r1', kind: 'report', source: 'x' }, 'It broke.');
  expect([happened, await listRuns(services)]).toMatchObject([
    ['report/failed', 15, 30],
    [{ status: 'failed', error: 'It broke.' }],
  ]);
});

test('a company refresh publishes what it finds, and fails if it finds nothing', async () => {
  const mfn = await mfnSite(
    {
      testhus: { name: 'Testhus Fastigheter', releases: [release({}, '/q3.pdf'), release({ year: 2022 }, '/old.pdf')] },
    },
    { '/q3.pdf': await report() },
  );
  const { services, run, sent } = await setUp(mfn.env);
  await extract(services, report({ quarter: 2 }));
  const { result } = await run('refreshCompany', 'company/refresh.requested', {
    company: 'Testhus Fastigheter',
    since: '2025Q2',
    until: '2025Q3',
    is_backfill: false,
  });
  expect(result.map(({ outcome }) => outcome)).toEqual(['found', 'up_to_date']);
  expect(sent()).toMatchObject([
    { name: 'report/published', data: { url: `${mfn.url}/q3.pdf`, period: '2025-09-30' } },
  ]);
  const missed = await run('refreshCompany', 'company/refresh.requested', { company: 'Testhus', period: '2023Q1' });
  expect(missed.error).toMatchObject({
    name: 'NonRetriableError',
    message: expect.stringContaining('No report was found'),
  });
});

test('the portfolio fans out one event a company: on request, with no data, and on its schedule', async () => {
  const { run, sent } = await setUp();
  const companies = Array.from({ length: 500 }, (_, index) => `Bolag ${index}`);
  await run('refreshPortfolio', 'portfolio/refresh.requested', { companies, since: '2016Q1', until: '2025Q4' });
  expect(sent().map(({ data }) => data.company)).toEqual(companies);
  await run('refreshPortfolio', 'inngest/scheduled.timer');
  await run('refreshPortfolio', 'portfolio/refresh.requested', null);
  expect([sent().length, sent()[500].data.since]).toEqual([500 + 68 + 68, expect.any(String)]);
});

test('a refresh with since is one backfill, which publishes its reports and tells of its end', async () => {
  const mfn = await mfnSite(
    { castellum: { name: 'Castellum', releases: [release({}, '/q3.pdf')] } },
    { '/q3.pdf': await report({ company: 'Castellum' }) },
  );
  const { services, run, sent } = await setUp(mfn.env);
  await query(services, 'update raw.companies set ir_url = null');
  const request = { companies: ['castellum', 'Okänd'], since: '2025Q2', until: '2025Q3' };
  await run('refreshPortfolio', 'portfolio/refresh.requested', request);
  expect(sent()).toMatchObject([
    { name: 'backfill/continued' },
    { name: 'company/refresh.requested', data: { company: 'Okänd' } },
  ]);

  const events = [];
  const workflow = directWorkflow(services, async ({ name, data }) => {
    events.push({ name, data });
    if (name === 'report/published') await run('processReport', name, data);
  });
  await continueBackfill(workflow, sent()[0].data, { turnMs: 5000, longestWaitMs: 0, wait: async () => {} });
  expect(events).toMatchObject([
    { name: 'report/published', data: { is_backfill: true } },
    { name: 'backfill/completed', data: { read: 1, summary: ['Castellum: 1 read, 1 before the first report'] } },
  ]);
  expect((await run('backfill', 'backfill/continued', sent()[0].data)).result).toEqual({ state: 'given_up' });
  expect(await listRuns(services)).toMatchObject([{ kind: 'backfill', status: 'completed' }]);
});

test('the poll takes few steps, and publishes only what is new', async () => {
  const latest = recentQuarter();
  const mfn = await mfnSite(
    { castellum: { name: 'Castellum', releases: [release(latest, '/new.pdf')] } },
    { '/new.pdf': await report({ company: 'Castellum', ...latest }) },
  );
  const { services, run, sent } = await setUp(mfn.env);
  await query(services, 'update raw.companies set ir_url = null');
  const { ctx } = await run('pollReports', 'inngest/scheduled.timer');
  expect(new Set(ctx.step.run.mock.calls.map(([id]) => id)).size).toBeLessThan(15);
  expect(sent()).toMatchObject([{ name: 'report/published', data: { company: 'Castellum' } }]);
});

test("no function asks for more concurrency than Inngest Cloud's free plan has", async () => {
  const { functions } = await setUp();
  const limits = Object.values(functions).flatMap(({ opts }) =>
    [opts.concurrency ?? []].flat().map((own) => own.limit ?? own),
  );
  expect(Math.max(...limits)).toBe(5);
});

test('a document is indexed in steps', async () => {
  const { services, run, sent } = await setUp();
  const { ctx } = await run('ingestDocument', 'document/uploaded', {
    file: await storeFile(services, Buffer.from('En kort anteckning.')),
    filename: 'a.txt',
  });
  expect([...new Set(ctx.step.run.mock.calls.map(([id]) => id))]).toEqual([
    'start',
    'extract text',
    'chunk',
    'enrich',
    'embed',
    'upsert',
    'finish',
  ]);
  expect(sent()).toMatchObject([{ name: 'document/indexed', data: { filename: 'a.txt', chunks: 1 } }]);
});

test('a run is one Langfuse trace with a span a phase and a generation a call, none doubled by replay', async () => {
  const [collector, model] = [await langfuse(), await openAi(() => ({ figures: [RIGHT_CLAIM] }))];
  const { services, run } = await setUp({ ...collector.env, ...model.env });
  const file = await storeFile(services, await report({ more: [HARD_PAGE] }));
  await run('processReport', 'report/published', { file, metrics: ['lease_duration'] });
  await services.close();
  const spans = collector.spans();
  const isGeneration = ({ attributes }) => attributes['langfuse.observation.type'] === 'generation';
  expect(new Set(spans.map(({ traceId }) => traceId)).size).toBe(1);
  expect(
    spans
      .filter((span) => !isGeneration(span))
      .map(({ name }) => name)
      .sort(),
  ).toEqual(['cache', 'layout', 'persist', 'read', 'terms', 'vision p. 3']);
  expect(spans.filter(isGeneration)).toMatchObject([
    {
      parentSpanId: spans.find(({ name }) => name.startsWith('vision p')).spanId,
      attributes: {
        'langfuse.observation.model.name': 'gpt-6-luna',
        'langfuse.trace.name': 'report',
        'session.id': expect.any(String),
      },
    },
  ]);
});

test('with Langfuse down, nothing changes', async () => {
  const [plain, traced] = [
    await newServices(),
    await newServices({ LANGFUSE_PUBLIC_KEY: 'pk', LANGFUSE_SECRET_KEY: 'sk' }),
  ];
  const { values } = await extract(plain, report());
  expect([values.length > 0, (await extract(traced, report())).values]).toEqual([true, values]);
});

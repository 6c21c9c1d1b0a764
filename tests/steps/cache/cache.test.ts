// @module-tag long
import { expect, test } from 'vitest';
import { extractDirectly } from '../../../functions/run-directly.js';
import { showRun } from '../../../steps/audit/runs.js';
import { report } from '../../support/reports.ts';
import { site } from '../../support/servers.ts';
import { extract, newServices, query } from '../../support/store.ts';

const phasesOf = async (services, { run_id }) => (await showRun(services, run_id)).phases;
const noWorkers = (services) => ({ ...services, workers: () => expect.unreachable('the PDF was parsed again') });

test('the same file twice changes nothing and is not read again', async () => {
  const [services, pdf] = [await newServices(), await report()];
  const first = await extract(services, pdf);
  const rows = () => query(services, 'select xmin::text, * from raw.candidates order by metric, ordinal');
  const before = await rows();
  const second = await extract(noWorkers(services), pdf, { source: 'copy.pdf' });
  expect(second).toMatchObject({ cached: true, source: 'copy.pdf', values: first.values, missing: first.missing });
  expect((await phasesOf(services, second)).map(({ name }) => name)).toEqual(['cache']);
  expect(await rows()).toEqual(before);
});

test('force, or changed definitions, reads it again from the stored layout', async () => {
  const [services, pdf] = [await newServices(), await report()];
  const { values } = await extract(services, pdf);
  expect(await extract(noWorkers(services), pdf, { force: true })).toMatchObject({ cached: false, values });
  expect(
    await extract({ ...noWorkers(services), catalogue: { ...services.catalogue, version: 'next' } }, pdf),
  ).toMatchObject({ cached: false, values });
});

test('only missing metrics are sought, and one that is not reported is not sought again', async () => {
  const [services, pdf] = [await newServices(), await report()];
  const first = await extract(services, pdf, { metrics: ['total_assets', 'ltv'] });
  expect([first.values.map(({ metric }) => metric), first.missing]).toEqual([
    ['total_assets'],
    [{ metric: 'ltv', reason: 'not_reported' }],
  ]);
  const second = await extract(services, pdf, { metrics: ['total_assets', 'ltv', 'rental_income'] });
  expect((await phasesOf(services, second))[0].detail.metrics).toEqual(['rental_income']);
  expect(second.values).toHaveLength(2);
});

test('a URL is downloaded again only when its copy is too old', async () => {
  const [services, server] = [await newServices(), await site({ '/r.pdf': await report() })];
  const downloadsAfter = async (more) => (
    await extractDirectly(services, { url: `${server.url}/r.pdf`, ...more }),
    server.requests.length
  );
  expect([
    await downloadsAfter(),
    await downloadsAfter(),
    await downloadsAfter({ max_age_hours: 0 }),
    await downloadsAfter({ force: true }),
  ]).toEqual([1, 1, 2, 3]);
});

test('a report that is not what an event says is refused; a person may overrule it', async () => {
  const [services, pdf] = [await newServices(), await report()];
  expect((await extract(services, pdf, { company: 'Castellum' })).error).toBe(
    "The report reads as Testhus Fastigheter's, not Castellum's.",
  );
  expect((await extract(services, pdf, { period: '2025Q2' })).error).toContain('2025Q3, not 2025Q2');
  expect(await query(services, 'select * from marts.metric_facts')).toEqual([]);
  await extract(services, pdf);
  expect((await extract(services, pdf, { company: 'Castellum', overrides: true })).notes).toEqual([
    expect.stringContaining('filed as you asked'),
    expect.stringContaining('No statement'),
  ]);
  expect(await query(services, 'select distinct company from marts.metric_facts')).toEqual([{ company: 'Castellum' }]);
});

test('a failure while persisting leaves no part of the report', async () => {
  const services = await newServices();
  await query(services, `alter table raw.metric_outcomes add check (metric <> 'ltv')`);
  expect((await extract(services, report())).signal).toBe('failed');
  expect(await query(services, 'select id from raw.reports union all select report_id from raw.candidates')).toEqual(
    [],
  );
});

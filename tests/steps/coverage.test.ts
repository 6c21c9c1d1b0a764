// @module-tag long
import { expect, test } from 'vitest';
import { coverageGrid } from '../../steps/review/coverage.js';
import { report } from '../support/reports.ts';
import { extract, kvartal, newStore, open, query } from '../support/store.ts';

test('each quarter is stored, or a gap with the cause that its last search gave', async () => {
  const env = await newStore();
  const services = open(env);
  expect(await coverageGrid(services)).toEqual({ quarters: [], companies: [] });
  await extract(services, report());
  await query(
    services,
    `insert into raw.period_searches (company_id, period_end, outcome, notes, searched_at) values
      ('testhus-fastigheter', '2024-06-30', 'before_first', '{}', now()),
      ('testhus-fastigheter', '2024-09-30', 'unreachable', '{"It answered 503."}', now()),
      ('testhus-fastigheter', '2024-12-31', 'found', '{}', now()),
      ('testhus-fastigheter', '2025-03-31', 'not_found', '{}', now()),
      ('testhus-fastigheter', '2025-09-30', 'not_found', '{"Before the upload."}', now()),
      ('castellum', '2025-09-30', 'not_published', '{}', now())`,
  );
  const { quarters, companies } = await coverageGrid(services);
  expect(quarters[0]).toBe('2024-06-30');
  expect(companies.map(({ company, cells }) => [company, ...cells.slice(0, 6).map(({ state }) => state)])).toEqual([
    ['Castellum', ...Array(5).fill('not_searched'), 'not_published'],
    ['Testhus Fastigheter', 'before_first', 'unreachable', 'unread', 'not_found', 'not_searched', 'stored'],
  ]);
  const [, lastYear, , , , stored] = companies[1].cells;
  expect(stored).toMatchObject({ reports: [{ source: 'report.pdf' }], notes: [] });
  expect(lastYear.metrics).toBeGreaterThan(0);
  await services.close();

  const { stdout } = await kvartal(env, 'coverage', 'testhus');
  expect(stdout).toMatch(/Testhus Fastigheter +·–×! +\?·✓/);
  expect(stdout).toContain('2024Q3, unreachable: It answered 503.');
  expect(stdout).not.toContain('Castellum');
});

// @module-tag long
// A model says which printed row is which metric, once for a series.
import { expect, test } from 'vitest';
import { correctFigure, undoCorrection } from '../../../steps/review/corrections.js';
import { evidenceFor } from '../../../steps/review/evidence.js';
import { reviewQueue } from '../../../steps/review/queue.js';
import { pdfOf } from '../../support/pdf.ts';
import { openAi } from '../../support/servers.ts';
import { extract, forFile, newServices, query, valueOf, withSettings } from '../../support/store.ts';

const ENDS = { 1: ['mars', '03-31'], 2: ['juni', '06-30'], 3: ['september', '09-30'] };
const LOAN_SHARE = 'Lånekvot, %';

let names = {};
const { api, services } = await forFile(async () => {
  const api = await openAi(({ name, data }) => {
    if (name !== 'row_names') return { figures: [] };
    const rows = data.tables.flatMap((table) => table.rows).filter(({ id, label }) => id && names[label]);
    return { names: rows.map(({ id, label }) => ({ row: id, metric: names[label] })) };
  });
  return { api, services: await newServices(api.env) };
});

const pageOf = (quarter, rows) => `
  # Nyckeltal

  ^ | 2025-${ENDS[quarter][1]} | 2024-${ENDS[quarter][1]}
  ${rows ?? `${LOAN_SHARE} | 4${quarter},5 | 3${quarter},2`}
  Andel gröna lån, % | 6${quarter} | 5${quarter}`;

/** Reads a report while the model gives these `answers`, by the rows' labels. */
async function load(company, quarter, answers, { page = pageOf(quarter), store = services, ...request } = {}) {
  names = answers;
  const before = api.calls.length;
  const title = `Delårsrapport januari–${ENDS[quarter][0]} 2025`;
  const pdf = pdfOf([page], { company, title });
  const result = await extract(store, pdf, request);
  return { result, calls: api.calls.slice(before).map(({ name, images }) => ({ name, images: images.length })) };
}

const factsOf = async (company, metric = 'ltv') =>
  (
    await query(
      services,
      `select value, tier from marts.metric_facts
      where company like '${company}%' and metric = '${metric}' and period_end > '2025-01-01' order by period_end`,
    )
  ).map(({ value, tier }) => [value, tier]);

const keyOf = async (company, period_end) => {
  const [{ id }] = await query(services, `select id from raw.companies where name like '${company}%'`);
  return { company_id: id, period_end, metric: 'ltv', basis: 'instant' };
};

// Pictures are another tier's, and are paid for by the page.
const textOnly = withSettings(services, { KVARTAL_VISION_PAGES: 0 });

test('a series that the model has named, or passed over, costs no call in the next report', async () => {
  const first = await load('Alhus Fastigheter', 1, { [LOAN_SHARE]: 'ltv' });
  expect(first.calls).toEqual([{ name: 'row_names', images: 0 }]);
  expect(valueOf(first.result, 'ltv')).toMatchObject({ value: 41.5, tier: 'naming', printed: '41,5' });
  expect(first.result.missing.map(({ metric }) => metric)).not.toContain('ltv');

  const next = await load('Alhus Fastigheter', 2, {});
  expect([next.calls, valueOf(next.result, 'ltv').value]).toEqual([[], 42.5]);
  const again = await load('Alhus Fastigheter', 1, {}, { force: true });
  expect([again.calls, valueOf(again.result, 'ltv').value]).toEqual([[], 41.5]);
  await load('Alhus Fastigheter', 3, {}, { store: withSettings(services, { OPENAI_API_KEY: undefined }) });
  expect(await factsOf('Alhus')).toEqual([41.5, 42.5, 43.5].map((value) => [value, 'naming']));
  const { candidates } = await evidenceFor(services, await keyOf('Alhus', '2025-03-31'));
  expect(candidates).toMatchObject([{ accepted: true, reason: 'a model named its row as this metric' }]);
});

test('a person rejects the name for every report, and can undo that', async () => {
  for (const quarter of [1, 2]) await load('Bokhus Fastigheter', quarter, { [LOAN_SHARE]: 'ltv' });
  const key = await keyOf('Bokhus', '2025-06-30');
  await correctFigure(services, key, { action: 'not_reported' });
  const { result, calls } = await load('Bokhus Fastigheter', 3, { [LOAN_SHARE]: 'ltv' });
  expect([await factsOf('Bokhus'), valueOf(result, 'ltv'), calls]).toEqual([[], undefined, []]);
  expect(
    (await reviewQueue(services)).figures.filter((own) => own.company_id === key.company_id && own.metric === 'ltv'),
  ).toEqual([]);
  await undoCorrection(services, key);
  expect(await factsOf('Bokhus')).toHaveLength(3);
});

test('with the layout tier alone, or past the cap, no model is asked', async () => {
  for (const [company, settings] of [
    ['Ekhus Fastigheter', { KVARTAL_TIERS: ['layout'] }],
    ['Enhus Fastigheter', { KVARTAL_MAX_COST_USD: 0 }],
  ]) {
    const { calls } = await load(company, 1, { [LOAN_SHARE]: 'ltv' }, { store: withSettings(services, settings) });
    expect(calls).toEqual([]);
  }
});

test('an answer that fails its unit, range or an identity names nothing', async () => {
  const page = `${pageOf(1, 'Trivsel, % | 940,5 | 930,2\nEgenkvot, % | 12,5 | 11,0')}

    # Koncernens balansräkning

    ^Mkr | 2025-03-31 | 2024-03-31
    Summa tillgångar | 20 000 | 19 000
    Summa eget kapital | 8 000 | 7 500`;
  const answers = { 'Trivsel, %': 'ltv', 'Egenkvot, %': 'equity_ratio', 'Andel gröna lån, %': 'property_value' };
  const { result } = await load('Granhus Fastigheter', 1, answers, { page, store: textOnly });
  expect(result.values.filter(({ tier }) => tier === 'naming')).toEqual([]);
  expect(result.notes.filter((note) => note.startsWith('naming'))).toEqual([
    expect.stringContaining('outside the plausible range'),
    expect.stringContaining('as equity_ratio'),
    expect.stringContaining('its unit does not fit'),
  ]);
});

test('two rows for one metric, and a label that the rules object to, go to Review', async () => {
  const rows = `${LOAN_SHARE} | 41,5 | 31,2\nSkuldkvot, % | 44,5 | 33,2\nJusterad soliditet, % | 47,0 | 46,0`;
  const answers = { [LOAN_SHARE]: 'ltv', 'Skuldkvot, %': 'ltv', 'Justerad soliditet, %': 'equity_ratio' };
  await load('Lindhus Fastigheter', 1, answers, { page: pageOf(1, rows), store: textOnly });
  expect([await factsOf('Lindhus'), await factsOf('Lindhus', 'equity_ratio')]).toEqual([[], []]);
  const queued = (await reviewQueue(services)).figures.filter(
    ({ company, printed }) => company.startsWith('Lindhus') && printed,
  );
  expect(queued.map(({ metric, detail }) => [metric, detail])).toEqual([
    ['equity_ratio', expect.stringContaining('a model gave this figure, but')],
    ['ltv', 'a model gave this figure, but it also gave another'],
  ]);
});

test("a rule's name goes before the model's", async () => {
  await load('Rönnhus Fastigheter', 1, { [LOAN_SHARE]: 'ltv' });
  const page = pageOf(2, 'Soliditet, % | 42,5 | 32,2')
    .replace('^ |', '^ | 2025-03-31 |')
    .replace('% | 42,5', '% | 41,5 | 42,5')
    .replace('% | 62', '% | 61 | 62');
  await load('Rönnhus Fastigheter', 2, {}, { page, store: textOnly });
  expect([await factsOf('Rönnhus'), await factsOf('Rönnhus', 'equity_ratio')]).toEqual([
    [],
    [41.5, 42.5].map((value) => [value, 'layout']),
  ]);
});

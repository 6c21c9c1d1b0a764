// @module-tag long
// A company whose labels nobody knows: its rows are followed by their numbers, and named once.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { statementsOf } from '../../../steps/figures/statements.js';
import { correctFigure, undoCorrection } from '../../../steps/review/corrections.js';
import { reviewQueue } from '../../../steps/review/queue.js';
import { buildMarts } from '../../../steps/transform/build-marts.js';
import { pdfOf } from '../../support/pdf.ts';
import { extract, newServices, query } from '../../support/store.ts';

const SEED = 20_261;
const MONTHS = ['jan–mar', 'apr–jun', 'jul–sep', 'okt–dec'];
const TO_DATE = ['januari–mars', 'januari–juni', 'januari–september', 'januari–december'];
const DAYS = ['03-31', '06-30', '09-30', '12-31'];
const ROWS = [
  { metric: 'rental_income', label: 'Hyresintäkter', unit: 'mkr', from: 800, to: 990, scale: 1e6 },
  { metric: 'net_operating_income', label: 'Driftsöverskott', unit: 'mkr', from: 500, to: 700, scale: 1e6 },
  { metric: 'property_value', label: 'Fastighetsvärde', unit: 'mkr', from: 41_000, to: 45_000, scale: 1e6 },
  { metric: 'ltv', label: 'Belåningsgrad', unit: '%', from: 440, to: 490, scale: 0.1 },
];
const QUARTERS = [4, 5, 6, 7, 8];
const endOf = (quarter) => `${2023 + Math.floor(quarter / 4)}-${DAYS[quarter % 4]}`;
const sample = (arbitrary, at) => fc.sample(arbitrary, { seed: SEED + at, numRuns: 1 })[0];
const numbers = ROWS.map(({ from, to }, at) =>
  sample(fc.noBias(fc.uniqueArray(fc.integer({ min: from, max: to }), { minLength: 9, maxLength: 9 })), at),
);
const madeUpWord = (at) => `X${sample(fc.noBias(fc.stringMatching(/^[qzxw]{8}$/)), 100 + at)}`;

/** A table of key figures for a quarter, the one before it, and the same one a year earlier. */
function reportOf(quarter, labelOf) {
  const shown = [quarter, quarter - 1, quarter - 4];
  const year = endOf(quarter).slice(0, 4);
  const printed = (row, own) =>
    ROWS[row].unit === '%' ? (numbers[row][own] / 10).toFixed(1).replace('.', ',') : numbers[row][own];
  const table = `
    # Nyckeltal, koncernen

    ^ | ${shown.map((own) => `${MONTHS[own % 4]} ${endOf(own).slice(0, 4)}`).join(' | ')}
    ${ROWS.map(({ unit }, row) => `${labelOf(row)}, ${unit} | ${shown.map((own) => printed(row, own)).join(' | ')}`).join('\n')}`;
  return pdfOf([table], {
    company: 'Fastighets AB Provgården',
    title: `Delårsrapport ${TO_DATE[quarter % 4]} ${year}`,
  });
}

async function storeOf(quarters, labelOf) {
  const services = await newServices();
  for (const quarter of quarters) await extract(services, await reportOf(quarter, (row) => labelOf(row, quarter)));
  await buildMarts(services);
  return services;
}

const figuresOf = async (services, metric) =>
  (
    await query(
      services,
      `select period_end, value from marts.metric_facts
      where metric = '${metric}' and basis in ('quarter', 'instant') and period_end >= '${endOf(4)}' order by period_end`,
    )
  ).map(({ period_end, value }) => [period_end, value]);

const expected = (row) =>
  QUARTERS.map((quarter) => [endOf(quarter), Number((numbers[row][quarter] * ROWS[row].scale).toFixed(1))]);

test('labels that only one report has right give the metrics of every quarter, in any order of loading', async () => {
  const labelOf = (row, quarter) => (quarter === 6 ? ROWS[row].label : madeUpWord(row + 10 * quarter));
  const [forwards, shuffled] = [await storeOf(QUARTERS, labelOf), await storeOf([8, 5, 6, 4, 7], labelOf)];
  for (const [row, { metric }] of ROWS.entries()) expect(await figuresOf(forwards, metric)).toEqual(expected(row));
  const series = 'select fact_id, metric, value, label from marts.series_facts order by fact_id';
  expect(await query(shuffled, series)).toEqual(await query(forwards, series));
  expect(await query(forwards, 'select distinct series_id from marts.series_facts')).toHaveLength(ROWS.length);
});

test('Review asks once for a series, and a click names it for earlier and later reports until it is undone', async () => {
  const labelOf = (row) => (row === 3 ? `Belåningsgrad ${madeUpWord(0)}` : ROWS[row].label);
  const services = await storeOf([4, 5, 6, 7], labelOf);
  const asked = async () => (await reviewQueue(services)).figures.filter(({ metric }) => metric === 'ltv');
  expect(await asked()).toMatchObject([{ period_end: endOf(7) }]);

  const [{ company_id, ...place }] = await query(
    services,
    `select company_id, report_id, page, box from marts.series_facts where unit = 'percent' and period_end = '${endOf(6)}' limit 1`,
  );
  const key = { company_id, period_end: endOf(6), metric: 'ltv', basis: 'instant' };
  await correctFigure(services, key, { action: 'pick', place });
  await extract(services, await reportOf(8, labelOf));
  await buildMarts(services);
  expect(await figuresOf(services, 'ltv')).toEqual(expected(3));
  expect(await asked()).toEqual([]);

  await undoCorrection(services, key);
  expect(await figuresOf(services, 'ltv')).toEqual([]);
});

test("a reworded row keeps its line in the statements, its quarter is derived, and the parent's row stays apart", async () => {
  const services = await newServices();
  const incomeOf = (owner, span, label, [now, then], cost) => `
    # ${owner} resultaträkning

    ^Mkr | ${span} 2025 | ${span} 2024 | jan–dec 2024
    Hyresintäkter | ${now} | ${then} | 1 200
    ${label} | -${cost} | -${cost - 10} | -317
    Driftsöverskott | ${now - cost} | ${then - cost + 10} | 883
    Finansnetto | -50 | -40 | -83
    Resultat före skatt | ${now - cost - 50} | ${then - cost - 30} | 800
    Skatt | -20 | -20 | -100
    Periodens resultat | ${now - cost - 70} | ${then - cost - 50} | 700`;
  for (const [span, title, label, rent, cost] of [
    ['jan–jun', 'januari–juni', 'Driftskostnader', [640, 590], 160],
    ['jan–sep', 'januari–september', 'Kostnader för husen', [970, 890], 245],
  ]) {
    const pages = ['Koncernens', 'Moderbolagets'].map((owner) => incomeOf(owner, span, label, rent, cost));
    await extract(services, await pdfOf(pages, { company: 'Provgården', title: `Delårsrapport ${title} 2025` }));
  }
  const [income] = await statementsOf(services, 'provgården', 'ytd');
  expect(income.rows[1].cells.map(({ shown }) => shown)).toEqual([-160, -245]);
  expect(
    await query(
      services,
      `select scope, basis, origin, value from marts.series_facts
      where label = 'Kostnader för husen' and period_end = '2025-09-30' order by scope, basis`,
    ),
  ).toEqual([
    { scope: 'group', basis: 'quarter', origin: 'derived', value: -85e6 },
    { scope: 'group', basis: 'ytd', origin: 'reported', value: -245e6 },
    { scope: 'parent', basis: 'ytd', origin: 'reported', value: -245e6 },
  ]);
});

// @module-tag long
// Breakdowns on their way into a store, and the vision tier for one that the layout cannot prove.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { STATEMENTS } from '../../support/breakdowns.ts';
import { pdfOf } from '../../support/pdf.ts';
import { openAi } from '../../support/servers.ts';
import { example, extract, kvartal, newServices, newStore, scratch, withSettings } from '../../support/store.ts';

// Its rows are set as lines of text, so the layout finds no table.
const HARD_PAGE = `
  # Kapitalbindning

  Lån i Mkr efter förfalloår, med andel av skulden:

  2026 förfaller 3 100 (34 %),

  2027 förfaller 2 900 (32 %),

  2028 förfaller 3 000 (34 %),

  Totalt förfaller 9 000 (100 %).`;

const tableOf = (values, title = 'Kapitalbindning') => ({
  table: {
    ...{ page: 3, title, corner: 'Förfalloår', columns: ['Lån, Mkr'] },
    rows: values.map((value, at) => ({ label: ['2026', '2027', '2028', 'Totalt'][at], cells: [value] })),
  },
});
const RIGHT = ['3 100', '2 900', '3 000', '9 000'];

async function run(answer, settings) {
  const api = await openAi(({ name }) => (name === 'vision_table' ? answer() : { figures: [] }));
  const services = await newServices({ ...api.env, KVARTAL_TIERS: 'layout,vision', ...settings });
  const pdf = await pdfOf([STATEMENTS, HARD_PAGE]);
  const result = await extract(services, pdf);
  return { services, pdf, result, calls: () => api.calls.filter(({ name }) => name === 'vision_table') };
}

test('a copied table is located and proved, is paid for once, and outlives the key', async () => {
  const { services, pdf, result, calls } = await run(() => tableOf(RIGHT));
  expect(result.breakdowns.map(({ member, value, tier, proof, page }) => [member, value, tier, proof, page])).toEqual([
    ['2026', 3100e6, 'vision', 'arithmetic', 3],
    ['2027', 2900e6, 'vision', 'arithmetic', 3],
    ['2028', 3000e6, 'vision', 'arithmetic', 3],
  ]);
  expect(result.breakdowns[0].box[3]).toBeLessThan(result.breakdowns[1].box[1]);
  for (const again of [services, withSettings(services, { OPENAI_API_KEY: undefined })])
    expect((await extract(again, pdf, { force: true })).breakdowns).toEqual(result.breakdowns);
  expect(calls().map(({ images }) => images.length)).toEqual([1]);
});

test('invented, swapped and incomplete numbers, and invented words, are rejected', async () => {
  const wrong = [
    [tableOf(['3 200', '2 800', '3 000', '9 000']), '3 200 is not printed'],
    [tableOf(['2 900', '3 100', '3 000', '9 000']), '3 100 is not printed at its place'],
    [tableOf(['3 100', '', '3 000', '9 000']), 'do not add up'],
    [tableOf(RIGHT, 'Låneförfall'), '"laneforfall" is not printed'],
  ];
  for (const [answer, why] of wrong) {
    const { result, calls } = await run(() => answer);
    expect([result.breakdowns, calls()[1].data.problems_with_your_last_answer]).toEqual([
      [],
      expect.stringContaining(why),
    ]);
  }
});

test('the spending cap stops the call', async () => {
  const { result, calls } = await run(() => tableOf(RIGHT), { KVARTAL_MAX_COST_USD: '0.000001' });
  expect([result.breakdowns, calls()]).toEqual([[], []]);
  expect(result.notes.join()).toContain('KVARTAL_MAX_COST_USD');
});

test('extract, explain and audit show the breakdowns of an example', async () => {
  const env = await newStore();
  const [file, out] = [example('pahitta-2025Q3'), path.join(scratch(), 'page.png')];
  const { breakdowns } = JSON.parse((await kvartal(env, 'extract', file, '--json')).stdout);
  const kinds = ['segment', 'debt_maturity', 'interest_maturity', 'lease_expiry', 'tenant'];
  expect([...new Set(breakdowns.map(({ breakdown }) => breakdown))]).toEqual(kinds);
  const { stdout } = await kvartal(env, 'explain', file, 'breakdowns', '--out', out);
  expect(stdout).toMatch(/0–1 år +2 041 .* 2026-09-30/);
  expect([stdout.includes("tied to the group's interest_bearing_debt"), fs.existsSync(out)]).toEqual([true, true]);
  const audited = JSON.parse((await kvartal(env, 'audit', '--json')).stdout);
  expect(audited.breakdowns).toContainEqual({ breakdown: 'interest_maturity', arithmetic: 6, single: 6, tied: 6 });
});

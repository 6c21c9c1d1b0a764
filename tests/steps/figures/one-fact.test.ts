// Every kind of figure is a row of marts.all_facts, and is opened and corrected by its id.
import fs from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { factIdOf } from '../../../domain/figures/fact-id.js';
import { decide } from '../../../functions/reread.js';
import { importPrices } from '../../../steps/companies/prices.js';
import { evidenceFor } from '../../../steps/review/evidence.js';
import { keyFor } from '../../../steps/review/keys.js';
import { buildMarts } from '../../../steps/transform/build-marts.js';
import { example, extract, fileWith, forFile, newServices, query } from '../../support/store.ts';

let services;
const idOf = (rest) => `pahitta-fastigheter/${rest}`;
const open = async (fact_id) => evidenceFor(services, await keyFor(services, { fact_id }));
const settle = async (fact_id, decision) => decide(services, await keyFor(services, { fact_id }), decision);
const allFacts = () => query(services, 'select * from marts.all_facts where value is not null order by fact_id');

beforeAll(() =>
  forFile(async () => {
    services = await newServices();
    await extract(services, fs.readFileSync(example('pahitta-2025Q3')));
    const [{ company_id: company }] = await query(services, 'select company_id from marts.company_latest_metrics');
    await importPrices(services, fileWith('prices.csv', 'Datum;Kurs\n2025-11-14;95'), { company });
  }),
);

test('each fact has an id of its own, which SQL and the code agree on, and a rebuild keeps', async () => {
  const facts = await allFacts();
  expect(new Set(facts.map(({ kind }) => kind))).toEqual(new Set(['group', 'member', 'price']));
  expect(new Set(facts.map(({ fact_id }) => fact_id)).size).toBe(facts.length);
  expect(facts.filter((fact) => factIdOf(fact) !== fact.fact_id)).toEqual([]);
  await buildMarts(services, { full: true });
  expect(await allFacts()).toEqual(facts);
});

test.each([
  ['printed', 'ltv', 0],
  ['derived', 'vacancy', 1],
  ['credit', 'value_fall_to_ltv_60_pct', 1],
  ['valuation', 'nrv_discount_pct', 1],
  ['member', 'contracted_rent', 0],
])('the id of a %s figure opens its evidence', async (_, metric, inputs) => {
  const fact = (await allFacts()).findLast((own) => own.metric === metric);
  const evidence = await open(fact.fact_id);
  expect(evidence).toMatchObject({ fact_id: fact.fact_id, fact, cell: { value: fact.value } });
  expect(evidence.inputs).toHaveLength(inputs);
});

test.each(['ltv', 'vacancy', 'contracted_rent'])(
  'a figure of %s is corrected by its id, and that is undone',
  async (metric) => {
    const before = await allFacts();
    const { fact_id, currency } = before.findLast((own) => own.metric === metric);
    const { fact } = await settle(fact_id, { action: 'set', value: '41' });
    expect(fact).toMatchObject({ fact_id, origin: 'corrected', value: currency ? 41e6 : 41 });
    await settle(fact_id, 'undo');
    expect(await allFacts()).toEqual(before);
  },
);

test('a valuation is mended through its inputs, which the refusal names', async () => {
  await expect(settle(idOf('2025-11-14/nrv_discount_pct/price'), { action: 'set', value: '5' })).rejects.toThrow(
    idOf('2025-09-30/epra_nrv_per_share/instant'),
  );
});

test("a credit measure's refusal names the ladder's buckets, and an id on a basis that its metric lacks is refused", async () => {
  const stressed = idOf('2025-09-30/interest_coverage_after_100bp/instant');
  await expect(settle(stressed, { action: 'not_reported' })).rejects.toThrow('/instant/interest_maturity/1/');
  await expect(open(idOf('2025-09-30/ltv/ytd'))).rejects.toThrow('has no basis ytd');
});

test("a member's first quarter, as an earlier release stored it, is one decision", async () => {
  await query(
    services,
    `insert into raw.member_corrections (id, company_id, period_end, breakdown, member_key, metric, basis, action, value, reason, created_at)
     select gen_random_uuid(), company_id, '2020-03-31', 'segment', 'norr', 'rental_income', bases.basis, 'set', 5, '', now()
     from marts.company_latest_metrics, unnest(array['quarter', 'ytd']) as bases (basis)`,
  );
  const [counts] = await query(
    services,
    "select count(*), count(distinct decision_id) as decisions from raw.decisions where member_key = 'norr' and period_end = '2020-03-31'",
  );
  expect(counts).toEqual({ count: 2, decisions: 1 });
});

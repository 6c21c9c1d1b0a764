// @module-tag long
// Decisions and removals through the API: what they change, and that each can be taken back.
import fs from 'node:fs';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { served } from '../../support/api.ts';
import { HARD_PAGE, LOOSE_REPORTS, looselyLabelled, report } from '../../support/reports.ts';
import { example, extract, forFile, newServices, query } from '../../support/store.ts';

let services, api;
const pdfs = new Map();

async function load(source, pdf) {
  pdfs.set(source, await pdf);
  await extract(services, pdf, { source });
}

const slotOf = ({ company_id, period_end, metric, basis }) => ({
  company: company_id,
  period: period_end,
  metric,
  basis,
});
const candidatesOf = async (slot) => (await api.get(`/evidence?${new URLSearchParams(slot)}`)).candidates;
const rents = async (company = 'provgarden') =>
  Object.fromEntries(
    (await api.get(`/facts?company=${company}&metric=rental_income`))
      .filter(({ basis }) => basis === 'ytd')
      .map(({ quarter, value }) => [quarter, value / 1e6]),
  );

beforeAll(() =>
  forFile(async () => {
    services = await newServices();
    for (const [source, options] of Object.entries(LOOSE_REPORTS)) await load(source, looselyLabelled(options));
    api = await served(services);
  }),
);

test('a pick changes what its preview says, never beats an exact label, and goes with its report', async () => {
  const slot = { company: 'provgarden', period: '2025-09-30', metric: 'rental_income', basis: 'ytd' };
  const [before, [candidate]] = [await rents(), await candidatesOf(slot)];
  expect(before).toEqual({ '2022Q3': 680, '2023Q3': 700 });
  const { body: preview } = await api.post('/corrections/preview', { ...slot, candidate });
  expect(preview).toMatchObject({
    label: 'Intäkter',
    changes: [
      { period_end: '2025-06-30', through: 'label', before: null, value: 620e6 },
      { period_end: '2024-09-30', through: 'row', before: null, value: 850e6 },
      { period_end: '2024-06-30', through: 'label', before: null, value: 560e6 },
    ],
  });
  expect(await rents()).toEqual(before);

  const pick = () => api.post('/corrections', { ...slot, action: 'pick', candidate });
  await Promise.all([pick(), pick()]);
  expect(await api.get('/decisions')).toMatchObject([{ action: 'pick', label: 'Intäkter', others: 1 }]);
  expect(await rents()).toEqual({ ...before, '2024Q2': 560, '2024Q3': 850, '2025Q2': 620, '2025Q3': 950 });

  await api.call('DELETE', `/reports/${candidate.report_id}`);
  expect([await rents(), await api.get('/decisions')]).toEqual([before, []]);
  await load('loose-q3.pdf', pdfs.get('loose-q3.pdf'));
});

test("a picked row leaves another report's comparative alone, as its preview says", async () => {
  const company = 'Radhuset';
  await load(
    'row-q3.pdf',
    looselyLabelled({ company, year: 2025, quarter: 3, revenue: 950, lastYear: 1150, lastSpan: 'jan–dec' }),
  );
  await load(
    'row-q4.pdf',
    looselyLabelled({ company, year: 2025, quarter: 4, revenue: 1290, lastYear: 1150, rent: 1120 }),
  );
  const slot = { company, period: '2025-09-30', metric: 'rental_income', basis: 'ytd' };
  const [candidate] = await candidatesOf(slot);
  expect((await api.post('/corrections/preview', { ...slot, candidate })).body).toEqual({
    label: 'Intäkter',
    changes: [],
  });
  await api.post('/corrections', { ...slot, action: 'pick', candidate });
  expect(await rents(company)).toEqual({ '2024Q4': 1100, '2025Q3': 950, '2025Q4': 1120 });
  await api.call('DELETE', `/corrections?${new URLSearchParams(slot)}`);
});

const chosen = (items, at) => items[at % items.length];

async function decide(path, body) {
  const { status, body: answer } = await api.post(path, body);
  expect([status, answer.error]).toEqual([200, undefined]);
}

const printedFacts = () =>
  query(
    services,
    `select * from marts.metric_facts where metric in (select key from raw.metrics) and origin <> 'derived'
     order by company_id, period_end, metric, basis`,
  );

/** Each takes a random number, which chooses what it is done to. */
const MOVES = {
  confirm: async (at) => decide('/corrections', { ...slotOf(chosen(await printedFacts(), at)), action: 'confirm' }),
  withdraw: async (at) =>
    decide('/corrections', { ...slotOf(chosen(await printedFacts(), at)), action: 'not_reported' }),
  async type(at) {
    const amounts = (await printedFacts()).filter(({ metric }) => /^(rental_income|property_value)$/.test(metric));
    await decide('/corrections', { ...slotOf(chosen(amounts, at)), action: 'set', value: String(500 + at) });
  },
  async pick(at) {
    const open = (await api.get('/review')).figures.filter(({ printed }) => printed);
    const slot = slotOf(chosen(open.length ? open : await printedFacts(), at));
    const candidate = chosen(await candidatesOf(slot), at);
    if (candidate) await decide('/corrections', { ...slot, action: 'pick', candidate });
  },
  async member(at) {
    const members = (await api.get('/breakdowns')).tables.flatMap((table) => table.members);
    if (members.length === 0) return;
    const own = chosen(members, at);
    const { member, breakdown, split } = own;
    const decision = at % 2 ? { action: 'not_reported' } : { action: 'set', value: '7' };
    await decide('/breakdowns/corrections', { ...slotOf(own), member, breakdown, split, ...decision });
  },
  async remove(at) {
    const { id } = chosen(
      (await api.get('/reports')).sort((a, b) => a.source.localeCompare(b.source)),
      at,
    );
    expect((await api.call('DELETE', `/reports/${id}?typed=${at % 2 === 0}`)).status).toBe(200);
  },
};

async function wholeMart() {
  const relations = ['metric_facts', 'company_quarter_metrics', 'breakdown_facts', 'statement_lines', 'credit_profile'];
  const mart = { queue: (await api.get('/review')).figures };
  for (const name of relations)
    mart[name] = (await query(services, `select * from marts.${name}`)).map((row) => JSON.stringify(row)).sort();
  return mart;
}

test(
  'random decisions and removals, once undone in any order, give the first mart back',
  { tags: 'long', timeout: 600_000 },
  async () => {
    await load('hard-q3.pdf', report({ more: [HARD_PAGE] }));
    await load('hard-q4.pdf', report({ quarter: 4, rent: '1 200', more: [HARD_PAGE.replaceAll('09-30', '12-31')] }));
    for (const name of ['pahitta-2025Q2', 'pahitta-2025Q3']) await load(name, fs.readFileSync(example(name)));
    const first = await wholeMart();
    const names = [...Object.keys(MOVES), 'pick', 'pick', 'remove', 'type'];
    const round = fc.tuple(
      fc.shuffledSubarray(names, { minLength: names.length }),
      fc.array(fc.nat(999), { minLength: names.length, maxLength: names.length }),
    );
    for (const [moves, numbers] of fc.sample(round, { seed: 30, numRuns: 3 })) {
      for (const [at, move] of moves.entries()) await MOVES[move](numbers[at]);
      expect(await wholeMart()).not.toEqual(first);

      const inForce = (await api.get('/decisions')).filter(({ undone_at }) => !undone_at);
      for (const number of numbers.slice(0, inForce.length)) {
        const [{ id }] = inForce.splice(number % inForce.length, 1);
        expect((await api.call('DELETE', `/decisions/${id}`)).status).toBe(200);
      }
      const stored = (await api.get('/reports')).map(({ source }) => source);
      for (const [source, pdf] of pdfs) if (!stored.includes(source)) await load(source, pdf);
      expect(await wholeMart()).toEqual(first);
    }
  },
);

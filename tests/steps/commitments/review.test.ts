// @module-tag long
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { OPERATIONS } from '../../../routes/responses.js';
import { commitmentsOf, ratingsOf } from '../../../steps/commitments/load.js';
import { mergeCompanies } from '../../../steps/companies/merge.js';
import { asOf } from '../../../steps/mart/as-of.js';
import { openMart } from '../../../steps/mart/open.js';
import { served } from '../../support/api.ts';
import { readAs } from '../../support/quoted.ts';
import { report } from '../../support/reports.ts';
import { extract, forFile, kvartal, newStore, open, query, scratch } from '../../support/store.ts';

const GUIDANCE = { kind: 'guidance', metric: 'rental_income', currency: 'SEK', for_period_end: '2025-12-31' };
const LTV = { metric: 'ltv', high: 65 };
const Q3 = [{ ...GUIDANCE, low: 1250e6, high: 1250e6 }, LTV];
const RATED = [{ agency: 'sp', rating: 'BBB', outlook: 'stable' }];

let services, env, api, q2, q3;

async function load(given) {
  const { report_id } = await extract(services, report(given));
  return (await query(services, `select id as report_id, company_id from raw.reports where id = '${report_id}'`))[0];
}

const covenant = async () => (await api.get('/commitments?kind=covenant'))[0];
const decide = (id, decision) => api.post(`/${id[0] === 'c' ? 'commitments' : 'ratings'}/${id}/decisions`, decision);

async function undoAll() {
  for (const { id } of await api.get('/decisions')) await api.call('DELETE', `/decisions/${id}`);
}

beforeAll(() =>
  forFile(async () => {
    env = await newStore({ KVARTAL_TIERS: 'layout' });
    services = open(env, { isServer: true });
    [q2, q3] = [await load({ quarter: 2, rent: '600' }), await load({})];
    await readAs(services, q2, [{ ...GUIDANCE, low: 1180e6, high: 1220e6 }], [{ agency: 'sp', rating: 'BBB-' }]);
    await readAs(services, q3, Q3, RATED);
    api = await served(services);
  }),
);

test("the latest report's rows are set against the report before and the year to date", async () => {
  const rows = await api.get('/commitments?company=Testhus');
  expect(rows).toMatchObject([
    { period_end: '2025-09-30', status: 'raised', previous: 1200e6, outcome: null, outcome_to_date: 900e6 },
    { metric: 'ltv', low: null, high: 65, origin: 'reported', box: [50, 100, 300, 112] },
  ]);
  expect(await api.get('/ratings')).toMatchObject([{ rating: 'BBB', previous_rating: 'BBB-', status: 'raised' }]);
  expect(await api.get('/commitments?period=2025Q2')).toMatchObject([{ low: 1180e6, status: null }]);
  expect(await api.get('/commitments?period=all&metric=rental_income')).toHaveLength(2);
  expect((await api.call('GET', '/commitments?group=nowhere')).status).toBe(404);
});

test('an earlier day knows nothing of a later report', async () => {
  const then = { day: '2025-10-01', marts: ['commitments', 'ratings'], companySet: undefined };
  const rows = await asOf(services, then, async (mart) => [
    ...(await commitmentsOf(mart, { latest: true })),
    ...(await ratingsOf(mart, { latest: true })),
  ]);
  expect(rows).toMatchObject([{ low: 1180e6 }, { rating: 'BBB-', status: 'new' }]);
});

test('a correction outlasts rereads that find other limits or nothing, until it is undone', async () => {
  const { commitment_id } = await covenant();
  await decide(commitment_id, { action: 'set', high: '60', reason: 'see note 4' });
  const { body } = await decide(commitment_id, { action: 'set', high: '60 %' });
  expect(body).toMatchObject({ row: { high: 60, origin: 'corrected' }, decisions: [{ reason: 'see note 4' }] });
  OPERATIONS['post /commitments/:id/decisions'][1].parse(body);
  for (const reread of [[{ ...LTV, high: 66 }], [], Q3]) {
    await readAs(services, q3, reread, RATED);
    expect(await api.get('/commitments?kind=covenant')).toMatchObject([{ high: 60, origin: 'corrected' }]);
    expect((await api.get(`/commitments/${commitment_id}`)).decisions).toHaveLength(1);
  }
  expect(await query(services, 'select from raw.corrections')).toEqual([]);
  await undoAll();
  expect(await covenant()).toMatchObject({ commitment_id, high: 65, origin: 'reported' });
});

test('a rejected rating leaves the mart, and is no longer what the next is held against', async () => {
  const [{ rating_id }] = await api.get('/ratings?period=2025Q2');
  expect((await decide(rating_id, { action: 'not_reported' })).body).toMatchObject({ is_rejected: true });
  expect(await api.get('/ratings?period=all')).toMatchObject([{ rating: 'BBB', status: 'new' }]);
  await decide(rating_id, { action: 'set', rating: 'bbb+', outlook: 'negative' });
  expect(await api.get('/ratings')).toMatchObject([{ status: 'lowered', previous_outlook: 'negative' }]);
  await undoAll();
});

test('what cannot be a limit or a rating is refused by its cause', async () => {
  const [[{ commitment_id }], [{ rating_id }]] = [await api.get('/commitments'), await api.get('/ratings')];
  for (const [id, typed, cause] of [
    [commitment_id, { low: '1 300' }, 'above the upper'],
    [commitment_id, { low: null, high: 'none' }, 'needs a limit'],
    [commitment_id, { low: '100 MEUR' }, 'is in SEK'],
    [commitment_id, { low: 'much' }, 'is not a value'],
    [commitment_id, {}, 'Give low, high or both'],
    [commitment_id, { action: 'confirm', low: '1' }, 'Only the action'],
    [rating_id, { rating: 'Baa2' }, 'is no rating by S&P'],
    ['c0', { low: '1' }, 'No commitment has the id'],
  ])
    expect((await decide(id, { action: 'set', ...typed })).body.error).toContain(cause);
  expect((await api.get('/decisions')).filter(({ undone_at }) => !undone_at)).toEqual([]);
});

test('the command line lists, corrects and undoes, and a backup keeps it all', { tags: ['long'] }, async () => {
  const { commitment_id } = await covenant();
  const said = async (store, ...args) => Object.values(await kvartal(store, ...args)).join('\n');
  expect(await said(env, 'correct', '--commitment', commitment_id, '--high', '55')).toContain(
    'at most 55 %, corrected',
  );
  expect(await said(env, 'correct')).toMatch(/Covenant, loan-to-value ratio \(c\w+\) +set +at most 55 %/);
  const [file, restored] = [path.join(scratch(), 'backup.gz'), await newStore()];
  await kvartal(env, 'backup', file);
  await kvartal(restored, 'restore', file);
  const listed = await said(restored, 'commitments', 'testhus', '2025Q3');
  expect(listed).toMatch(/1,250 MSEK, raised from 1,200 MSEK[^]*at most 55 %[^]*65 procent.” \(p. 1, c[^]*S&P BBB/);
  expect(await said(env, 'correct', '--commitment', commitment_id, '--undo')).toContain('at most 65 %');
  expect(await said(env, 'correct', '--low', '3')).toContain('Give --commitment');
});

test("of two editions the loaders give the later one's, and the relation both", async () => {
  const later = await load({ rent: '901' });
  await query(services, `update raw.reports set is_correction = true where id = '${later.report_id}'`);
  await readAs(services, later, [{ ...LTV, high: 70 }]);
  const [mart, scope] = [await openMart(services), { companies: [q3.company_id], periodEnd: '2025-09-30' }];
  expect(await commitmentsOf(mart, scope)).toMatchObject([{ high: 70 }]);
  expect(await ratingsOf(mart, scope)).toMatchObject([{ rating: 'BBB' }]);
  expect(await query(services, `select from marts.commitments where metric = 'ltv'`)).toHaveLength(2);
  await api.call('DELETE', `/reports/${later.report_id}`);
  expect(await covenant()).toMatchObject({ high: 65 });
});

test('a decision follows a merge, and goes with its report', async () => {
  await decide((await covenant()).commitment_id, { action: 'confirm' });
  const { company } = await mergeCompanies(services, q3.company_id, 'Castellum');
  expect(await covenant()).toMatchObject({ company_id: company.id, high: 65, origin: 'corrected' });
  await api.call('DELETE', `/reports/${q3.report_id}`);
  expect(await query(services, 'select quarter from marts.commitments')).toEqual([{ quarter: '2025Q2' }]);
  expect((await api.get('/decisions')).filter(({ report_id }) => report_id === q3.report_id)).toEqual([]);
});

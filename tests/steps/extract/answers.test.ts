// @module-tag long
// What a model is asked for on the pages that it is shown, and what becomes of its answers.
import { expect, test } from 'vitest';
import { reviewQueue } from '../../../steps/review/queue.js';
import { STATEMENTS } from '../../support/breakdowns.ts';
import { pdfOf } from '../../support/pdf.ts';
import { HARD_PAGE, report, RIGHT_CLAIM } from '../../support/reports.ts';
import { openAi } from '../../support/servers.ts';
import { extract, forFile, newServices, query, valueOf, withSettings } from '../../support/store.ts';

let reply;
const { api, services } = await forFile(async () => {
  const api = await openAi((call) => reply(call) ?? { figures: [], names: [], table: null });
  return { api, services: await newServices(api.env) };
});

async function run(pdf, answer, request) {
  reply = answer;
  const before = api.calls.length;
  const result = await extract(services, pdf, request);
  return { result, calls: api.calls.slice(before) };
}

const says = (...claims) => ({ figures: claims.map((claim) => ({ ...RIGHT_CLAIM, ...claim })) });
const queuedFor = async ({ company }, metric) =>
  (await reviewQueue(services)).figures.filter((own) => own.company === company && own.metric === metric);
const factsOf = ({ report_id }, metric) =>
  query(
    services,
    `select value, flag_codes from marts.metric_facts where report_id = '${report_id}' and metric = '${metric}' and period_end = '2025-09-30'`,
  );

test('a page that is sent is also asked for what the layout calls not reported', async () => {
  const pdf = await report({ company: 'Alhus Fastigheter', more: [`${HARD_PAGE}\nLånekvot, % | 44,5 | 45,5`] });
  const request = { metrics: ['lease_duration', 'ltv'] };
  const plain = await extract(withSettings(services, { OPENAI_API_KEY: undefined }), pdf, request);
  expect(plain.missing).toContainEqual({ metric: 'ltv', reason: 'not_reported' });
  const answer = () => says({ metric: 'ltv', printed: '44,5', label: 'Lånekvot, %', unit: '%' });
  const { result, calls } = await run(pdf, answer, { ...request, force: true });
  expect([calls.length, valueOf(result, 'ltv')]).toMatchObject([1, { value: 44.5, tier: 'vision' }]);
  expect(valueOf((await run(pdf, answer, { ...request, force: true })).result, 'ltv').value).toBe(44.5);
});

test('a breakdown with an unknown title is copied from a page that is sent', async () => {
  const rows = [
    ['2026', '3 100'],
    ['2027', '2 900'],
    ['2028', '3 000'],
    ['Totalt', '9 000'],
  ];
  const page = `${HARD_PAGE}\n\n# Vår trappa\n\n^År | Mkr\n${rows.map((row) => row.join(' | ')).join('\n')}`;
  const table = {
    page: 3,
    title: 'Vår trappa',
    corner: 'År',
    columns: ['Mkr'],
    rows: rows.map(([label, cell]) => ({ label, cells: [cell] })),
  };
  const { result } = await run(pdfOf([STATEMENTS, page], { company: 'Bokhus Fastigheter' }), ({ name }) =>
    name === 'vision_table'
      ? { table }
      : name === 'vision_figures'
        ? { figures: [], tables: [{ kind: 'debt_maturity', page: 3 }] }
        : undefined,
  );
  expect(result.breakdowns.map(({ breakdown, value, tier }) => [breakdown, value, tier])).toEqual(
    [3100e6, 2900e6, 3000e6].map((value) => ['debt_maturity', value, 'vision']),
  );
});

test('a breakdown that was found in part gets the rest from a page that is sent', async () => {
  const page = `${HARD_PAGE}

    # Segment

    ^Mkr, jan–sep 2025 | Hyresintäkter | Driftsöverskott
    Stockholm | 500 | 350
    Göteborg | 400 | 280
    Totalt | 900 | 630

    # Segment efter slag

    Hyresintäkter i Mkr för jan–sep 2025:

    Kontor gav 610,

    Lager gav 290,

    Totalt blev det 900.`;
  const rows = Object.entries({ Kontor: '610', Lager: '290', Totalt: '900' }).map(([label, cell]) => ({
    label,
    cells: [cell],
  }));
  const table = { page: 3, title: 'Segment efter slag', corner: 'Mkr, jan–sep 2025', columns: ['Hyresintäkter'], rows };
  const answers = { vision_table: { table }, vision_figures: { figures: [], tables: [{ kind: 'segment', page: 3 }] } };
  const { result } = await run(
    pdfOf([STATEMENTS, page], { company: 'Almhus Fastigheter' }),
    ({ name }) => answers[name],
  );
  const rents = result.breakdowns.filter(({ metric }) => metric === 'rental_income');
  expect(rents.map(({ split, member, value, tier }) => [split, member, value / 1e6, tier])).toEqual([
    [1, 'Stockholm', 500, 'layout'],
    [1, 'Göteborg', 400, 'layout'],
    [2, 'Kontor', 610, 'vision'],
    [2, 'Lager', 290, 'vision'],
  ]);
});

test('an objection to a label goes to Review, and no retry puts a neighbour in its place', async () => {
  const page = `${HARD_PAGE}\nJusterad belåningsgrad, % | 44,5 | 45,5\nAndel gröna lån, % | 61,0 | 52,0`;
  const ltv = (printed, label) => ({ metric: 'ltv', printed, label, unit: '%' });
  const { result, calls } = await run(
    report({ company: 'Ekhus Fastigheter', more: [page] }),
    ({ data }) =>
      data.problems_with_your_last_answer
        ? says(ltv('61,0', 'Andel gröna lån, %'), {})
        : says(ltv('44,5', 'Justerad belåningsgrad, %'), { printed: '7,7' }),
    { metrics: ['lease_duration', 'ltv'] },
  );
  expect(calls[1].data.problems_with_your_last_answer).not.toContain('ltv');
  expect([await factsOf(result, 'ltv'), await queuedFor(result, 'ltv')]).toMatchObject([
    [],
    [{ printed: '44,5', detail: expect.stringContaining('another measure') }],
  ]);
});

test('a derivative among the assets is a negative liability', async () => {
  const sheet = STATEMENTS.replace(
    'Likvida medel | 700 | 650',
    'Likvida medel | 580 | 550\nSäkringsposter | 120 | 100',
  );
  const claim = { metric: 'net_derivatives', page: 2, printed: '120', label: 'Säkringsposter', unit: 'Mkr' };
  const pdf = (company) => pdfOf([`${sheet}\n\n${HARD_PAGE}`], { company });
  const seen = await run(pdf('Granhus Fastigheter'), () => says(claim), {
    metrics: ['lease_duration', 'net_derivatives'],
  });
  const named = await run(pdf('Enhus Fastigheter'), ({ name, data }) => {
    const row = data.tables?.flatMap(({ rows }) => rows).find(({ label }) => label === claim.label);
    return name === 'row_names' ? { names: [{ row: row.id, metric: claim.metric }] } : undefined;
  });
  for (const { result } of [seen, named])
    expect(await factsOf(result, claim.metric)).toMatchObject([{ value: -120e6 }]);
});

test("a sentence's comma parts thousands where only that fits the balance sheet", async () => {
  const page = `${HARD_PAGE}\n\nWhat we owe the banks came to SEK 9,091 million.`;
  const claim = {
    metric: 'interest_bearing_debt',
    printed: '9,091',
    label: 'What we owe the banks',
    column_header: '',
    unit: 'SEK million',
  };
  const { result } = await run(report({ company: 'Lindhus Fastigheter', more: [page] }), () => says(claim), {
    metrics: ['lease_duration', claim.metric],
  });
  expect(valueOf(result, claim.metric)?.value).toBe(9091e6);
});

test("a rejection names the cause at the model's own row, also when another row has the number", async () => {
  const page = HARD_PAGE.replace('2024-09-30', '2024-09-30\nSjukfrånvaro, % | 6,9 | 5,0');
  const { result } = await run(
    report({ company: 'Rönnhus Fastigheter', more: [page] }),
    () => says({ printed: '6,9' }),
    {
      metrics: ['lease_duration'],
    },
  );
  expect(result.notes[0]).toContain("is not for this report's closing date");
});

test('a disagreement flags the figure, and the signal is not clean', async () => {
  const label = 'Avtalslängd enligt registret, år';
  const page = `# Nyckeltal\n\n^ | 2025-09-30 | 2024-09-30\nÅterstående kontraktstid, år | 5,1 | 5,3\n${label} | 6,4 | 6,9`;
  const { result } = await run(report({ company: 'Tallhus Fastigheter', more: [page] }), () => says({ label }), {
    metrics: ['lease_duration'],
  });
  expect([
    result.signal,
    await factsOf(result, 'lease_duration'),
    await queuedFor(result, 'lease_duration'),
  ]).toMatchObject([
    'partial_fallback',
    [{ value: 5.1, flag_codes: ['model_disagrees'] }],
    [{ problem: 'conflicting', printed: '6,4' }],
  ]);
});

test('a missing company name is asked for, must be printed, and outlives the key', async () => {
  const pdf = (text) => pdfOf([STATEMENTS, text], { company: '' });
  const request = { metrics: ['total_assets'] };
  const answer = ({ name }) => (name === 'company_name' ? { company: 'Videlunden' } : undefined);
  expect((await run(pdf('Vi tackar för i år.'), answer, request)).result.company).toBeNull();
  const printed = await pdf('Vi på videlunden tackar för i år.');
  expect((await run(printed, answer, request)).result.company).toBe('Videlunden');
  const keyless = withSettings(services, { OPENAI_API_KEY: undefined });
  expect((await extract(keyless, printed, { ...request, force: true })).company).toBe('Videlunden');
});

// @module-tag long
// A backtest sees only what was public, and growth is on one footing.
import { beforeAll, expect, test } from 'vitest';
import { askQuestion } from '../../../steps/ask/ask.js';
import { buildMarts } from '../../../steps/transform/build-marts.js';
import { markStale } from '../../../steps/transform/news.js';
import { served } from '../../support/api.ts';
import { filing } from '../../support/histories.ts';
import { extract, forFile, newServices, query } from '../../support/store.ts';

const COMPANY = { company: 'Hagtorn Fastigheter', number: '559000-0005' };
const DAY = '2026-02-20';
const PUBLIC = [
  { year: 2024, quarter: 3, rent: [700, 650], day: '25 oktober 2024' },
  { quarter: 3, rent: [600, 560], day: '24 oktober 2025' },
  { quarter: 4, rent: [810, 750], day: '12 februari 2026' },
];
const LATER = [
  { quarter: 4, rent: [800, 750], day: '26 mars 2026', title: 'Årsredovisning 2025' },
  { year: 2026, quarter: 1, rent: [215, 195] },
];
let [services, api, apiThen] = [];

async function storeOf(pdfs, priceDays) {
  const own = await newServices();
  for (const pdf of pdfs) await extract(own, pdf);
  const prices = priceDays.map((day, at) => `('hagtorn-fastigheter', '${day}', ${80 + at}, 'SEK')`);
  await query(own, `insert into raw.share_prices (company_id, price_date, price, currency) values ${prices}`);
  await markStale(await own.db(), ['hagtorn-fastigheter']);
  await buildMarts(own);
  return own;
}

beforeAll(() =>
  forFile(async () => {
    const [early, late] = [PUBLIC, LATER].map((filings) => filings.map((own) => filing({ ...COMPANY, ...own })));
    services = await storeOf([...early, ...late], [DAY, '2026-02-23']);
    api = await served(services);
    apiThen = await served(await storeOf(early, [DAY]));
  }),
);

test.each([
  '/facts?',
  '/mart?company=hagtorn&',
  '/export?facts=true&',
  '/figures?',
  '/figures?history=true&change=year&',
])('%sas_of gives what a store of that day gave', async (path) => {
  const then = await apiThen.get(path);
  expect(await api.get(`${path}as_of=${DAY}`)).toEqual(then);
  expect(await api.get(path)).not.toEqual(then);
});

test('a report counts from its own day, and one without a day from three months after its period', async () => {
  const latest = async (day) => (await api.get(`/facts?metric=rental_income&as_of=${day}`)).at(-1)?.quarter;
  expect(await latest('2025-10-23')).toBe('2024Q3');
  expect(await latest('2025-10-24')).toBe('2025Q3');
  expect(await latest('2026-06-29')).toBe('2025Q4');
  expect(await latest('2026-06-30')).toBe('2026Q1');
  expect((await api.call('GET', '/facts?as_of=yesterday')).status).toBe(400);
});

test('a figure has a version for each value, and a derived one the day of its last input', async () => {
  const year = `period_end = '2025-12-31' and metric = 'rental_income'`;
  expect(
    await query(
      services,
      `select value, known_from, known_until from marts.fact_versions where ${year} and basis = 'ytd' order by 2`,
    ),
  ).toEqual([
    { value: 810e6, known_from: '2026-02-12', known_until: '2026-03-26' },
    { value: 800e6, known_from: '2026-03-26', known_until: null },
  ]);
  const key = 'company_id, period_end, metric, basis, value';
  expect(
    await query(services, `select ${key} from marts.fact_versions where known_until is null order by ${key}`),
  ).toEqual(await query(services, `select ${key} from marts.metric_facts order by ${key}`));
  expect(
    await query(services, `select value, published_on from marts.metric_facts where ${year} and basis = 'quarter'`),
  ).toEqual([{ value: 200e6, published_on: '2026-03-26' }]);
});

test("growth is against the report's own comparative, which is cited", async () => {
  const { cells } = await api.get('/figures?metric=rental_income&period=2025Q3&basis=ytd&change=year');
  expect(cells[0].change).toMatchObject({
    difference: 40e6,
    base: { value: 560e6, origin: 'comparative', source: { report_id: cells[0].source.report_id, printed: '560' } },
  });
  const answer = await askQuestion(
    services,
    "How much did Hagtorn's rental income grow in January–September 2025?",
    {},
  );
  expect(answer.answer).toContain('+7.1 %');
  expect(answer.citations.map(({ quote }) => quote)).toEqual(['Hyresintäkter 600', 'Hyresintäkter 560']);
});

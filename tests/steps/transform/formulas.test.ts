import { beforeAll, expect, test } from 'vitest';
import { importPrices } from '../../../steps/companies/prices.js';
import { served } from '../../support/api.ts';
import { pdfOf } from '../../support/pdf.ts';
import { projectWith } from '../../support/project.ts';
import { extract, fileWith, forFile, newServices, query } from '../../support/store.ts';

const valuation = { stands_in: 'valuation', unit: 'multiple' };
const SEEDS = {
  return_on_equity: { formula: '100 * r12(net_profit) / ((total_equity + last_year(total_equity)) / 2)' },
  rent_after_interest: { formula: 'rental_income + net_financial_items', kind: 'flow', unit: 'money' },
  debt_years: { formula: 'interest_bearing_debt / r12(rent_after_interest)', unit: 'multiple' },
  earnings_on_equity: { formula: '100 * r12(earnings_per_share) / equity_per_share' },
  rent_growth: { formula: '100 * (rental_income / last_year(rental_income) - 1)', kind: 'flow' },
  equity_gain: { formula: 'if(total_equity > 3500000000, 1, 0) * total_equity', unit: 'money' },
  half_known: { formula: 'if(total_equity > 0, total_equity, short_term_debt)', unit: 'money' },
  price_to_rent: {
    ...valuation,
    formula: 'market_cap / r12(rental_income)',
    name: { en: 'Rent multiple', sv: 'Hyresmultipel' },
  },
  price_to_old_equity: { ...valuation, formula: 'market_cap / last_year(total_equity)' },
  price_to_cash_flow: { ...valuation, formula: 'market_cap / r12(operating_cash_flow)' },
  cash_to_rent: { stands_in: 'credit_profile', formula: '100 * cash / r12(rental_income)' },
};

const REPORT = `# Koncernens resultaträkning

  ^Mkr | jan–dec 2024 | jan–dec 2023
  Hyresintäkter | 700 | 560
  Fastighetskostnader | –250 | –160
  Driftnetto | 450 | 400
  Finansnetto | –200 | –160
  Årets resultat | 250 | 240

  # Nyckeltal

  ^Mkr | 2024-12-31 | 2023-12-31
  Räntebärande skulder | 5 000 | 4 800
  Likvida medel | 140 | 150
  Summa eget kapital | 4 250 | 2 000
  Antal utestående aktier | 50 000 000 | 50 000 000
  Eget kapital per aktie, kr | 85,00 | 40,00

  # Data per aktie

  ^Kr | jan–dec 2024 | jan–dec 2023
  Resultat per aktie, kr | 5,00 | 4,80`;

let services, api, company;

beforeAll(async () => {
  const files = Object.entries(SEEDS).map(([key, fields]) => {
    const words = { en: `My ${key}`, sv: `Mitt ${key}` };
    const seed = { key, name: words, definition: words, kind: 'balance', unit: 'percent', decimals: 2, ...fields };
    return [`derived_measures/${key}.yml`, seed];
  });
  services = await forFile(() => newServices({ KVARTAL_PROJECT_DIR: projectWith(Object.fromEntries(files)) }));
  ({ company } = await extract(services, pdfOf(REPORT, { title: 'Bokslutskommuniké januari–december 2024' })));
  await importPrices(services, fileWith('prices.csv', 'Datum;Kurs\n2025-03-03;70'), { company });
  api = await forFile(() => served(services));
});

const factsOf = (metric) =>
  query(services, `select period_end, basis, value from marts.metric_facts where metric = '${metric}' order by 1, 2`);
const at = (period_end, value, basis = 'instant') => ({ period_end, basis, value });

test.each([
  ['return_on_equity', [at('2024-12-31', 8)]],
  ['debt_years', [at('2023-12-31', 12), at('2024-12-31', 10)]],
  ['earnings_on_equity', [at('2023-12-31', 12), at('2024-12-31', 5.88)]],
  ['rent_growth', [at('2024-12-31', 25, 'r12'), at('2024-12-31', 25, 'ytd')]],
  ['equity_gain', [at('2023-12-31', 0), at('2024-12-31', 4250e6)]],
  ['half_known', []],
])('%s is given only where all its inputs are known', async (metric, facts) => {
  expect(await factsOf(metric)).toEqual(facts);
});

test("a balance over twelve months has no span, and names last year's input by its own date", async () => {
  const [fact] = await query(services, "select * from marts.metric_facts where metric = 'return_on_equity'");
  expect(fact.period_start).toBeNull();
  expect(fact.derived_from).toEqual([
    { metric: 'net_profit', basis: 'ytd', period_end: '2024-12-31' },
    { metric: 'total_equity', basis: 'instant', period_end: '2024-12-31' },
    { metric: 'total_equity', basis: 'instant', period_end: '2023-12-31' },
  ]);
});

test('one seed adds a valuation multiple, with its column, inputs and reason', async () => {
  const [row] = await query(services, 'select * from marts.valuation');
  expect(Object.entries(row).slice(-3)).toEqual([
    ['price_to_cash_flow', null],
    ['price_to_old_equity', 1.75],
    ['price_to_rent', 5],
  ]);
  expect(row.derived_from.price_to_rent).toEqual([
    { metric: 'shares_outstanding', basis: 'instant', period_end: '2024-12-31' },
    { metric: 'rental_income', basis: 'ytd', period_end: '2024-12-31' },
  ]);
  expect(row.missing_codes).toMatchObject({
    price_to_cash_flow: 'no_year_of_input',
    nrv_discount_pct: 'no_nrv_per_share',
  });
  expect(row.missing_because.price_to_cash_flow).toMatch(/^twelve months of a figure/);
});

test('the new multiple answers in /figures and in ask', async () => {
  const { cells } = await api.get(`/figures?${new URLSearchParams({ company, metric: 'price_to_rent' })}`);
  expect(cells).toMatchObject([{ value: 5, price_date: '2025-03-03' }]);
  const { body } = await api.post('/ask', { question: `What is the rent multiple of ${company}?` });
  expect(body.query.measures).toEqual(['price_to_rent']);
  expect(body.answer).toMatch(/\b5(\.0+)?\s?[x×]/);
});

test('one seed adds a column to the credit profile', async () => {
  const [row] = await query(services, 'select * from marts.credit_profile order by period_end desc');
  expect(Object.entries(row).at(-1)).toEqual(['cash_to_rent', 20]);
  expect(row.missing_codes.liquidity).toBe('no_undrawn_credit');
});

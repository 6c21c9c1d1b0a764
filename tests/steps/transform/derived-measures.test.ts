import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { loadCatalogue } from '../../../adapters/seeds.js';
import { served } from '../../support/api.ts';
import { ROOT } from '../../support/machine.ts';
import { pdfOf } from '../../support/pdf.ts';
import { projectWith } from '../../support/project.ts';
import { extract, newServices, query } from '../../support/store.ts';

const seed = (fields = {}) => ({
  key: 'cash_cover',
  name: { en: 'Cash cover', sv: 'Kassatäckning' },
  definition: { en: 'Cash as a share of net debt.', sv: 'Likvida medel som andel av nettoskulden.' },
  formula: '100 * cash / net_debt',
  decimals: 1,
  kind: 'balance',
  unit: 'percent',
  better: 'higher',
  asked_as: ['cash cushion'],
  ...fields,
});

test("one file in a user's folder adds a measure to the mart, ask and the API", async () => {
  const services = await newServices({ KVARTAL_PROJECT_DIR: projectWith({ 'derived_measures/cover.yml': seed() }) });
  const { company } = await extract(
    services,
    pdfOf(
      '# Nyckeltal\n\n^Mkr | 2025-09-30 | 2024-12-31\nRäntebärande skulder | 1 100 | 900\nLikvida medel | 100 | 950',
    ),
  );
  // Net debt is not printed, so its own formula stands in. A year earlier it was below zero, which gives no ratio.
  for (const relation of ['company_quarter_metrics', 'company_latest_metrics']) {
    const rows = await query(services, `select * from marts.${relation} order by period_end desc`);
    expect(Object.entries(rows[0]).at(-1)).toEqual(['cash_cover_pct', 10]);
    const [{ comment }] = await query(
      services,
      `select col_description('marts.${relation}'::regclass, ${Object.keys(rows[0]).length}) as comment`,
    );
    expect(comment).toBe('Derived: Cash cover (Kassatäckning). Cash as a share of net debt.');
  }

  const api = await served(services);
  expect((await api.get('/measures')).find(({ key }) => key === 'cash_cover')).toMatchObject({
    column: 'cash_cover_pct',
    better: 'higher',
    is_derived: true,
  });
  expect(await api.get('/facts?metric=cash_cover')).toMatchObject([
    { value: 10, origin: 'derived', derived_from: [{ metric: 'cash' }, { metric: 'interest_bearing_debt' }] },
  ]);
  for (const question of [`What is the cash cushion of ${company}?`, `Vad är kassatäckningen i ${company}?`]) {
    const { body } = await api.post('/ask', { question });
    expect(body.query.measures).toEqual(['cash_cover']);
    expect(body.answer).toMatch(/\b10([.,]0)?\s?%/);
  }
});

test.each([
  [{ formula: 'cash / debts' }, 'names "debts", which is no metric'],
  [{ formula: 'sqrt(cash)' }, 'cannot have "("'],
  [{ formula: 'cash; select 1' }, 'cannot have ";"'],
  [{ formula: '100 * (cash' }, 'ends too early'],
  [{ formula: 'cash_cover + 1' }, 'goes in a circle'],
  [{ formula: 'rental_income / cash' }, 'its own kind must be flow'],
  [{ formula: '42' }, 'at least one metric'],
  [{ formula: 'ltv', unit: 'money' }, 'must name an amount'],
  [{ key: 'ltv', formula: 'cash' }, 'Another measure has the key'],
  [{ key: 'market_cap', formula: 'cash' }, 'Another measure has the key'],
  [{ formula: 'r12(cash)' }, 'r12() is for flows'],
  [{ formula: 'last_year(cash)' }, 'of its own period'],
  [{ formula: 'cash / market_cap' }, 'needs "stands_in: valuation"'],
  [{ stands_in: 'valuation', formula: 'market_cap / rental_income' }, 'Write r12(rental_income)'],
  [{ stands_in: 'valuation', formula: 'last_year(share_price)' }, "is for a report's figures"],
  [{ stands_in: 'valuation', formula: 'cash_cover' }, 'goes in a circle'],
  [{ stands_in: 'valuation', key: 'notes' }, 'Another measure has the key or column'],
  [{ stands_in: 'valuation', when_missing: { cash: 'gone' } }, 'must be a reason'],
])('a derived measure with %o is refused by its file name', (fields, message) => {
  const folder = projectWith({ 'derived_measures/mine.yml': seed(fields) });
  expect(() => loadCatalogue(undefined, folder)).toThrow(path.join(folder, 'derived_measures', 'mine.yml'));
  expect(() => loadCatalogue(undefined, folder)).toThrow(message);
});

test('a new formula does not make the stored reports need a new reading', () => {
  const folder = projectWith({
    'derived_measures/cover.yml': seed(),
    'derived_measures/price.yml': seed({ key: 'cash_to_price', stands_in: 'valuation', formula: 'cash / market_cap' }),
  });
  expect(loadCatalogue(undefined, folder).version).toBe(loadCatalogue(undefined, projectWith({})).version);
});

test('a flow against a balance with no span loads, with one warning that names the file and the fix', async () => {
  const yieldSeed = seed({ formula: '100 * net_operating_income / property_value', kind: 'flow' });
  const folder = projectWith({ 'derived_measures/yield.yml': yieldSeed });
  const { stdout, stderr } = await promisify(execFile)('node', [path.join(ROOT, 'bin/kvartal.js'), 'metrics'], {
    env: { ...process.env, KVARTAL_PROJECT_DIR: folder, KVARTAL_DATA_DIR: path.join(folder, 'data') },
  });
  expect(stdout).toContain('cash_cover');
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringMatching(/yield\.yml: .*r12\(net_operating_income\).*span: period/),
  ]);
});

test("a user's replacement of a metric keeps its formula and size bound", () => {
  const builtIn = fs.readFileSync(path.join(ROOT, 'seeds/canonical_definitions/net_debt.yml'), 'utf8');
  const folder = projectWith({ 'metrics/net_debt.yml': builtIn.replace(/^(formula|share_of_assets):.*\n/gm, '') });
  expect(loadCatalogue(undefined, folder).metrics.find(({ key }) => key === 'net_debt')).toMatchObject({
    formula: 'interest_bearing_debt - cash',
    share_of_assets: [0.001, 1.5],
  });
});

test('vacancy is derived, and so is an equity ratio that is not printed', async () => {
  const services = await newServices();
  const rows = 'Summa tillgångar | 2 000 | 2 000\nSumma eget kapital | 900 | 810\nSoliditet, % | | 41';
  await extract(
    services,
    pdfOf(`# Nyckeltal\n\n^Mkr | 2025-09-30 | 2024-12-31\n${rows}\nEkonomisk uthyrningsgrad, % | 92,7 | 94`),
  );
  expect(
    await query(
      services,
      'select vacancy_pct, equity_ratio_pct from marts.company_quarter_metrics order by period_end',
    ),
  ).toEqual([
    { vacancy_pct: 6, equity_ratio_pct: 41 },
    { vacancy_pct: 7.3, equity_ratio_pct: 45 },
  ]);
});

// @module-tag long
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { askQuestion } from '../../../steps/ask/ask.js';
import { hasProgram, SHARED } from '../../support/machine.ts';
import { extract, forFile, newServices, query, scratch } from '../../support/store.ts';

const RESAVERS = {
  gs: (from, to) => ['-q', '-sDEVICE=pdfwrite', '-dAutoRotatePages=/None', '-o', to, from],
  qpdf: (from, to) => ['--warning-exit-0', '--linearize', '--object-streams=generate', from, to],
  pdftocairo: (from, to) => ['-pdf', from, to],
};

describe.skipIf(!SHARED)('published reports', () => {
  const folder = `${SHARED}/corpus/published`;
  const results = new Map();
  let services;
  beforeAll(async () => {
    services = await forFile(() => newServices());
    for (const name of fs.readdirSync(folder).filter((file) => file.endsWith('.pdf')))
      results.set(name, await extract(services, fs.readFileSync(path.join(folder, name))));
  });

  test("a year's four reports give quarters that add up to it", async () => {
    const quarters = await query(
      services,
      `select net_profit from marts.company_quarter_metrics where company like 'Nelly%' and quarter like '2025%'`,
    );
    const [year] = await query(
      services,
      `select value from marts.metric_facts where company like 'Nelly%' and (metric, basis, quarter) = ('net_profit', 'ytd', '2025Q4')`,
    );
    expect(quarters).toHaveLength(4);
    expect(quarters.reduce((total, row) => total + row.net_profit, 0)).toBe(year.value);
  });

  test('one report gives its quarter and the comparative quarter', async () => {
    expect(
      await query(
        services,
        `select quarter, rental_income, ltv_pct from marts.company_quarter_metrics where company = 'SBB' and quarter like '%Q3' order by 1`,
      ),
    ).toEqual([
      { quarter: '2018Q3', rental_income: 427e6, ltv_pct: 56 },
      { quarter: '2019Q3', rental_income: 507e6, ltv_pct: 38 },
    ]);
  });

  test('two language editions give one row', async () => {
    expect(
      await query(
        services,
        `select reports from marts.coverage where company = 'ProfilGruppen' and period_end = '2025-12-31'`,
      ),
    ).toEqual([{ reports: 2 }]);
  });

  test('each term learned from a real glossary is right', async () => {
    const right = {
      average_interest_rate: 'Average interest rate, %',
      debt_maturity: 'Debt maturity, years',
      fixed_interest_period: 'Average fixed interest term, year',
      epra_nrv: 'EPRA NAV (Long term net asset value)',
      earnings_per_share: 'EPS (Earnings Per Share A + B)',
      equity_ratio: 'Equity ratio, %',
      interest_coverage: 'Interest coverage ratio',
      ltv: 'Loan-to-value ratio, %',
      shares_outstanding: 'Outstanding number of ordinary shares',
      income_from_property_management: 'Profit from property management',
      property_value: 'Market value of investment properties, SEK',
      rental_value: 'Rental value, SEK',
      occupancy_rate: 'Economic occupancy rate, %',
      net_operating_income: 'Net operating income, SEK',
      surplus_ratio: 'Surplus ratio, %',
      number_of_properties: 'Number of properties',
      rental_income: 'Rental income, SEK',
      property_yield: 'Yield, %',
      net_debt: 'Net interest-bearing liabilities',
      secured_ltv: 'Secured loan-to-value ratio, %',
      operating_cash_flow: 'Cash flow from operating activities, SEK',
    };
    const learned = await query(
      services,
      `select metric, label from raw.report_terms join raw.reports on id = report_id where company_id = 'sbb'`,
    );
    expect(learned.length).toBeGreaterThanOrEqual(12);
    expect(learned.filter(({ metric, label }) => right[metric] !== label)).toEqual([]);
  });

  test('a question about a figure is answered with its page', async () => {
    const { answer, citations } = await askQuestion(services, 'Vad var SBB:s belåningsgrad Q3 2019?', {});
    expect([answer.split('\n')[0], citations[0].page]).toEqual([
      'SBB, Belåningsgrad, 2019Q3: 38 % (sida 3, på totala tillgångar) [1]',
      3,
    ]);
  });

  test.for(Object.keys(RESAVERS))(
    're-saving through %s changes no result',
    { timeout: 900_000 },
    async (program, { skip }) => {
      if (!hasProgram(program)) skip();
      const [other, copy] = [await newServices(), path.join(scratch(), 'copy.pdf')];
      const essence = ({ company, period_end, values }) => [
        company,
        period_end,
        ...values.map(({ metric, basis, value, currency }) => `${metric} ${basis} ${value} ${currency}`),
      ];
      for (const [name, original] of results) {
        execFileSync(program, RESAVERS[program](path.join(folder, name), copy), { stdio: 'ignore' });
        expect.soft(essence(await extract(other, fs.readFileSync(copy))), name).toEqual(essence(original));
      }
    },
  );
});

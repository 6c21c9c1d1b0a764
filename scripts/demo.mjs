// Reads the fictional reports into a store of their own, so that they never mix with real ones, and prints the mart and a first take.
import { execFileSync } from 'node:child_process';
import path from 'node:path';

process.chdir(path.join(import.meta.dirname, '..'));
const env = {
  ...process.env,
  KVARTAL_DATA_DIR: '.kvartal-demo',
  DATABASE_URL: '',
  OPENAI_API_KEY: '',
  KVARTAL_EMBEDDING_URL: '',
  KVARTAL_EMBEDDING_MODEL: '',
  LANGFUSE_SECRET_KEY: '',
};
const kvartal = (output, ...args) =>
  execFileSync(process.execPath, ['bin/kvartal.js', ...args], { env, stdio: ['ignore', output, 'inherit'] });

console.log('Reading the fictional reports in examples/ …\n');
kvartal('ignore', 'extract', 'examples');
kvartal('ignore', 'prices', 'import', 'examples/fictional-prices.csv');
kvartal(
  'inherit',
  'sql',
  `select company, quarter, currency, round(rental_income / 1e6, 1) as rent_m, round(net_operating_income / 1e6, 1) as noi_m,
     round(property_value / 1e6) as properties_m, ltv_pct, occupancy_rate_pct as occupancy_pct, epra_nrv_per_share as nrv_per_share
   from marts.company_quarter_metrics where period_end >= '2024-09-30' order by company, period_end`,
);
for (const [title, query] of Object.entries({
  "Each company's latest report, with flows for twelve months": `select company, quarter, round(rental_income / 1e6) as rent_m, round(income_from_property_management / 1e6) as ifpm_m, ltv_pct, occupancy_rate_pct from company_latest_metrics order by 1`,
  'Valued at a made-up share price': `select company, price_date, share_price, nrv_discount_pct, price_to_ifpm from valuation order by 1`,
  'When the debt falls due': `select member as matures, to_date, round(value / 1e6) as msek, proof, page from breakdown_facts
    where company like 'Påhitta%' and (breakdown, metric, period_end) = ('debt_maturity', 'interest_bearing_debt', '2025-09-30') order by position`,
  'A statement as reported': `select label, round(value / 1e6) as msek, is_total, is_proved, page from statement_lines
    where company like 'Påhitta%' and (statement, period_end, basis, origin) = ('income', '2025-09-30', 'quarter', 'reported') order by position`,
})) {
  console.log(`\n${title}\n`);
  kvartal('inherit', 'sql', query);
}
console.log('\nThe first take on a report\n');
kvartal('inherit', 'brief', 'Påhitta', '--language', 'en');
console.log('\nBrowse these figures:  KVARTAL_DATA_DIR=.kvartal-demo npx kvartal serve');
console.log('Read a real report:    npx kvartal extract report.pdf');
console.log(
  'Update an Excel model: KVARTAL_DATA_DIR=.kvartal-demo npx kvartal update examples/fictional-model.xlsx --out updated-model.xlsx',
);

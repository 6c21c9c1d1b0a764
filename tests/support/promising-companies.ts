// Three companies whose commitments and ratings are stored as given, for tests of what shows them.
import { insertRows } from '../../adapters/db/sql.ts';
import { report } from './reports.ts';
import { extract } from './store.ts';

const keyFigures = (ltv) => `
  # Nyckeltal

  ^ | 2025-09-30 | 2024-09-30
  Belåningsgrad, % | ${ltv} | 40
  Räntetäckningsgrad, ggr | 3,0 | 2,8
  Genomsnittlig ränta, % | 4,0 | 4,1`;

const GUIDANCE = { kind: 'guidance', metric: 'rental_income', currency: 'SEK', for_period_end: '2025-12-31' };
const COMPANIES = [
  {
    company: 'Testhus Fastigheter',
    ltv: 48,
    commitments: [
      {
        ...GUIDANCE,
        low: 1200e6,
        high: 1200e6,
        previous: 1150e6,
        status: 'raised',
        quote: 'Hyrorna väntas bli 1 200 mkr.',
      },
      { kind: 'target', metric: 'equity_ratio', low: 35, quote: 'Soliditeten ska vara minst 35 procent.' },
      { kind: 'target', quote: 'Utdelningen ska vara <b>halva</b> resultatet.' },
      { kind: 'covenant', metric: 'ltv', high: 60, quote: 'Belåningsgraden får vara högst 60 procent.' },
      { kind: 'covenant', metric: 'interest_coverage', low: 2, quote: 'Räntetäckningen ska vara minst 2 gånger.' },
    ],
    ratings: [
      { agency: 'moodys', rating: 'Baa2', outlook: 'stable', previous_rating: 'Baa3', quote: 'Baa2 från Baa3.' },
    ],
  },
  {
    company: 'Provgården',
    ltv: 63,
    commitments: [{ kind: 'covenant', metric: 'ltv', high: 70, quote: 'Belåningsgraden får vara högst 70 procent.' }],
    ratings: [{ agency: 'sp', rating: 'BB+', outlook: 'negative', previous_rating: null, quote: 'BB+ från S&P.' }],
  },
  { company: 'Tystberga', ltv: 30, commitments: [], ratings: [] },
];

const UNSAID = {
  metric: null,
  low: null,
  high: null,
  currency: null,
  for_period_end: null,
  previous: null,
  status: null,
};

export async function loadPromisingCompanies(services) {
  const sql = await services.db();
  for (const { company, ltv, commitments, ratings } of COMPANIES) {
    const source = `${company}.pdf`;
    const balance = `# Räntebärande skulder\n\n^Mkr | 2025-09-30 | 2024-09-30\nRäntebärande skulder | ${190 * ltv} | 7200`;
    await extract(services, report({ company, more: [keyFigures(ltv), balance] }), { source });
    const [{ id, company_id }] = await sql`select id, company_id from raw.reports where source = ${source}`;
    const placed = (row, ordinal) => ({ report_id: id, ordinal, page: 3, box: [50, 50, 300, 70], ...row });
    await insertRows(
      sql,
      'raw.commitments',
      commitments.map((row, at) => placed({ ...UNSAID, measure: 'level', ...row }, at)),
    );
    await insertRows(sql, 'raw.ratings', ratings.map(placed));
    await sql`insert into raw.stale_companies (company_id) values (${company_id}) on conflict do nothing`;
  }
}

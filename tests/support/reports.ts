// Short reports for tests of everything but the reader.
import { pdfOf } from './pdf.ts';

const RANGES = ['januari–mars', 'januari–juni', 'januari–september', 'januari–december'];
const QUARTERS = ['jan–mar', 'apr–jun', 'jul–sep', 'okt–dec'];
const DATES = ['03-31', '06-30', '09-30', '12-31'];

/** A report with an income statement and a balance sheet. `rent` is the year to date, and `lastYear` its comparative. */
export function report({
  company = 'Testhus Fastigheter',
  year = 2025,
  quarter = 3,
  rent = '900',
  lastYear = '800',
  quarterRent,
  unit = 'Mkr',
  title,
  equityRatio = '40,0',
  more = [],
  ...options
} = {}) {
  const toDate = `jan–${QUARTERS[quarter - 1].slice(4)}`;
  const [head, cell] = quarterRent ? [`| ${QUARTERS[quarter - 1]} ${year}`, `| ${quarterRent}`] : ['', ''];
  const statements = `
    # Koncernens resultaträkning

    ^${unit} | ${toDate} ${year} | ${toDate} ${year - 1} ${head}
    Hyresintäkter | ${rent} | ${lastYear} ${cell}
    Central administration | –11 | –12 ${cell && '| –4'}

    # Koncernens balansräkning

    ^${unit} | ${year}-${DATES[quarter - 1]} | ${year - 1}-${DATES[quarter - 1]}
    Förvaltningsfastigheter | 19 000 | 18 000
    Summa tillgångar | 20 000 | 19 000
    Summa eget kapital | 8 000 | 7 500
    Soliditet, % | ${equityRatio} | 39,5`;
  return pdfOf([statements, ...more], {
    company,
    title: title ?? `${quarter === 4 ? 'Bokslutskommuniké' : 'Delårsrapport'} ${RANGES[quarter - 1]} ${year}`,
    ...options,
  });
}

/** A page whose lease term the layout tier sees, but will not vouch for. */
export const HARD_PAGE = `
  # Nyckeltal

  ^ | 2025-09-30 | 2024-09-30
  Återstående kontraktstid enligt avtalsregistret, år | 6,4 | 6,9
  Antal anställda | 41 | 39`;

/** What a model that reads that page right would say. */
export const RIGHT_CLAIM = {
  metric: 'lease_duration',
  basis: 'instant',
  page: 3,
  printed: '6,4',
  label: 'Återstående kontraktstid enligt avtalsregistret, år',
  column_header: '2025-09-30',
  unit: 'år',
  confidence: 'high',
  source_url: null,
};

/** A report whose rent stands only as "Intäkter", which is not vouched for, unless `rent` prints the exact label too. */
export function looselyLabelled({ company = 'Provgården', year, quarter, revenue, lastYear, rent, lastSpan }) {
  const toDate = `jan–${QUARTERS[quarter - 1].slice(4)}`;
  const page = `
    # Nyckeltal

    ^Mkr | ${toDate} ${year} | ${lastSpan ?? toDate} ${year - 1}
    Intäkter | ${revenue} | ${lastYear}
    ${rent ? `Hyresintäkter | ${rent} | ${rent - 20}` : 'Antal anställda | 41 | 39'}
    Förvaltningsresultat | 210 | 190`;
  return pdfOf([page], { company, title: `Delårsrapport ${RANGES[quarter - 1]} ${year}` });
}

/** Picking "Intäkter" in the first teaches a label that the second lacks, and that the third has beside the exact one. */
export const LOOSE_REPORTS = {
  'loose-q3.pdf': { year: 2025, quarter: 3, revenue: 950, lastYear: 850 },
  'loose-q2.pdf': { year: 2025, quarter: 2, revenue: 620, lastYear: 560 },
  'exact.pdf': { year: 2023, quarter: 3, revenue: 760, lastYear: 740, rent: 700 },
};

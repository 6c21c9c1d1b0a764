// A sector's history on a stand-in for mfn.se that throttles, fails at random and lists both languages.
import { randomFrom } from '../../scripts/fictional/random.mjs';
import { mfnSite, release } from './mfn.ts';
import { pdfOf } from './pdf.ts';
import { report } from './reports.ts';

const NAMES = [
  'Alhus',
  'Bokhus',
  'Cederhus',
  'Enhus',
  'Furuhus',
  'Granhus',
  'Hasselhus',
  'Lindhus',
  'Pilhus',
  'Rönnhus',
];
const SPANS = ['March', 'June', 'September', 'December'];
/** How many of the quarters had passed when a company was listed. */
const LISTED_AFTER = { 2: 5, 6: 9, 9: 2 };
const THROTTLES = [{ status: 429, headers: { 'retry-after': '2' } }, { status: 429 }, { status: 403 }];

const englishEdition = (company, year, quarter) =>
  pdfOf([`# Consolidated balance sheet\n\n^SEKm | ${year}\nTotal assets | 20 000\nTotal equity | 8 000`], {
    company,
    title: `Interim report January–${SPANS[quarter - 1]} ${year}`,
  });

/** `reports` are the Swedish editions by path: all that a backfill to the end of 2025 should fetch. */
export async function sectorSite({ companies = 10, quarters = 12, failureRate = 0.08, throttleEvery = 35 } = {}) {
  const [listed, files, reports] = [{}, {}, {}];
  for (const [index, short] of NAMES.slice(0, companies).entries()) {
    const [name, slug, releases] = [`${short} Fastigheter`, `bolag-${index}`, []];
    for (let at = (LISTED_AFTER[index] ?? 0) % quarters; at < quarters; at++) {
      const count = 2026 * 4 - quarters + at;
      const [year, quarter] = [Math.floor(count / 4), (count % 4) + 1];
      const rentIn = (own) => String(quarter * (150 + index * 7 + (own - 2020) * 5));
      const [swedish, english] = ['sv', 'en'].map((lang) => `/${slug}/${year}-q${quarter}-${lang}.pdf`);
      files[swedish] = reports[swedish] = await report({
        company: name,
        year,
        quarter,
        rent: rentIn(year),
        lastYear: rentIn(year - 1),
      });
      files[english] = await englishEdition(name, year, quarter);
      const title = `Interim report January-${SPANS[quarter - 1]} ${year}`;
      const both = [
        release({ year, quarter, lang: 'sv' }, swedish),
        release({ year, quarter, lang: 'en', title }, english),
      ];
      releases.unshift(...(at % 2 ? both : both.reverse()));
    }
    listed[slug] = { name, releases };
  }

  const [random, served] = [randomFrom(40), []];
  let count = 0;
  function intercept({ path }) {
    if (++count % throttleEvery === 0) return THROTTLES[(count / throttleEvery) % THROTTLES.length];
    if (random.next() < failureRate) return { status: random.next() < 0.5 ? 500 : 503 };
    if (path in files) served.push(path);
    return undefined;
  }
  const site = await mfnSite(listed, files, { intercept, pageSize: 10 });
  const list = ['name,mfn_slug', ...Object.entries(listed).map(([slug, { name }]) => `${name},${slug}`)].join('\n');
  return { ...site, reports, served, list, names: Object.values(listed).map(({ name }) => name) };
}

export const ONLY_THE_SECTOR = `update raw.companies set status = 'delisted', ir_url = null where mfn_slug is null or mfn_slug not like 'bolag-%'`;

export const MART = `select company, period_end::text, metric, basis, value::float8, origin, flags, report_id, page
  from marts.metric_facts order by 1, 2, 3, 4`;

// Key figures in an HTML table, laid out and printed by Chromium, with every mix of alignments, widths and wrapping.
// Usage: node tests/generator/printed-tables.mjs [from] [to]
import fs from 'node:fs';
import { chromium } from 'playwright-core';
import { pagesOfPdf } from '../../dist/adapters/pdf/layout.js';
import { loadCatalogue } from '../../dist/adapters/seeds.js';
import { layoutOfDocument } from '../../dist/domain/layout/outline.js';
import { identifyReport } from '../../dist/domain/reader/identity/identify.js';
import { readReport } from '../../dist/domain/reader/read-report.js';
import { randomFrom } from '../../scripts/fictional/random.mjs';

const PERIODS = [
  { span: 'jul–sep', year: 2025, month: 8, share: 0.34 },
  { span: 'jul–sep', year: 2024, month: 8, share: 0.31 },
  { span: 'jan–sep', year: 2025, month: 8, share: 1 },
  { span: 'jan–sep', year: 2024, month: 8, share: 0.9 },
  { span: 'jan–dec', year: 2024, month: 11, share: 1.2 },
];
const ROWS = [
  ['Hyresintäkter', 'Mkr', 1386, 'rental_income'],
  ['Genomsnittligt antal anställda omräknat till heltid', 'st', 77],
  ['Driftnetto', 'Mkr', 986, 'net_operating_income'],
  ['Förvaltningsresultat', 'Mkr', 451, 'income_from_property_management'],
  ['Avkastning på totalt kapital före värdeförändringar', '%', 4.1],
  ['Periodens resultat', 'Mkr', -202, 'net_profit'],
  ['Soliditet', '%', 41.2, 'equity_ratio'],
  ['Ekonomisk uthyrningsgrad', '%', 93.4, 'occupancy_rate'],
  ['Andel gröna hyresavtal av kontraktsvärdet', '%', 61.3],
  ['Belåningsgrad', '%', 47.1, 'ltv'],
];

function styleFrom({ pick }) {
  const [across, down] = [
    ['right', 'left', 'center'],
    ['top', 'middle', 'bottom'],
  ];
  return `body { font: ${pick([7, 8.5, 10])}pt/${pick([1, 1.15, 1.4])} Own; letter-spacing: ${pick([-0.03, 0, 0.05])}em }
    table { border-collapse: collapse; width: ${pick([55, 70, 85, 100])}% }
    td, th { padding: ${pick([0, 1, 3, 6])}px 4px }
    td { text-align: ${pick(['right', ...across])}; vertical-align: ${pick(down)}; white-space: nowrap }
    th { text-align: ${pick(across)}; vertical-align: ${pick(down)} }
    td:first-child { text-align: left; white-space: normal; width: ${pick([18, 28, 45])}% }`;
}

/** The header cells of each line. `upper` names what spans several columns, if anything does. */
function headerLinesOf(periods, upper, joint) {
  if (!upper) return [periods.map(({ span, year }) => `<th>${span}${joint}${year}`)];
  const groups = [...new Set(periods.map((period) => period[upper]))];
  return [
    groups.map((name) => `<th colspan=${periods.filter((period) => period[upper] === name).length}>${name}`),
    periods.map((period) => `<th>${period[upper === 'span' ? 'year' : 'span']}`),
  ];
}

function tableFrom(seed) {
  const random = randomFrom(seed);
  const { pick, chance } = random;
  const [upper, extra] = [pick(['', '', 'span', 'year']), pick(['', '', '', 'Not', 'Enhet', 'Förändr. %'])];
  const [hasHoles, breaksAt] = [chance(0.35), chance(0.15) ? 5 : -1];
  const periods = PERIODS.slice(
    ...pick([
      [2, 4],
      [0, 4],
      [0, 5],
    ]),
  );
  if (upper === 'year') periods.sort((a, b) => b.year - a.year);
  if (chance(0.3)) periods.reverse();
  const withExtra = (cells, own) => (!extra ? cells : extra.includes('%') ? [...cells, own] : [own, ...cells]).join('');

  const head = headerLinesOf(periods, upper, pick([' ', '<br>'])).map(
    (cells, at, { length }) => `<tr><th>${withExtra(cells, `<th>${at === length - 1 ? extra : ''}`)}`,
  );
  const truth = new Map();
  const body = ROWS.map(([label, unit, size, key], row) => {
    const cells = periods.map(({ span, year, month, share }) => {
      if (hasHoles && chance(0.2)) return `<td>${pick(['', '–'])}`;
      const [isFlow, end] = [unit === 'Mkr', year * 12 + month];
      const value = isFlow ? Math.round(size * share) : Number((size - (2025 * 12 + 8 - end) / 10).toFixed(1));
      const basis = !isFlow ? 'instant' : span === 'jul–sep' ? 'quarter' : 'ytd';
      if (key) truth.set(`${key} ${basis} ${end}`, isFlow ? value * 1e6 : value);
      return `<td>${value.toLocaleString('sv-SE', { minimumFractionDigits: isFlow ? 0 : 1 })}`;
    });
    const own = extra === 'Enhet' ? unit : extra === 'Not' && row % 3 ? '' : row + 2;
    const name = extra === 'Enhet' ? label : `${label}, ${unit}`;
    return `<tr style="break-before: ${row === breaksAt ? 'page' : 'auto'}"><td>${name}${withExtra(cells, `<td>${own}`)}`;
  });
  const html = `<style>${styleFrom(random)}</style>
    <h1>Provhus Fastigheter AB (publ)</h1><h2>Delårsrapport januari–september 2025</h2><h3>Nyckeltal</h3>
    <table><thead>${head.join('')}</thead>${body.join('')}</table>`;
  return { html, truth };
}

const [from = 0, to = from + 1] = process.argv.slice(2).map(Number);
const catalogue = loadCatalogue();
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM_BIN,
  args: ['--host-resolver-rules=MAP * ~NOTFOUND', '--font-render-hinting=none'],
});
const page = await browser.newPage();
await page.setContent('<!doctype html><body>');
// With fonts of its own, a seed gives the same page on every machine.
for (const [name, weight] of Object.entries({ Regular: '400', Bold: '700' })) {
  const file = new URL(import.meta.resolve(`pdfjs-dist/standard_fonts/LiberationSans-${name}.ttf`));
  const face = { bytes: [...fs.readFileSync(file)], weight };
  await page.evaluate(
    (own) => void globalThis.document.fonts.add(new globalThis.FontFace('Own', new Uint8Array(own.bytes), own)),
    face,
  );
}
const totals = { printed: 0, found: 0, wrong: [] };
for (let seed = from; seed < to; seed++) {
  const { html, truth } = tableFrom(seed);
  await page.locator('body').evaluate((body, own) => void (body.innerHTML = own), html);
  const path = to === from + 1 ? `case-${seed}.pdf` : undefined;
  const pdf = await page.pdf({ format: 'A4', margin: { top: 50, left: 50, right: 50, bottom: 50 }, path });
  const layout = layoutOfDocument(await pagesOfPdf(new Uint8Array(pdf), { pages: 9, pixels: 1e8, expandedBytes: 1e8 }));
  const { candidates } = readReport({ layout, identity: identifyReport(layout, []), catalogue, companies: [] });
  totals.printed += truth.size;
  for (const { metric, basis, end, value, printed, header } of candidates.filter(({ accepted }) => accepted)) {
    if (Math.abs(truth.get(`${metric.key} ${basis} ${end}`) - value) < 1e-6) totals.found++;
    else totals.wrong.push(`seed ${seed}: ${metric.key} ${basis} = ${printed} under "${header}"`);
  }
}
await browser.close();
console.log(JSON.stringify(totals, null, 1));

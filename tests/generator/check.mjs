// The property: for every period, the reader gives the true value or none. Usage: node tests/generator/check.mjs [from] [to]
import fs from 'node:fs';
import { pagesOfPdf } from '../../dist/adapters/pdf/layout.js';
import { pdfsInPortfolio } from '../../dist/adapters/pdf/portfolio.js';
import { loadCatalogue } from '../../dist/adapters/seeds.js';
import { layoutOfDocument } from '../../dist/domain/layout/outline.js';
import { identifyReport } from '../../dist/domain/reader/identity/identify.js';
import { readReport } from '../../dist/domain/reader/read-report.js';
import { generateCase } from './cases.mjs';

const catalogue = loadCatalogue();
const LIMITS = { pages: 100, pixels: 1e8, expandedBytes: 1e8 };
const totals = { cases: 0, wrappings: {}, printed: 0, found: 0, accepted: 0, wrong: [] };
const [from = 0, to = from + 1] = process.argv.slice(2).map(Number);

for (let seed = from; seed < to; seed++) {
  const { pdf, wrapping, truthFor, end, intoYear, company, printed, style } = await generateCase(seed);
  if (to === from + 1) fs.writeFileSync(`case-${seed}.pdf`, pdf);
  const [{ bytes } = { bytes: new Uint8Array(pdf) }] = await pdfsInPortfolio(new Uint8Array(pdf), LIMITS);
  const layout = layoutOfDocument(await pagesOfPdf(bytes, LIMITS));
  const identity = identifyReport(layout, []);
  totals.cases++;
  totals.wrappings[wrapping ?? 'none'] = (totals.wrappings[wrapping ?? 'none'] ?? 0) + 1;
  // What cannot be trusted is withheld by design, so such a report counts only for what it gets wrong.
  if (wrapping && wrapping !== 'a portfolio') printed.clear();
  if (wrapping === 'unreadable digits' && !identity.period) continue;
  totals.printed += printed.size;
  if (identity.period?.end !== end || identity.period.monthsIntoYear !== intoYear || identity.company !== company) {
    totals.wrong.push(`seed ${seed}: read as ${JSON.stringify(identity)}`);
    continue;
  }
  const accepted = readReport({ layout, identity, catalogue, companies: [] }).candidates.filter(
    (candidate) => candidate.accepted,
  );
  for (const { metric, basis, months, value, step, currency, page, label, header, ...candidate } of accepted) {
    const truth = truthFor(metric.key, candidate.end, months);
    // The generator keeps no true values for the standard lines. statements.mjs does.
    if (truth === undefined && metric.traits.includes('never_chased')) continue;
    const isTrue =
      Math.abs(value - truth) <= step * 0.5001 &&
      [null, style.currencyWord === 'EUR' ? 'EUR' : 'SEK'].includes(currency);
    if (!isTrue)
      totals.wrong.push(
        `seed ${seed} (${wrapping ?? style.trick ?? style.drawing}): ${metric.key} ${basis} = ${value} ${currency}, not ${truth} (page ${page}, "${label}", "${header}")`,
      );
  }
  const found = new Set(
    accepted.filter((candidate) => candidate.end === end).map(({ metric, basis }) => `${metric.key} ${basis}`),
  );
  const missed = [...printed].filter((slot) => !found.has(slot));
  totals.accepted += accepted.length;
  totals.found += printed.size - missed.length;
  if (missed.length && process.env.VERBOSE)
    console.error(
      `seed ${seed} (${wrapping ?? style.trick ?? style.drawing}, ${style.headerForm}, ${style.table.spanning}) missed ${missed.length}: ${missed.slice(0, 4).join(', ')}`,
    );
}
console.log(JSON.stringify(totals, null, 1));
process.exitCode = totals.wrong.length ? 1 : 0;

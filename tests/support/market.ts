// A small market with what makes figures hard to agree on: a split, a restatement, two currencies, prices and a laggard.
import fs from 'node:fs';
import path from 'node:path';
import { importPrices } from '../../steps/companies/prices.js';
import { SHARED } from './machine.ts';
import { pdfOf } from './pdf.ts';
import { example, extract, fileWith } from './store.ts';

const MONTHS = ['mars', 'juni', 'september', 'december'];
const DATES = ['03-31', '06-30', '09-30', '12-31'];
const swedish = (value, decimals = 0) => value.toFixed(decimals).replace('.', ',');

/** A quarter's rent, where 2024Q1 is quarter 0. */
export const rentOf = (size, index) => size + 7 * index;
const toDate = (size, index) =>
  Array.from({ length: (((index % 4) + 4) % 4) + 1 }, (_, back) => rentOf(size, index - back)).reduce((a, b) => a + b);

export function quarterly(company, index, { size, unit = 'Mkr', coin = 'kr', shares = 1, restated = 0, ltvLabel }) {
  const [year, quarter] = [2024 + Math.floor(index / 4), index % 4];
  const both = (valueAt, decimals) => [index, index - 4].map((at) => swedish(valueAt(at), decimals)).join(' | ');
  const short = MONTHS[quarter].slice(0, 3);
  const page = `
    # Koncernens resultaträkning

    ^${unit} | jan–${short} ${year} | jan–${short} ${year - 1}
    Hyresintäkter | ${both((at) => toDate(size, at) - (at < index ? restated : 0))}
    Central administration | –11 | –12

    # Nyckeltal

    ^ | ${year}-${DATES[quarter]} | ${year - 1}-${DATES[quarter]}
    ${ltvLabel ?? 'Belåningsgrad, %'} | ${both((at) => 38 + size / 50 + at * 0.3, 1)}
    Uthyrningsgrad, % | ${both((at) => 93 + at * 0.1, 1)}
    Långsiktigt substansvärde per aktie, ${coin} | ${both((at) => (400 + 8 * at) / shares, 2)}
    Eget kapital per aktie, ${coin} | ${both((at) => (320 + 4 * at) / shares, 2)}
    Antal utestående aktier | ${both(() => 20e6 * shares)}`;
  const title = `${quarter === 3 ? 'Bokslutskommuniké' : 'Delårsrapport'} januari–${MONTHS[quarter]} ${year}`;
  return pdfOf([page], { company, title });
}

/**
 * Splitten splits 4:1 in 2025Q2, and restates 2024's rent in 2025Q4. Eurogården reports in euros, and its last LTV cannot be
 * trusted. Provgården's last report is 2025Q3, and Sölhuset's 2024Q4.
 */
export async function loadMarket(services) {
  const load = (company, index, options) => extract(services, quarterly(company, index, options));
  for (let index = 2; index < 8; index++)
    await load('Splitten', index, { size: 200, shares: index < 5 ? 1 : 4, restated: index === 7 ? 30 : 0 });
  const euros = { size: 30, unit: 'MEUR', coin: 'EUR' };
  await load('Eurogården', 6, euros);
  await load('Eurogården', 7, { ...euros, ltvLabel: 'Belåningsgrad enligt låneregistret, %' });
  await load('Provgården', 6, { size: 300 });
  await load('Sölhuset', 3, { size: 900 });
  const real = SHARED ? path.join(SHARED, 'corpus/published/sbb_2019Q3_en.pdf') : example('makebelieve-2024Q3');
  await extract(services, fs.readFileSync(real));
  const prices = ['2024-12-30;300', '2025-03-31;310', '2025-09-30;83', '2025-10-31;83', '2025-11-14;54'];
  await importPrices(services, fileWith('prices.csv', `Datum;Kurs\n${prices.join('\n')}`), { company: 'Splitten' });
}

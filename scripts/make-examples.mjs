// Writes examples/: five quarters each of three fictional companies with different layouts and languages, and a model of the first.
import fs from 'node:fs';
import path from 'node:path';
import { accountsOf } from './fictional/accounts.mjs';
import { addBreakdowns } from './fictional/breakdowns.mjs';
import { modelOf } from './fictional/model.mjs';
import { Report } from './fictional/report.mjs';
import { drawWithPdfkit } from './fictional/typeset.mjs';
import { isoDate } from './fictional/wording.mjs';

const EXAMPLE_COMPANIES = [
  {
    company: 'Påhitta Fastigheter',
    file: 'pahitta',
    breakdowns: {
      seed: 1,
      segments: ['Stockholm', 'Väst', 'Syd', 'Mälardalen'],
      tenants: ['Låtsasverket', 'Fantasi Telekom', 'Region Sagolän', 'Studio 54 Norr', 'Dikt & Dimma'],
    },
    accounts: accountsOf(1, { size: 3.1e10, precision: 1e6 }),
    style: { subHeadings: true, rolling: true, mark: '1)' },
  },
  {
    company: 'Makebelieve Logistics',
    file: 'makebelieve',
    breakdowns: {
      seed: 2,
      segments: ['Sweden', 'Finland', 'Denmark'],
      segmentsInColumns: true,
      tenants: ['Pretend Parcel', 'Nowhere Freight', 'Fable Foods', 'Box21 Storage', 'Tall Tale Tools'],
    },
    accounts: accountsOf(2, { size: 1.4e9 }),
    style: {
      language: 'en',
      font: 'times',
      size: 9,
      thousands: ',',
      decimal: '.',
      minus: '-',
      moneyDecimals: 1,
      moneyUnit: 'EUR million',
      currencyWord: 'EUR',
      headerForm: 'monthsOverYear',
      yearFirst: true,
      noteColumn: true,
      brackets: true,
      wording: 1,
      table: { spanning: 'centre' },
    },
  },
  {
    company: 'Sagostad Bostäder',
    file: 'sagostad',
    breakdowns: { seed: 3, segments: ['Uppsala', 'Örebro', 'Umeå'], calendarYears: true },
    accounts: accountsOf(3, { size: 4.2e9, precision: 1e3 }),
    style: {
      landscape: true,
      scale: 1e3,
      moneyUnit: 'tkr',
      minus: '-',
      headerForm: 'quarters',
      groupedByYear: true,
      blankBalances: true,
      unitsInCells: true,
      areaInThousands: true,
      isoDates: true,
      wording: 2,
      table: { leaders: true },
    },
  },
];

if (process.argv[1] === import.meta.filename) {
  for (const { file, breakdowns, ...company } of EXAMPLE_COMPANIES) {
    for (let end = 2024 * 12 + 8; end <= 2025 * 12 + 8; end += 3) {
      const report = new Report({ ...company, end });
      const pages = report.compose(accountsOf(9, { size: 6e8 }));
      addBreakdowns(report, breakdowns);
      const name = `fictional-${file}-${isoDate(end).slice(0, 4)}Q${((end % 12) + 1) / 3}.pdf`;
      fs.writeFileSync(path.join(import.meta.dirname, '../examples', name), await drawWithPdfkit(pages));
    }
  }
  const ends = Array.from({ length: 7 }, (_, at) => 2024 * 12 + 2 + at * 3);
  fs.writeFileSync(
    path.join(import.meta.dirname, '../examples/fictional-model.xlsx'),
    modelOf(EXAMPLE_COMPANIES[0], ends),
  );
}

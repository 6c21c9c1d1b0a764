import { buffer } from 'node:stream/consumers';
import fs from 'node:fs';
import path from 'node:path';
import { read, utils } from '@e965/xlsx';
import { beforeAll, describe, expect, test } from 'vitest';
import { groupBy } from '../../../domain/lists.js';
import { statementsOf } from '../../../steps/figures/statements.js';
import { analystWorkbook } from '../../../steps/mart/workbook.js';
import { SHARED } from '../../support/machine.ts';
import { pdfOf } from '../../support/pdf.ts';
import { layoutOfPdf } from '../../support/reading.ts';
import { extract, forFile, newServices, query } from '../../support/store.ts';
import { templateFormulas } from '../../support/template.ts';

const workbookOf = async (services, options) =>
  read(await buffer(await analystWorkbook(services, options, 'http://127.0.0.1')));
const rowsOf = (book, name, raw = false) => utils.sheet_to_json(book.Sheets[name], { header: 1, raw, defval: null });

const income = (head, rows) => `# Koncernens resultaträkning\n\n^Tkr | ${head}\n${rows}`;
const balance = (dates, assets, total, debts) => `
  # Koncernens balansräkning

  ^Tkr | ${dates}
  Förvaltningsfastigheter | 911 300 | 872 100
  ${assets}
  Summa tillgångar | ${total}
  Eget kapital | 402 700 | 391 500
  ${debts}
  Summa eget kapital och skulder | ${total}`;

test("each row keeps its own unit and decimals, a namesake stays on its side, and a year is the year's", async () => {
  const services = await newServices();
  const debts = 'Räntebärande skulder | 519 400 | 489 900\nDerivat | 3 600 | 2 900';
  const third = income(
    'jul–sep 2025 | jul–sep 2024',
    `Hyresintäkter | 24 310 | 22 870
    Fastighetskostnader | –7 120 | –6 940
    Driftsöverskott | 17 190 | 15 930
    Räntekostnader | –5 230 | –5 010
    Resultat före skatt | 11 960 | 10 920
    Skatt | –2 460 | –2 250
    Periodens resultat | 9 500 | 8 670`,
  );
  await extract(
    services,
    pdfOf([third, balance('2025-09-30 | 2024-09-30', 'Likvida medel | 14 400 | 12 200', '925 700 | 884 300', debts)]),
  );
  const fourth = income(
    'okt–dec 2025 | jan–dec 2025',
    `Hyresintäkter | 25 140 | 96 420
    Fastighetskostnader | –7 530 | –29 310
    Driftsöverskott | 17 610 | 67 110
    Räntekostnader | –5 370 | –20 840
    Resultat före skatt | 12 240 | 46 270
    Skatt | –2 520 | –9 530
    Periodens resultat | 9 720 | 36 740
    Överskottsgrad, % | 70,0 | 69,6
    Resultat per aktie, kr | 1,90 | 7,20
    Genomsnittligt antal aktier, tusental | 5 103 | 5 103`,
  );
  const assets = 'Derivat | 1 700 | 1 100\nLikvida medel | 12 700 | 11 100';
  await extract(
    services,
    pdfOf([fourth, balance('2025-12-31 | 2024-12-31', assets, '925 700 | 884 300', debts)], {
      title: 'Bokslutskommuniké januari–december 2025',
    }),
  );

  expect(
    await query(
      services,
      `select label, unit, currency, section, value from marts.statement_lines
       where period_end = '2025-12-31' and basis = 'quarter' and position in (2, 8, 9, 10) order by position`,
    ),
  ).toMatchObject([
    { unit: 'money', currency: 'SEK', section: 'Driftsöverskott', value: -7_530_000 },
    { unit: 'percent', currency: null, section: null, value: 70 },
    { unit: 'money_per_share', currency: 'SEK', value: 1.9 },
    { unit: 'count', currency: null, value: 5_103_000 },
  ]);
  const book = await workbookOf(services, { company: 'Testhus Fastigheter' });
  expect(rowsOf(book, 'Income statement').map((row) => row.at(-1))).toEqual(
    ['2025-12-31', 'TSEK, Quarter', '25,140', '-7,530', '17,610', '-5,370', '12,240', '-2,520', '9,720'].concat([
      '70.0%',
      '1.90',
      '5,103',
    ]),
  );
  const derivatives = rowsOf(book, 'Balance sheet').filter(([label]) => label === 'Derivat');
  expect(derivatives.map((row) => row.slice(-2))).toEqual([
    [null, '1,700'],
    ['3,600', '3,600'],
  ]);
  const byYear = await workbookOf(services, { company: 'Testhus Fastigheter', basis: 'year' });
  expect(rowsOf(byYear, 'Income statement').slice(1, 3)).toEqual([
    [null, 'TSEK, Year'],
    ['Hyresintäkter', '96,420'],
  ]);
});

/** Checks every column of the template in a store against the printed rows, and gives the reports whose own statements it shows. */
async function checkTemplate(services) {
  const lines = await query(services, 'select * from marts.template_lines order by position');
  const printed = await query(services, "select * from marts.statement_lines where unit = 'money'");
  const keyOf = ({ report_id, statement, period_end, basis }) => [report_id, statement, period_end, basis].join();
  const printedIn = groupBy(printed, keyOf);
  const sumOf = (amounts) => amounts.reduce((sum, { value }) => sum + value, 0);
  const faults = [];
  for (const [key, column] of groupBy(lines, keyOf)) {
    const { company_id, statement, period_end, basis, is_proved, column_origin, scale, decimals } = column[0];
    const check = (holds, what) => holds || faults.push([company_id, statement, period_end, basis, what].join(' '));
    check(is_proved || column_origin === 'comparative', 'is not proved');
    if (!is_proved) continue;
    const rowAt = ({ page, box }) =>
      printedIn.get(key).find((row) => row.page === page && row.box.join() === box?.join());
    const isPrinted = (source) => Math.abs(rowAt(source)?.value) === Math.abs(source.value);
    const leftOver = column.filter(({ role }) => role === 'other').flatMap(({ printed_rows }) => printed_rows);
    const places = leftOver.filter(({ line }) => !line);
    check(places.every(isPrinted) && new Set(places.map(rowAt)).size === places.length, 'lists a row wrongly');
    check(column.at(-1).value !== null, 'has no grand total');

    let [running, terms] = [0, 0];
    for (const { line, role, value, is_summed, printed_rows } of column.filter(({ value }) => value !== null)) {
      if (is_summed) running += value;
      if (is_summed) terms += printed_rows.length;
      if (role === 'other') {
        // The mart has it as a difference of totals. Here it is the sum of the rows that no line took.
        const rounding = ((terms + 2) * scale * 10 ** -decimals) / 2;
        check(
          Math.abs(value - sumOf(printed_rows)) <= rounding,
          `${line} is ${value}, and its rows ${sumOf(printed_rows)}`,
        );
      }
      if (role !== 'total') continue;
      check(
        Math.abs(running - value) < 0.01 && isPrinted({ ...printed_rows[0], value }),
        `${line} is not the printed total`,
      );
      terms = 0;
      if (line === 'total_assets') running = 0;
    }
  }
  expect(faults).toEqual([]);
  return lines
    .filter((line) => line.column_origin === 'reported')
    .map(({ report_id, statement }) => `${report_id} ${statement}`);
}

describe.skipIf(!SHARED)('real statements', { tags: 'long' }, () => {
  let services;
  const files = new Map();
  beforeAll(
    () =>
      forFile(async () => {
        services = await newServices();
        for (const folder of ['published', 'property'].map((corpus) => path.join(SHARED, 'corpus', corpus)))
          for (const name of fs.readdirSync(folder).filter((own) => own.endsWith('.pdf'))) {
            const file = path.join(folder, name);
            files.set((await extract(services, fs.readFileSync(file))).report_id, file);
          }
      }),
    900_000,
  );

  test('the template adds up for every one that is proved, also in the workbook', async () => {
    const reports = await query(services, 'select id, company_id, proved_statements from raw.reports');
    const proved = reports.flatMap(({ id, proved_statements }) =>
      proved_statements.filter((kind) => kind !== 'cash_flow').map((kind) => `${id} ${kind}`),
    );
    const shown = new Set(await checkTemplate(services));
    // A period shows one edition, so a translation is checked in a store of its own.
    const apart = await newServices();
    const hidden = new Set(proved.filter((one) => !shown.has(one)).map((one) => one.split(' ')[0]));
    for (const id of hidden) await extract(apart, fs.readFileSync(files.get(id)));
    for (const one of await checkTemplate(apart)) shown.add(one);
    expect(proved.filter((one) => !shown.has(one))).toEqual([]);
    expect(proved.length).toBeGreaterThanOrEqual(38);

    const withStatements = reports.filter(({ id }) => proved.some((one) => one.startsWith(id)));
    for (const company of new Set(withStatements.map(({ company_id }) => company_id))) {
      const formulas = await templateFormulas(services, company);
      const wrong = formulas.filter(({ stored, sum }) => Math.abs(stored - sum) > 1e-6);
      expect([company, formulas.length > 0, wrong]).toEqual([company, true, []]);
    }
  });

  test('they are shown as printed, and their subtotals add up', async () => {
    const printedCells = new Map();
    for (const [id, file] of files)
      if (path.basename(path.dirname(file)) === 'published')
        printedCells.set(id, (await layoutOfPdf(fs.readFileSync(file))).pages);
    const digitsOf = (text) => (/^\s*[-–−(]/.test(text) && /[1-9]/.test(text) ? '-' : '') + text.replace(/\D/g, '');
    const printedAt = ({ report_id, page, box }) =>
      printedCells
        .get(report_id)
        .find(({ number }) => number === page)
        .tables.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells))
        .find((cell) => cell?.box.every((edge, at) => Math.abs(edge - box[at]) < 0.2)).text;
    const TITLES = { income: 'Income statement', balance: 'Balance sheet', cash_flow: 'Cash flow' };

    const printing = await query(
      services,
      'select distinct company_id as company, report_id from marts.statement_lines',
    );
    const companies = new Set(
      printing.filter(({ report_id }) => printedCells.has(report_id)).map(({ company }) => company),
    );
    let [cellCount, sumCount] = [0, 0];
    const broken = [];
    for (const company of companies) {
      const book = await workbookOf(services, { company });
      for (const { statement, rows, columns } of await statementsOf(services, company, 'quarter', true)) {
        const [texts, values] = [false, true].map((raw) =>
          rowsOf(book, TITLES[statement], raw)
            .slice(2)
            .filter((row) => row.slice(1).some((cell) => cell !== null)),
        );
        const filled = rows.filter(({ cells }) => cells.some(Boolean));
        for (const column of columns.keys()) {
          for (const [at, { label, cells }] of filled.entries()) {
            const cell = cells[column];
            if (!cell) continue;
            const printed = digitsOf(printedAt(cell));
            const shown = [cell.shown.toFixed(cell.decimals), texts[at][column + 1]].map(digitsOf);
            expect([company, label, shown]).toEqual([company, label, [printed, printed]]);
            cellCount++;

            const parts = [...filled.keys()].filter(
              (row) => filled[row].cells[column]?.total_row === rows.indexOf(filled[at]) && row < at,
            );
            if (parts.length < 2 || !cell.is_proved) continue;
            if (parts.some((row) => !filled[row].cells[column].is_proved)) {
              broken.push(`${company}: ${label}`);
              continue;
            }
            const sum = parts.reduce((all, row) => all + filled[row].cells[column].sign * values[row][column + 1], 0);
            const rounding = [...parts, at].reduce(
              (all, row) => all + 10 ** -filled[row].cells[column].decimals / 2,
              0,
            );
            expect([company, label, Math.abs(sum - values[at][column + 1]) <= rounding]).toEqual([
              company,
              label,
              true,
            ]);
            sumCount++;
          }
        }
      }
    }
    // One of its cells has the minus on a line of its own, and is left unread.
    expect(broken).toEqual(['sbb: Cash flow from financing activities']);
    expect([cellCount > 1000, sumCount > 200]).toEqual([true, true]);
  });
});

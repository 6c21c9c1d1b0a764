// @module-tag long
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { read, utils, write } from '@e965/xlsx';
import { beforeAll, expect, test } from 'vitest';
import { served } from '../../support/api.ts';
import { hasProgram } from '../../support/machine.ts';
import { report } from '../../support/reports.ts';
import { extract, fileWith, forFile, newServices, scratch } from '../../support/store.ts';

let api;
const ask = async (question) => (await api.post('/ask', { question })).body;

const keyFigures = (year, noi, ltv) => `
  # Nyckeltal

  ^ | jan–dec ${year}
  Driftsöverskott, Mkr | ${noi}
  Belåningsgrad, % | ${ltv}`;

beforeAll(() =>
  forFile(async () => {
    const services = await newServices();
    const load = (company, year, rent, lastYear, noi, ltv, more) =>
      extract(
        services,
        report({ company, year, quarter: 4, rent, lastYear, more: [keyFigures(year, noi, ltv)], ...more }),
      );
    await load('Testhus', 2024, '1 000', '950', 700, 40);
    await load('Testhus', 2025, '1 200', '1 000', 900, 42, { quarterRent: '310' });
    await load('Grannhus', 2024, '850', '800', 600, 50);
    // Its comparative is restated.
    await load('Grannhus', 2025, '880', '800', 616, 56);
    api = await served(services);
  }),
);

test('companies are ranked, filtered and shown on one span when the question names none', async () => {
  expect((await ask('Top 2 by rental income')).answer).toMatch(/^1\. Testhus.*1,200 MSEK.*\n2\. Grannhus.*880 MSEK/);
  expect((await ask('Which companies have rental income above 1 mdkr?')).answer).toMatch(
    /^Testhus.*1,200 MSEK.*\n.*1 of 2/,
  );
});

test('a median over time is one a period, a bare comparison has key figures, and a derived figure cites its inputs', async () => {
  expect((await ask('Median LTV over time')).answer).toMatch(/2024Q4: 45 %.*\n.*2025Q4: 49 %/);
  expect((await ask('Jämför Testhus och Grannhus')).answer).toMatch(/Grannhus, Belåningsgrad, 2025Q4: 56 %/);
  const { answer, citations } = await ask('Testhus surplus ratio 2025');
  expect(answer).toContain('75 % (derived)');
  expect(citations.map(({ quote }) => quote)).toEqual(['Hyresintäkter 1 200', 'Driftsöverskott, Mkr 900']);
});

const formulasIn = (book) =>
  book.SheetNames.flatMap((name) =>
    Object.entries(book.Sheets[name]).flatMap(([address, cell]) => (cell.f ? { name, address, cell } : [])),
  );

test("a workbook's margins, growth and medians are formulas, and growth is on the report's own comparative", async () => {
  const book = read(await api.get('/workbook'));
  const lastOf = (sheet, company, label) => {
    const rows = utils.sheet_to_json(book.Sheets[sheet], { header: 1 });
    const r = rows.findIndex((row) => row[0] === company && row[1] === label);
    return book.Sheets[sheet][utils.encode_cell({ r, c: rows[0].length - 1 })];
  };
  const [ratio, growth] = [/^[A-Z]\d+\/[A-Z]\d+$/, /^[A-Z]\d+\/[A-Z]\d+-1$/].map((own) => expect.stringMatching(own));
  expect(lastOf('Years', 'Testhus', 'Margin: Net operating income')).toMatchObject({ f: ratio, v: 0.75 });
  expect(lastOf('Years', 'Testhus', 'Growth y/y: Rental income')).toMatchObject({ f: growth, v: expect.closeTo(0.2) });
  expect(lastOf('Years', 'Grannhus', 'Growth y/y: Rental income')).toMatchObject({
    f: expect.stringMatching(/\/800-1$/),
  });
  const [head, ...rows] = utils.sheet_to_json(book.Sheets.Comparables, { header: 1 });
  expect(rows.slice(1).map((row) => [row[0], row[head.indexOf('Loan-to-value ratio')]])).toEqual([
    ['Grannhus', 0.56],
    ['Testhus', 0.42],
    ['Median', 0.49],
  ]);
});

test.skipIf(!hasProgram('soffice'))(
  'LibreOffice works out each formula to its stored value',
  { tags: ['long'] },
  async () => {
    const book = read(await api.get('/workbook'));
    const stored = formulasIn(book).map((own) => ({ ...own, value: own.cell.v }));
    for (const { cell } of stored) delete cell.v;
    const [file, out] = [fileWith('book.xlsx', write(book, { type: 'buffer', bookType: 'xlsx' })), scratch()];
    execFileSync(
      'soffice',
      ['--headless', `-env:UserInstallation=file://${scratch()}`, '--convert-to', 'xlsx', '--outdir', out, file],
      { stdio: 'ignore' },
    );
    const { Sheets } = read(fs.readFileSync(path.join(out, 'book.xlsx')));
    expect(stored.length).toBeGreaterThan(10);
    for (const { name, address, value } of stored) expect(Sheets[name][address].v).toBeCloseTo(value, 9);
  },
);

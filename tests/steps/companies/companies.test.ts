import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from '../../../adapters/decode-text.js';
import { companiesInCsv } from '../../../domain/input/company-csv.js';
import { fileWith, kvartal, newStore } from '../../support/store.ts';

const CLEAN = 'name,ticker,isin\nÅkerö Förvaltning,AKER B,SE0000000002\n';
const EXCEL = 'Bevakade bolag;;\r\n;;\r\nBOLAG;Kortnamn;ISIN\r\n Åkerö Förvaltning ;aker b;se0000000002\r\n;;\r\n';

test.each([
  ['Windows-1252', iconv.encode(EXCEL, 'win1252')],
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${EXCEL}`)],
  ['UTF-16 with tabs', iconv.encode(EXCEL.replaceAll(';', '\t'), 'utf16')],
  ['a separator line', Buffer.from(`sep=;\r\n${EXCEL}`)],
])('a list saved as %s reads like a clean one', async (_, bytes) => {
  expect(companiesInCsv(await decodeText(bytes))).toEqual(companiesInCsv(CLEAN));
});

test('an imported company is found by name, ticker or ISIN, and a bad row changes nothing', async () => {
  const env = await newStore();
  const bad = await kvartal(env, 'companies', 'import', fileWith('bad.csv', `${CLEAN}Annat,ANN,SE12\n`));
  expect([bad.status > 0, bad.stderr]).toEqual([true, expect.stringMatching(/3.*SE12/)]);
  expect((await kvartal(env, 'companies', 'import', fileWith('list.csv', CLEAN))).stdout).toContain('Added 1');
  for (const typed of ['åkerö förvaltning', 'Aker B', 'se0000000002'])
    expect((await kvartal(env, 'companies', 'list', typed, '--json')).lines).toMatchObject([
      { name: 'Åkerö Förvaltning' },
    ]);
});

test('a stray byte does not turn UTF-8 into a code page', async () => {
  expect(await decodeText(Buffer.concat([Buffer.from('Åkerö Förvaltning '), Buffer.of(0xeb)]))).toContain(
    'Åkerö Förvaltning',
  );
});

test('a row in another encoding than the rest is named, not imported with a broken letter', async () => {
  const mixed = Buffer.concat([Buffer.from(CLEAN), iconv.encode('Österhus,OST,\n', 'win1252')]);
  const text = await decodeText(mixed);
  expect(() => companiesInCsv(text)).toThrow(/Line 3: .*encoding/);
});

test('a total, a source or a note under the list is no company, but a row that only starts like one is', () => {
  const list = `${CLEAN}*Stjärnhus,STJ,\nTotal Fastigheter,,\nTotalt,3,\nKälla: Nasdaq,,\n* Avnoterat,,\n`;
  expect(companiesInCsv(list).map(({ name }) => name)).toEqual([
    'Åkerö Förvaltning',
    '*Stjärnhus',
    'Total Fastigheter',
  ]);
});

test('a list with too little of another script to tell its code page is refused', async () => {
  const list = iconv.encode(`name\n${'襟短乐垫'.repeat(5)}\n`, 'gbk');
  await expect(decodeText(list, undefined, { mustBeSure: true })).rejects.toThrow('Save it as UTF-8');
});

import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { seededCompanies } from '../../../adapters/db/seed.js';
import { decodeText } from '../../../adapters/decode-text.js';
import { rowsOfCsv } from '../../../domain/input/csv-rows.js';
import { priceHeadersIn, pricesInRows } from '../../../domain/input/price-list.js';
import { rateHeadersIn, ratesInRows, ratesInXml } from '../../../domain/input/rate-list.js';
import { ownedPrices } from '../../../domain/prices/owners.js';

const HEAD = 'Namn;Datum;Kurs;Valuta\nÅkerö Förvaltning;2025-11-13;12,50;SEK\n';
const pricesIn = async (...pieces) =>
  pricesInRows(rowsOfCsv(await decodeText(Buffer.concat(pieces.map((piece) => Buffer.from(piece)))), priceHeadersIn));

test.each([
  ['chf', 'CHF'],
  ['ＥＵＲ', 'EUR'],
  ['€', 'EUR'],
  ['kr', undefined],
])('the currency %s is %s', async (cell, currency) => {
  expect((await pricesIn(`${HEAD}Testhus;2025-11-14;88,00;${cell}`))[1]).toMatchObject({ price: 88, currency });
});

test.each([
  ['a currency that is no code', [`${HEAD}Testhus;2025-11-14;88,00;dollar`], 'not a currency code'],
  ['a row in another encoding', [HEAD, iconv.encode('Österhus;2025-11-14;88,00;SEK', 'win1252')], 'encoding'],
  [
    'a code page that cannot be told',
    [iconv.encode(HEAD, 'win1252'), iconv.encode('Дом Москва;2025-11-14;88,00;SEK', 'cp1251')],
    'encoding',
  ],
])('%s is refused with its line', (_name, pieces, cause) =>
  expect(pricesIn(...pieces)).rejects.toThrow(new RegExp(`Line 3: .*${cause}`)),
);

const companies = await seededCompanies();
const ONE_DAY = 'Date,Close\n2025-11-03,12.50';

function stored(text, fileName = 'prices', given = undefined) {
  const rows = pricesInRows(rowsOfCsv(text, priceHeadersIn), '2025-11-03');
  const { prices } = ownedPrices(rows, companies, { fileName, company: companies.find(({ id }) => id === given) });
  return prices.map(({ company, shareClass, price }) => `${company.id} ${shareClass} ${price}`);
}

test.each([
  ['FPAR-D.ST', undefined, 'fastpartner D'],
  ['FPAR-A.ST (1)', undefined, 'fastpartner ordinary'],
  ['LOGI_A-2025-10-30-2025-11-03', undefined, 'logistea A'],
  ['NP3-PREF.ST', undefined, 'np3-fastigheter PREF'],
  ['BESQAB_PREF_B-2025-11-03', undefined, 'besqab PREF B'],
  ['Intea Fastigheter D Stock Price History', undefined, 'intea-fastigheter D'],
  ['SE0011844091', undefined, 'sbb D'],
  ['fabg_d', undefined, 'fabege ordinary'],
  ['kurser preferensaktie', 'emilshus', 'emilshus PREF'],
  ['d', 'sagax', 'sagax ordinary'],
])('the file %s', (name, given, share) => expect(stored(ONE_DAY, name, given)).toEqual([`${share} 12.5`]));

test.each([
  [
    'ISINs alone',
    'ISIN;Kurs\nSE0010714287;4,10\nSE0015961594;240\nSE0010714311;255',
    ['corem ordinary 4.1', 'corem D 240', 'corem PREF 255'],
  ],
  [
    "brokers' names and times",
    'Namn;Senast;Tid\nFast. Balder B;69,86;17:29\nSamhällsbyggnadsbo. i Norden D;8,10;17:24\nSagax, AB ser. D;33,30;09:00\nVolvo B;262,10;17:29',
    ['balder ordinary 69.86', 'sbb D 8.1', 'sagax D 33.3'],
  ],
  ["vendors' tickers", 'Symbol,Last\nSAGAd.ST,33.3\nSTO:WALL-B,44.1', ['sagax D 33.3', 'wallenstam ordinary 44.1']],
  [
    'grouped columns',
    'Company;Info - Ticker;P/E - Latest;Stock price - Latest\nFabege;FABG;31,2;80,15',
    ['fabege ordinary 80.15'],
  ],
  ['shares that have no price', 'Ticker;Close\nCAST;NaN\nCATE;#N/A\nFABG;80,15', ['fabege ordinary 80.15']],
  ['three decimals', 'Ticker;Close;Turnover\nCORE B;4,106;8123456,5', ['corem ordinary 4.106']],
  [
    'a column for each field and share',
    'Ticker,FABG.ST,FABG.ST,SBB-D.ST,SBB-D.ST\nPrice,Open,Close,Open,Close\nDate,,,,\n2025-11-03,79.0,80.1500015258789,8.0,8.100000381469727',
    ['fabege ordinary 80.15', 'sbb D 8.1'],
  ],
])('a list with %s', (_name, text, prices) => expect(stored(text)).toEqual(prices));

test("a named company gets no other share's price", () => {
  expect(stored('Name;Last\nEricsson B;95,10\nFabege;80,15\nCatena;450', 'list', 'fabege')).toEqual([
    'fabege ordinary 80.15',
  ]);
  expect(stored('Name;Last\nEricsson B;95,10', 'list', 'fabege')).toEqual([]);
});

test.each([
  ['Datum;Kurs\n2205-11-03;80,15', 'in the future'],
  ['Namn;Senast;Tid\nFabege;80,15;17:29', '--date'],
])('%j is refused', (text, cause) => expect(pricesIn(text)).rejects.toThrow(cause));

const ratesIn = (text) => ratesInRows(rowsOfCsv(text, rateHeadersIn));

test("the central bank's files, and one saved again by a spreadsheet, give the same rates", () => {
  const days = [{ rate_date: '2025-04-14', per_euro: { USD: 1.138, SEK: 11.025 } }];
  expect([
    ratesIn('Date,USD,CYP,SEK,\n2025-04-14,1.138,N/A,11.025,\n'),
    ratesIn('Date, USD, SEK, \n14 April 2025, 1.138, 11.025, \n'),
    ratesIn('Datum;USD;SEK\n2025-04-14;1,138;11,025\n'),
    ratesInXml(
      `<Cube><Cube time='2025-04-14'><Cube currency='USD' rate='1.138'/><Cube currency="SEK" rate="11.025"/></Cube></Cube>`,
    ),
  ]).toEqual([days, days, days, days]);
  expect(() => ratesIn('Date,EUR,SEK\n2025-04-14,0.88,9.69')).toThrow('not for one euro');
  expect(() => ratesInXml('<html><body>Try again later</body></html>')).toThrow('does not hold');
});

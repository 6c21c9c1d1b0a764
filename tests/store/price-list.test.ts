import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from '../../dist/adapters/decode-text.js';
import { rowsOfCsv } from '../../dist/domain/input/csv-rows.js';
import { priceHeadersIn, pricesInRows } from '../../dist/domain/input/price-list.js';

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

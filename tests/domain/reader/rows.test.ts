import { expect, test } from 'vitest';
import { read } from '../../support/reading.ts';

const rowsOf = async (page) => (await read([page], { title: 'Delårsrapport januari–september 2025' })).rows;

test("a row has its own unit, and its table's only if it looks like the table's amounts", async () => {
  const rows = await rowsOf(`
    # Övriga uppgifter

    ^Mkr | jan–sep 2025 | jan–sep 2024
    Snöröjning | -35,5 | -31,2
    Avdrag för skatt (5,5 %) | -12,1 | -11,4
    Reklam | 8,3 | 7,9
    Medelantal anställda | 41 | 39
    Aktier, miljoner | 66,4 | 60,1
    Kundindex | 762 | 741
    Andel gröna lån | 62% | 55%`);
  expect(rows.map(({ unit, cells }) => [unit, cells[0].value])).toEqual([
    ['money', -35.5e6],
    ['money', -12.1e6],
    ['money', 8.3e6],
    ['count', 41],
    ['count', 66.4e6],
    ['other', 762],
    ['percent', 62],
  ]);
});

test('periods that run down give a row for each column', async () => {
  const rows = await rowsOf(`
    # Utveckling

    ^Mkr | Snöröjning | Reklam
    jan–mar 2025 | 21 | 4
    apr–jun 2025 | 3 | 5
    jul–sep 2025 | 1 | 6`);
  const quarters = ({ cells }) => cells.filter(({ basis }) => basis === 'quarter').map(({ value }) => value / 1e6);
  expect(rows.map((row) => [row.label, quarters(row)])).toEqual([
    ['Snöröjning', [21, 3, 1]],
    ['Reklam', [4, 5, 6]],
  ]);
});

test('a ladder gives no rows', async () => {
  expect(
    await rowsOf(`
      # Kontraktsförfall 30 september 2025

      ^Förfalloår | Antal kontrakt | Årshyra, Mkr
      2026 | 184 | 210
      2027 | 90 | 320
      2028 | 70 | 180
      Senare | 56 | 490
      Totalt | 400 | 1 200`),
  ).toEqual([]);
});

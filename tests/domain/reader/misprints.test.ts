// A slip in one number costs at most that number.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { rawPage, text } from '../../support/raw-page.ts';
import { read, readPdf } from '../../support/reading.ts';

const DIGIT = 5.56;
const SPACE = 2.78;
const RIGHT_EDGE = 330;

/** A row whose own figure is given as words, set to the right in Helvetica. */
function line(y, label, own) {
  const width = [...own].reduce((total, letter) => total + (/\d/.test(letter) ? DIGIT : SPACE), 0);
  return text(label, 50, y) + text(own, RIGHT_EDGE - width, y) + text('1 150', 405, y);
}

const GROUPED =
  line(640, 'Eget kapital, Mkr', '6 215') +
  line(600, 'Balansomslutning, Mkr', '15 085') +
  line(580, 'Likvida medel, Mkr', '1 340');
const SHOWN = { total_equity: 6215e6, total_assets: 15085e6, cash: 1340e6 };

test('a piece of a number, where the others have their thousands, does not cut them in two', async () => {
  const { values } = await readPdf(await rawPage(() => GROUPED + line(560, 'Övrigt, Mkr', '7       ')));
  expect(values).toMatchObject(SHOWN);
});

test('a number that has fallen apart gives no value', async () => {
  const { values } = await readPdf(await rawPage(() => GROUPED + line(560, 'Räntebärande skulder, Mkr', '7 4 20')));
  expect([values.interest_bearing_debt, values.total_assets]).toEqual([undefined, SHOWN.total_assets]);
});

test('a group of thousands that has lost its beginning gives no value', async () => {
  const { values } = await readPdf(await rawPage(() => GROUPED + line(560, 'Räntebärande skulder, Mkr', '095')));
  expect([values.interest_bearing_debt, values.total_assets]).toEqual([undefined, SHOWN.total_assets]);
});

const HEAD = '^Mkr | jan-sep 2025 | jan-sep 2024';

test.each([
  ['4,12', 4.12],
  ['4,S2', undefined],
  ['', undefined],
])('a diluted figure on another page does not stand in for a plain one that is printed %j', async (own, expected) => {
  const diluted = 'Resultat per aktie efter utspädning, kr | 4,05 | 3,71';
  const { values } = await read([
    `# Nyckeltal\n\n${HEAD}\nHyresintäkter | 386 | 350\nResultat per aktie, kr | ${own} | 3,80`,
    `# Aktien\n\n${HEAD}\n${diluted}\nHyresintäkter | 386 | 350`,
  ]);
  expect(values['earnings_per_share ytd']).toBe(expected);
});

test.each([
  ['340', '315', 340e6],
  ['3S0', '315', undefined],
  ['348', '315', undefined],
  ['348', '348', 348e6],
])('with %j in the balance sheet and %j in a note, the cash is %j', async (own, inNote, expected) => {
  const head = '^Mkr | 2025-09-30 | 2024-09-30';
  const { values } = await read([
    `# Koncernens balansräkning

    ${head}
    Förvaltningsfastigheter | 14 620 | 13 900
    Kortfristiga fordringar | 125 | 110
    Likvida medel | ${own} | 290
    Summa tillgångar | 15 085 | 14 300
    Eget kapital | 6 215 | 5 900
    Räntebärande skulder | 8 420 | 8 000
    Övriga skulder | 450 | 400
    Summa eget kapital och skulder | 15 085 | 14 300`,
    `# Finansiering\n\n${head}\nLikvida medel | ${inNote} | 290\nRäntebärande skulder | 8 420 | 8 000`,
  ]);
  expect(values.cash).toBe(expected);
});

test('no slip in a cell of the example reports changes another value', { tags: ['long'] }, () => {
  const options = { cwd: new URL('../../..', import.meta.url), env: { ROUNDS: '1' }, encoding: 'utf8' };
  const run = spawnSync(process.execPath, ['tests/generator/check-misprinted.mjs', 'examples'], options);
  expect(run).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(/a stray space +│ \d{4}/) });
});

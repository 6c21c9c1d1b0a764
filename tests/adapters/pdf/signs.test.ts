// A number keeps the sign and the digits that the page shows, whatever the file says that they are.
import { expect, test } from 'vitest';
import { hasNoInk, mayBeInNumber, readMark } from '../../../adapters/pdf/checks/glyph-ink.js';
import { redrawn } from '../../generator/redrawings.mjs';
import { rawPage, row, text } from '../../support/raw-page.ts';
import { readPdf } from '../../support/reading.ts';

const LABEL = 'Periodens resultat, Mkr';
const PROFIT = row(640, LABEL, '202', '182');
const LOSS = row(640, LABEL, '-202', '182');
const profitOf = async (draw) => (await readPdf(await rawPage(draw))).values['net_profit ytd'];

test.each([
  ['a gap before its digits', () => PROFIT + text('-', 302, 640)],
  ['at the left edge of its cell', () => PROFIT + text('-', 268, 640)],
  ['the only dash of a dashed line', () => `${PROFIT} [5 200] 0 d .7 w 309.3 643.2 m 400 643.2 l S`],
  ['the uncovered end of a rule', () => `250 642.9 64.3 .7 re f 1 g 249 640 60.4 6 re f 0 g ${PROFIT}`],
  ['a letter that is scaled flat', () => `${PROFIT} BT /F 10 Tf .6 0 0 .12 309.5 642.8 Tm (M) Tj ET`],
  ['raised', () => PROFIT + text('-', 311, 642)],
  ['named a plus by its font', ({ misname }) => misname('-', '+') + LOSS],
  ['named an asterisk by its font', ({ misname }) => misname('-', '*') + LOSS],
  [
    'left out of the text that claims to stand for it',
    () => `/Span <</ActualText (${LABEL} 202 182)>> BDC ${LOSS} EMC`,
  ],
])('a minus that is %s makes a loss', async (_way, draw) => {
  expect(await profitOf(draw)).toBe(-202e6);
});

test('a macron that is lowered to be a minus does not leave a profit', async () => {
  expect(await profitOf(() => PROFIT + text('\xaf', 311, 636.6))).not.toBe(202e6);
});

test('a dash in an empty column with its own header is no minus', async () => {
  expect(await profitOf(() => PROFIT + text('Not', 232, 700) + text('-', 240, 640))).toBe(202e6);
});

test('a dash before the number in every row may be a sign or an empty column, so there is no value', async () => {
  const dashes = [620, 640, 660, 680].map((y) => text('-', 268, y)).join('');
  expect(await profitOf(() => PROFIT + dashes)).toBeUndefined();
});

test('brackets that the font calls spaces do not turn a loss into a profit', async () => {
  const draw = ({ misname }) => misname('(', ' ') + row(640, LABEL, '(202', '182');
  expect(await profitOf(draw)).toBeUndefined();
});

test.each([
  ['raised but almost as large', text('1', 331.7, 643, 9), 202e6],
  ['small and level', text('1', 331.7, 640, 6), undefined],
  ['raised and shrunk by very little', text('1', 331.7, 641.2, 9), undefined],
  ['lowered', text('1', 331.7, 638, 6), undefined],
])('a touching digit that is %s does not join the number', async (_way, digit, expected) => {
  expect(await profitOf(() => PROFIT + digit)).toBe(expected);
});

test('a minus that a dab of white covers is not read', async () => {
  expect(
    await profitOf(() => `${row(640, LABEL, '', '182')} ${text('-202', 311.67, 640)} 1 g 310 641 4.9 4 re f`),
  ).not.toBe(-202e6);
});

test.each(['309 642 6 3', '309.2 642.5 5.4 1.5'])(
  'a patch (%s) that erases a drawn minus is no minus itself',
  async (patch) => {
    expect(await profitOf(() => `${PROFIT} 309.5 642.9 4.8 .7 re f 1 g ${patch} re f`)).toBe(202e6);
  },
);

test.each([
  ['last digit', text('4', 331.7, 640), 2024e6],
  ['first digit', text('4', 306.7, 640), 4202e6],
  ['dash', text('-', 311.6, 640), -202e6],
])('a %s that is drawn apart joins its number', async (_what, piece, joined) => {
  expect(await profitOf(() => PROFIT + piece)).toBe(joined);
});

test("a raised mark does not join a number when its font gives it a digit's code and bounds", async () => {
  const draw = ({ drawnFont }) =>
    `${PROFIT} BT ${drawnFont({ 1: '150 400 60 320 re f' })} 10 Tf 331.7 640 Td (1) Tj ET`;
  expect(await profitOf(draw)).not.toBe(2021e6);
});

test('a minus that is covered and drawn again as a line makes a loss', async () => {
  const loss = row(640, LABEL, '', '182') + text('-202', 311.67, 640);
  expect(await profitOf(() => `${loss} 1 g 310 641 4.9 4 re f 0 g 311 642.6 3.6 .7 re f`)).toBe(-202e6);
});

test.each([
  [',', { width: 1.3, height: 2.6, rise: -1.5 }, 2.8],
  ['.', { width: 1.1, height: 1.1, rise: 0 }, 2.8],
  ['-', { width: 2.5, height: 0.8, rise: 2.4 }, 3.3],
])('a true %j is believed whatever size its font states', (mark, ink, right) => {
  for (const size of [1, 2, 5, 10, 100]) {
    const letter = { text: mark, size, left: 0, right };
    readMark(letter, ink);
    expect([letter.text, hasNoInk(ink, letter), mayBeInNumber(mark.charCodeAt(0), ink, size)]).toEqual([
      mark,
      false,
      false,
    ]);
  }
});

test('two digits that are drawn in one place are no number', async () => {
  const twoInOne = 'BT /F 10 Tf 325 640 Td [(1) 556 (0)] TJ ET';
  expect(await profitOf(() => row(640, LABEL, '', '182') + twoInOne)).toBeUndefined();
});

test('a larger digit that runs into a number does not join it', async () => {
  expect(await profitOf(() => PROFIT + text('7', 307.2, 639, 14))).toBeUndefined();
});

test.each([
  ['a space', '\xa0', '0', '1\xa0202', 1202e6],
  ['a space', '\xa0', '-', '\xa0202', 202e6],
  ['a plus', '+', '-', '+202', undefined],
  ['a digit', '7', '-', '7202', undefined],
  ['a digit', '7', ',', '272', undefined],
  ['a last digit', '7', '.', '207', undefined],
  ['a minus', '\x96', '$', '\x96 202', -202e6],
  ['a dagger', '\x86', '1', '202\x86', undefined],
  ['a bracket', '(', '1', '(202', undefined],
])('%s (%j) that its font calls %j is not believed', async (_what, drawn, claimed, printed, expected) => {
  expect(await profitOf(({ misname }) => misname(drawn, claimed) + row(640, LABEL, printed, '182'))).toBe(expected);
});

test.each([' ', '\x02', '2'])('a short, bold minus that calls itself %j makes a loss', async (claimed) => {
  const draw = ({ misname, useFont }) => useFont('Helvetica-Bold') + misname('-', claimed) + LOSS;
  expect(await profitOf(draw)).toBe(-202e6);
});

test('so does one that is set a letter at a time, on a page that is mostly one tall column', async () => {
  const letters = [...'202'].map((digit, at) => text(digit, 315 + at * 5.56, 640)).join('');
  const column = Array.from({ length: 62 }, (_, at) => text('Bilaga', 545, 10 + at * 9.5)).join('');
  const loss = row(640, LABEL, '', '182') + text('\x96', 309.44, 640) + letters;
  expect(await profitOf(({ misname }) => misname('\x96', 'x') + loss + column)).toBe(-202e6);
});

test('brackets with no code do not turn a loss into a profit', async () => {
  const pdf = await redrawn(await rawPage(() => row(640, LABEL, '(202)', '182')), 'brackets with no code');
  expect((await readPdf(pdf)).values['net_profit ytd']).toBeUndefined();
});

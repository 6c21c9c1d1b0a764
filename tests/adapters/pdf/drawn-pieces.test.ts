// Flattening a page turns some of its glyphs into outlines or pictures. What is left of a number as text is not that number.
import { describe, expect, test } from 'vitest';
import { outlineOf } from '../../generator/outlines.mjs';
import { rawPage, row, text } from '../../support/raw-page.ts';
import { readPdf } from '../../support/reading.ts';

const PROFIT = row(640, 'Periodens resultat, Mkr', '202', '182');
const outline = (words, x, y = 640, size = 10) => outlineOf(words, x, y, size);
const stencil = (rect, width, rows) =>
  `q ${rect[2]} 0 0 ${rect[3]} ${rect[0]} ${rect[1]} cm BI /W ${width} /H ${rows.length / 2} /IM true /F /AHx ID ${rows}> EI Q`;

const PIECES = {
  'a first digit': () => outline('4', 309.4),
  'a last digit': () => outline('8', 331.7),
  'its thousands': () => outline('1', 306.7),
  'a last group': () => outline('432', 334.5),
  'its decimals': () => outline(',7', 331.7),
  'its brackets': () => outline('(', 311.7) + outline(')', 331.7),
  'a decimal mark': () => text('1', 306.7, 640) + outline(',', 312.2),
  'a digit in a picture': () => stencil([309.5, 640, 5, 7.2], 5, '00f0e8e8d8d8b8'),
  'a minus in a picture with a margin': () => stencil([309.5, 638.7, 5, 9], 1, 'ffffffff00ffffffff'),
  'a minus after it': () => '332.3 642.9 4.8 .7 re f',
  'a digit in a typed note': ({ annotate, stream }) => {
    const Rect = [305, 636, 314, 650];
    return annotate({ Subtype: 'FreeText', Rect, AP: { N: stream(text('1', 306.7, 640), { BBox: Rect }) } });
  },
};

const ORNAMENTS = {
  'an arrow': '306 640 m 312.5 640 l 309.2 647 l f',
  'a square': '306.5 640 6.5 6.5 re f',
  'a dot': '334 643.5 m 334 648 340.5 648 340.5 643.5 c 340.5 639 334 639 334 643.5 c f',
  "a cell's borders": '.5 w 313.5 637.5 m 313.5 648.5 l S 333 637.5 m 333 648.5 l S',
  'an underline': '315 638.3 16.7 .5 re f',
  'an outlined footnote mark': outline('1', 331.8, 643.6, 6),
  'an outlined digit in white': `1 g ${outline('4', 309.4)}`,
};

describe.each([0, 90, 180, 270])('on a page turned by %i degrees', (rotation) => {
  const valuesOf = async (draw) => (await readPdf(await rawPage(draw, rotation))).values;

  test.each(Object.keys(PIECES))('a number with %s drawn gives no value', async (piece) => {
    const values = await valuesOf((tools) => PROFIT + PIECES[piece](tools));
    expect([values['net_profit ytd'], values.equity_ratio]).toEqual([undefined, 41.2]);
  });

  test.each(Object.keys(ORNAMENTS))('a number beside %s is read', async (ornament) => {
    expect((await valuesOf(() => PROFIT + ORNAMENTS[ornament]))['net_profit ytd']).toBe(202e6);
  });
});

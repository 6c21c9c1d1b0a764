// Key figures have no sums to check them, so only what the page shows can settle these.
import { describe, expect, test } from 'vitest';
import { rawPage, row, text } from '../../support/raw-page.ts';
import { readPdf } from '../../support/reading.ts';

const OTHERS = { 'rental_income ytd': 386e6, 'net_operating_income ytd': 286e6, equity_ratio: 41.2 };
const LTV = row(640, 'Belåningsgrad, %', '47,1', '48,0');
const PROFIT = row(640, 'Periodens resultat, Mkr', '202', '182');
const SENTENCE = 'Belåningsgraden uppgick till 47,1 procent (48,0).';
const ROW = [45, 636, 400, 14];
const [BAND, OVER_ROW, OVER_CELL] = [`${ROW.join(' ')} re f\n`, [45, 636, 445, 650], [305, 637, 335, 649]];
const MINUS = '309.5 642.9 4.8 .7 re';
const GROUP = { Group: { S: 'Transparency', CS: 'DeviceGray' } };

const shown = (Subtype, Rect, content, { annotate, stream }) =>
  annotate({ Subtype, Rect, AP: { N: stream(content, { BBox: Rect }) } });
const masked = ({ state, stream }) => state({ SMask: { S: 'Luminosity', G: stream('1 g 0 0 595 600 re f', GROUP) } });
const transfer = (C0, C1) => ({ FunctionType: 2, Domain: [0, 1], C0: [C0], C1: [C1], N: 1 });
const strips = (count) =>
  Array.from({ length: count }, (_, at) => `45 ${636 + (at * 14) / count} 400 ${18 / count} re f `).join('');
const correction = `1 g 305 637 30 12 re f 0 g ${text('52,3', 310, 640)}`;

const HIDDEN = {
  'outside a triangular clip': () => `0 0 m 595 0 l 595 700 l h W n ${LTV}`,
  'in the hole of a clip': () => `0 0 595 842 re ${ROW.join(' ')} re W* n ${LTV}`,
  'under a soft mask': (tools) => masked(tools) + LTV,
  'in a form that is partly masked': (tools) =>
    masked(tools) + tools.form(LTV + text('Källa: bolaget', 50, 500), GROUP),
  'in a form that is all but transparent': ({ state, form }) => state({ ca: 0.02 }) + form(LTV, GROUP),
  'blended away': ({ state }) => `1 g ${BAND} 0 g ${state({ BM: 'Lighten' })} ${LTV}`,
  'that a transfer function turns white': ({ state }) => state({ TR: transfer(1, 1) }) + LTV,
  'that four transfer functions turn white': ({ state }) => state({ TR2: Array(4).fill(transfer(1, 0)) }) + LTV,
  'set only to clip': () => `7 Tr ${LTV}`,
  'in black on a black picture': async ({ picture }) => (await picture('black', ROW)) + LTV,
  'in black on a black photograph': async ({ picture }) => (await picture('black', ROW, 600)) + LTV,
  'in white on a white photograph, far from its dark text': async ({ picture }) =>
    `${await picture('white', [40, 300, 500, 270], 600)} ${text('Källa: bolaget', 50, 320)} 1 g ${text(SENTENCE, 50, 540)}`,
  'in white on a band whose layer is off': ({ form, layerThatIsOff }) =>
    `${form(BAND, { OC: layerThatIsOff() })} 1 g ${LTV}`,
  'under a thick line': () => `${LTV} 1 G 14 w 45 643 m 445 643 l S`,
  'under two half patches': () => `${LTV} 1 g ${strips(2)}`,
  'under many thin strips': () => `${LTV} 1 g ${strips(20)}`,
  'under two tints': ({ state }) => `${LTV} ${state({ ca: 0.9 })} 1 g ${BAND} ${BAND}`,
  'under a photograph': async ({ picture }) => LTV + (await picture('navy', ROW, 600)),
  "under an annotation's box": ({ annotate }) => LTV + annotate({ Subtype: 'Square', Rect: OVER_ROW, IC: [1, 1, 1] }),
  'under a typed note': (tools) => LTV + shown('FreeText', OVER_CELL, correction, tools),
  'under a filled form field': (tools) => LTV + shown('Widget', OVER_CELL, correction, tools),
  'with its first digit blacked out': () => `${LTV} 309 638 6.5 10 re f`,
  'with its first digit clipped': () => `0 0 300 842 re 315.6 0 200 842 re W n ${LTV}`,
  'with its decimal covered, in a sentence': () => `${text(SENTENCE, 50, 540)} 1 g 187.6 537 9 11 re f`,
  'painted over with itself in white': () => `${LTV} 1 g ${LTV}`,
  'under a large white letter': () => `${LTV} 1 g BT /F 170 Tf 1.5 0 0 .1 283 637 Tm (I) Tj ET`,
  'under a thin line that is stretched': () => `${LTV} 1 G 1 0 0 14 0 643 cm 45 0 m 445 0 l S`,
  'in a white pattern': ({ pattern }) => pattern('1 g 0 0 9 9 re f') + LTV,
  "outside another text's clip": () => `7 Tr ${text('X', 50, 100)} 0 Tr ${LTV}`,
  'squeezed to a line': () => `1 Tz ${text(SENTENCE, 50, 540)}`,
  'in a font whose digits are empty': ({ drawnFont }) =>
    `${row(640, 'Belåningsgrad, %', '', '48,0')} BT ${drawnFont({ 4: '', 7: '' })} 10 Tf 320 640 Td (47) Tj ET`,
  'with another printed on it': () => LTV + text('52,3', 310, 640),
  'that is crossed out with letters': () => LTV + text('XXX', 309, 640),
  'that a line strikes out': () => `${LTV} 310 643 19.5 .6 re f`,
  'that an annotation strikes out': ({ annotate }) => LTV + annotate({ Subtype: 'StrikeOut', Rect: OVER_CELL }),
  'in letters too small to see': () => text(SENTENCE, 50, 540, 0.5),
};

const SEEN = {
  'in a sentence': () => text(SENTENCE, 50, 540),
  'in white that a transfer function turns black': ({ state }) => `${state({ TR: transfer(1, 0) })} 1 g ${LTV}`,
  'under a highlight': ({ annotate }) =>
    LTV +
    annotate({
      Subtype: 'Highlight',
      Rect: OVER_ROW,
      C: [1, 1, 0],
      QuadPoints: [45, 650, 445, 650, 45, 636, 445, 636],
    }),
  "in an annotation's frame": ({ annotate }) => LTV + annotate({ Subtype: 'Square', Rect: OVER_ROW, C: [1, 0, 0] }),
  'under an annotation that is not shown': ({ annotate }) =>
    LTV + annotate({ Subtype: 'Square', F: 2, Rect: OVER_ROW, IC: [1, 1, 1] }),
  'under an empty button': ({ annotate }) => LTV + annotate({ Subtype: 'Widget', FT: 'Btn', Rect: OVER_ROW }),
  'under a band that multiplies': ({ state }) => `${LTV} ${state({ BM: 'Multiply' })} 1 1 0 rg ${BAND}`,
  'in light grey under a tint': ({ state }) => `.6 g ${LTV} ${state({ ca: 0.4 })} 1 g ${BAND}`,
  'under a patch whose layer is off': ({ form, layerThatIsOff }) => LTV + form(`1 g ${BAND}`, { OC: layerThatIsOff() }),
  'on an old one that is erased with itself': () =>
    `${text('52,3', 310, 640)} 1 g ${text('52,3', 310, 640)} 0 g ${LTV}`,
  'under another in white': () => `${LTV} 1 g ${text('86.9', 312, 640)}`,
  'beside an old one that is struck out': () => `${text('52,3', 286, 640)} 286 643 19.5 .6 re f ${LTV}`,
  "across a chart's line": () => `${LTV} 20 643 550 .3 re f`,
  'in a black pattern': ({ pattern }) => pattern('0 0 9 9 re f') + LTV,
  'inside a later frame': () => `${LTV} 40 600 420 120 re 42 602 416 116 re f*`,
  'in black on a pale photograph': async ({ picture }) => (await picture('wheat', ROW, 600)) + LTV,
  'in white on a photograph': async ({ picture }) => `${await picture('navy', ROW, 600)} 1 g ${LTV}`,
};

const LOSSES = {
  'a piece of a longer path': () => `${PROFIT} ${MINUS} 45 600 400 .5 re f`,
  'one of several strokes': () => `${PROFIT} .6 w 309.5 643.2 m 314.3 643.2 l 409.5 643.2 m 414.3 643.2 l S`,
  'a stroke in white on a dark band': () => `${BAND} 1 g ${PROFIT} ${MINUS} f`,
  'a clipped fill': () => `${PROFIT} ${MINUS} W n 0 0 595 842 re f`,
  'an em long': () => `${PROFIT} 304.3 642.9 10 .6 re f`,
  'a stroke at the left edge of its cell': () => `${PROFIT} 275 642.9 5 .7 re f`,
  'a raised underscore': () => PROFIT + text('_', 309, 644.3),
  'a typed note': (tools) => PROFIT + shown('FreeText', [308, 637, 316, 649], text('\x96', 309, 640), tools),
};

describe.each([0, 90])('on a page turned by %i degrees', (rotation) => {
  const valuesOf = async (draw) => (await readPdf(await rawPage(draw, rotation))).values;

  test.each(Object.keys(HIDDEN))('a figure %s gives no value', async (way) => {
    expect(await valuesOf(HIDDEN[way])).toEqual(OTHERS);
  });

  test.each(Object.keys(SEEN))('a figure %s is read', async (way) => {
    expect(await valuesOf(SEEN[way])).toEqual({ ...OTHERS, ltv: 47.1 });
  });

  test.each(Object.keys(LOSSES))('a minus that is %s makes a loss', async (way) => {
    expect(await valuesOf(LOSSES[way])).toEqual({ ...OTHERS, 'net_profit ytd': -202e6 });
  });

  test.each([
    ['white on white', `1 g ${MINUS} f`],
    ['crossed by another', `${MINUS} f 311.55 640.85 .7 4.8 re f`],
    ['covered', `${MINUS} f 1 g 308 641 6.8 5 re f`],
  ])('a stroke that is %s is no minus', async (_way, stroke) => {
    expect(await valuesOf(() => PROFIT + stroke)).toEqual({ ...OTHERS, 'net_profit ytd': 202e6 });
  });
});

test('a page with several partly hidden numbers is one that cannot be read well', async () => {
  const { layout } = await readPdf(await rawPage(() => `${LTV} 314.5 615 6 75 re f`));
  expect(layout.pages[0].hidesNumbers).toBe(true);
});

test('a tilde before a number is no minus', async () => {
  const { layout } = await readPdf(await rawPage(() => text('Vi har ~400 hyresgäster.', 50, 540)));
  expect(layout.pages[0].blocks.map((block) => block.text)).toContain('Vi har ~400 hyresgäster.');
});

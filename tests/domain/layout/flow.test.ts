import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Page, widthOf } from '../../../scripts/fictional/typeset.mjs';
import { read } from '../../support/reading.ts';

const FILLER =
  'Marknaden var fortsatt avvaktande, men efterfrågan på moderna lokaler i goda lägen har varit stabil och vi ser med tillförsikt på den närmaste tiden.';
const TEXT = [
  '# Kvartalet juli–september 2025',
  '• Hyresintäkterna ökade med 4 procent till 415 miljoner kronor (399)',
  '• Driftnettot steg till 301,5 miljoner kronor (288,0)',
  '• Förvaltningsresultatet blev 170 miljoner kronor (161)',
  '# Perioden januari–september 2025',
  `Hyresintäkterna uppgick till 1 210 miljoner kronor (1 150). ${FILLER} Driftnettot var 872,3 miljoner kronor (830,1).`,
  '# Finansiering',
  `${FILLER} Belåningsgraden uppgick till 47,1 procent (48,0) och den genomsnittliga räntan var 3,2 procent (3,4).`,
  '# Moderbolaget',
  `${FILLER} ${FILLER} Resultatet efter skatt uppgick till 12 miljoner kronor (9).`,
];
const VALUES = {
  'rental_income quarter': 415e6,
  'net_operating_income quarter': 301.5e6,
  'income_from_property_management quarter': 170e6,
  'rental_income ytd': 1210e6,
  'net_operating_income ytd': 872.3e6,
  ltv: 47.1,
  average_interest_rate: 3.2,
};

/** Sets the text in columns of a given number of lines, so that they break anywhere but just after a heading. */
function typeset({ columns, linesPerColumn, isJustified }) {
  const [pages, width] = [[], (515 - 20 * (columns - 1)) / columns];
  let [column, line] = [0, 0];
  for (const part of TEXT) {
    const isHeading = part.startsWith('# ');
    const size = isHeading ? 9.5 : 8;
    const lines = new Page({ font: 'embedded' }).wrap(part.replace('# ', ''), isHeading ? Infinity : width, size);
    for (const [at, text] of lines.entries()) {
      if (line >= linesPerColumn - (isHeading ? 2 : 0)) [column, line] = [column + 1, 0];
      const page = (pages[Math.floor(column / columns)] ??= new Page({ font: 'embedded' }));
      const [left, y] = [40 + (column % columns) * (width + 20), 80 + line++ * 11];
      const words = text.split(' ');
      const gap = (width - widthOf(words.join(''), size, 'embedded')) / (words.length - 1);
      if (isJustified && at < lines.length - 1) words.reduce((x, word) => x + page.text(word, x, y).width + gap, left);
      else page.text(text, left, y, { size, bold: isHeading });
    }
    if (!isHeading) line += part.startsWith('•') ? 0.3 : 0.8;
  }
  return pages;
}

test(
  'the same text gives the same values in one, two or three columns, ragged or justified, wherever it breaks',
  { tags: 'long' },
  async () => {
    const layouts = fc.record({
      columns: fc.integer({ min: 1, max: 3 }),
      linesPerColumn: fc.integer({ min: 5, max: 24 }),
      isJustified: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(layouts, async (layout) => void expect((await read(typeset(layout))).values).toEqual(VALUES)),
      { seed: 14, numRuns: 60 },
    );
  },
);

import { expect, test } from 'vitest';
import { readDocument } from '../../../adapters/documents/read-document.js';
import { withDrawnMarks } from '../../../adapters/pdf/checks/mark-checks.js';
import { layoutOfPage } from '../../../domain/layout/page.js';
import { partsOfLayout } from '../../../domain/library/parts.js';
import { produce } from '../../generator/producers.mjs';
import { CELL_TRICKS, DOCUMENT_TRICKS, withUnreadableDigits } from '../../generator/tricks.mjs';
import { inPortfolio, scanned } from '../../generator/wrappings.mjs';
import { pagesOf } from '../../support/pdf.ts';
import { readPdf } from '../../support/reading.ts';

const LIMITS = { pages: 100, pixels: 1e8, expandedBytes: 1e8 };
const STATEMENT = `
  # Koncernens resultaträkning

  ^Mkr | jan–sep 2025 | jan–sep 2024
  Hyresintäkter | 386,4 | 350,2
  Fastighetskostnader | –100,1 | –90,7
  Driftnetto | 286,3 | 259,5
  Värdeförändringar fastigheter | –540,0 | –30,5
  Resultat före skatt | –253,7 | 229,0
  Skatt | 51,3 | –47,0
  Periodens resultat | –202,4 | 182,0`;
const SHOWN = {
  'rental_income ytd': 386.4e6,
  'net_operating_income ytd': 286.3e6,
  'property_value_change ytd': -540e6,
  'net_profit ytd': -202.4e6,
};

const pages = () =>
  pagesOf([STATEMENT], { font: 'helvetica' }).map((page) => Object.assign(page, { font: 'helvetica' }));
const drawn = (trick) => produce(pages(), { producer: 'pdf-lib', trick });

test.each(Object.keys({ ...CELL_TRICKS, ...DOCUMENT_TRICKS }))(
  'with %s, what the page shows is read and indexed',
  async (trick) => {
    const { values, layout } = await readPdf(await drawn(trick));
    expect(values).toEqual(SHOWN);
    expect(JSON.stringify(partsOfLayout(layout))).not.toContain('497,5');
  },
);

test('digits with no codes give no value, and send their page to OCR', async () => {
  const { values, layout } = await readPdf(await drawn(withUnreadableDigits));
  expect([values, Boolean(layout.pages[1].hidesNumbers) || layout.pages[1].textSource === 'none']).toEqual([{}, true]);
});

test("a scanner's text layer is OCR, and gives only what a sum or a second printing confirms", async () => {
  const keyFigures =
    '# Nyckeltal\n\n^ | 2025-09-30 | 2024-09-30\nUthyrbar yta, kvm | 412 345 | 400 100\nBelåningsgrad, % | 47,1 | 48,0';
  const note = '# Not 4\n\n^ | Nord | Syd\nIngående | 400 100 | 12\nUtgående | 412 345 | 14';
  const { values, layout } = await readPdf(await scanned(pagesOf([STATEMENT, keyFigures, note])));
  expect([layout.pages[1].textSource, values]).toEqual(['ocr', { ...SHOWN, lettable_area: 412_345 }]);
});

test('a number that OCR gave twice is not confirmed when the report more often prints one that differs in a digit', async () => {
  const keyFigures =
    '# Nyckeltal\n\n^ | 2025-09-30 | 2024-09-30\nUthyrbar yta, kvm | 412 845 | 412 345\nBelåningsgrad, % | 47,1 | 48,0';
  const note = '# Not 4\n\n^ | Nord | Syd\nIngående | 412 345 | 412 345\nUtgående | 412 845 | 14';
  expect((await readPdf(await scanned(pagesOf([STATEMENT, keyFigures, note])))).values).toEqual(SHOWN);
});

test('two misreadings that cancel in a sum prove nothing when a sentence prints the true figure', async () => {
  const pages = pagesOf([
    STATEMENT,
    '# Perioden januari–september 2025\n\nPeriodens resultat uppgick till –202,4 Mkr (182,0).',
  ]);
  const profitWith = async (slips) =>
    (await readPdf(await scanned(pages, ({ text }) => slips[text] ?? text))).values['net_profit ytd'];
  expect([await profitWith({}), await profitWith({ '51,3': '52,3', '–202,4': '–201,4' })]).toEqual([
    -202.4e6,
    undefined,
  ]);
});

test('nor do they when one of them breaks the next sum', async () => {
  const slips = { '386,4': '486,4', '286,3': '386,3' };
  const { values } = await readPdf(await scanned(pagesOf([STATEMENT]), ({ text }) => slips[text] ?? text));
  expect([values['rental_income ytd'], values['net_operating_income ytd']]).toEqual([undefined, undefined]);
});

test('the second stroke of a dash is no further sign, but a stroke with no dash is one', () => {
  const run = (text, left, right) => ({ text, left, right, base: 100, size: 10, font: 'a' });
  const [dash, digits, stroke] = [run('–', 10, 15), run('413', 16.5, 33), [10.3, 96.5, 15.3, 97.2]];
  const texts = (words) =>
    withDrawnMarks(words, [{ box: stroke, look: () => ({ box: stroke, isSolid: true }) }]).map(({ text }) => text);
  expect([texts([dash, digits]), texts([digits])]).toEqual([['–', '413'], ['-413']]);
});

test('a label that runs into a number gives it back, but not the last thousands of one whose beginning cannot be read', () => {
  const firstCellAfter = (label) => {
    const rows = [['Hyresintäkter', '950 100'], ['Driftnetto', '640 200'], [label], ['Skatt', '120 300']];
    const runs = rows.flatMap(([text, number], at) => {
      const run = (own, left, right) => ({ text: own, left, right, base: 100 + at * 14, size: 10, font: 'a' });
      const first = number ? [run(text, 40, 40 + text.length * 5), run(number, 165, 200)] : [run(text, 40, 200)];
      return [...first, run('711 200', 245, 280)];
    });
    return layoutOfPage({ number: 1, width: 595, height: 842, turn: 0 }, runs, 'pdf').tables[0].rows[2].cells[0]?.text;
  };
  expect(
    [
      'Finansnetto med mera samt 816 400',
      'Finansnetto med mera samt §816 400',
      'Finansnetto med mera samt -\ufffd 400',
    ].map(firstCellAfter),
  ).toEqual(['816 400', undefined, undefined]);
});

test.each([
  ['a spread', 8, 842],
  ['a sheet that lies down', 12, 595],
])('%s that is measured in pixels is told by the size of its text', (_page, points, height) => {
  const size = points * 4;
  const runs = [{ text: 'Hyresintäkter', left: 200, right: 200 + size * 6, base: 400, size, font: 'a' }];
  expect(layoutOfPage({ number: 1, width: 4762, height: 3368, turn: 0 }, runs, 'pdf').height).toBeCloseTo(height);
});

test("a portfolio's PDFs are read, not its cover", async () => {
  const { parts } = await readDocument(
    { bytes: await inPortfolio(await drawn(), 'q3.pdf'), filename: 'all.pdf' },
    LIMITS,
  );
  expect(parts.filter(({ text }) => text.includes('386,4'))).toMatchObject([{ section: 'q3.pdf', page: 2 }]);
});

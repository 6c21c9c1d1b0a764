// The property: a slip in one number changes no other value. Usage: [ROUNDS=3] node tests/generator/check-misprinted.mjs <folder…>
import fs from 'node:fs';
import { documentChecks } from '../../dist/adapters/pdf/checks/index.js';
import { lettersOf } from '../../dist/adapters/pdf/page-letters.js';
import { withPdfium } from '../../dist/adapters/pdf/pdfium.js';
import { withSheet } from '../../dist/adapters/pdf/sheet.js';
import { visibilityOf } from '../../dist/adapters/pdf/visibility/visibility.js';
import { wordsOfLetters } from '../../dist/domain/layout/words/letters.js';
import { layoutOfPage } from '../../dist/domain/layout/page.js';
import { randomFrom } from '../../scripts/fictional/random.mjs';
import { Comparison, pdfsIn, readPages } from './comparison.mjs';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const retyped = (from, to) => (word) => from.test(word.text) && [{ ...word, text: word.text.replace(from, to) }];

/** Each gives the words that take the place of a word, or false where it does not fit. `next` is the word after it. */
const SLIPS = {
  'a lost space': (word, next) =>
    /^\d{3}\b/.test(next?.text) &&
    Math.abs(next.left - word.right) < word.size * 0.45 && [{ ...word, right: next.left }],
  'a stray space': (word) => {
    const at = Math.ceil(word.text.length / 2);
    const middle = word.left + ((word.right - word.left) * at) / word.text.length;
    return (
      at < word.text.length && [
        { ...word, text: word.text.slice(0, at), right: middle - word.size * 0.1 },
        { ...word, text: word.text.slice(at), left: middle + word.size * 0.1 },
      ]
    );
  },
  'a digit read as a letter': retyped(/\d/, 'S'),
  'a lost number': () => [],
  'a lost decimal mark': retyped(/[.,]/, ''),
  'the other decimal mark': retyped(/[.,]/, (mark) => (mark === '.' ? ',' : '.')),
  'a speck read as a mark': retyped(/$/, "'"),
};

const wordsOfPdf = (bytes) =>
  withPdfium(bytes, (pdfium, document) => {
    const checksOf = documentChecks(pdfium);
    return Array.from({ length: pdfium.api.FPDF_GetPageCount(document) }, (_, index) =>
      withSheet(pdfium, document, index + 1, (sheet) => {
        const { turn, letters } = lettersOf(sheet, visibilityOf(sheet), checksOf(sheet));
        return { frame: sheet.frame(turn), words: wordsOfLetters(letters) };
      }),
    );
  });

const isAt = ([left, top, right, bottom], word) =>
  word.right > left && word.left < right && word.base > top && word.base < bottom;

/** A page with a slip in one cell of each table, and those cells. */
function misprinted({ frame, words }, { tables }, slip, random) {
  const slipAt = (at) => SLIPS[slip](words[at], words[at + 1]);
  const chosen = tables.flatMap(({ rows }) => {
    const boxes = rows.flatMap(({ cells }) => cells.flatMap((cell) => (cell ? [cell.box] : [])));
    const places = boxes.flatMap((box) =>
      words.flatMap((word, at) => (isAt(box, word) && slipAt(at) ? { box, at } : [])),
    );
    return places.length ? random.pick(places) : [];
  });
  const own = words.flatMap((word, at) => (chosen.some((place) => place.at === at) ? slipAt(at) : word));
  return { page: layoutOfPage(frame, own, 'pdf'), boxes: chosen.map(({ box }) => box) };
}

const comparison = new Comparison(Object.keys(SLIPS));
for (const file of pdfsIn(process.argv.slice(2))) {
  const sheets = await wordsOfPdf(fs.readFileSync(file));
  const pages = sheets.map(({ frame, words }) => layoutOfPage(frame, words, 'pdf'));
  const plain = readPages(structuredClone(pages));
  const hasValue = ({ number, turn, zoom }) => !turn && !zoom && plain.values.some(({ page }) => page === number);
  for (const slip of plain.values.length ? Object.keys(SLIPS) : []) {
    for (let round = 0; round < ROUNDS; round++) {
      const random = randomFrom(round);
      const own = pages.map((page, at) =>
        hasValue(page) ? misprinted(sheets[at], page, slip, random) : { page: structuredClone(page), boxes: [] },
      );
      const { end, values } = readPages(own.map(({ page }) => page));
      // A misprinted number is read as it is printed, so it does not count.
      const isMisprinted = ({ page, box: [left, top, right, bottom] }) =>
        own[page - 1].boxes.some((box) => isAt(box, { left, right, base: (top + bottom) / 2 }));
      comparison.add(file, slip, plain, { end, values: values.filter((one) => !isMisprinted(one)) });
    }
  }
}
comparison.finish();

// The ways in which PDF producers really draw text.
import { createCanvas } from '@napi-rs/canvas';
import fontkit from '@pdf-lib/fontkit';
import { degrees, PDFDocument } from 'pdf-lib';
import { drawWithPdfkit, FONTS, Page, widthOf } from '../../scripts/fictional/typeset.mjs';
import { CELL_TRICKS, DOCUMENT_TRICKS } from './tricks.mjs';

function whitePng() {
  const canvas = createCanvas(4, 4);
  Object.assign(canvas.getContext('2d'), { fillStyle: 'white' }).fillRect(0, 0, 4, 4);
  return canvas.toBuffer('image/png');
}

const lettersOf = (item, font) =>
  [...item.text]
    .map((text, index) => ({
      ...item,
      text,
      x: item.x + widthOf(item.text.slice(0, index), item.size, font, item.bold),
    }))
    .filter(({ text }) => text !== ' ');

/** Joins everything on a baseline into one string, padded with spaces. */
function rowsAsRuns({ items, font }) {
  const runs = [];
  for (const item of items.toSorted((a, b) => a.y - b.y || a.x - b.x)) {
    const last = runs.at(-1);
    if (!item.isCell || last?.y !== item.y || last.bold !== item.bold || last.size !== item.size)
      runs.push({ ...item });
    else {
      const gap = item.x - last.x - widthOf(last.text, item.size, font, item.bold);
      last.text += ' '.repeat(Math.max(1, Math.round(gap / widthOf(' ', item.size, font, item.bold)))) + item.text;
    }
  }
  return runs;
}

export const DRAWING = {
  plain: (page) => page.items,
  letters: (page) => page.items.flatMap((item) => lettersOf(item, page.font)),
  columnsFirst: (page) =>
    page.items.toSorted((a, b) => Math.round((b.x + b.width) / 20) - Math.round((a.x + a.width) / 20)),
  rows: rowsAsRuns,
  spaced: (page) =>
    page.items.map((item) =>
      item.size > page.size * 1.3 && !/\d/.test(item.text) ? { ...item, spacing: item.size * 0.16 } : item,
    ),
  overprinted: (page) => page.items.flatMap((item) => (item.bold ? [item, { ...item, x: item.x + 0.2 }] : item)),
  ligatures: (page) =>
    page.items.map((item) =>
      page.font === 'embedded' ? { ...item, text: item.text.replaceAll('fi', 'ﬁ').replaceAll('fl', 'ﬂ') } : item,
    ),
  detachedAccents: (page) =>
    page.items.flatMap((item) => [
      { ...item, text: item.text.replaceAll('ä', 'a').replaceAll('ö', 'o') },
      ...lettersOf(item, page.font)
        .filter(({ text }) => 'äö'.includes(text))
        .map((letter) => ({ ...letter, text: '¨', x: letter.x + item.size * 0.1 })),
    ]),
};

/** Pairs of pages after the cover, side by side. */
function asSpreads([cover, ...pages]) {
  const spreads = [cover];
  for (let index = 0; index < pages.length; index += 2) {
    const [left, right] = pages.slice(index, index + 2);
    const half = Math.max(left.width, right?.width ?? 0);
    const spread = new Page({
      ...left,
      width: 2 * half,
      height: Math.max(left.height, right?.height ?? 0),
    });
    spread.items = [...left.items, ...(right?.items ?? []).map((item) => ({ ...item, x: item.x + half }))];
    spreads.push(spread);
  }
  return spreads;
}

/** Draws pages with pdf-lib. `sideways` lays the text on its side; `rotate` is the page's own /Rotate; `crop` hides a margin. */
async function drawWithPdfLib(pages, { sideways = false, rotate = 0, crop = 0, trick } = {}) {
  const document = await PDFDocument.create({ updateMetadata: false });
  document.registerFontkit(fontkit);
  const faces = await Promise.all(FONTS[pages[0].font].map((face) => document.embedFont(face, { subset: true })));
  document.whitePicture = await document.embedPng(whitePng());
  for (const page of pages) {
    const [width, height] = sideways ? [page.height, page.width] : [page.width, page.height];
    const drawn = document.addPage([width + 2 * crop, height + 3 * crop]);
    drawn.setCropBox(crop, crop, width, height);
    drawn.setRotation(degrees(rotate));
    for (const item of page.items) {
      const { text, x, y, size, bold, isCell } = item;
      const place = sideways
        ? { x: y + crop, y: x + crop, rotate: degrees(90) }
        : { x: x + crop, y: height - y + crop };
      const write = ({ text: own = text, ...changes } = {}) =>
        drawn.drawText(own, { ...place, size, font: faces[Number(bold)], ...changes });
      if (isCell && /\d/.test(text) && CELL_TRICKS[trick])
        CELL_TRICKS[trick]({ ...item, ...place, face: page.font }, write, drawn);
      else write();
    }
  }
  await (typeof trick === 'function' ? trick : DOCUMENT_TRICKS[trick])?.(document, faces);
  return Buffer.from(await document.save());
}

/** Pages as a PDF, in one of the ways above. */
export function produce(pages, { drawing = 'plain', spreads, producer = 'pdfkit', ...turning }) {
  const drawn = pages.map((page) => Object.assign(new Page(page), { items: DRAWING[drawing](page) }));
  const sheets = spreads ? asSpreads(drawn) : drawn;
  return producer === 'pdfkit' ? drawWithPdfkit(sheets) : drawWithPdfLib(sheets, turning);
}

// Ways in which what a PDF holds differs from what its page shows. Each leaves the page looking the same to a person.
import {
  clip,
  degrees,
  endMarkedContent,
  endPath,
  lineTo,
  moveTo,
  PDFName,
  PDFOperator,
  popGraphicsState,
  pushGraphicsState,
  rectangle,
  rgb,
} from 'pdf-lib';
import { widthOf } from '../../scripts/fictional/typeset.mjs';
import { DIGITS, misnaming, PRIVATE_DIGITS } from './redrawings.mjs';

const [WHITE, NAVY] = [rgb(1, 1, 1), rgb(0, 0.1, 0.3)];
const otherNumber = ({ text }) => text.replace(/\d/g, (digit) => String((Number(digit) % 9) + 1));
const patch = ({ x, y, width, size }, color) => ({
  x: x - 1,
  y: y - size * 0.25,
  width: width + 2,
  height: size * 1.1,
  color,
});

/** Each draws one cell: `write` puts text in its place, with any changes. */
export const CELL_TRICKS = {
  'white text': (cell, write) => (write({ text: otherNumber(cell), color: WHITE }), write()),
  'white text on a white picture'(cell, write, page) {
    page.drawImage(page.doc.whitePicture, patch(cell));
    write({ text: otherNumber(cell), color: WHITE });
    write();
  },
  'clipped text'(cell, write, page) {
    page.pushOperators(pushGraphicsState(), rectangle(0, 0, 5, 5), clip(), endPath());
    write({ text: otherNumber(cell) });
    page.pushOperators(popGraphicsState());
    write();
  },
  'a layer that is off'(cell, write, page) {
    const { context, catalog } = page.doc;
    page.doc.layer ??= context.register(context.obj({ Type: 'OCG', Name: context.obj('Draft') }));
    catalog.set(PDFName.of('OCProperties'), context.obj({ OCGs: [page.doc.layer], D: { OFF: [page.doc.layer] } }));
    page.node.normalizedEntries().Resources.set(PDFName.of('Properties'), context.obj({ Draft: page.doc.layer }));
    page.pushOperators(PDFOperator.of('BDC', [PDFName.of('OC'), PDFName.of('Draft')]));
    write({ text: otherNumber(cell) });
    page.pushOperators(endMarkedContent());
    write();
  },
  'a patch over an old figure': (cell, write, page) => (
    write({ text: otherNumber(cell) }),
    page.drawRectangle(patch(cell, WHITE)),
    write()
  ),
  'an old figure that is erased with itself': (cell, write) => (
    write({ text: otherNumber(cell) }),
    write({ text: otherNumber(cell), color: WHITE }),
    write()
  ),
  'a thick line over an old figure'(cell, write, page) {
    const y = cell.y + cell.size * 0.3;
    write({ text: otherNumber(cell) });
    page.drawLine({
      start: { x: cell.x - 1, y },
      end: { x: cell.x + cell.width + 1, y },
      thickness: cell.size * 1.1,
      color: WHITE,
    });
    write();
  },
  'text outside a slanted clip'(cell, write, page) {
    const { width, height } = page.getSize();
    page.pushOperators(
      pushGraphicsState(),
      moveTo(0, 0),
      lineTo(width, 0),
      lineTo(width, height),
      lineTo(width - 1, 1),
    );
    page.pushOperators(clip(), endPath());
    write({ text: otherNumber(cell) });
    page.pushOperators(popGraphicsState());
    write();
  },
  'white on a dark band': (cell, write, page) => (page.drawRectangle(patch(cell, NAVY)), write({ color: WHITE })),
  'a minus drawn as a line'(cell, write, page) {
    if (!/^–\d/.test(cell.text)) return write();
    const width = widthOf('–', cell.size, cell.face, cell.bold);
    page.drawRectangle({
      x: cell.x,
      y: cell.y + cell.size * 0.25,
      width: width * 0.9,
      height: cell.size * 0.07,
      color: rgb(0, 0, 0),
    });
    write({ text: cell.text.slice(1), x: cell.x + width });
  },
  'a raised footnote digit': (cell, write) => (
    write(),
    write({ text: '1', x: cell.x + cell.width + 0.2, y: cell.y + cell.size * 0.35, size: cell.size * 0.6 })
  ),
  'letters struck twice'(cell, write) {
    for (const [at, text] of [...cell.text].entries())
      for (const shift of [0, 0.25])
        write({ text, x: cell.x + widthOf(cell.text.slice(0, at), cell.size, cell.face, cell.bold) + shift });
  },
};

const lying = (drawn, claimed) => async (document, fonts) => {
  for (const font of fonts) await font.embed();
  misnaming(drawn, claimed)(document);
};

/** Each changes a finished document that is set in a standard font. */
export const DOCUMENT_TRICKS = {
  'a minus that maps to a control code': lying('–', '\x02'),
  'a minus that maps to a space': lying('–', ' '),
  'a minus that maps to a private code': lying('–', '\ue000'),
  'a minus that maps to a letter': lying('–', 'í'),
  'a minus that maps to the digit 2': lying('–', '2'),
  'a decimal mark that maps to a space': lying(',', ' '),
  'pages measured in pixels': (document) => document.getPages().forEach((page) => page.scale(300 / 72, 300 / 72)),
  'a watermark': (document, [font]) =>
    document.getPages().forEach((page) =>
      page.drawText('UTKAST 2019', {
        x: 120,
        y: page.getHeight() - 330,
        size: 70,
        font,
        rotate: degrees(35),
        opacity: 0.15,
      }),
    ),
};

export const withUnreadableDigits = lying(DIGITS, PRIVATE_DIGITS);

export const DIGIT_LIES = [withUnreadableDigits, lying('23', '32'), lying('0', '8'), lying('2', ' '), lying('7', '-')];

// A one-page report written in PDF operators, for ways of drawing that no library offers.
import { createCanvas } from '@napi-rs/canvas';
import { PDFDocument, PDFName } from 'pdf-lib';

export const text = (words, x, y, size = 10) =>
  `BT /F ${size} Tf ${x} ${y} Td <${Buffer.from(words, 'latin1').toString('hex')}> Tj ET\n`;

export const row = (y, label, own, earlier) =>
  text(label, 50, y) + text(own, 330 - own.length * 5, y) + text(earlier, 430 - earlier.length * 5, y);

const HEAD =
  text('Provhus Fastigheter AB (publ)', 50, 790, 18) +
  text('Delårsrapport januari - september 2025', 50, 765, 14) +
  text('Nyckeltal', 50, 725, 13) +
  text('jan-sep 2025', 275, 700) +
  text('jan-sep 2024', 375, 700) +
  row(680, 'Hyresintäkter, Mkr', '386', '350') +
  row(660, 'Driftnetto, Mkr', '286', '259') +
  row(620, 'Soliditet, %', '41,2', '40,3');

/** A table of key figures with a gap at y = 640. `draw` returns the operators that follow it, and may add resources. */
export async function rawPage(draw, rotation = 0) {
  const document = await PDFDocument.create();
  const [{ context, catalog }, page] = [document, document.addPage([595, 842])];
  const font = context.obj({ Type: 'Font', Subtype: 'Type1', BaseFont: 'Helvetica', Encoding: 'WinAnsiEncoding' });
  const resources = context.obj({ Font: { F: context.register(font) }, XObject: {}, ExtGState: {}, Pattern: {} });
  const add = (kind, value) => {
    const own = resources.get(PDFName.of(kind));
    const name = PDFName.of(`R${own.keys().length}`);
    own.set(name, value);
    return name;
  };
  const stream = (operators, more) =>
    context.register(
      context.stream(operators, { Subtype: 'Form', BBox: [0, 0, 595, 842], Resources: resources, ...more }),
    );
  const operators = await draw({
    stream,
    form: (content, more) => `${add('XObject', stream(content, more))} Do\n`,
    state: (values) => `${add('ExtGState', context.obj(values))} gs\n`,
    /** Sets the fill to tiles that these operators paint. */
    pattern(content) {
      const tile = { PatternType: 1, PaintType: 1, TilingType: 1, BBox: [0, 0, 8, 8], XStep: 8, YStep: 8 };
      return `/Pattern cs ${add('Pattern', stream(content, tile))} scn\n`;
    },
    /** The name of a font whose glyphs are these operators, by character. */
    drawnFont(glyphs) {
      const programs = Object.entries(glyphs).map(([one, content]) => [
        one.charCodeAt(0),
        `556 0 0 0 556 720 d1 ${content}`,
      ]);
      const own = context.obj({
        Type: 'Font',
        Subtype: 'Type3',
        FontBBox: [0, 0, 556, 720],
        FontMatrix: [0.001, 0, 0, 0.001, 0, 0],
        FirstChar: 0,
        Widths: Array(128).fill(556),
        Encoding: { Differences: programs.flatMap(([code]) => [code, `uni00${code.toString(16)}`]) },
        CharProcs: Object.fromEntries(
          programs.map(([code, content]) => [`uni00${code.toString(16)}`, context.register(context.stream(content))]),
        ),
      });
      return add('Font', context.register(own));
    },
    /** Makes the font give `claimed` as the text of the character that it draws for `drawn`. */
    misname(drawn, claimed) {
      const hex = (letter, digits) => letter.charCodeAt(0).toString(16).padStart(digits, '0');
      const map = `1 begincodespacerange <00> <ff> endcodespacerange 1 beginbfchar <${hex(drawn, 2)}> <${hex(claimed, 4)}> endbfchar`;
      font.set(PDFName.of('ToUnicode'), context.register(context.stream(map)));
      return '';
    },
    useFont: (name) => (font.set(PDFName.of('BaseFont'), PDFName.of(name)), ''),
    annotate: (values) => (page.node.addAnnot(context.register(context.obj({ F: 4, ...values }))), ''),
    layerThatIsOff() {
      const layer = context.register(context.obj({ Type: 'OCG' }));
      catalog.set(PDFName.of('OCProperties'), context.obj({ OCGs: [layer], D: { OFF: [layer] } }));
      return layer;
    },
    async picture(colour, [x, y, width, height], pixels = 8) {
      const canvas = createCanvas(pixels, pixels);
      Object.assign(canvas.getContext('2d'), { fillStyle: colour }).fillRect(0, 0, pixels, pixels);
      const { ref } = await document.embedPng(canvas.toBuffer('image/png'));
      return `q ${width} 0 0 ${height} ${x} ${y} cm ${add('XObject', ref)} Do Q\n`;
    },
  });
  page.node.set(PDFName.of('Contents'), context.register(context.stream(HEAD + operators)));
  page.node.set(PDFName.of('Resources'), resources);
  page.node.set(PDFName.of('Rotate'), context.obj(rotation));
  return document.save();
}

// The tricks of drawing, done to a finished PDF of anyone's making. Each leaves what a person reads unchanged.
import { decodePDFRawStream, degrees, PDFDict, PDFDocument, PDFName, PDFRawStream } from 'pdf-lib';

const name = PDFName.of;
const hex = (number, length) => `<${number.toString(16).padStart(length, '0')}>`;
const WIN_ANSI = new TextDecoder('windows-1252');

/** A character map as pairs of hexadecimal code and text. */
function pairsOf(map) {
  const sections = (kind) => [...map.matchAll(new RegExp(`begin${kind}([^]*?)end${kind}`, 'g'))].map(([, own]) => own);
  const single = sections('bfchar').flatMap((own) => [...own.matchAll(/(<\w+>)\s*(<[\w ]*>)/g)]);
  const ranges = sections('bfrange').flatMap((own) => [
    ...own.matchAll(/<(\w+)>\s*<(\w+)>\s*(?:<(\w+)>|\[([^]*?)\])/g),
  ]);
  return [
    ...single.map(([, code, text]) => [code, text]),
    ...ranges.flatMap(([, from, to, first, list]) =>
      Array.from({ length: parseInt(to, 16) - parseInt(from, 16) + 1 }, (_, at) => [
        hex(parseInt(from, 16) + at, from.length),
        first ? hex(BigInt(`0x${first}`) + BigInt(at), first.length) : (list.match(/<[\w ]*>/g)[at] ?? '<0020>'),
      ]),
    ),
  ];
}

const allObjects = ({ context }) => context.enumerateIndirectObjects().map(([, object]) => object);

/** Gives the pages with proved figures copies of their fonts, as statements pasted in from a spreadsheet have. */
const fontsOfStatements = (document, figures) =>
  document.getPages().flatMap((page, index) => {
    if (!figures.some((one) => one.page === index + 1 && one.inStatement)) return [];
    const { Resources, Font } = page.node.normalizedEntries();
    const [resources, fonts] = [Resources.clone(), Font.clone()];
    page.node.set(name('Resources'), resources);
    resources.set(name('Font'), fonts);
    return fonts.keys().map((key) => {
      const copy = fonts.lookup(key).clone();
      fonts.set(key, document.context.register(copy));
      return copy;
    });
  });

/** Makes fonts give other texts for some of their characters: each of `drawn` claims to be the one of `claimed` in its place. */
export const misnaming =
  (drawn, claimed, fontsOf = allObjects) =>
  (document, figures) => {
    const { context } = document;
    const lies = new Map([...drawn].map((one, at) => [one.charCodeAt(0), claimed.charCodeAt(at % claimed.length)]));
    for (const font of fontsOf(document, figures)) {
      if (!(font instanceof PDFDict) || font.get(name('Type')) !== name('Font')) continue;
      const own = font.lookup(name('ToUnicode'));
      if (!(own instanceof PDFRawStream) && font.get(name('Encoding')) !== name('WinAnsiEncoding')) continue;
      const pairs = own
        ? pairsOf(Buffer.from(decodePDFRawStream(own).decode()).toString('latin1'))
        : Array.from({ length: 224 }, (_, at) => [
            hex(at + 32, 2),
            hex(at + 32 === 0x96 ? 0x2013 : WIN_ANSI.decode(Uint8Array.of(at + 32)).charCodeAt(0), 4),
          ]);
      const lines = pairs.map(([code, text]) => {
        const lie = text.length === 6 ? lies.get(parseInt(text.slice(1), 16)) : undefined;
        return `1 beginbfchar ${code} ${lie === undefined ? text : hex(lie, 4)} endbfchar`;
      });
      const space = font.get(name('Subtype')) === name('Type0') ? '<0000> <ffff>' : '<00> <ff>';
      const map = `begincmap 1 begincodespacerange ${space} endcodespacerange\n${lines.join('\n')}\nendcmap`;
      font.set(name('ToUnicode'), context.register(context.stream(map)));
    }
  };

function paint(page, before, after) {
  const { context } = page.doc;
  const stream = (operators) => context.register(context.stream(operators));
  page.node.normalize();
  page.node.wrapContentStreams(stream(`q ${before} Q q\n`), stream(`\nQ q ${after} Q`));
}

/** Paints something at each figure, `under` the page's own content or `over` it. */
const atFigures = (draw) => async (document, figures) => {
  const { context, catalog } = document;
  const font = await document.embedFont('Helvetica');
  const layer = context.register(context.obj({ Type: 'OCG' }));
  document.getPages().forEach((page, index) => {
    if (page.getRotation().angle !== 0) return;
    const { x: pageLeft, y: pageBottom, height: pageHeight } = page.getCropBox();
    const places = new Map(figures.filter((one) => one.page === index + 1).map((one) => [one.box.join(), one]));
    const drawn = [...places.values()].map(({ box: [left, top, right, bottom], printed }) => {
      const [x, y, width, size] = [
        pageLeft + left,
        pageBottom + pageHeight - bottom,
        right - left,
        (bottom - top) / 1.02,
      ];
      const write = (words, dx = 0, dy = 0, scale = 1) =>
        `BT /Trick ${size * scale} Tf ${x + dx} ${y + size * 0.22 + dy} Td <${Buffer.from(words.replace(/[^ -~]/g, '-')).toString('hex')}> Tj ET\n`;
      const other = printed.replace(/\d/g, (digit) => String((Number(digit) % 9) + 1));
      const inLayer = (content) => {
        catalog.set(name('OCProperties'), context.obj({ OCGs: [layer], D: { OFF: [layer] } }));
        const resources = page.node.normalizedEntries().Resources;
        if (!resources.has(name('Properties'))) resources.set(name('Properties'), context.obj({}));
        resources.lookup(name('Properties')).set(name('Trick'), layer);
        return `/OC /Trick BDC ${content} EMC\n`;
      };
      const patch = `${x - 1} ${y} ${font.widthOfTextAtSize(other.replace(/[^ -~]/g, '-'), size) + 2} ${size * 1.1} re f\n`;
      const bar = (dx, dy, across, up) => `${x + dx * size} ${y + dy * size} ${across * size} ${up * size} re f\n`;
      const whitened = (content) => {
        const TR = { FunctionType: 2, Domain: [0, 1], C0: [1], C1: [1], N: 1 };
        page.node.setExtGState(name('Trick'), context.obj({ TR }));
        return `/Trick gs ${content}`;
      };
      return draw({ write, other, width, size, patch, bar, inLayer, whitened });
    });
    page.node.setFontDictionary(name('Trick'), font.ref);
    paint(page, ...['under', 'over'].map((side) => drawn.map((own) => `q ${own[side] ?? ''} Q`).join('\n')));
  });
};

/** Draws each page's content twice, after these operators. */
const twice = (first, second) => (document) => {
  const stream = (operators) => document.context.register(document.context.stream(operators));
  for (const page of document.getPages()) {
    const own = page.node.normalizedEntries().Contents?.asArray() ?? [];
    const streams = [stream(`q ${first}\n`), ...own, stream(`\nQ q ${second}\n`), ...own, stream('\nQ')];
    page.node.set(name('Contents'), document.context.obj(streams));
  }
};

const DASHES = '-–−';
export const DIGITS = '0123456789';
export const PRIVATE_DIGITS = '\ue010\ue011\ue012\ue013\ue014\ue015\ue016\ue017\ue018\ue019';

export const REDRAWINGS = {
  'a minus that maps to a control code': misnaming(DASHES, '\x02'),
  'a minus that maps to a space': misnaming(DASHES, ' '),
  'a minus that maps to a private code': misnaming(DASHES, '\ue000'),
  'a minus that maps to the digit 2': misnaming(DASHES, '2'),
  'a minus with no code': misnaming(DASHES, '\0'),
  'a minus that maps to a letter': misnaming(DASHES, 'e'),
  'a minus that maps to a soft hyphen': misnaming(DASHES, '\xad'),
  'decimal marks with no code': misnaming(',.', '\0'),
  'brackets with no code': misnaming('()', '\0'),
  'brackets that map to a space': misnaming('()', ' '),
  'statements whose digits have private codes': misnaming(DIGITS, PRIVATE_DIGITS, fontsOfStatements),
  'statements in which 3 and 8 are swapped': misnaming('38', '83', fontsOfStatements),
  'a 7 that maps to a minus': misnaming('7', '-'),
  'a 4 that maps to a comma': misnaming('4', ','),
  'brackets that map to a 1': misnaming('()', '1'),
  'one digit that maps to another': misnaming('8', '3'),
  'decimal marks that map to a space': misnaming(',.', ' '),
  'digits with private codes': misnaming(DIGITS, PRIVATE_DIGITS),
  'one digit with no code': misnaming('1', '\0'),
  'one digit that maps to a space': misnaming('1', ' '),
  'digits that map to the next': misnaming(DIGITS, '1234567890'),
  '3 and 7 swapped': misnaming('37', '73'),
  '6 and 9 swapped': misnaming('69', '96'),
  '2 and 5 swapped': misnaming('25', '52'),
  'white figures': atFigures(({ write, other }) => ({ under: `1 g ${write(other)}` })),
  'figures that a transfer function turns white': atFigures(({ write, other, whitened }) => ({
    under: whitened(write(other)),
  })),
  'unpainted figures': atFigures(({ write, other }) => ({ over: `3 Tr ${write(other)}` })),
  'clipped figures': atFigures(({ write, other }) => ({ over: `0 0 2 2 re W n ${write(other)}` })),
  'figures in a layer that is off': atFigures(({ write, other, inLayer }) => ({ over: inLayer(write(other)) })),
  'old figures under patches': atFigures(({ write, other, patch }) => ({ under: `${write(other)} 1 g ${patch}` })),
  'old figures erased with themselves': atFigures(({ write, other }) => ({
    under: `${write(other)} 1 g ${write(other)}`,
  })),
  'squeezed digits': atFigures(({ write, width }) => ({ over: `1 Tz ${write('7', width)}` })),
  'footnote digits, raised by little': atFigures(({ write, width, size }) => ({
    over: write('2', width, size * 0.22, 0.75),
  })),
  'a minus drawn as a line': atFigures(({ other, bar }) => ({
    over: /^[-–−]\d/.test(other) ? `1 g ${bar(-0.05, 0.3, 0.36, 0.4)} 0 g ${bar(0, 0.48, 0.3, 0.06)}` : '',
  })),
  'raised footnote digits': atFigures(({ write, width, size }) => ({
    over: write('1', width + 0.2, size * 0.35, 0.6),
  })),
  'pages struck twice': twice('', '1 0 0 1 .3 0 cm'),
  'pages struck twice, further apart': twice('', '1 0 0 1 .6 .3 cm'),
  'an old page under a panel': twice('1 0 0 1 37 5 cm', '1 g -99 -99 9999 9999 re f 0 g'),
  'an old page that is clipped away': twice('0 0 2 2 re W n 1 0 0 1 37 5 cm', ''),
  'pages measured in pixels': (document) =>
    document.getPages().forEach((page) => {
      const [zoom, { x, y, width, height }] = [300 / 72, page.getCropBox()];
      page.scaleContent(zoom, zoom);
      for (const box of ['setMediaBox', 'setCropBox']) page[box](x * zoom, y * zoom, width * zoom, height * zoom);
      page.node.delete(name('Annots'));
    }),
  async 'a watermark'(document) {
    const font = await document.embedFont('Helvetica-Bold');
    for (const page of document.getPages())
      for (const [y, angle] of [
        [200, 40],
        [450, 0],
      ])
        page.drawText('UTKAST 2019', { x: 70, y, size: 70, font, rotate: degrees(angle), opacity: 0.15 });
  },
};

/** A PDF with one of the tricks. `figures` are its known values, each with `page`, `box` and `printed`. */
export async function redrawn(bytes, trick, figures = []) {
  const document = await PDFDocument.load(bytes, { updateMetadata: false });
  await REDRAWINGS[trick](document, figures);
  return document.save();
}

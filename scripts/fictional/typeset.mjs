// Sets text on pages as plain items ({ text, x, y, size, bold, width }), which any PDF producer can then draw.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import PDFDocument from 'pdfkit';

const liberation = (style) =>
  fs.readFileSync(createRequire(import.meta.url).resolve(`pdfjs-dist/standard_fonts/LiberationSans-${style}.ttf`));

export const FONTS = {
  helvetica: ['Helvetica', 'Helvetica-Bold'],
  times: ['Times-Roman', 'Times-Bold'],
  embedded: [liberation('Regular'), liberation('Bold')],
};

// Its cache of every word ever measured would only grow.
const ruler = new PDFDocument({ fontLayoutCache: false });
for (const [name, faces] of Object.entries(FONTS))
  faces.forEach((face, bold) => ruler.registerFont(`${name}${bold}`, face));

export const widthOf = (text, size, font, bold) =>
  ruler
    .font(`${font}${Number(Boolean(bold))}`)
    .fontSize(size)
    .widthOfString(text);

export class Page {
  items = [];

  constructor({ width = 595, height = 842, font = 'helvetica', size = 8 } = {}) {
    Object.assign(this, { width, height, font, size });
  }

  /** `y` is the baseline. Returns the item. */
  text(text, x, y, { size = this.size, bold = false, align = 'left', ...rest } = {}) {
    const width = widthOf(text, size, this.font, bold);
    const item = { text, x: x - width * { left: 0, centre: 0.5, right: 1 }[align], y, size, bold, width, ...rest };
    if (text) this.items.push(item);
    return item;
  }

  wrap(text, width, size = this.size) {
    const lines = [];
    for (const word of text.split(' ')) {
      if (lines.length && widthOf(`${lines.at(-1)} ${word}`, size, this.font) <= width)
        lines[lines.length - 1] += ` ${word}`;
      else lines.push(word);
    }
    return lines;
  }

  /** Returns the baseline after the paragraph. */
  paragraph(text, x, y, width, options = {}) {
    const size = options.size ?? this.size;
    const lines = this.wrap(text, width, size);
    lines.forEach((line, index) => this.text(line, x, y + index * size * 1.3, options));
    return y + (lines.length + 0.8) * size * 1.3;
  }

  #headers({ headers, spanning, align = 'right' }, edges, pitch, y) {
    const place = (first, last, how) =>
      ({
        right: edges[last],
        centre: (edges[first] + edges[last]) / 2 - pitch * 0.3,
        left: edges[first] - pitch * 0.7,
      })[how];
    const lines = Math.max(...headers.map((header) => header.length));
    for (let line = 0; line < lines; line++, y += this.size * 1.25) {
      for (let first = 0, last = 0; first < headers.length; first = ++last) {
        const text = headers[first][line] ?? '';
        while (spanning && line === 0 && lines > 1 && headers[last + 1]?.[0] === text) last++;
        const how = last > first ? spanning : align;
        this.text(text, place(first, last, how), y, { bold: true, align: how });
      }
    }
    return y;
  }

  /** Rows are `{ label, cells, mark, bold }`; one without cells is a sub-heading. Returns the baseline after the table. */
  table(table, x, y, width) {
    const {
      title,
      corner = '',
      headers,
      rows,
      leading = 1.55,
      align = 'right',
      leaders,
      numbersAt = 'last',
      gap = 1.5,
    } = table;
    const texts = [...(table.widest ?? []), ...headers.flat(), ...rows.flatMap((row) => row.cells ?? [])];
    const pitch = Math.max(...texts.map((text) => widthOf(text, this.size, this.font, true))) + this.size * gap;
    const count = Math.max(...rows.map((row) => row.cells?.length ?? 0));
    const edges = Array.from({ length: count }, (_, index) => x + width - (count - 1 - index) * pitch);
    if (title) this.text(title, x, y, { size: this.size * 1.4, bold: true });
    y += title ? this.size * 2.2 : 0;
    if (headers.length) {
      y = this.#headers(table, edges, pitch, y);
      this.text(corner, x, y - this.size * 1.25, { bold: true });
    }
    y += this.size * 0.5;
    for (const { label, cells, mark, bold } of rows) {
      const lines = this.wrap(label, edges[0] - pitch - x - this.size);
      const last = lines
        .map((line, index) => this.text(line, x, y + index * this.size * 1.15, { bold: bold ?? !cells }))
        .at(-1);
      if (mark) this.text(mark, last.x + last.width + 0.3, last.y - this.size * 0.35, { size: this.size * 0.6 });
      const baseline = { first: y, last: last.y, middle: (y + last.y) / 2 }[numbersAt];
      const dots = Math.floor((edges[0] - pitch - last.x - last.width - 8) / widthOf('.', this.size, this.font));
      if (leaders && cells && dots > 3 && !mark) this.text('.'.repeat(dots), last.x + last.width + 2, last.y);
      cells?.forEach((cell, index) =>
        this.text(cell, edges[index] - (align === 'centre' ? pitch * 0.3 : 0), baseline, { align, bold, isCell: true }),
      );
      y = last.y + this.size * leading;
    }
    return y + this.size * 2.5;
  }
}

/** Draws pages with PDFKit. The same pages always give the same bytes. */
export function drawWithPdfkit(pages, options = {}) {
  const document = new PDFDocument({
    autoFirstPage: false,
    info: { CreationDate: new Date(0), Creator: 'kvartal' },
    ...options,
  });
  const chunks = [];
  document.on('data', (chunk) => chunks.push(chunk));
  for (const page of pages) {
    document.addPage({ size: [page.width, page.height], margin: 0 });
    FONTS[page.font].forEach((face, bold) => document.registerFont(`${page.font}${bold}`, face));
    for (const { text, x, y, size, bold, spacing = 0 } of page.items) {
      document
        .font(`${page.font}${Number(bold)}`)
        .fontSize(size)
        .text(text, x, y, { lineBreak: false, baseline: 'alphabetic', characterSpacing: spacing });
    }
  }
  document.end();
  return new Promise((resolve) => document.on('end', () => resolve(Buffer.concat(chunks))));
}

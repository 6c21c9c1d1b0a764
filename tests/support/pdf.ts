import { drawWithPdfkit, Page } from '../../scripts/fictional/typeset.mjs';

/**
 * Sets a page from text. Parts are separated by blank lines: "# Title", "## Heading", a paragraph, or a table whose
 * cells are separated by "|". Table lines that start with "^" are its header, and "~1)" ends a label with a raised mark.
 */
export function pageOf(source, options = {}) {
  const page = new Page({ width: 760, font: 'embedded', ...options });
  let y = 70;
  for (const part of source.trim().split(/\n\s*\n/)) {
    const lines = part.split('\n').map((line) => line.trim());
    const [, hashes, heading] = /^(#+) (.*)/.exec(lines[0]) ?? [];
    if (heading) y = page.text(heading, 40, y + 8, { size: hashes.length === 1 ? 15 : 10.5, bold: true }).y + 18;
    else if (!part.includes('|')) y = page.paragraph(lines.join(' '), 40, y, 330);
    else {
      const split = (line) =>
        line
          .replace(/^\^/, '')
          .split('|')
          .map((cell) => cell.trim());
      const head = lines.filter((line) => line.startsWith('^')).map(split);
      const rows = lines
        .filter((line) => !line.startsWith('^'))
        .map(split)
        .map(([text, ...cells]) => {
          const [label, mark] = text.split('~');
          return { label, mark, cells: cells.length ? cells : undefined };
        });
      const headers = head[0]?.slice(1).map((_, column) => head.map((line) => line[column + 1])) ?? [];
      y = page.table({ corner: head.at(-1)?.[0], headers, rows, ...options.table }, 40, y, options.tableWidth ?? 680);
    }
  }
  return page;
}

/** A report's pages: a cover, then one page for each text. */
export function pagesOf(
  sources,
  { company = 'Testhus Fastigheter', title = 'Delårsrapport januari–september 2025', ...options } = {},
) {
  const cover = new Page({ width: 760, font: 'embedded' });
  cover.text(company ? `${company}${company.includes(' AB') ? '' : ' AB'} (publ)` : '', 40, 200, { size: 24 });
  cover.text(title, 40, 240, { size: 16 });
  return [cover, ...[sources].flat().map((source) => (typeof source === 'string' ? pageOf(source, options) : source))];
}

export const pdfOf = (sources, options = {}) => drawWithPdfkit(pagesOf(sources, options), options.pdfkit);

// LibreOffice, previews and Excel's Protected View show a formula's stored result. One that an edit has made wrong is dropped.
import { dependentsOf } from '../../../domain/update/dependents.js';
import type { CellEdit } from '../../../domain/update/workbook.js';
import { formulasOf, type XmlFormula } from './cells.js';
import { attribute, attributesWithout, elements, firstElement, type Splice, spliced, unescaped } from './elements.js';
import { type Package, textOf } from './package.js';

function withoutResult({ element, tag, rowStart }: XmlFormula, dataStart: number): Splice {
  const { prefix, inner, start, end } = element;
  const text = `<${prefix}c${attributesWithout(element, 't')}>${inner.slice(tag.start, tag.end)}</${prefix}c>`;
  return { start: dataStart + rowStart + start, end: dataStart + rowStart + end, text };
}

export function dropStaleResults({ parts, workbookPart, worksheets }: Package, edits: CellEdit[]): void {
  const names = Array.from(elements(textOf(parts, workbookPart), 'definedName'), (element) => ({
    name: attribute(element, 'name') ?? '',
    text: unescaped(element.inner),
  }));
  const sheets = worksheets.map(({ name, part }) => {
    const xml = textOf(parts, part);
    const { inner = '', innerStart = 0 } = firstElement(xml, 'sheetData') ?? {};
    return { part, xml, innerStart, formulas: formulasOf(inner).map((formula) => ({ ...formula, sheet: name })) };
  });
  const stale = dependentsOf(
    edits,
    sheets.flatMap(({ formulas }) => formulas),
    names,
  );
  for (const { part, xml, innerStart, formulas } of sheets) {
    const splices = formulas
      .filter((formula) => stale.has(formula) && firstElement(formula.element.inner, 'v')?.inner)
      .map((formula) => withoutResult(formula, innerStart));
    if (splices.length) parts.set(part, Buffer.from(spliced(xml, splices)));
  }
}

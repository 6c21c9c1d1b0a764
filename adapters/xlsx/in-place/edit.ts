// Edits a workbook in place. Only the sheets that the edits bear on, and the three parts that list the others, are changed.
import path from 'node:path';
import { zipSync } from 'fflate';
import { addressOf } from '../../../domain/cell-address.js';
import { KvartalError } from '../../../domain/errors.js';
import type { AddedSheet, CellEdit } from '../../../domain/update/workbook.js';
import type { Limits } from '../../workers/limits.js';
import { Worksheet } from '../worksheet.js';
import { escaped, Numbering, RELATIONS } from '../xml.js';
import { editedSheet } from './edit-sheet.js';
import {
  appended,
  attribute,
  attributesWithout,
  elements,
  firstElement,
  insertion,
  replacement,
  type Splice,
  spliced,
} from './elements.js';
import { openPackage, type Package, relationsOf, relationsPart, textOf } from './package.js';
import { dropStaleResults } from './stale-results.js';

export interface WorkbookEdits {
  bytes: Uint8Array;
  edits: CellEdit[];
  added: AddedSheet;
}

const CONTENT_TYPES = '[Content_Types].xml';
const WORKSHEET_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml';
const BEFORE_CALCULATION = 'sheets|functionGroups|externalReferences|definedNames';
const MAX_SHEET_NAME = 31;

function change({ parts }: Package, part: string, splicesOf: (xml: string) => Splice[]): void {
  const xml = textOf(parts, part);
  parts.set(part, Buffer.from(spliced(xml, splicesOf(xml))));
}

/** Excel ignores case in the names of sheets and parts. */
function firstFree(nameOf: (number: number) => string, names: Iterable<string>): string {
  const taken = new Set(Array.from(names, (name) => name.toLowerCase()));
  let number = 1;
  while (taken.has(nameOf(number).toLowerCase())) number++;
  return nameOf(number);
}

/** Excel offers to repair a chain that lists a formula that is gone, and makes a missing one again. */
function dropCalculationChain(book: Package): void {
  const chain = relationsOf(book.parts, book.workbookPart).find(({ kind }) => kind === 'calcChain');
  if (!chain) return;
  book.parts.delete(chain.part);
  change(book, relationsPart(book.workbookPart), () => [replacement(chain.element, '')]);
  change(book, CONTENT_TYPES, (xml) =>
    [...elements(xml, 'Override')]
      .filter((type) => attribute(type, 'PartName') === `/${chain.part}`)
      .map((type) => replacement(type, '')),
  );
}

function calculationOnLoad(xml: string): Splice[] {
  const own = firstElement(xml, 'calcPr');
  const before = [...elements(xml, BEFORE_CALCULATION)].at(-1)!;
  const text = `<${before.prefix}calcPr${own ? attributesWithout(own, 'fullCalcOnLoad') : ''} fullCalcOnLoad="1"/>`;
  return [own ? replacement(own, text) : insertion(before.end, text)];
}

/** Every cell has the workbook's first style, so that its styles need no change. */
function addedSheetXml({ rows, widths }: AddedSheet): string {
  const sheet = new Worksheet({ widths }, widths.length, new Numbering());
  const cells = rows.map((row) => row.map((value) => (typeof value === 'number' ? { value, format: '' } : value)));
  return sheet.start() + cells.map((row) => sheet.row(row)).join('') + sheet.end();
}

function addSheet(book: Package, added: AddedSheet): void {
  const { parts, workbookPart } = book;
  const folder = path.posix.dirname(workbookPart);
  const part = firstFree((number) => path.posix.join(folder, `worksheets/sheet${number}.xml`), parts.keys());
  const ids = relationsOf(parts, workbookPart).map(({ id }) => id);
  const id = firstFree((number) => `rId${number}`, ids);
  parts.set(part, Buffer.from(addedSheetXml(added)));

  const append = (to: string, list: string, entry: string) =>
    change(book, to, (xml) => {
      const element = firstElement(xml, list);
      if (!element) throw new Error(`${to} has no ${list}`);
      return [appended(element, `<${element.prefix}${entry}/>`)];
    });
  const sheets = [...elements(textOf(parts, workbookPart), 'sheet')];
  const plainName = added.name.replace(/[\\/?*[\]:']/g, ' ').trim();
  const name = firstFree(
    (number) => {
      const suffix = number > 1 ? ` (${number})` : '';
      return plainName.slice(0, MAX_SHEET_NAME - suffix.length) + suffix;
    },
    sheets.map((sheet) => attribute(sheet, 'name') ?? ''),
  );
  const sheetId = Math.max(...sheets.map((sheet) => Number(attribute(sheet, 'sheetId')) || 0)) + 1;
  const target = path.posix.relative(folder, part);
  append(
    workbookPart,
    'sheets',
    `sheet xmlns:r="${RELATIONS}" name="${escaped(name)}" sheetId="${sheetId}" r:id="${id}"`,
  );
  append(
    relationsPart(workbookPart),
    'Relationships',
    `Relationship Id="${id}" Type="${RELATIONS}/worksheet" Target="${target}"`,
  );
  append(CONTENT_TYPES, 'Types', `Override PartName="/${part}" ContentType="${WORKSHEET_TYPE}"`);
}

export async function editedWorkbook({ bytes, edits, added }: WorkbookEdits, limits: Limits): Promise<Uint8Array> {
  const book = await openPackage(bytes, limits);
  const stray = edits.find(({ sheet }) => !book.worksheets.some(({ name }) => name === sheet));
  if (stray)
    throw new KvartalError(
      'not_found',
      `The workbook has no cell ${stray.sheet}!${addressOf(stray.row, stray.column)}.`,
    );
  for (const { name, part } of book.worksheets) {
    const own = edits.filter(({ sheet }) => sheet === name);
    if (own.length) book.parts.set(part, Buffer.from(editedSheet(textOf(book.parts, part), own)));
  }
  dropStaleResults(book, edits);
  addSheet(book, added);
  dropCalculationChain(book);
  change(book, book.workbookPart, calculationOnLoad);
  return zipSync(Object.fromEntries(book.parts));
}

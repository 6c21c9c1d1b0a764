// The parts of an .xlsx or .xlsm file, and how they point to each other.
import path from 'node:path';
import { KvartalError } from '../../../domain/errors.js';
import { type Archive, unzip } from '../../documents/archive.js';
import type { Limits } from '../../workers/limits.js';
import { attribute, type Element, elements } from './elements.js';

export interface Relation {
  id: string;
  /** The last word of its type, such as "worksheet". */
  kind: string;
  part: string;
  element: Element;
}

export interface Package {
  parts: Archive;
  workbookPart: string;
  /** Without chart sheets and macro sheets. */
  worksheets: { name: string; part: string }[];
}

const refused = (what: string) =>
  new KvartalError('not_workbook', `The file is ${what}. Save it in Excel as .xlsx or .xlsm.`);
const noWorkbook = () => refused('no .xlsx or .xlsm workbook');

export const textOf = (parts: Archive, part: string): string => parts.get(part)?.toString() ?? '';

export const relationsPart = (part: string): string =>
  path.posix.join(path.posix.dirname(part), '_rels', `${path.posix.basename(part)}.rels`);

export const relationsOf = (parts: Archive, part: string): Relation[] =>
  Array.from(elements(textOf(parts, relationsPart(part)), 'Relationship'), (element) => ({
    id: attribute(element, 'Id') ?? '',
    kind: path.posix.basename(attribute(element, 'Type') ?? ''),
    part: path.posix.resolve('/', path.posix.dirname(part), attribute(element, 'Target') ?? '').slice(1),
    element,
  }));

/** A workbook with a password is kept in the same container as an .xls file. */
function refusalOfCompound(bytes: Buffer): KvartalError {
  const hasStream = (name: string) => bytes.includes(`${name}\0`, 0, 'utf16le');
  if (hasStream('EncryptedPackage'))
    return new KvartalError('encrypted', 'The file is encrypted with a password. Save a copy without one.');
  if (hasStream('Workbook') || hasStream('Book')) return refused('an .xls workbook, which cannot be edited safely');
  return noWorkbook();
}

export async function openPackage(raw: Uint8Array, limits: Limits): Promise<Package> {
  const bytes = Buffer.from(raw.buffer, raw.byteOffset, raw.length);
  const magic = bytes.toString('latin1', 0, 4);
  if (magic === '\xd0\xcf\x11\xe0') throw refusalOfCompound(bytes);
  if (magic !== 'PK\x03\x04') throw noWorkbook();

  const parts = await unzip(bytes, limits);
  const workbookPart = relationsOf(parts, '').find(({ kind }) => kind === 'officeDocument')?.part ?? '';
  if (workbookPart.endsWith('.bin')) throw refused('an .xlsb workbook, which cannot be edited safely');
  const relations = relationsOf(parts, workbookPart);
  const worksheets = [...elements(textOf(parts, workbookPart), 'sheet')].flatMap((sheet) => {
    const relation = relations.find(({ id }) => id === attribute(sheet, '\\w+:id'));
    return relation?.kind === 'worksheet' ? [{ name: attribute(sheet, 'name') ?? '', part: relation.part }] : [];
  });
  if (worksheets.length === 0) throw noWorkbook();
  const missing = worksheets.find(({ part }) => !parts.has(part));
  if (missing) throw new KvartalError('damaged', `The file is damaged: its sheet "${missing.name}" is missing.`);
  return { parts, workbookPart, worksheets };
}

import { parse } from 'csv-parse/sync';
import { KvartalError, messageOf } from '../errors.js';

/** A row of a user's table, with its line in the file. */
export interface TableLine {
  line: number;
  cells: string[];
}

/** The rows of a CSV text. Its separator is the one that gives some line the most known headers. */
export function rowsOfCsv(text: string, countHeaders: (cells: string[]) => number): TableLine[] {
  const lines = text.replaceAll('\0', '').split(/\r\n?|\n/);
  const opening = lines.slice(0, 200);
  const headersWith = (delimiter: string) => Math.max(0, ...opening.map((line) => countHeaders(line.split(delimiter))));
  const delimiter = [';', ',', '\t', '|'].sort((a, b) => headersWith(b) - headersWith(a))[0]!;
  try {
    const options = { delimiter, relax_column_count: true, relax_quotes: true, trim: true, info: true };
    const records = parse(lines.join('\n'), options) as unknown as { record: string[]; info: { lines: number } }[];
    return records.map(({ record, info }) => ({
      line: info.lines,
      cells: record.map((cell) => cell.replace(/\s+/g, ' ').trim()),
    }));
  } catch (error) {
    throw new KvartalError('bad_csv', `The file is not valid CSV: ${messageOf(error)}`);
  }
}

const FOOTER =
  /^(?:totalt?|total|summa|sum|antal|count|genomsnitt|average|median)\b[\s:\d]*(?:bolag|companies|rader|rows)?$|^(?:källa|kalla|source|not|note|obs|uppdaterad|updated|exporterad|exported|senast uppdaterad|data från|data from|copyright)(?: ?:|\s+\d)/i;

/** True for a total, a source or a note under a table. */
export const isFooter = ({ cells }: TableLine): boolean =>
  FOOTER.test(cells.find(Boolean) ?? '') ||
  (cells.filter(Boolean).length === 1 && /^(?:[*©#]|```)/.test(cells.find(Boolean)!));

// No Western name has four accented letters in a row, or a sign between its letters. A misread code page gives both.
const MISDECODED = /[\ufffdƒ˜‹]|[\u0080-\u00ff]{4}|\p{L}[£¥³¹¼½¾¿±¶]\p{L}/u;

/** What is wrong with a row, whatever the table is about. */
export function faultOf({ cells }: TableLine, header: TableLine): string | undefined {
  if (cells.slice(header.cells.length).some(Boolean))
    return 'It has more fields than the header. A comma in a field needs quotes, or semicolons between the fields.';
  if (cells.some((cell) => MISDECODED.test(cell)))
    return "It has a letter that is not in the file's encoding. Save the file as UTF-8.";
  return undefined;
}

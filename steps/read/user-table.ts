import { decodeText } from '../../adapters/decode-text.js';
import { readUserFile } from '../../adapters/files.js';
import type { Services } from '../../adapters/services.js';
import { rowsOfCsv, type TableLine } from '../../domain/input/csv-rows.js';
import { maxBy } from '../../domain/lists.js';

export const MAX_TABLE_MB = 25;
const WORKBOOK = /^(?:PK\x03\x04|\xd0\xcf\x11\xe0)/; // eslint-disable-line no-control-regex

/** The rows of a CSV file, or of the sheet of a workbook that has the most known headers. `file` is its path or its bytes. */
export async function readUserTable(
  services: Services,
  file: string | Buffer,
  countHeaders: (cells: string[]) => number,
): Promise<TableLine[]> {
  const bytes = typeof file === 'string' ? await readUserFile(file, MAX_TABLE_MB) : file;
  if (!WORKBOOK.test(bytes.toString('latin1', 0, 4)))
    return rowsOfCsv(await decodeText(bytes, undefined, { mustBeSure: true }), countHeaders);
  const sheets = await services.workers().run('sheets', bytes);
  return maxBy(sheets, (rows) => Math.max(0, ...rows.slice(0, 200).map(({ cells }) => countHeaders(cells)))) ?? [];
}

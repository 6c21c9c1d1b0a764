import { printable } from '../domain/text.js';

export type Row = Record<string, unknown>;

/** Writes a line to standard output. Control characters from documents never reach the terminal. */
export const print = (line = ''): void => void process.stdout.write(`${printable(line)}\n`);

/** Writes a message for the user to standard error. */
export const tell = (line: string): void => void process.stderr.write(`${printable(line)}\n`);

export const printJson = (value: unknown): void => void process.stdout.write(`${JSON.stringify(value)}\n`);

export const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;

function textOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (value instanceof Date) return value.toISOString().slice(0, 19).replace('T', ' ');
  if (Array.isArray(value)) return value.map(textOf).join(', ');
  return typeof value === 'string' ? value.replace(/\s+/g, ' ') : JSON.stringify(value);
}

/** Prints rows under their keys, with numbers aligned to the right. */
export function printTable(rows: Row[], columns = Object.keys(rows[0] ?? {})): void {
  const cells = rows.map((row) => columns.map((column) => textOf(row[column])));
  const widths = columns.map((column, index) =>
    cells.reduce((widest, row) => Math.max(widest, row[index]!.length), column.length),
  );
  const isNumeric = columns.map((_, index) => cells.every((row) => /^(-?[\d,.]+\*?)?$/.test(row[index]!)));
  const line = (texts: string[]) =>
    texts
      .map((text, index) => (isNumeric[index] ? text.padStart(widths[index]!) : text.padEnd(widths[index]!)))
      .join('  ')
      .trimEnd();
  for (const texts of [columns, widths.map((width) => '─'.repeat(width)), ...cells]) print(line(texts));
}

/** Prints one JSON object a row, or a table. `empty` is said when there are no rows. */
export function printRows(rows: object[], json: boolean | undefined, empty: string, forPeople = rows as Row[]): void {
  if (json) rows.forEach(printJson);
  else if (rows.length) printTable(forPeople);
  else tell(empty);
}

let status = '';
const writeStatus = (text: string) => void (process.stderr.isTTY && process.stderr.write(`\r\x1b[2K${text}`));

/** A line on standard error that is written over, when that is a terminal. `clear` makes room for output. */
export const statusLine = {
  show: (text: string): void => writeStatus((status = printable(text).slice(0, (process.stderr.columns || 80) - 1))),
  redraw: (): void => writeStatus(status),
  clear: (): void => writeStatus(''),
};

/** A progress bar on the status line. */
export function progress(total: number): { advance: (label: string) => void; clear: () => void } {
  const WIDTH = 24;
  let done = 0;
  return {
    advance(label) {
      const filled = Math.round((WIDTH * done) / total);
      statusLine.show(`${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)} ${done++}/${total} ${label}`);
    },
    clear: statusLine.clear,
  };
}

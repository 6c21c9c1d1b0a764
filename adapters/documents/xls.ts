// What the spreadsheet library leaves out of an Excel 97–2003 file. The record types are those of [MS-XLS].
import { marginText } from './office-parts.js';
import { withShifts } from './shifted-runs.js';

export interface SheetExtras {
  /** Cells with raised or lowered text. */
  markedCells: { row: number; column: number; text: string }[];
  /** Text boxes, charts' titles, headers and footers. */
  texts: string[];
}

/** A record's body, and the bodies of those that continue it. */
interface XlsRecord {
  type: number;
  offset: number;
  bodies: Buffer[];
}

const [FONT, SHEET, STRINGS, STRING_CELL, CONTINUE] = [0x31, 0x85, 0xfc, 0xfd, 0x3c];
const [HEADER, FOOTER, TEXT_BOX, CHART_TEXT] = [0x14, 0x15, 0x1b6, 0x100d];
const EXCEL_97 = 0x600;
const [IS_WIDE, HAS_PHONETICS, HAS_RUNS] = [1, 4, 8];

function recordsIn(stream: Buffer): XlsRecord[] {
  const records: XlsRecord[] = [];
  for (let offset = 0; offset + 4 <= stream.length; offset += 4 + stream.readUInt16LE(offset + 2)) {
    const [type, body] = [
      stream.readUInt16LE(offset),
      stream.subarray(offset + 4, offset + 4 + stream.readUInt16LE(offset + 2)),
    ];
    if (type === CONTINUE) records.at(-1)?.bodies.push(body);
    else records.push({ type, offset, bodies: [body] });
  }
  return records;
}

/** Reads on through a record's bodies. Past their end it gives zeros and empty text. */
class Cursor {
  private index = 0;
  private at = 0;

  constructor(private readonly bodies: Buffer[]) {}

  get isDone(): boolean {
    return this.index >= this.bodies.length - 1 && this.left <= 0;
  }

  private get left(): number {
    return (this.bodies[this.index]?.length ?? 0) - this.at;
  }

  skip(bytes: number): this {
    for (this.at += bytes; this.left < 0 && this.index < this.bodies.length - 1;)
      this.at -= this.bodies[this.index++]!.length;
    return this;
  }

  number(bytes: number): number {
    let value = 0;
    for (let place = 0; place < bytes; place++)
      value += (this.skip(1).bodies[this.index]![this.at - 1] ?? 0) * 256 ** place;
    return value;
  }

  /** A text that a new body cuts says again there whether its letters take one byte or two. */
  text(length: number, flags: number): string {
    let text = '';
    for (let width = 1 + (flags & IS_WIDE); text.length < length && !this.isDone;) {
      if (this.left <= 0) width = 1 + (this.number(1) & IS_WIDE);
      const bytes = Math.min((length - text.length) * width, this.left);
      text += this.bodies[this.index]!.toString(width === 2 ? 'utf16le' : 'latin1', this.at, (this.at += bytes));
    }
    return text;
  }
}

/** The shared strings, marked where some run is raised or lowered and otherwise undefined. */
function markedStrings({ bodies }: XlsRecord, fontShifts: number[]): (string | undefined)[] {
  const [cursor, strings] = [new Cursor(bodies).skip(8), [] as (string | undefined)[]];
  while (!cursor.isDone) {
    const [length, flags] = [cursor.number(2), cursor.number(1)];
    const [count, phonetics] = [flags & HAS_RUNS ? cursor.number(2) : 0, flags & HAS_PHONETICS ? cursor.number(4) : 0];
    const text = cursor.text(length, flags);
    const starts = [{ at: 0, shift: 0 }];
    while (starts.length <= count && !cursor.isDone)
      starts.push({ at: cursor.number(2), shift: fontShifts[cursor.number(2)] ?? 0 });
    cursor.skip(phonetics);
    const runs = starts.map(({ at, shift }, index) => ({ length: (starts[index + 1]?.at ?? length) - at, shift }));
    strings.push(runs.some(({ shift }) => shift) ? withShifts(text, runs) : undefined);
  }
  return strings;
}

function textsIn({ type, bodies }: XlsRecord): string[] {
  const cursor = new Cursor(bodies);
  if (type === HEADER || type === FOOTER) return marginText(cursor.text(cursor.number(2), cursor.number(1)));
  if (type === CHART_TEXT) return [cursor.skip(2).text(cursor.number(1), cursor.number(1))];
  if (type !== TEXT_BOX) return [];
  const [length, letters] = [cursor.skip(10).number(2), new Cursor([Buffer.alloc(0), ...bodies.slice(1)])];
  return [letters.text(length, 0)];
}

/** By sheet, in the order of the tabs. */
export function extrasOfSheets(stream: Buffer): SheetExtras[] {
  if (stream.length < 6 || stream.readUInt16LE(4) !== EXCEL_97) return [];
  const records = recordsIn(stream);
  const ofType = (wanted: number) => records.filter(({ type }) => type === wanted);
  // No font has the number 4.
  const fontShifts = ofType(FONT)
    .map(({ bodies }) => [0, 1, -1][bodies[0]![8]!] ?? 0)
    .toSpliced(4, 0, 0);
  const strings = ofType(STRINGS).flatMap((record) => markedStrings(record, fontShifts));
  const starts = ofType(SHEET).map(({ bodies }) => new Cursor(bodies).number(4));
  const sheets = starts.map((): SheetExtras => ({ markedCells: [], texts: [] }));
  const sheetAt = new Map(starts.map((start, index) => [start, sheets[index]]));
  let sheet: SheetExtras | undefined;
  for (const record of records) {
    sheet = sheetAt.get(record.offset) ?? sheet;
    sheet?.texts.push(...textsIn(record));
    if (record.type !== STRING_CELL) continue;
    const cursor = new Cursor(record.bodies);
    const [row, column, text] = [cursor.number(2), cursor.number(2), strings[cursor.skip(2).number(4)]];
    if (text) sheet?.markedCells.push({ row, column, text });
  }
  return sheets;
}

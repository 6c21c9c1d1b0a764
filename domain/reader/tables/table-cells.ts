import { isOnly } from '../../language/word-lists.js';
import { cellValue } from '../../layout/cells.js';
import type { Printed, Table, TableRow } from '../../layout/types.js';
import { commonest, concatMap } from '../../lists.js';
import {
  type DecimalMark,
  decimalMarkOf,
  isAmbiguous,
  parseNumber,
  type PrintedNumber,
} from '../../language/numbers.js';
import { type Unit, unitOf } from '../../language/units.js';
import { type Doubt, doubt } from '../types.js';

export interface CellNumber extends Printed {
  number: PrintedNumber;
  unit: Unit;
  doubt?: Doubt;
}

const decimalsOf = (number: string): number => /[.,:](\d+)$/.exec(number)?.[1]!.length ?? 0;

/** The numbers of a row, by column. */
export function numbersOfRow(row: TableRow, table: Table, tableMark: DecimalMark): (CellNumber | undefined)[] {
  const values = row.cells.map((cell) => (cell ? cellValue(cell.text) : undefined));
  const texts = concatMap(values, (value, at) =>
    value && !isOnly(table.columns[at]!.header, 'note') ? [value.number] : [],
  );
  const rowMark = decimalMarkOf(texts);
  const plain = texts.filter((text) => !isAmbiguous(text));
  // "2,14" among "2,318" and "2,906" has more likely lost a digit than shown that the table's commas are decimal.
  const isMarkDisputed = rowMark !== undefined && rowMark !== tableMark && plain.length * 2 < texts.length;
  const usualDecimals = commonest(plain.map(decimalsOf));

  // Beside whole numbers of its own size, "1.010" is a thousand and ten whichever mark the table uses.
  const isOfWholes = plain.length > 0 && plain.every((text) => /^\D*\d{3}$/.test(text));
  const markFor = (text: string): DecimalMark =>
    isOfWholes && isAmbiguous(text) ? (text.includes('.') ? ',' : '.') : (rowMark ?? tableMark);

  return values.map((value, column) => {
    const number = value && parseNumber(value.number, markFor(value.number));
    if (!value || !number) return undefined;
    const isComparative =
      value.bracketed &&
      table.rows.every(({ cells }) => cells[column]?.text.startsWith('(') ?? true) &&
      table.rows.length > 2;
    if (isComparative) return undefined;
    const hasExtraDigit =
      number.step < 0.05 &&
      usualDecimals === decimalsOf(value.number) - 1 &&
      /[1-4]$/.test(value.number) &&
      texts.length > 2;
    const isUnsure =
      value.bracketed && table.rows.some(({ cells }) => cells.some((cell) => /^[-–−]\s?\d/.test(cell?.text ?? '')));
    return {
      text: row.cells[column]!.text,
      box: row.cells[column]!.box,
      number: value.bracketed ? { ...number, value: -Math.abs(number.value) } : number,
      unit: unitOf(`, ${value.unit}`),
      doubt: [
        hasExtraDigit && doubt('doubtful', 'maybe_footnote_digit'),
        /^0\d\d\b/.test(value.number) && doubt('doubtful', 'maybe_end_of_number'),
        isUnsure && doubt('doubtful', 'ambiguous_brackets'),
        isMarkDisputed && doubt('unconfirmed', 'ambiguous_separator'),
      ].find((own) => own !== false),
    };
  });
}

export type Row = Record<string, unknown>;

/** A table of rows, with its columns even when there are no rows. */
export interface Sheet {
  columns: string[];
  rows: Row[];
  /** The database's names for the columns' types, where they are known. */
  types?: Record<string, string>;
}

/** A table whose first rows are at hand, and whose others come a page at a time. */
export interface LongSheet extends Sheet {
  more: AsyncIterable<Row[]> | Row[][];
}

const ANSWER_TYPES = {
  date: 'period_end base_period_end price_date from_date to_date',
  integer: 'months page split',
  numeric: 'value base_value change change_pct share',
};

/** A table of figures or members with its columns' types, so that an empty column is typed as in every other such file. */
export function withAnswerTypes({ columns, rows }: Sheet): Sheet {
  const typeOf = (column: string) =>
    Object.entries(ANSWER_TYPES).find(([, names]) => names.split(' ').includes(column))?.[0];
  return { columns, rows, types: Object.fromEntries(columns.map((column) => [column, typeOf(column) ?? 'text'])) };
}

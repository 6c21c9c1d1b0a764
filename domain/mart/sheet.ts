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

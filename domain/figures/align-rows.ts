type Likeness<T> = (a: T, b: T) => number;
type Row<T> = (T | undefined)[];

/** Puts a column before some rows, pairing as much as can be paired without changing the order of either. */
function withColumn<T>(rows: Row<T>[], column: T[], likeness: Likeness<T>): Row<T>[] {
  const scores = rows.map((row) =>
    column.map((item) =>
      likeness(
        row.find((own) => own !== undefined)!,
        item,
      ),
    ),
  );
  // best[r][c] is the highest score that the rows from r and the items from c can reach.
  const best = Array.from({ length: rows.length + 1 }, () => new Array<number>(column.length + 1).fill(0));
  const paired = (r: number, c: number) => (scores[r]![c] ? scores[r]![c] + best[r + 1]![c + 1]! : 0);
  for (let r = rows.length - 1; r >= 0; r--)
    for (let c = column.length - 1; c >= 0; c--)
      best[r]![c] = Math.max(paired(r, c), best[r + 1]![c]!, best[r]![c + 1]!);

  const blank = new Array<undefined>(rows[0]!.length).fill(undefined);
  const merged: Row<T>[] = [];
  for (let [r, c] = [0, 0]; r < rows.length || c < column.length;) {
    const hasBoth = r < rows.length && c < column.length;
    if (hasBoth && scores[r]![c] && best[r]![c] === paired(r, c)) merged.push([column[c++], ...rows[r++]!]);
    else if (r === rows.length || (hasBoth && best[r]![c] === best[r]![c + 1])) merged.push([column[c++], ...blank]);
    else merged.push([undefined, ...rows[r++]!]);
  }
  return merged;
}

/** Lays columns side by side so that like items share a row, and each column keeps its own order. None may be empty. */
export function alignRows<T>(columns: T[][], likeness: Likeness<T>): Row<T>[] {
  const last = columns.at(-1)!.map((item): Row<T> => [item]);
  return columns.slice(0, -1).reduceRight((rows, column) => withColumn(rows, column, likeness), last);
}

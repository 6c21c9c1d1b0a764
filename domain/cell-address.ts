const lettersOf = (column: number): string =>
  (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** A cell's name in a formula, as B2, by its row and column from zero. */
export const addressOf = (row: number, column: number): string => `${lettersOf(column)}${row + 1}`;

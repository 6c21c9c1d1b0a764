import { expect, test } from 'vitest';
import { movedFormula } from '../../../domain/update/formulas.js';

test.each([
  ['SUM(B4:B9)-B12', 0, 1, 'SUM(C4:C9)-C12'],
  ['$B4*B$4/$B$4', 2, 1, '$B6*C$4/$B$4'],
  ["'P&L Q1'!Z4+Q1!A1+'It''s A1'!A1", 0, 1, "'P&L Q1'!AA4+Q1!B1+'It''s A1'!B1"],
  ['LOG10(A1)&"A1"&Rate&Rents[Q1]', 0, 1, 'LOG10(B1)&"A1"&Rate&Rents[Q1]'],
  ['SUMIF($2:$2, B$1, 4:4)+SUM(B:B)', 1, 1, 'SUMIF($2:$2, C$1, 5:5)+SUM(C:C)'],
  ['412+38-1E3', 1, 1, '412+38-1E3'],
  ['A1+B1', 0, -1, '#REF!+A1'],
])('%s, moved %i down and %i across, is %s', (formula, rows, columns, moved) => {
  expect(movedFormula(formula, rows, columns)).toBe(moved);
});

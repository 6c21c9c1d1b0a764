import { expect, test } from 'vitest';
import { dependentsOf } from '../../../domain/update/dependents.js';

const NAMES = [
  { name: 'Rent', text: "'P&L'!$B$2" },
  { name: 'Loop', text: 'Loop+1' },
];

// P&L!B2 is changed, P&L!B3 rests on it, and the formula stands on another sheet.
test.each([
  ["'P&L'!B2*2", true],
  ["'p&l'!$B$3", true],
  ["SUM('P&L'!A1:C2)", true],
  ["SUM('P&L'!2:2)", true],
  ["SUM('P&L'!B:B)", true],
  ['rent/4', true],
  ['B2', false],
  ["'P&L'!A2+'P&L'!B4", false],
  ["'[1]P&L'!B2", false],
  ['412+38+Loop', false],
])('%s rests on the changed cell: %s', (text, rests) => {
  const formula = { sheet: 'Value', row: 0, column: 0, text };
  const formulas = [formula, { sheet: 'P&L', row: 2, column: 1, text: 'B2-B3' }];
  expect(dependentsOf([{ sheet: 'P&L', row: 1, column: 1 }], formulas, NAMES).has(formula)).toBe(rests);
});

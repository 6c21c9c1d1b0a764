import { expect, test } from 'vitest';
import { TERM_COLUMNS, TERM_FILTERS } from '../../../domain/commitments/peer-columns.js';
import { gradeOf, notchOf } from '../../../domain/commitments/scale.js';
import { commitment, rating } from './rows.js';

test('the agencies share one scale, and the lowest rating decides the grade', () => {
  expect(['Baa3', 'BBB-', 'BBB–', 'Ba1', 'D', 'A-2'].map((own) => notchOf({ rating: own }))).toEqual([
    12,
    12,
    12,
    11,
    0,
    undefined,
  ]);
  const split = [rating({ rating: 'Baa3' }), rating({ agency: 'sp', rating: 'BB+' })];
  expect([gradeOf(split), gradeOf(split.slice(0, 1)), gradeOf([])]).toEqual([
    'high_yield',
    'investment_grade',
    undefined,
  ]);
  expect(TERM_COLUMNS.rating({ commitments: [], ratings: split })?.row).toBe(split[1]);
});

test('a column shows the tightest limit on the whole group, and the nearest covenant', () => {
  const commitments = [
    commitment({ high: 70, value_fall_pct: 30 }),
    commitment({ high: 65, value_fall_pct: 25 }),
    commitment({ high: 50, qualifier: 'one borrower' }),
    commitment({ metric: 'equity_ratio', low: 25, value_fall_pct: 18 }),
    commitment({ kind: 'target', high: 50, value_fall_pct: 2 }),
  ];
  const terms = { commitments, ratings: [] };
  const keys = ['ltv_covenant', 'ltv_target', 'value_fall', 'rate_rise'] as const;
  expect(keys.map((key) => TERM_COLUMNS[key](terms)?.value)).toEqual([65, 50, 18, undefined]);
  const { value_fall, rate_rise } = TERM_FILTERS;
  expect([value_fall.passes(terms, 20), value_fall.passes(terms, 18), rate_rise.passes(terms, 999)]).toEqual([
    true,
    false,
    false,
  ]);
});

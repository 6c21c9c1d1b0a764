import { expect, test } from 'vitest';
import { cellAt } from '../../../domain/figures/choose.js';
import { figure, history, toDate, wanted } from '../../support/figures.ts';

const YEAR = '2025Q1 2025Q2 2025Q3 2025Q4';
const rent = (period, value, more) => figure('rental_income', period, value, more);
const rents = (figures, more) => history('rental_income', YEAR, figures, more);
const [QUARTER, HALF] = [{ months: 3 }, { months: 6 }];
const open = (is_withdrawn) => ({ open: [{ period_end: '2025-12-31', is_withdrawn }] });
const restated = { notes: [{ code: 'restated', value: 1, in: '2026-09-30' }] };

test.each([
  [
    'with no span named, the quarter',
    () => rents([rent('2025Q4', 40, toDate(12)), rent('2025Q4', 11)]),
    {},
    { value: 11 },
  ],
  [
    'a printed year before the same months rolling',
    () => rents([rent('2025Q4', 41, { basis: 'r12', months: 12 }), rent('2025Q4', 40, toDate(12))]),
    { months: 12 },
    { value: 40 },
  ],
  [
    'a half-year is its quarters, with their doubts',
    () => rents([rent('2025Q3', 10, { flags: ['odd'], flag_codes: ['odd'] }), rent('2025Q4', 11)]),
    HALF,
    { value: 21, origin: 'derived', flag_codes: ['odd'], fact_id: 'a/2025-12-31/rental_income/6m' },
  ],
  [
    'not across currencies',
    () => rents([rent('2025Q3', 10, { currency: 'EUR' }), rent('2025Q4', 11)]),
    HALF,
    { missing: 'other_span' },
  ],
  [
    'not across a restatement',
    () => rents([rent('2025Q3', 10, restated), rent('2025Q4', 11)]),
    HALF,
    { missing: 'other_span' },
  ],
  [
    'another span is only mentioned',
    () => rents([rent('2025Q4', 40, toDate(12))]),
    QUARTER,
    { missing: 'other_span', nearest: { value: 40 } },
  ],
  [
    'but a multiple is given for its own',
    () => history('interest_coverage', YEAR, [figure('interest_coverage', '2025Q4', 2, toDate(12))]),
    QUARTER,
    { value: 2, notes: [{ code: 'other_span' }] },
  ],
  [
    'an earlier figure never stands in',
    () => rents([rent('2025Q3', 10)]),
    { isLatest: true },
    { missing: 'not_reported', nearest: { value: 10 } },
  ],
  ['unresolved', () => rents([], open(false)), QUARTER, { missing: 'unresolved' }],
  [
    'withdrawn, though another span is known',
    () => rents([rent('2025Q4', 40, toDate(12))], open(true)),
    QUARTER,
    { missing: 'not_reported', is_withdrawn: true },
  ],
  ['no report for the period', () => history('ltv', '2025Q1'), {}, { missing: 'not_loaded' }],
  ['no report at all', () => history('ltv'), {}, { missing: 'no_report' }],
  ['a derived measure lacks an input', () => history('vacancy', YEAR), {}, { missing: 'no_input' }],
])('%s', (_, made, span, cell) => expect(cellAt(made(), wanted('2025Q4', span))).toMatchObject(cell));

import { expect, test } from 'vitest';
import { withYearAsBucket } from '../../../domain/ask/named-breakdowns.js';

const latest = new Map([
  ['early', '2025-12-31'],
  ['late', '2025-09-30'],
]);

test.each([
  [['late'], 'debt_maturity', 2025, '2025'],
  [['early'], 'debt_maturity', 2025, null],
  [['early', 'late'], 'lease_expiry', 2025, null],
  [[], 'interest_maturity', 2026, '2026'],
  [['late'], 'segment', 2026, null],
  [['unread'], 'debt_maturity', 2026, null],
])('for %j and %s, the year %i is the bucket %s', (companies, kind, year, member) => {
  const periods = [{ end: `${year}-12-31`, is_year: true }];
  const query = withYearAsBucket({ companies, periods, breakdown: { kind, member: null } }, latest);
  expect([query.breakdown.member, query.periods]).toEqual([member, member ? [] : periods]);
});

import { expect, test } from 'vitest';
import { answer } from '../../../domain/figures/answer.js';
import { companiesFor } from '../../../domain/figures/companies.js';
import { queryFor } from '../../../domain/figures/query.js';
import { figure, history, measureOf, reported, toDate } from '../../support/figures.ts';

/** `figures` has each company's one figure, as [period, value, more]. */
function answered(metric, figures, query) {
  const companies = Object.entries(figures).map(([id, [period]]) => ({
    id,
    name: id,
    groups: [],
    status: 'active',
    period,
  }));
  const asked = queryFor({ measures: [metric], ...query });
  const periods = new Map(companies.map(({ id, period }) => [id, reported(period)]));
  const historyOf = (company_id) => {
    const [period, ...values] = figures[company_id];
    const own = values
      .map((one) => [one].flat())
      .map(([value, more]) => figure(metric, period, value, { company_id, ...more }));
    return history(metric, period, own, { company_id });
  };
  return answer({ query: asked }, { companies: companiesFor(asked, companies, periods), measureOf, historyOf });
}
const LTVS = {
  a: ['2025Q3', 40],
  b: ['2025Q3', 50],
  c: ['2025Q2', 47],
  d: ['2025Q3', [90, { flags: ['odd'] }]],
  e: ['2024Q3', 80],
  f: ['2025Q3'],
};
const idsIn = ({ cells }) => cells.map(({ company_id }) => company_id).join('');
const filter = (more) => ({
  filters: [{ measure: 'ltv', comparison: '>', value: null, company: null, is_change: false, ...more }],
});

test.each([
  ['all are given', {}, 'abcdef'],
  ['highest first', { order: 'highest' }, 'bca'],
  ['the second lowest', { order: 'lowest', skip: 1, limit: 1 }, 'c'],
  ['over a threshold', filter({ value: 45 }), 'bc'],
  ['over another company', filter({ company: 'c' }), 'b'],
  ['without some', { excluded: ['a', 'f'] }, 'bcde'],
])('%s', (_, query, ids) => expect(idsIn(answered('ltv', LTVS, query))).toBe(ids));

test('a flagged, stale or missing figure is in no median, and is named', () => {
  const { summaries, left_out } = answered('ltv', LTVS, {});
  expect(summaries).toMatchObject([{ median: 47, count: 3 }]);
  expect(left_out.map(({ because }) => because)).toEqual(['flagged', 'stale', 'not_reported']);
});

test('amounts in different currencies are ranked and summed apart', () => {
  const values = { a: ['2025Q3', 10], b: ['2025Q3', [99, { currency: 'EUR' }]], c: ['2025Q3', 30] };
  const { cells, summaries } = answered('property_value', values, { order: 'highest' });
  expect(cells.map(({ company_id, rank }) => company_id + rank)).toEqual(['c1', 'a2', 'b1']);
  expect(summaries.map(({ sum, currency }) => `${sum} ${currency}`)).toEqual(['40 SEK', '99 EUR']);
});

test('a ranking with no span named takes the one that most companies have', () => {
  const year = (value) => [value, toDate(12)];
  const rents = { a: ['2025Q4', 10, year(40)], b: ['2025Q4', year(50)] };
  expect(answered('rental_income', rents, { order: 'highest' }).cells.map(({ value }) => value)).toEqual([50, 40]);
});

test('a delisted company counts only for a period that it reported', () => {
  const known = [{ id: 'a', name: 'A', groups: [], status: 'delisted' }];
  const listed = (periods) =>
    companiesFor(queryFor({ measures: [], periods }), known, new Map([['a', reported('2024Q4')]])).length;
  expect([[], [{ end: '2024-12-31' }], [{ end: '2025-03-31' }]].map(listed)).toEqual([0, 1, 0]);
});

test('a limit shortens the list, and only a sum that is asked for is of just those', () => {
  const top = { order: 'highest', limit: 2 };
  expect(answered('ltv', LTVS, top)).toMatchObject({
    cells: [{}, {}],
    ranked: 3,
    summaries: [{ median: 47, count: 3 }],
  });
  expect(answered('ltv', LTVS, { ...top, aggregate: 'sum' }).summaries).toMatchObject([{ sum: 97, count: 2 }]);
});

test('a median has the marks of its figures', () => {
  const values = { a: ['2025Q3', 40], b: ['2025Q3', [50, { origin: 'corrected' }]] };
  expect(answered('ltv', values, {}).summaries).toMatchObject([{ median: 45, marks: ['corrected'] }]);
});

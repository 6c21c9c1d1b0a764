import { expect, test } from 'vitest';
import { monthOf } from '../../../domain/periods.js';
import { modelRowsOf } from '../../../domain/update/model-rows.js';
import { planUpdate } from '../../../domain/update/plan.js';
import { catalogue } from '../../support/figures.ts';
import { gridOf, sourceOf } from '../../support/grids.ts';

catalogue();
const HEAD = [null, 'Q1 25', 'Q2 25', 'Q3 25', 'Q4 25E', 'FY25E'];
const RENT = sourceOf('rent', [412.3, 425.8, 431.1, 447.6]);
const COSTS = sourceOf('costs', [-138.4, -127.2, -119.9, -141.5]);
const TWIN = sourceOf('revenue', [412.3, 425.8, 431.1, 452.0]);

function planFor(
  row,
  sources = [RENT, COSTS, sourceOf('debt', [14001.1, 14100.9, 14312.6, 14476.2])],
  choice = undefined,
) {
  const rows = modelRowsOf(gridOf([HEAD, row]), monthOf(2025, 12));
  return planUpdate(rows, sources, new Map(choice === undefined ? [] : [[rows[0].key, choice]]));
}
const contents = (...args) => planFor(...args).edits.map(({ column, content }) => ({ column, ...content }));

test.each([
  ['as printed', ['Top line', 412.3, 425.8, 431.1], 447.6],
  ['in thousands', ['x', 412300, 425800, 431100], 447600],
  ['in billions', ['x', 0.4123, 0.4258, 0.4311], 0.4476],
  ['with costs positive', ['x', 138.4, 127.2, 119.9], 141.5],
  ['for one period alone, with five digits,', ['x', null, null, 14312.6], 14476.2],
  ['rounded', ['x', 412, 426, 431], 448],
  ['with a typo', ['x', 412.3, 452.8, 431.1], 447.6],
  ['with a sum', ['x', 412.3, '=400+25.8', 431.1], 447.6],
  ['with a year to date less the earlier quarters', ['x', 412.3, { value: 425.8, formula: '838.1-B2' }, 431.1], 447.6],
])('a row that is typed %s gets its figure the same way', (_, row, value) => {
  expect(contents(row)).toEqual([{ column: 4, value }]);
});

test('a row of sums is the sum of two printed rows', () => {
  expect(contents(['x', '=412.3-138.4', '=425.8-127.2', '=431.1-119.9'])).toEqual([
    { column: 4, formula: '447.6-141.5' },
  ]);
});

test('a forecast is replaced and kept, and the year that adds up the quarters is left', () => {
  const { written, estimates } = planFor(['x', 138.4, 127.2, 119.9, { value: 130, formula: 'D2*1.08' }, '=SUM(B2:E2)']);
  expect(written).toMatchObject([{ cell: 'Model!E2', value: 141.5, estimate: 130, source: { page: 2 } }]);
  expect(estimates).toMatchObject([{ value: -130e6 }]);
  expect(planFor(['x', 138.4, 127.2, 119.9, 141.5]).written).toEqual([]);
});

test.each([
  ['no_match', ['x', 10.33, 10.04, 10.59], [RENT]],
  ['no_match', ['adjusted', 412.3, 398.5, 431.1], [RENT]],
  ['no_match', ['few digits', 1, 2, 1], [sourceOf('small', [1, 2, 1, 3])]],
  ['no_match', ['one period', null, null, 431.1], [RENT]],
  ['already_there', ['x', 412.3, 425.8, 431.1, 447.6], [RENT]],
  ['several_match', ['x', 412.3, 425.8, 431.1], [RENT, TWIN]],
  ['not_found', ['x', 412.3, 425.8, 431.1], [sourceOf('rent', [412.3, 425.8, 431.1])]],
  ['flagged', ['x', 412.3, 425.8, 431.1], [sourceOf('rent', [412.3, 425.8, 431.1, 447.6], { flags: ['odd'] })]],
  ['cannot_be_written', ['x', 412.3, 425.8, 431.1, 'ask the company'], [RENT]],
])('a row is left: %s', (because, row, sources) => {
  expect(planFor(row, sources)).toMatchObject({ edits: [], left: [{ because }] });
});

test("a label or a person's choice breaks a tie", () => {
  expect(contents(['Revenue', 412.3, 425.8, 431.1], [RENT, TWIN])).toEqual([{ column: 4, value: 452 }]);
  expect(contents(['Revenue', 412.3, 425.8, 431.1], [RENT, TWIN], 'rent')).toEqual([{ column: 4, value: 447.6 }]);
  expect(contents(['Revenue', 412.3, 425.8, 431.1], [RENT, TWIN], null)).toEqual([]);
});

test('history is listed where it differs, and never written', () => {
  const source = sourceOf('rent', [412.3, 425.8, 431.1, 447.6], { restated: { 0: 401.7 } });
  const { differences, edits } = planFor(['x', 412.3, 425.8, 481.1], [source]);
  expect(differences).toMatchObject([
    { cell: 'Model!D2', because: 'typo', typed: 481.1, reported: 431.1 },
    { cell: 'Model!B2', because: 'restated', typed: 412.3, reported: 401.7 },
  ]);
  expect(edits).toMatchObject([{ column: 4 }]);
  expect(contents(['x', 401.7, 425.8, 431.1], [source])).toEqual([{ column: 4, value: 447.6 }]);
});

test('a formula is carried into an empty cell only where the row repeats it', () => {
  expect(contents(['x', '=B3/$A$1', '=C3/$A$1', '=D3/$A$1'])).toEqual([{ column: 4, formula: 'E3/$A$1' }]);
  expect(contents(['x', '=B3', '=C3+C4', '=D5'])).toEqual([]);
  expect(contents(['x', '=B3*2', '=C3*2', '=D3*2', 0.5])).toEqual([]);
});

test('a number that never changes fills an empty cell only while the reports repeat it', () => {
  const head = [null, 'Q1 25', 'Q2 25', 'Q3 25', 'Q4 25', 'Q1 26'];
  const edits = (due, printed) => {
    const rows = modelRowsOf(gridOf([head, ['Shares', 64, 64, 64, 64, due]]), monthOf(2026, 3));
    return planUpdate(rows, [sourceOf('shares', [64, 64, 64, 64, printed])], new Map()).edits.map(
      ({ content }) => content,
    );
  };
  expect([edits(null, 64), edits(null, 70), edits(66, 64)]).toEqual([[{ value: 64 }], [], []]);
});

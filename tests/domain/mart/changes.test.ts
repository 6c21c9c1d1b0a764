import { expect, test } from 'vitest';
import { changeOf, slicesOf, together } from '../../../domain/mart/changes.js';

const of = (reaches) => changeOf(Object.entries(reaches));
const [march, april, may] = ['2025-03-14', '2025-04-30', '2025-05-02'].map((from) => ({ from }));
const [ltv, cash] = [{ metrics: ['ltv'] }, { metrics: ['cash'] }];

test.each([
  ['nothing', [], []],
  ['the earlier day', [of({ a: march }), of({ a: may })], [{ companySet: ['a'], from: '2025-03-01' }]],
  ['any day and metric over known ones', [of({ a: ltv }), of({ a: may })], [{ companySet: ['a'] }]],
  ['the metrics of both', [of({ a: ltv }), of({ b: cash })], [{ companySet: ['a', 'b'], metrics: ['ltv', 'cash'] }]],
  ['every row over some', [of({ a: may }), 'all'], [{ companySet: undefined }]],
  [
    'a slice for each month',
    [of({ a: may, b: april, c: may })],
    [
      { companySet: ['a', 'c'], from: '2025-05-01' },
      { companySet: ['b'], from: '2025-04-01' },
    ],
  ],
])('changes taken together give %s', (_name, changes, slices) => {
  expect(slicesOf(together(changes))).toEqual(slices);
});

test('a model that is not built by days gets one slice', () => {
  expect(slicesOf(of({ a: may, b: april }), false)).toEqual([{ companySet: ['a', 'b'] }]);
});

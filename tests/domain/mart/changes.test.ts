import { expect, test } from 'vitest';
import { changeOf, onEveryDay, slicesOf, together } from '../../../domain/mart/changes.js';

const of = (days) => changeOf(Object.entries(days));

test.each([
  ['nothing', [], []],
  ['the earlier day', [of({ a: '2025-03-14' }), of({ a: '2025-05-02' })], [{ scope: ['a'], from: '2025-03-01' }]],
  ['any day over a known one', [of({ a: null }), of({ a: '2025-05-02' })], [{ scope: ['a'] }]],
  ['every row over some', [of({ a: '2025-05-02' }), 'all'], [{ scope: undefined }]],
  ['no day once it is dropped', [onEveryDay(of({ a: '2025-05-02' }))], [{ scope: ['a'] }]],
  [
    'a slice for each month',
    [of({ a: '2025-05-02', b: '2025-04-30', c: '2025-05-31' })],
    [
      { scope: ['a', 'c'], from: '2025-05-01' },
      { scope: ['b'], from: '2025-04-01' },
    ],
  ],
])('changes taken together give %s', (_name, changes, slices) => {
  expect(slicesOf(together(changes))).toEqual(slices);
});

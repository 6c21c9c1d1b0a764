import { expect, test } from 'vitest';
import { boxOfFigure } from '../../../domain/reader/prose/quantities.js';

test.each([
  ['till 1 412 mkr', '1 412', [5, 10]],
  ['till 21 412 mkr', '21 412', [5, 11]],
  ['år 2025 – 7 mkr', '– 7', [10, 11]],
])('the highlight in "%s" holds all the digits of %s', (text, printed, [left, right]) => {
  const figures = [...text.matchAll(/\d+/g)].map(({ index, 0: word }) => [index, [index, 0, index + word.length, 9]]);
  expect(boxOfFigure({ text, figures, size: 9 }, text.indexOf(printed), printed.length)).toEqual([left, 0, right, 9]);
});

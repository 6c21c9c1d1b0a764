import { expect, test } from 'vitest';
import { unquotedNumbers } from '../../../domain/library/answer-numbers.js';

test.each([
  ['Rent was 1,400.5 MSEK [1].', 'Hyran är 1 400,5 mkr', []],
  ['Hyran var 1 400 mkr [1, 2].', 'The rent was 1,400 MSEK', []],
  ['LTV was 47 % in Q3 2025.', 'Belåningsgraden är 47,0 procent', []],
  ['It was 4.5 % in 2019.', 'Räntan är 4,5 procent', ['2019']],
  ['It was 45 %.', 'Räntan är 4,5 procent', ['45']],
  ['Hyran var 1,4 mkr.', 'The rent was 1,400 MSEK', ['1,4']],
  ['It was 1400.', 'Kursen är 1,400 kronor', ['1400']],
  ['Yes, it was 99 %.', 'Räntan är 4,5 procent', ['99']],
])('%j against %j', (answer, quote, numbers) => {
  expect(unquotedNumbers(answer, 'Was it 99 %?', [{ quote, text: quote, period_end: '2025-09-30' }])).toEqual(numbers);
});

test('a quote that cuts a number in two founds neither part', () => {
  expect(unquotedNumbers('5 %', '', [{ quote: '5 procent', text: 'Räntan är 4,5 procent' }])).toEqual(['5']);
});

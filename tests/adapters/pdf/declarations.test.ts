import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { declarationsOf } from '../../../adapters/pdf/declarations.js';

const objectStream = (content) =>
  Buffer.concat([Buffer.from('<</Type/ObjStm>>stream\r\n'), content, Buffer.from('\nendstream\n')]);
const declared = (file) => Object.entries(declarationsOf(file)).flatMap(([name, holds]) => (holds ? name : []));

describe.each([
  ['in the open', (syntax) => Buffer.from(syntax)],
  ['in an object stream', (syntax) => objectStream(deflateSync(syntax))],
  ['after a broken stream', (syntax) => Buffer.concat([Buffer.from('junk'), deflateSync(syntax)].map(objectStream))],
])('%s', (_, fileOf) => {
  test.each([
    ['<</TR 12 0 R>>', ['shiftsColours']],
    ['<</TR2[4 0 R 4 0 R 4 0 R 5 0 R]>>', ['shiftsColours']],
    ['<</TR<</FunctionType 2>>>>', ['shiftsColours']],
    ['<</TR/Identity/TR2 /Default>>', []],
    ['<</S/TR/P 5 0 R>> /TR <</MCID 3>> BDC', []],
    ['<</UserUnit 10>>', ['hasUserUnit']],
    ['<</UserUnit 1.5>>', ['hasUserUnit']],
    ['<</UserUnit 1 0 R>>', ['hasUserUnit']],
    ['<</UserUnit 1\n/Rotate 0>> <</UserUnit 1.0>>', []],
  ])('%s declares %j', (syntax, expected) => {
    expect(declared(fileOf(syntax))).toEqual(expected);
  });
});

test('a stream that swells past the limit is not unpacked', () => {
  const swollen = Buffer.concat([Buffer.from('<</TR 12 0 R>>'), Buffer.alloc(65 * 2 ** 20)]);
  expect(declared(objectStream(deflateSync(swollen)))).toEqual([]);
});

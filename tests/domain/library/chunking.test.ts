import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunksOf, splitText, STRATEGIES } from '../../../domain/library/chunking.js';

const texts = fc
  .array(fc.constantFrom('Hyra', 'år', '🏠', 'x'.repeat(70), ' ', ' ', '. ', '\n', '\n\n', '1 234,5'), {
    maxLength: 200,
    size: 'max',
  })
  .map((pieces) => pieces.join(''));
const squeezed = (text) => text.replace(/\s/g, '');

test.each(STRATEGIES)('%s chunks keep to the size, and without overlap they are the text again', (strategy) => {
  const property = fc.property(
    texts,
    fc.integer({ min: 20, max: 200 }),
    fc.integer({ min: 0, max: 10 }),
    (text, size, overlap) => {
      for (const chunk of splitText(text, { strategy, size, overlap })) {
        expect([strategy === 'none' || chunk.length <= size, chunk.isWellFormed(), text.includes(chunk)]).toEqual([
          true,
          true,
          true,
        ]);
      }
      expect(squeezed(splitText(text, { strategy, size, overlap: 0 }).join(''))).toBe(squeezed(text));
    },
  );
  fc.assert(property, { seed: 6, numRuns: 150 });
});

test("every chunk of a long table keeps the table's header and page", () => {
  const text = Array.from({ length: 60 }, (_, row) => `Fastighet ${row} | 12 | 11`).join('\n');
  const chunks = chunksOf([{ text, tableHead: 'Mkr | 2025 | 2024', page: 7 }], {
    strategy: 'recursive',
    size: 200,
    overlap: 20,
  });
  expect(chunks.length).toBeGreaterThan(5);
  expect(chunks.filter((chunk) => chunk.page !== 7 || !chunk.text.startsWith('Mkr | 2025 | 2024\n'))).toEqual([]);
});

import { expect, test } from 'vitest';
import { generateStatements } from '../../generator/statements.mjs';
import { readPdf } from '../../support/reading.ts';

const SEEDS = Array.from({ length: Number(process.env.STATEMENT_SEEDS ?? 40) }, (_, seed) => seed);

async function readingOf(seed, hasMisprint) {
  const { pdf, ...made } = await generateStatements(seed, hasMisprint);
  const reading = await readPdf(pdf);
  const own = reading.candidates.filter(({ accepted, end }) => accepted && end === reading.identity.period.end);
  return { ...made, ...reading, own };
}

test(
  'full statements in any form give the true value or none, and nearly always with its sum',
  { tags: 'long' },
  async () => {
    let [printed, proved] = [0, 0];
    for (const seed of SEEDS) {
      const { own, truth, form } = await readingOf(seed, false);
      const wrong = own
        .filter(({ metric, value }) => value !== truth[metric.key])
        .map(({ metric, value }) => `${metric.key} ${value}`);
      expect({ seed, form, wrong }).toEqual({ seed, form, wrong: [] });
      printed += Object.keys(truth).length;
      proved += own.filter(({ proof, sum }) => proof === 'arithmetic' && sum?.length > 1).length;
    }
    expect(proved / printed).toBeGreaterThan(0.95);
  },
);

test(
  'a changed digit or sign is never proved by arithmetic, and spoils no other figure',
  { tags: 'long' },
  async () => {
    for (const seed of SEEDS) {
      const { own, truth, misprint } = await readingOf(seed, true);
      const wrong = own
        .filter(
          ({ metric, value, proof }) =>
            value !== truth[metric.key] && (metric.key !== misprint || proof === 'arithmetic'),
        )
        .map(({ metric, value, checks }) => `${metric.key} ${value} ${checks.map(({ code }) => code)}`);
      expect({ seed, wrong }).toEqual({ seed, wrong: [] });
    }
  },
);

test('long and short debt are kept as the parts of a whole, which is not given as printed', async () => {
  const { own, lines, provedStatements } = await readingOf(1, false);
  expect(provedStatements.toSorted()).toEqual(['balance', 'income']);
  expect(lines.filter(({ partOf, isProved }) => partOf === 'interest_bearing_debt' && isProved)).toHaveLength(4);
  expect(own.map(({ metric }) => metric.key)).not.toContain('interest_bearing_debt');
});

import { expect, test } from 'vitest';
import { withRetries } from '../../domain/retry.js';

/** Runs the harness over scripted outcomes: a number is a result's confidence, and 10 is success. */
async function run(script) {
  const [notes, waits] = [[], []];
  const retried = await withRetries({
    attempts: script.length,
    delayMs: 100,
    sleep: async (ms) => waits.push(ms),
    async attempt(note, number) {
      notes.push(note);
      if (typeof script[number - 1] !== 'number') throw script[number - 1];
      return { number, confidence: script[number - 1] };
    },
    assess: ({ confidence }) => ({ success: confidence === 10, confidence, note: `only ${confidence}` }),
    classify: (error) => error,
  });
  return { ...retried, notes, waits };
}

test('it stops at the first success', async () => {
  expect(await run([1, 10, 10])).toMatchObject({ success: true, attempts: 2, best: { number: 2 } });
});

test('only a strictly better result replaces the best', async () => {
  expect(await run([3, 5, 5, 2, { kind: 'other' }])).toMatchObject({ success: false, best: { number: 2 } });
});

test('each attempt is told what went wrong', async () => {
  expect((await run([3, { kind: 'transport' }, { kind: 'other', note: 'cut off' }, 10])).notes).toEqual([
    undefined,
    'only 3',
    'only 3',
    'cut off',
  ]);
});

test('transport errors back off exponentially, and for at least as long as the host asks', async () => {
  const transport = { kind: 'transport' };
  expect((await run([transport, transport, transport, { ...transport, retryAfterMs: 5000 }, transport])).waits).toEqual(
    [100, 200, 400, 5000],
  );
});

test('a final failure stops it at once, and keeps what it had', async () => {
  expect(await run([4, { kind: 'final' }, 10])).toMatchObject({
    attempts: 2,
    best: { number: 1 },
    error: { kind: 'final' },
  });
});

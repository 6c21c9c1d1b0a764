import { execFile } from 'node:child_process';
import { expect, test } from 'vitest';
import { ROOT } from '../support/machine.ts';

test('on 300 generated reports the reader gives the true value or none, and finds 98% of them', async () => {
  const output = await new Promise((resolve) =>
    execFile(process.execPath, ['tests/generator/check.mjs', '0', '300'], { cwd: ROOT }, (_error, stdout, stderr) =>
      resolve(stdout || stderr),
    ),
  );
  const { wrong, found, printed, cases, wrappings } = JSON.parse(output);
  expect({ cases, wrong }).toEqual({ cases: 300, wrong: [] });
  expect(Object.keys(wrappings)).toHaveLength(4);
  expect(found / printed).toBeGreaterThan(0.98);
}, 600_000);

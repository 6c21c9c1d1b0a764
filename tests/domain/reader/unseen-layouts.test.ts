// @module-tag long
import { execFile } from 'node:child_process';
import { expect, test } from 'vitest';
import { findChromium, ROOT } from '../../support/machine.ts';

const totalsOf = async (script, env) =>
  JSON.parse(
    await new Promise((resolve) =>
      execFile(
        process.execPath,
        [`tests/generator/${script}`, '0', '300'],
        { cwd: ROOT, env },
        (_error, stdout, stderr) => resolve(stdout || stderr),
      ),
    ),
  );

test('on 300 generated reports the reader gives the true value or none, and finds 98% of them', async () => {
  const { wrong, found, printed, cases, wrappings } = await totalsOf('check.mjs');
  expect({ cases, wrong }).toEqual({ cases: 300, wrong: [] });
  expect(Object.keys(wrappings)).toHaveLength(4);
  expect(found / printed).toBeGreaterThan(0.98);
}, 600_000);

test.skipIf(!findChromium())(
  'on 300 tables that a browser prints it gives the true value or none, and finds 90%',
  async () => {
    const { wrong, found, printed } = await totalsOf('printed-tables.mjs', {
      ...process.env,
      CHROMIUM_BIN: findChromium(),
    });
    expect(wrong).toEqual([]);
    expect(found / printed).toBeGreaterThan(0.9);
  },
  600_000,
);

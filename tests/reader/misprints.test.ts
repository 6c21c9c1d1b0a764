// A slip in one number costs at most that number.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { rawPage, text } from '../support/raw-page.ts';
import { readPdf } from '../support/reading.ts';

const DIGIT = 5.56;
const SPACE = 2.78;
const RIGHT_EDGE = 330;

/** A row whose own figure is given as words, set to the right in Helvetica. */
function line(y, label, own) {
  const width = [...own].reduce((total, letter) => total + (/\d/.test(letter) ? DIGIT : SPACE), 0);
  return text(label, 50, y) + text(own, RIGHT_EDGE - width, y) + text('1 150', 405, y);
}

const GROUPED =
  line(640, 'Eget kapital, Mkr', '6 215') +
  line(600, 'Balansomslutning, Mkr', '15 085') +
  line(580, 'Likvida medel, Mkr', '1 340');
const SHOWN = { total_equity: 6215e6, total_assets: 15085e6, cash: 1340e6 };

test('a piece of a number, where the others have their thousands, does not cut them in two', async () => {
  const { values } = await readPdf(await rawPage(() => GROUPED + line(560, 'Övrigt, Mkr', '7       ')));
  expect(values).toMatchObject(SHOWN);
});

test('a number that has fallen apart gives no value', async () => {
  const { values } = await readPdf(await rawPage(() => GROUPED + line(560, 'Räntebärande skulder, Mkr', '7 4 20')));
  expect([values.interest_bearing_debt, values.total_assets]).toEqual([undefined, SHOWN.total_assets]);
});

test('no slip in a cell of the example reports changes another value', { tags: ['long'] }, () => {
  const options = { cwd: new URL('../..', import.meta.url), env: { ROUNDS: '1' }, encoding: 'utf8' };
  const run = spawnSync(process.execPath, ['tests/generator/check-misprinted.mjs', 'examples'], options);
  expect(run).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(/a stray space +│ \d{4}/) });
});

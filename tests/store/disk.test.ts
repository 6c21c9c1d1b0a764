// A full disk is played by a limit on the size of files.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { writeWhole } from '../../dist/adapters/files.js';
import { fileWith, scratch } from '../support/store.ts';

test('a write that fails leaves the old file as it was, and no draft', async () => {
  const file = fileWith('figures.csv', 'old');
  async function* untilFull() {
    yield Buffer.from('half of the new');
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  }
  await expect(writeWhole(file, untilFull())).rejects.toThrow('the disk is full. It is as it was.');
  expect([fs.readFileSync(file, 'utf8'), fs.readdirSync(path.dirname(file))]).toEqual(['old', ['figures.csv']]);
  await expect(writeWhole(path.dirname(file), 'new')).rejects.toThrow('it is a folder');
});

test('a file that is replaced keeps its links and who may read it', async () => {
  const [file, link] = [fileWith('figures.csv', 'old'), path.join(scratch(), 'link.csv')];
  fs.chmodSync(file, 0o660);
  fs.symlinkSync(file, link);
  await writeWhole(link, 'new');
  expect([fs.readFileSync(file, 'utf8'), fs.statSync(file).mode & 0o777]).toEqual(['new', 0o660]);
});

// @module-tag long
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { pageText } from '../../../domain/layout/page-text.js';
import { SHARED } from '../../support/machine.ts';
import { readPdf } from '../../support/reading.ts';

const FOLDERS = ['published', 'property', 'outlook'];

// A quote may run over two blocks, with a hyphen at the break.
const unbroken = (text) => text.replace(/-?\s+|-/g, '');

describe.skipIf(!SHARED)('every quote stands on its cited page', () => {
  test.for(FOLDERS)('in the %s reports', { timeout: 300_000 }, async (name) => {
    const folder = `${SHARED}/corpus/${name}`;
    let count = 0;
    for (const file of fs.readdirSync(folder).filter((one) => one.endsWith('.pdf'))) {
      const {
        layout,
        excerpts = [],
        ratings = [],
        commitments = [],
      } = await readPdf(fs.readFileSync(`${folder}/${file}`));
      for (const { quote, page } of [...excerpts, ...ratings, ...commitments]) {
        const cited = layout.pages.find(({ number }) => number === page);
        const text = unbroken([pageText(cited), ...(cited.snippets ?? []).map((one) => one.text)].join('\n'));
        const missing = quote.split(' | ').filter((cell) => !text.includes(unbroken(cell)));
        expect.soft(missing, `${file}, page ${page}`).toEqual([]);
        count++;
      }
    }
    expect(count).toBeGreaterThan(3);
  });
});

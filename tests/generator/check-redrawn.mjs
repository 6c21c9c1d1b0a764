// The property: a trick of drawing may cost a value, but changes none. Usage: [TRICK=pattern] node tests/generator/check-redrawn.mjs <folder…>
import fs from 'node:fs';
import { pagesOfPdf } from '../../dist/adapters/pdf/layout.js';
import { Comparison, pdfsIn, readPages } from './comparison.mjs';
import { redrawn, REDRAWINGS } from './redrawings.mjs';

const LIMITS = { pages: 1000, pixels: 1e8, expandedBytes: 1e8 };
const read = async (bytes) => readPages(await pagesOfPdf(new Uint8Array(bytes), LIMITS));

const tricks = Object.keys(REDRAWINGS).filter((trick) => new RegExp(process.env.TRICK ?? '').test(trick));
const comparison = new Comparison(tricks);

for (const file of pdfsIn(process.argv.slice(2))) {
  const bytes = fs.readFileSync(file);
  const plain = await read(bytes);
  for (const trick of plain.values.length ? tricks : []) {
    const pdf = await redrawn(bytes, trick, plain.candidates).catch(() => undefined);
    if (pdf) comparison.add(file, trick, plain, await read(pdf));
    else console.error(`${file} cannot be redrawn with ${trick}`);
  }
}
comparison.finish();

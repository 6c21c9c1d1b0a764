// The property: a trick of drawing may cost a value, but changes none. Usage: [TRICK=pattern] node tests/generator/check-redrawn.mjs <folder…>
import fs from 'node:fs';
import path from 'node:path';
import { seededCompanies } from '../../dist/adapters/db/seed.js';
import { pagesOfPdf } from '../../dist/adapters/pdf/layout.js';
import { loadCatalogue } from '../../dist/adapters/seeds.js';
import { layoutOfDocument } from '../../dist/domain/layout/outline.js';
import { agree } from '../../dist/domain/numbers.js';
import { identifyReport } from '../../dist/domain/reader/identity/identify.js';
import { readReport } from '../../dist/domain/reader/read-report.js';
import { redrawn, REDRAWINGS } from './redrawings.mjs';

const [catalogue, companies] = [loadCatalogue(), await seededCompanies()];
const LIMITS = { pages: 1000, pixels: 1e8, expandedBytes: 1e8 };
const slotOf = ({ metric, basis, end }) => `${metric.key} ${basis} ${end}`;

async function read(bytes) {
  const layout = layoutOfDocument(await pagesOfPdf(new Uint8Array(bytes), LIMITS));
  const identity = identifyReport(layout, companies);
  const candidates = identity.period ? readReport({ layout, identity, catalogue, companies }).candidates : [];
  return { end: identity.period?.end, candidates, values: candidates.filter(({ accepted }) => accepted) };
}

const tricks = Object.keys(REDRAWINGS).filter((trick) => new RegExp(process.env.TRICK ?? '').test(trick));
const totals = Object.fromEntries(tricks.map((trick) => [trick, { plain: 0, kept: 0, added: 0, changed: 0 }]));
const folders = process.argv.slice(2);
const files = folders.flatMap((folder) => fs.readdirSync(folder).map((name) => path.join(folder, name)));

for (const file of files.filter((name) => name.endsWith('.pdf'))) {
  const bytes = fs.readFileSync(file);
  const plain = await read(bytes);
  const known = new Map(plain.values.map((one) => [slotOf(one), one]));
  for (const trick of known.size ? tricks : []) {
    const pdf = await redrawn(bytes, trick, plain.candidates).catch(() => undefined);
    if (!pdf) {
      console.error(`${file} cannot be redrawn with ${trick}`);
      continue;
    }
    const { end, values } = await read(pdf);
    totals[trick].plain += known.size;
    for (const one of values) {
      const before = known.get(slotOf(one));
      const isSame = before && agree(before, one) && before.currency === one.currency;
      const outcome = end !== plain.end || (before && !isSame) ? 'changed' : before ? 'kept' : 'added';
      totals[trick][outcome]++;
      if (outcome !== 'kept')
        console.error(
          `${outcome}: ${path.basename(file)} (${trick}): ${slotOf(one)} = ${one.value} (page ${one.page}, "${one.label}", "${one.printed}"), was ${before?.value} (page ${before?.page})`,
        );
    }
  }
}
console.table(totals);
process.exitCode = Object.values(totals).some(({ changed }) => changed) ? 1 : 0;

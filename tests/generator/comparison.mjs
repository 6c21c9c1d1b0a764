// Holds the values of a changed report against those of the plain one, comparatives included.
import fs from 'node:fs';
import path from 'node:path';
import { seededCompanies } from '../../dist/adapters/db/seed.js';
import { loadCatalogue } from '../../dist/adapters/seeds.js';
import { layoutOfDocument } from '../../dist/domain/layout/outline.js';
import { agree } from '../../dist/domain/language/numbers.js';
import { identifyReport } from '../../dist/domain/reader/identity/identify.js';
import { slotOf } from '../../dist/domain/reader/judge/corroborate.js';
import { readReport } from '../../dist/domain/reader/read-report.js';

const [catalogue, companies] = [loadCatalogue(), await seededCompanies()];

export const pdfsIn = (folders) =>
  folders
    .flatMap((folder) => fs.readdirSync(folder).map((name) => path.join(folder, name)))
    .filter((name) => name.endsWith('.pdf'));

export function readPages(pages) {
  const layout = layoutOfDocument(pages);
  const identity = identifyReport(layout, companies);
  const candidates = identity.period ? readReport({ layout, identity, catalogue, companies }).candidates : [];
  return { end: identity.period?.end, candidates, values: candidates.filter(({ accepted }) => accepted) };
}

export class Comparison {
  constructor(changes) {
    this.totals = Object.fromEntries(changes.map((change) => [change, { plain: 0, kept: 0, added: 0, changed: 0 }]));
  }

  add(file, change, plain, { end, values }) {
    const known = new Map(plain.values.map((one) => [slotOf(one), one]));
    this.totals[change].plain += known.size;
    for (const one of values) {
      const before = known.get(slotOf(one));
      const isSame = before && agree(before, one) && before.currency === one.currency;
      const outcome = end !== plain.end || (before && !isSame) ? 'changed' : before ? 'kept' : 'added';
      this.totals[change][outcome]++;
      if (outcome !== 'kept')
        console.error(
          `${outcome}: ${path.basename(file)} (${change}): ${slotOf(one)} = ${one.value} (page ${one.page}, "${one.label}", "${one.printed}"), was ${before?.value} (page ${before?.page})`,
        );
    }
  }

  finish() {
    console.table(this.totals);
    process.exitCode = Object.values(this.totals).some(({ changed }) => changed) ? 1 : 0;
  }
}

import type { Services } from '../../adapters/services.js';
import { KvartalError } from '../../domain/errors.js';
import { type Reading, readReport } from '../../domain/reader/read-report.js';
import type { Term } from '../../domain/reader/types.js';
import { allCompanies } from '../companies/list.js';
import type { IdentifiedReport } from '../read/identify.js';
import { layoutOf } from '../read/layouts.js';
import { recentResults } from '../recent-results.js';

/** All that is needed to read a report again, on any worker, with the same result. */
export interface Extraction {
  report: IdentifiedReport;
  terms: Record<string, Term>;
}

const readings = recentResults<Reading>(4);

/** The layout tier's reading. Metrics are evidence for each other, so all are read at once and shared between steps. */
export function readingOf(services: Services, { report, terms }: Extraction): Promise<Reading> {
  const { period } = report;
  if (!period) throw new KvartalError('no_period', 'The report has no period.');
  return readings(
    services,
    JSON.stringify([
      report.id,
      report.company,
      period.end,
      period.monthsIntoYear,
      Object.entries(terms)
        .map(([key, term]) => [key, term.label, term.origin])
        .sort(),
    ]),
    async () => {
      const [layout, companies] = await Promise.all([layoutOf(services, report.id), services.db().then(allCompanies)]);
      return readReport({ layout, identity: { ...report, period }, catalogue: services.catalogue, companies, terms });
    },
  );
}

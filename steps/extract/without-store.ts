import { seededCompanies } from '../../adapters/db/seed.js';
import { sha256 } from '../../adapters/hash.js';
import type { Services } from '../../adapters/services.js';
import { KvartalError } from '../../domain/errors.js';
import { endDate } from '../../domain/periods.js';
import { notesOnDiscardedTables } from '../../domain/reader/discarded-tables.js';
import { readValueOf, signalOf } from '../../domain/reader/read-values.js';
import { identifyReport } from '../../domain/reader/identity/identify.js';
import { readReport } from '../../domain/reader/read-report.js';
import type { ReportResult } from '../../domain/reader/result.js';
import { parsedLayout } from '../read/layouts.js';
import { ownTermsOf } from '../terms/glossary-terms.js';

const BASES = ['instant', 'quarter', 'ytd', 'r12'];

/** What the layout tier would give in a new store. */
export async function readWithoutStore(services: Services, bytes: Buffer): Promise<ReportResult> {
  const { catalogue } = services;
  const [layout, companies] = [await parsedLayout(services, bytes), await seededCompanies()];
  const { period, ...identity } = identifyReport(layout, companies);
  if (!period) throw new KvartalError('no_period', "The report's period cannot be told.");
  const terms = ownTermsOf(services, layout);
  const reading = readReport({ layout, identity: { ...identity, period }, catalogue, companies, terms });
  const period_end = endDate(period.end);
  const values = reading.candidates
    .filter(({ accepted, end }) => accepted && end === period.end)
    .sort((a, b) => a.metric.position - b.metric.position || BASES.indexOf(a.basis!) - BASES.indexOf(b.basis!))
    .map((candidate) => {
      const { metric, basis, value, currency, page, box, label, printed, tier, confidence, proof } = readValueOf(
        candidate,
        catalogue.reasons,
      );
      return { metric, basis, value, currency, page, box, label, printed, tier, confidence, proof };
    });
  const discarded = notesOnDiscardedTables(
    reading.candidates.filter(({ end }) => end === period.end).map((one) => readValueOf(one, catalogue.reasons)),
  );
  return {
    company: identity.company,
    period_end,
    signal: signalOf(values, discarded.length > 0),
    values,
    missing: [...reading.outcomes].flatMap(([metric, reason]) => (reason === 'found' ? [] : { metric, reason })),
    breakdowns: reading.breakdowns.filter((cell) => cell.period_end === period_end),
    report_id: sha256(bytes),
  };
}

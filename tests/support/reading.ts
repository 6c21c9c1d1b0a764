// Small reports of our own making, as real PDFs, read by the real reader.
import { pagesOfPdf } from '../../adapters/pdf/layout.js';
import { seededCompanies } from '../../adapters/db/seed.js';
import { loadCatalogue } from '../../adapters/seeds.js';
import { layoutOfDocument } from '../../domain/layout/outline.js';
import { identifyReport } from '../../domain/reader/identity/identify.js';
import { readReport } from '../../domain/reader/read-report.js';
import { pdfOf } from './pdf.ts';

export const catalogue = loadCatalogue();
const companies = await seededCompanies();

export const layoutOfPdf = async (pdf) =>
  layoutOfDocument(await pagesOfPdf(new Uint8Array(pdf), { pages: 100, pixels: 1e8, expandedBytes: 1e8 }));

/** The accepted figures of a report's own period, as `{ 'metric basis': value }`, and all else that was read. */
export const read = async (pages, options = {}) =>
  readPdf(await pdfOf(pages, { company: 'Fastighets AB Balder', ...options }));

export const readPdf = async (pdf) => readLayout(await layoutOfPdf(pdf));

export function readLayout(layout) {
  const identity = identifyReport(layout, companies);
  const reading = identity.period && readReport({ layout, identity, catalogue, companies });
  const own = reading?.candidates.filter(({ accepted, end }) => accepted && end === identity.period.end) ?? [];
  const valuesOf = (some) =>
    Object.fromEntries(
      some.map(({ metric, basis, value }) => [basis === 'instant' ? metric.key : `${metric.key} ${basis}`, value]),
    );
  // Nearly every statement gives some standard lines, so they stand apart from what a test is about.
  const isStandard = ({ metric }) => metric.traits.includes('never_chased');
  const [values, standard] = [own.filter((one) => !isStandard(one)), own.filter(isStandard)].map(valuesOf);
  return { values, standard, identity, layout, ...reading };
}

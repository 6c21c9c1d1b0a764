import { isUrl, readUserFile } from '../../adapters/files.js';
import { sha256 } from '../../adapters/hash.js';
import type { HttpRequest } from '../../adapters/http.js';
import type { EmbeddedPdf } from '../../adapters/pdf/portfolio.js';
import type { Services } from '../../adapters/services.js';
import { KvartalError } from '../../domain/errors.js';

/** Stores a file under its content hash, which is its id from then on. */
export async function storeFile({ blobs }: Services, bytes: Uint8Array): Promise<string> {
  const id = sha256(bytes);
  if (!(await blobs.has(id))) await blobs.put(id, bytes);
  return id;
}

export async function storedFile({ blobs }: Services, id: string): Promise<Buffer> {
  const bytes = await blobs.get(id);
  if (!bytes) throw new KvartalError('not_found', `No stored file has the id ${id}.`);
  return bytes;
}

export const isPdf = (bytes: Buffer): boolean => bytes.subarray(0, 1024).includes('%PDF-');

/** Refuses what is plainly not a whole PDF, before any of it is stored. */
export function assertPdf(bytes: Buffer): void {
  if (bytes.length === 0) throw new KvartalError('empty', 'The file is empty.');
  if (!isPdf(bytes)) {
    const isHtml = /<(!doctype|html)/i.test(bytes.toString('latin1', 0, 1024));
    throw new KvartalError('not_pdf', `The file is not a PDF${isHtml ? ' but a web page' : ''}.`);
  }
  if (bytes.lastIndexOf('%%EOF') < bytes.lastIndexOf('endobj') || !bytes.includes('%%EOF')) {
    throw new KvartalError('truncated', 'The PDF is truncated: its end is missing. Download it again.');
  }
}

/** The PDFs that a portfolio holds. Any other PDF holds none. */
export async function unpackPortfolio(services: Services, bytes: Buffer): Promise<EmbeddedPdf[]> {
  // A stream's own dictionary is never compressed, so an ordinary report is spared the worker.
  const mayHoldFiles = bytes.includes('/EmbeddedFile') || bytes.includes('/Collection') || bytes.includes('/Params');
  return mayHoldFiles ? services.workers().run('portfolio', bytes) : [];
}

export interface StoredReport {
  id: string;
  /** Its name in a portfolio. */
  name?: string;
}

/** Stores a PDF, or each PDF of a portfolio. */
export async function storeReports(services: Services, bytes: Buffer): Promise<StoredReport[]> {
  assertPdf(bytes);
  const inner = await unpackPortfolio(services, bytes);
  if (inner.length === 0) return [{ id: await storeFile(services, bytes) }];
  return Promise.all(inner.map(async (pdf) => ({ id: await storeFile(services, pdf.bytes), name: pdf.name })));
}

export const sourceIn = (portfolio: string, { name }: StoredReport): string => `${portfolio}#${name}`;

/** What to call each of the reports that came from one source. */
export const sourcesOf = (source: string, reports: StoredReport[]): string[] =>
  reports.length > 1 ? reports.map((report) => sourceIn(source, report)) : [source];

/** Reads a PDF from a path or URL, and stores it or each PDF that it holds. */
export async function fetchReports(services: Services, source: string, request?: HttpRequest): Promise<StoredReport[]> {
  const bytes = isUrl(source)
    ? (await (await services.http()).get(source, request)).body
    : await readUserFile(source, services.settings.KVARTAL_MAX_FILE_MB);
  return storeReports(services, bytes);
}

/** As `fetchReports`, for a PDF that is to be read as one report. */
export async function fetchPdf(services: Services, source: string, request?: HttpRequest): Promise<string> {
  const stored = await fetchReports(services, source, request);
  if (stored.length === 1) return stored[0]!.id;
  throw new KvartalError(
    'not_pdf',
    `The PDF is a portfolio of ${stored.length} files (${stored.map(({ name }) => name).join(', ')}). Run \`kvartal extract\` on it to read them all.`,
  );
}

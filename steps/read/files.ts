import { isUrl, readUserFile } from '../../adapters/files.js';
import { sha256 } from '../../adapters/hash.js';
import type { HttpRequest } from '../../adapters/http.js';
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

/** Reads a PDF from a path or URL and stores it. */
export async function fetchPdf(services: Services, source: string, request?: HttpRequest): Promise<string> {
  const bytes = isUrl(source)
    ? (await (await services.http()).get(source, request)).body
    : await readUserFile(source, services.settings.KVARTAL_MAX_FILE_MB);
  assertPdf(bytes);
  return storeFile(services, bytes);
}

import { pack, unpack } from '../../adapters/packed-json.js';
import type { Services } from '../../adapters/services.js';
import { KvartalError } from '../../domain/errors.js';
import { layoutOfDocument } from '../../domain/layout/outline.js';
import { isBlank } from '../../domain/layout/page.js';
import type { DocumentLayout, PageLayout } from '../../domain/layout/types.js';
import { LAYOUT_VERSION } from '../../domain/versions.js';
import { recentResults } from '../recent-results.js';
import { assertPdf, storedFile } from './files.js';
import { withOcr } from './ocr-pages.js';

const packedLayouts = recentResults<Uint8Array>(24);
const layouts = recentResults<DocumentLayout>(12);

export const layoutKey = (fileId: string): string => `${fileId}.layout-${LAYOUT_VERSION}`;

async function completedByOcr(services: Services, bytes: Uint8Array, bare: PageLayout[]): Promise<DocumentLayout> {
  const pages = await withOcr(services, bytes, bare);
  if (!pages.every(isBlank)) return layoutOfDocument(pages);
  const cause = services.settings.KVARTAL_OCR_PAGES
    ? 'OCR found no text in it'
    : 'OCR is switched off (KVARTAL_OCR_PAGES=0)';
  throw new KvartalError('scan', `The PDF is a scan with no text layer, and ${cause}.`);
}

async function parsePacked(services: Services, bytes: Buffer): Promise<Uint8Array> {
  assertPdf(bytes);
  const parsed = await services.workers().run('wholeLayout', bytes);
  return 'packed' in parsed ? parsed.packed : pack(await completedByOcr(services, bytes, parsed.pages));
}

/** The layout of a PDF that is not to be stored. */
export const parsedLayout = async (services: Services, bytes: Buffer): Promise<DocumentLayout> =>
  unpack<DocumentLayout>(await parsePacked(services, bytes));

async function parse(services: Services, fileId: string, bytes: Buffer): Promise<Uint8Array> {
  const packed = await parsePacked(services, bytes);
  await services.blobs.put(layoutKey(fileId), packed);
  return packed;
}

const packedLayout = (services: Services, fileId: string, bytes?: Buffer): Promise<Uint8Array> =>
  packedLayouts(services, fileId, async () => {
    const stored = await services.blobs.get(layoutKey(fileId));
    return stored ?? parse(services, fileId, bytes ?? (await storedFile(services, fileId)));
  });

/** Sets a worker to parse a PDF whose layout will soon be needed. A failure shows when it is. */
export function parseAhead(services: Services, fileId: string, bytes?: Buffer): void {
  packedLayout(services, fileId, bytes).catch(() => undefined);
}

/** The layout of a stored PDF. It is parsed once, and stored beside the file. */
export const layoutOf = (services: Services, fileId: string): Promise<DocumentLayout> =>
  layouts(services, fileId, async () => unpack<DocumentLayout>(await packedLayout(services, fileId)));

import { gunzipSync, gzipSync } from 'node:zlib';
import type { Services } from '../../adapters/services.js';
import { KvartalError } from '../../domain/errors.js';
import { layoutOfDocument } from '../../domain/layout/outline.js';
import type { DocumentLayout } from '../../domain/layout/types.js';
import { LAYOUT_VERSION } from '../../domain/versions.js';
import { recentResults } from '../recent-results.js';
import { assertPdf, storedFile } from './files.js';
import { withOcr } from './ocr-pages.js';

const layouts = recentResults<DocumentLayout>(12);

export const layoutKey = (fileId: string): string => `${fileId}.layout-${LAYOUT_VERSION}`;

async function parse(services: Services, fileId: string): Promise<DocumentLayout> {
  const bytes = await storedFile(services, fileId);
  assertPdf(bytes);
  const pages = await withOcr(services, bytes, await services.workers().run('layout', bytes));
  if (pages.every((page) => page.tables.length + page.blocks.length === 0)) {
    const cause = services.settings.KVARTAL_OCR_PAGES
      ? 'OCR found no text in it'
      : 'OCR is switched off (KVARTAL_OCR_PAGES=0)';
    throw new KvartalError('scan', `The PDF is a scan with no text layer, and ${cause}.`);
  }
  const layout = layoutOfDocument(pages);
  await services.blobs.put(layoutKey(fileId), gzipSync(JSON.stringify(layout), { level: 1 }));
  return layout;
}

/** The layout of a stored PDF. It is parsed once, and stored beside the file. */
export function layoutOf(services: Services, fileId: string): Promise<DocumentLayout> {
  return layouts(services, fileId, async () => {
    const stored = await services.blobs.get(layoutKey(fileId));
    return stored ? (JSON.parse(gunzipSync(stored).toString()) as DocumentLayout) : parse(services, fileId);
  });
}

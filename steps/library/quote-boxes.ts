import type { Services } from '../../adapters/services.js';
import type { Citation } from '../../domain/ask/answer.js';
import { KvartalError } from '../../domain/errors.js';
import { boxOfQuote } from '../../domain/library/passage-box.js';
import { layoutOf } from '../read/layouts.js';

/** Gives each citation of a PDF the box of its quote. One whose file is gone stands without. */
export async function withBoxes(services: Services, citations: Citation[]): Promise<Citation[]> {
  const boxed: Citation[] = [];
  for (const citation of citations) {
    const { is_pdf, file_id, page, quote } = citation;
    try {
      const layout = is_pdf && file_id && page ? (await layoutOf(services, file_id)).pages[page - 1] : undefined;
      boxed.push(layout ? { ...citation, box: boxOfQuote(layout, quote) } : citation);
    } catch (error) {
      if (!(error instanceof KvartalError)) throw error;
      boxed.push(citation);
    }
  }
  return boxed;
}

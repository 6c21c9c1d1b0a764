import type { Services } from '../../adapters/services.js';
import type { PageSurvey } from '../../domain/layout/survey.js';
import { runsOfOcr } from '../../domain/layout/words/ocr-runs.js';
import { layoutOfPage, needsOcr } from '../../domain/layout/page.js';
import type { PageLayout } from '../../domain/layout/types.js';
import { batches } from '../../domain/lists.js';

const DPI = 250;
const OPENING_PAGES = 3;
const MIN_TABLE_LINES = 4;
const PHOTO_INK = 0.3;

/** The opening pages, which name company and period, then the pages most like tables. */
function worthReading(surveys: PageSurvey[], isScan: boolean, wantsProse: boolean): number[] {
  const opens = ({ page }: PageSurvey) => isScan && page <= OPENING_PAGES;
  const hasText = ({ textLines, tableLines, ink }: PageSurvey) =>
    ink < PHOTO_INK && (wantsProse ? textLines > 0 : tableLines >= MIN_TABLE_LINES);
  const rest = surveys
    .filter((survey) => !opens(survey) && hasText(survey))
    .sort((a, b) => b.tableLines - a.tableLines);
  return [...surveys.filter(opens), ...rest].map(({ page }) => page);
}

/** Reads pages that have no usable text layer. For a report only its statement pages; for the library its prose too. */
export async function withOcr(
  services: Services,
  bytes: Uint8Array,
  pages: PageLayout[],
  wantsProse = false,
): Promise<PageLayout[]> {
  const { KVARTAL_OCR_PAGES: limit, KVARTAL_DOCUMENT_SECONDS: seconds } = services.settings;
  const textless = pages.filter(needsOcr).map((page) => page.number);
  if (textless.length === 0 || limit === 0) return pages;
  const deadline = Date.now() + seconds * 1000;
  const surveys = await services.workers().run('survey', { bytes, pages: textless });
  const chosen = worthReading(surveys, textless.length * 2 > pages.length, wantsProse).slice(0, limit);
  const result = [...pages];
  const reading: Promise<unknown>[] = [];
  for (const batch of batches(chosen, 4)) {
    // Rendering stays one batch ahead of reading.
    await reading.at(-2);
    if (Date.now() > deadline) break;
    const [ocr, images] = await Promise.all([
      services.ocr(),
      services.workers().run('render', { bytes, pages: batch, dpi: DPI }),
    ]);
    const read = images.map(async ({ page, png, scale }) => {
      const { number, width, height, zoom = 1 } = pages[page - 1]!;
      const frame = { number, width: width * zoom, height: height * zoom, turn: 0 };
      result[page - 1] = layoutOfPage(frame, runsOfOcr(await ocr.read(png), scale), 'ocr');
    });
    // A page that the engine cannot read stays without text.
    reading.push(Promise.allSettled(read));
  }
  await Promise.all(reading);
  return result;
}

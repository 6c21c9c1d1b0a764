import { type Canvas, createCanvas } from '@napi-rs/canvas';
import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { KvartalError } from '../../domain/errors.js';
import { type PageSurvey, surveyImage } from '../../domain/layout/survey.js';
import type { Box } from '../../domain/layout/types.js';
import type { Limits } from '../workers/limits.js';
import { withPdf } from './document.js';

export interface Mark {
  box: Box;
  style: 'chosen' | 'candidate' | 'table' | 'cell';
}

export interface RenderRequest {
  bytes: Uint8Array;
  pages: number[];
  dpi: number;
  marks?: Mark[];
}

export interface PageImage {
  page: number;
  png: Uint8Array;
  /** Pixels to a point. */
  scale: number;
}

const STYLES: Record<Mark['style'], { line: string; fill: string; width: number; pad: number }> = {
  chosen: { line: '#d9480f', fill: 'rgba(255, 212, 0, 0.35)', width: 1.2, pad: 2 },
  candidate: { line: '#7048e8', fill: 'transparent', width: 0.8, pad: 1.5 },
  table: { line: '#1c7ed6', fill: 'transparent', width: 1, pad: 4 },
  cell: { line: 'rgba(28, 126, 214, 0.45)', fill: 'transparent', width: 0.4, pad: 1 },
};
const MAX_CANVAS_PIXELS = 24e6;
const SURVEY_DPI = 72;

async function draw(
  document: PDFDocumentProxy,
  number: number,
  dpi: number,
  limits: Limits,
): Promise<{ canvas: Canvas; scale: number }> {
  if (number < 1 || number > document.numPages) throw new KvartalError('not_found', `The PDF has no page ${number}.`);
  const page = await document.getPage(number);
  const { width, height } = page.getViewport({ scale: 1 });
  if (width * height > limits.pixels) {
    throw new KvartalError(
      'too_many_pixels',
      `Page ${number} is larger than the limit of ${limits.pixels / 1e6} megapixels (KVARTAL_MAX_PAGE_MEGAPIXELS).`,
    );
  }
  const scale = Math.min(dpi / 72, Math.sqrt(Math.min(MAX_CANVAS_PIXELS, limits.pixels) / (width * height)));
  const viewport = page.getViewport({ scale });
  const canvas = createCanvas(Math.ceil(viewport.width), Math.ceil(viewport.height));
  await page.render({ canvas: canvas as unknown as HTMLCanvasElement, viewport }).promise;
  page.cleanup();
  return { canvas, scale };
}

function drawMarks(canvas: Canvas, scale: number, marks: Mark[]): void {
  const pen = canvas.getContext('2d');
  pen.setTransform(scale, 0, 0, scale, 0, 0);
  for (const {
    box: [left, top, right, bottom],
    style,
  } of marks) {
    const { line, fill, width, pad } = STYLES[style];
    Object.assign(pen, { strokeStyle: line, fillStyle: fill, lineWidth: width });
    const rectangle = [left - pad, top - pad, right - left + 2 * pad, bottom - top + 2 * pad] as const;
    pen.fillRect(...rectangle);
    pen.strokeRect(...rectangle);
  }
}

/** Pages as PNG images, with any marks drawn on them. */
export function renderPages({ bytes, pages, dpi, marks = [] }: RenderRequest, limits: Limits): Promise<PageImage[]> {
  return withPdf(bytes, limits, async (document) => {
    const images: PageImage[] = [];
    for (const page of pages) {
      const { canvas, scale } = await draw(document, page, dpi, limits);
      drawMarks(canvas, scale, marks);
      images.push({ page, png: canvas.toBuffer('image/png'), scale });
    }
    return images;
  });
}

/** A cheap look at pages, to choose the ones worth OCR. */
export function surveyPages(
  { bytes, pages }: Pick<RenderRequest, 'bytes' | 'pages'>,
  limits: Limits,
): Promise<PageSurvey[]> {
  return withPdf(bytes, limits, async (document) => {
    const surveys: PageSurvey[] = [];
    for (const page of pages) {
      const { canvas } = await draw(document, page, SURVEY_DPI, limits);
      const { data, width, height } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const grey = new Uint8Array(width * height).map((_, index) => data[index * 4 + 1]!);
      surveys.push(surveyImage(page, grey, width, height));
    }
    return surveys;
  });
}

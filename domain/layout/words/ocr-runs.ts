import { median } from '../../lists.js';
import type { Run } from '../types.js';

interface Pixels {
  x0: number;
  y0: number;
  x1: number;
  y1: number;
}

/** A line as an OCR engine reports it, in pixels. */
export interface OcrLine {
  baseline: Pixels;
  words: { text: string; bbox: Pixels; confidence: number }[];
}

const CAP_HEIGHT = 0.7;
const X_HEIGHT = 0.5;
const MIN_CONFIDENCE = 40;

// Only a line this long shows the page's skew.
const LONG_LINE_POINTS = 120;
const DEFAULT_BODY_POINTS = 10;
const BODY_SIZE_SLACK = 0.2;

// OCR measures the ink, and a text layer the room around it too.
const SIDE_BEARING = 0.03;
const SIDE_BEARING_OF_ONE = 0.1;

const slopeOf = ({ baseline }: OcrLine): number => (baseline.y1 - baseline.y0) / Math.max(1, baseline.x1 - baseline.x0);

/** The font size of a line, from how far its words rise above the baseline. */
function sizeOf(line: OcrLine): number {
  const sizes = line.words.map(({ text, bbox }) => {
    const rise = line.baseline.y0 + slopeOf(line) * (bbox.x0 - line.baseline.x0) - bbox.y0;
    return /[ÅÄÖ]/.test(text) || !/[\p{L}\d]/u.test(text)
      ? 0
      : rise / (/[\p{Lu}\dbdfhijkltåäö]/u.test(text) ? CAP_HEIGHT : X_HEIGHT);
  });
  return median(sizes.filter((size) => size > 0)) ?? 0;
}

/** OCR lines as the runs that a text layer would give. A slight skew is taken out, and sizes are evened. */
export function runsOfOcr(lines: OcrLine[], pixelsPerPoint: number): Run[] {
  const long = lines.filter(({ baseline }) => baseline.x1 - baseline.x0 > LONG_LINE_POINTS * pixelsPerPoint);
  const skew = median(long.map(slopeOf)) ?? 0;
  const body = median(lines.map(sizeOf).filter(Boolean)) ?? DEFAULT_BODY_POINTS * pixelsPerPoint;
  const middle = median(lines.map(({ baseline }) => (baseline.x0 + baseline.x1) / 2)) ?? 0;
  return lines.flatMap((line) => {
    const { x0, x1, y0, y1 } = line.baseline;
    const own = sizeOf(line) || body;
    const size = (Math.abs(own / body - 1) < BODY_SIZE_SLACK ? body : own) / pixelsPerPoint;
    const base = ((y0 + y1) / 2 - skew * ((x0 + x1) / 2 - middle)) / pixelsPerPoint;
    return line.words
      .filter(
        ({ text, confidence }) =>
          !/^[|_[\]]+$/.test(text) && (confidence >= MIN_CONFIDENCE || /[\p{L}\d]{2}/u.test(text)),
      )
      .map(({ text, bbox, confidence }) => ({
        // A number the engine is unsure of stays in place, but as text.
        text:
          confidence < MIN_CONFIDENCE && /^-?[\d.,]+$/.test(text)
            ? text.replace(/\d/g, '?')
            : text.replace(/^[|_]+|[|_]+$/g, ''),
        left: bbox.x0 / pixelsPerPoint - size * SIDE_BEARING,
        right: bbox.x1 / pixelsPerPoint + size * (text.endsWith('1') ? SIDE_BEARING_OF_ONE : SIDE_BEARING),
        base,
        size,
        font: 'ocr',
      }));
  });
}

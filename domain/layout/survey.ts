/** What a page looks like from afar. */
export interface PageSurvey {
  page: number;
  textLines: number;
  /** Lines that end in short pieces far apart, as the rows of a table do. */
  tableLines: number;
  /** The share of the page that is neither paper nor faint tint: high for a photograph. */
  ink: number;
}

const DARK = 170;

// Shares of the page's width.
const MIN_INK_IN_TEXT_ROW = 0.012;
const MAX_INK_IN_TEXT_ROW = 0.6;
const MAX_GAP_IN_PIECE = 0.016;
const MAX_NUMBER_WIDTH = 0.11;

/** Lengths and gaps of the inked stretches of a strip, with gaps under `joinBelow` closed. */
function stretchesOf(
  isInked: (at: number) => boolean,
  length: number,
  joinBelow: number,
): [start: number, end: number][] {
  const stretches: [number, number][] = [];
  for (let at = 0; at < length; at++) {
    if (!isInked(at)) continue;
    const last = stretches.at(-1);
    if (last && at - last[1] <= joinBelow) last[1] = at;
    else stretches.push([at, at]);
  }
  return stretches;
}

/** Surveys a small grey image of a page, without reading any of it. */
export function surveyImage(page: number, grey: Uint8Array, width: number, height: number): PageSurvey {
  const darkInRow = Array.from(
    { length: height },
    (_, y) => grey.subarray(y * width, (y + 1) * width).filter((value) => value < DARK).length,
  );
  const isTextRow = (y: number) =>
    darkInRow[y]! > width * MIN_INK_IN_TEXT_ROW && darkInRow[y]! < width * MAX_INK_IN_TEXT_ROW;
  const lines = stretchesOf(isTextRow, height, 1).filter(([top, bottom]) => bottom - top >= 2);
  const tableLines = lines.filter(([top, bottom]) => {
    const isInked = (x: number) => {
      for (let y = top; y <= bottom; y++) if (grey[y * width + x]! < DARK) return true;
      return false;
    };
    const pieces = stretchesOf(isInked, width, width * MAX_GAP_IN_PIECE);
    return (
      pieces.slice(1).filter(([left, right]) => right - left < width * MAX_NUMBER_WIDTH && right - left > 1).length >= 2
    );
  });
  const ink = darkInRow.reduce((total, count) => total + count, 0) / grey.length;
  return { page, textLines: lines.length, tableLines: tableLines.length, ink };
}

/** True for text from a font without a usable character map: control codes, private symbols or words without vowels. */
export function isGarbled(text: string): boolean {
  const sample = text.slice(0, 1500);
  const strange = sample.match(/[\p{Cc}\p{Co}\ufffd]/gu)?.length ?? 0;
  if (sample.length > 40 && strange > sample.length * 0.15) return true;
  const words = sample.match(/[^\s\d.,%()–-]{5,}/g) ?? [];
  const odd = words.filter(
    (word) =>
      !/[aeiouyåäö]/i.test(word) || /\p{L}[$#@^_`{}|~\\<>=[\]]+\p{L}|[^\x20-\u024f\u2010-\u20ac]{3}/u.test(word),
  );
  // Letters shifted to other codes still look like words, but not with the letters that Swedish and English use most.
  const letters = words.join('').match(/[a-z]/gi) ?? [];
  const isShifted =
    letters.length > 200 && letters.filter((letter) => /[aeinrst]/i.test(letter)).length < letters.length * 0.25;
  return isShifted || (words.length >= 12 && odd.length > words.length * 0.4);
}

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
  const isTextRow = (y: number) => darkInRow[y]! > width * 0.012 && darkInRow[y]! < width * 0.6;
  const lines = stretchesOf(isTextRow, height, 1).filter(([top, bottom]) => bottom - top >= 2);
  const tableLines = lines.filter(([top, bottom]) => {
    const isInked = (x: number) => {
      for (let y = top; y <= bottom; y++) if (grey[y * width + x]! < DARK) return true;
      return false;
    };
    const pieces = stretchesOf(isInked, width, width * 0.016);
    return pieces.slice(1).filter(([left, right]) => right - left < width * 0.11 && right - left > 1).length >= 2;
  });
  const ink = darkInRow.reduce((total, count) => total + count, 0) / grey.length;
  return { page, textLines: lines.length, tableLines: tableLines.length, ink };
}

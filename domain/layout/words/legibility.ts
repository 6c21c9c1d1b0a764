// A font without a usable character map gives text that is garbled in one of three ways.
const SAMPLE_LENGTH = 1500;

// Each way is judged only on enough text, by its share of that text.
const MIN_SAMPLE_LENGTH = 40;
const MAX_STRANGE_SHARE = 0.5;
const MIN_WORDS = 12;
const MAX_ODD_SHARE = 0.4;
const MIN_LETTERS = 200;
const MIN_COMMON_LETTER_SHARE = 0.25;
const MIN_LINES_WITH_LOST_ACCENTS = 3;

function hasStrangeCodes(sample: string): boolean {
  const strange = sample.match(/[\p{Cc}\p{Co}\ufffd]/gu)?.length ?? 0;
  return sample.length > MIN_SAMPLE_LENGTH && strange > sample.length * MAX_STRANGE_SHARE;
}

function hasOddWords(words: string[]): boolean {
  const odd = words.filter(
    (word) =>
      !/[aeiouyåäö]/i.test(word) || /\p{L}[$#@^_`{}|~\\<>=[\]]+\p{L}|[^\x20-\u024f\u2010-\u20ac]{3}/u.test(word),
  );
  return words.length >= MIN_WORDS && odd.length > words.length * MAX_ODD_SHARE;
}

/** Letters shifted to other codes still look like words, but not with the letters that Swedish and English use most. */
function hasShiftedLetters(words: string[]): boolean {
  const letters = words.join('').replace(/[^a-z]+/gi, '');
  return (
    letters.length > MIN_LETTERS &&
    letters.replace(/[^aeinrst]+/gi, '').length < letters.length * MIN_COMMON_LETTER_SHARE
  );
}

/** True for text that cannot be read as it stands. */
export function isGarbled(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const words = sample.match(/[^\s\d.,%()\ufffd–-]{5,}/g) ?? [];
  return hasStrangeCodes(sample) || hasOddWords(words) || hasShiftedLetters(words);
}

/** True when letters beyond ASCII have turned into the first codes of their font: "f!rvaltning". */
export const hasLostAccents = (texts: string[]): boolean =>
  texts.filter((text) => /[a-z][!"#$][a-z]/.test(text) && !/www|http/.test(text)).length >= MIN_LINES_WITH_LOST_ACCENTS;

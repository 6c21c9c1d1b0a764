// A font without a usable character map gives text that is garbled in one of three ways.
const SAMPLE_LENGTH = 1500;

function hasStrangeCodes(sample: string): boolean {
  const strange = sample.match(/[\p{Cc}\p{Co}\ufffd]/gu)?.length ?? 0;
  return sample.length > 40 && strange > sample.length * 0.5;
}

function hasOddWords(words: string[]): boolean {
  const odd = words.filter(
    (word) =>
      !/[aeiouyåäö]/i.test(word) || /\p{L}[$#@^_`{}|~\\<>=[\]]+\p{L}|[^\x20-\u024f\u2010-\u20ac]{3}/u.test(word),
  );
  return words.length >= 12 && odd.length > words.length * 0.4;
}

/** Letters shifted to other codes still look like words, but not with the letters that Swedish and English use most. */
function hasShiftedLetters(words: string[]): boolean {
  const letters = words.join('').replace(/[^a-z]+/gi, '');
  return letters.length > 200 && letters.replace(/[^aeinrst]+/gi, '').length < letters.length * 0.25;
}

/** True for text that cannot be read as it stands. */
export function isGarbled(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const words = sample.match(/[^\s\d.,%()\ufffd–-]{5,}/g) ?? [];
  return hasStrangeCodes(sample) || hasOddWords(words) || hasShiftedLetters(words);
}

/** True when letters beyond ASCII have turned into the first codes of their font: "f!rvaltning". */
export const hasLostAccents = (texts: string[]): boolean =>
  texts.filter((text) => /[a-z][!"#$][a-z]/.test(text) && !/www|http/.test(text)).length >= 3;

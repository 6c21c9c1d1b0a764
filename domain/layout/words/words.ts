import { phrasesOf } from '../../language/word-lists.js';
import { groupBy, median } from '../../lists.js';
import { printable } from '../../text.js';
import { withoutCollisions } from './collisions.js';
import { between, byBase } from '../geometry.js';
import { UNREADABLE } from './glyphs.js';
import type { Run } from '../types.js';
import { SMALLER_TYPE_RATIO, WORD_GAP } from '../tolerances.js';

const ACCENTS: Record<string, string> = { '¨': '\u0308', '˚': '\u030a', '´': '\u0301' };
// What å, ä and ö turn into when a font's Latin-1 codes are taken for Mac Roman.
const MISREAD_AS_MAC: Record<string, string> = { Â: 'å', '‰': 'ä', ˆ: 'ö', '≈': 'Å', ƒ: 'Ä', '÷': 'Ö' };
const MAY_BE_SEVERAL_WORDS = /[ …]|[._·]{3}/;
const FOOTNOTE_MARK = /^(?:[\d*]{1,2}\)?[, ]{0,2}){1,3}$|^[a-e]\)$|^\)$/;

// Rough widths of letters.
const NARROW_WIDTH = 0.27;
const SLIM_WIDTH = 0.35;
const USUAL_WIDTH = 0.54;
const CAPITAL_WIDTH = 0.66;
const WIDE_WIDTH = 0.84;

// A digit that touches a number, and is not quite like its others.
const MAX_DIGIT_SHIFT = 0.7;
const MAX_DIGIT_RATIO = 1.1;
const SAME_SIZE_RATIO = 0.93;
const SAME_BASELINE = 0.08;

// Footnote marks. The last rise is in the mark's own ems.
const MIN_MARK_RISE = 0.15;
const MAX_MARK_RISE = 0.65;
const MAX_OWN_MARK_RISE = 1.2;
const MAX_MARK_OVERLAP = 0.3;
const MAX_GAP_TO_MARK = 0.5;
const MAX_GAP_TO_FURTHER_MARK = 1.2;

// Text that is struck again.
const MAX_RESTRIKE_SHIFT = 0.1;
const RESTRIKES_IN_WIDTH = 3;

// A font's stated size is believed while its words are this wide against what is expected.
const SAMPLE_WORDS = 30;
const MIN_WIDTH_RATIO = 0.55;
const MAX_WIDTH_RATIO = 1.65;

// Rough widths in ems, to part a word from its dot leader and to check a font's size.
function letterWidth(letter: string): number {
  if (" .,:;'|!ijlIft/()".includes(letter)) return NARROW_WIDTH;
  if ('-r'.includes(letter)) return SLIM_WIDTH;
  if ('mwMW%'.includes(letter)) return WIDE_WIDTH;
  return letter >= 'A' && letter <= 'Z' ? CAPITAL_WIDTH : USUAL_WIDTH;
}

const LETTER_WIDTHS = Array.from({ length: 128 }, (_, code) => letterWidth(String.fromCharCode(code)));

function widthOf(text: string): number {
  let width = 0;
  for (let index = 0; index < text.length; index++) width += LETTER_WIDTHS[text.charCodeAt(index)] ?? USUAL_WIDTH;
  return width;
}

const inCaseOf = (printed: string, stem: string): string =>
  /\p{Ll}/u.test(printed) ? (printed[0] === UNREADABLE ? stem[0] : printed[0]) + stem.slice(1) : stem.toUpperCase();

/** Guesses the ligatures and accented letters that a font gives no codes for, from the stems that they complete. */
function withGuessedLetters(text: string): string {
  if (!/\p{L}\ufffd|\ufffd\p{L}/u.test(text)) return text;
  return phrasesOf('common_stems').reduce((word, stem) => {
    const pattern = stem.replace(/t[tif]|f[filt]|[åäö]/g, '(?:$&|\ufffd)');
    return word.replace(new RegExp(pattern, 'gi'), (found) =>
      found.includes(UNREADABLE) ? inCaseOf(found, stem) : found,
    );
  }, text);
}

function cleanText(text: string): string {
  if (/^[ -~åäöÅÄÖ–]*$/.test(text)) return text;
  return withGuessedLetters(printable(text))
    .replace(/[\u200b-\u200d\ufeff]/g, '')
    .replaceAll('\u00ad', '-')
    .replace(
      /(?<=\p{Ll})[‰Âˆ]|‰(?=\p{Ll})|(?<=\p{L})[ƒ≈÷](?=\p{L})|^[ƒ≈÷](?=\p{Ll})/gu,
      (letter) => MISREAD_AS_MAC[letter]!,
    )
    .replace(/\s/g, ' ')
    .replace(/[ﬀ-ﬆ]/g, (ligature) => ligature.normalize('NFKC'))
    .replace(/ (?=[\u0300-\u036f])/g, '')
    .replace(/([aoAO]) ?([¨˚])|([¨˚]) ?([aoAO])/g, (_all, a?: string, b?: string, c?: string, d?: string) =>
      a ? a + ACCENTS[b!] : d! + ACCENTS[c!],
    )
    .normalize('NFC');
}

function wordsOfRun(run: Run): Run[] {
  const text = run.text.replace(/(?:[._·…] ?){3,}|…/g, (leader) => ' '.repeat(leader.length));
  if (!text.includes(' ')) return [run];
  const scale = (run.right - run.left) / widthOf(text);
  const words: Run[] = [];
  let left = run.left;
  for (const word of text.split(' ')) {
    const right = left + widthOf(word) * scale;
    if (word) words.push({ text: word, left, right, base: run.base, size: run.size, font: run.font, mark: undefined });
    left = right + LETTER_WIDTHS[32]! * scale;
  }
  if (words.length) words.at(-1)!.mark = run.mark;
  return words;
}

/** A number's digits have one size and one baseline. A raised one that differs is a mark; any other makes the number unreadable. */
function leavesNumber(mark: Run, sorted: Run[]): boolean {
  const host = between(sorted, mark.base - mark.size * MAX_DIGIT_SHIFT, mark.base + mark.size * MAX_DIGIT_SHIFT).find(
    ({ text, left, right, base, size }) =>
      Math.abs(mark.left - right) < size * WORD_GAP &&
      left < mark.left &&
      mark.size < size * MAX_DIGIT_RATIO &&
      (mark.size < size * SAME_SIZE_RATIO || Math.abs(base - mark.base) > size * SAME_BASELINE) &&
      /\d$/.test(text),
  );
  if (!host || !/^\d/.test(mark.text)) return false;
  if (host.base - mark.base > host.size * MIN_MARK_RISE) host.mark = (host.mark ?? '') + mark.text;
  else host.text += UNREADABLE;
  return true;
}

/** Moves raised footnote marks off the line and on to the run they follow, so that they never join a number. */
function withoutRaisedMarks(sorted: Run[]): Run[] {
  return sorted.filter((mark) => {
    if (!FOOTNOTE_MARK.test(mark.text)) return true;
    const host = between(sorted, mark.base + mark.size * MIN_MARK_RISE, mark.base + mark.size * MAX_OWN_MARK_RISE).find(
      (run) => {
        const gap = (mark.left - run.right) / run.size;
        const reach = run.mark ? MAX_GAP_TO_FURTHER_MARK : MAX_GAP_TO_MARK;
        return (
          mark.size < run.size * SMALLER_TYPE_RATIO &&
          run.base - mark.base < run.size * MAX_MARK_RISE &&
          gap > -MAX_MARK_OVERLAP &&
          gap < reach
        );
      },
    );
    if (!host) return !leavesNumber(mark, sorted);
    if (mark.text === '2' && /(?<!\p{L}|SEK |EUR )[tk]?m$/u.test(host.text)) host.text += '2';
    else host.mark = (host.mark ?? '') + mark.text;
    return false;
  });
}

/** Drops accents drawn on their own (labels are matched without them) and text drawn twice to look bold. */
function withoutOverprint(sorted: Run[]): Run[] {
  const seen = new Map<string, Run[]>();
  return sorted.filter((run) => {
    if (/^[¨˚´\p{Mn} ]*$/u.test(run.text)) return false;
    const twins = seen.get(run.text);
    if (!twins) return seen.set(run.text, [run]);
    const near = Math.min(run.size * MAX_RESTRIKE_SHIFT, (run.right - run.left) / RESTRIKES_IN_WIDTH);
    for (let index = twins.length - 1; index >= 0 && run.base - twins[index]!.base < near; index--) {
      if (Math.abs(twins[index]!.left - run.left) < near) return false;
    }
    return twins.push(run);
  });
}

/** Some fonts state a size far from the one they are drawn in. The width of their text gives it away. */
function withTrueSizes(runs: Run[]): Run[] {
  for (const own of groupBy(runs, ({ font }) => font).values()) {
    const sample = own.filter(({ text }) => text.length > 2).slice(0, SAMPLE_WORDS);
    const ratio = median(sample.map(({ text, left, right, size }) => (right - left) / (widthOf(text) * size))) ?? 1;
    if (ratio > MAX_WIDTH_RATIO || ratio < MIN_WIDTH_RATIO) for (const run of own) run.size *= ratio;
  }
  return runs;
}

/** A page's runs as words, sorted by baseline. Pieces of one word are joined later, by their gaps. */
export function wordsOfPage(runs: Run[]): Run[] {
  const cleaned = runs
    .map(({ text, left, right, base, size, font }): Run => ({
      text: cleanText(text),
      left,
      right,
      base,
      size,
      font,
      mark: undefined,
    }))
    .sort(byBase);
  const words: Run[] = [];
  for (const run of withoutRaisedMarks(withoutOverprint(withTrueSizes(cleaned)))) {
    if (MAY_BE_SEVERAL_WORDS.test(run.text)) words.push(...wordsOfRun(run));
    else words.push(run);
  }
  return withoutCollisions(words);
}

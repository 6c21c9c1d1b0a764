// The words that tell who sets a number, and small helpers that keep every letter in its place.
import type { CommitmentKind } from '../../commitments/types.js';
import type { ListName } from '../../language/list-names.js';
import { findAllIn, oncePerWordLists, printedTermOf, says, without } from '../../language/word-lists.js';
import { fold, matchesIn } from '../../text.js';

export const blank = (text: string): string => ' '.repeat(text.length);

export const blankBetween = (text: string, start: number, end: number): string =>
  text.slice(0, start) + blank(text.slice(start, end)) + text.slice(end);

/** A text that is as long when it is folded, so that a phrase's place in the one is its place in the other. */
export const foldable = (text: string): string =>
  text.replace(/[^ -~]/g, (letter) => (fold(letter).length === 1 ? letter : ' '));

export const withoutAll = (text: string, lists: ListName[]): string =>
  lists.reduce((rest, list) => without(rest, list), text);

export const saysAny = (text: string, lists: ListName[]): boolean => lists.some((list) => says(text, list));

/** Where the last phrase of some lists begins, or -1. */
export const lastIndexIn = (text: string, ...lists: ListName[]): number =>
  Math.max(...lists.map((list) => findAllIn(text, list).at(-1)?.index ?? -1));

/** A text as it is printed, with a list's phrases blanked out. */
export const printedWithout = (text: string, list: ListName): string =>
  findAllIn(text, list).reduce((rest, found) => blankBetween(rest, found.index, found.index + found[0].length), text);

// Folding would make one word of "var" and "vår", and of "är" and "år".
const printedPattern = (list: ListName) =>
  oncePerWordLists(() => new RegExp(`(?<!\\p{L})${printedTermOf(list)}(?!\\p{L})`, 'giu'));
const [past, present] = [printedPattern('commitment_past'), printedPattern('commitment_present')];

export const lastPastVerbIn = (text: string): number =>
  matchesIn(printedWithout(text, 'commitment_reset'), past()).at(-1)?.index ?? -1;

export const hasPresentVerb = (text: string): boolean => matchesIn(text, present()).length > 0;

const CUES: [CommitmentKind, ListName[]][] = [
  ['covenant', ['commitment_covenant']],
  ['target', ['commitment_target']],
  ['guidance', ['commitment_guidance', 'commitment_expects']],
];

export const CUE_LISTS = CUES.flatMap(([, lists]) => lists);

/** The kinds of commitment that a text names, in its order. */
export const kindsIn = (text: string): CommitmentKind[] =>
  CUES.map(([kind, lists]) => ({ kind, at: lastIndexIn(text, ...lists) }))
    .filter(({ at }) => at >= 0)
    .sort((a, b) => a.at - b.at)
    .map(({ kind }) => kind);

/** What the nearest text that names any kind names. Two kinds in one text leave it open. */
export function kindAround(texts: string[]): CommitmentKind | 'unclear' | undefined {
  for (const text of texts) {
    const [kind, other] = kindsIn(text);
    if (kind) return other ? 'unclear' : kind;
  }
  return undefined;
}

export const isFormer = (text: string): boolean => says(without(text, 'commitment_still'), 'commitment_former');

// The classes of shares that a text names, and what their numbers add up to.
import { findIn, without } from '../../language/word-lists.js';

export type ShareClass = 'A' | 'B' | 'C' | 'D' | 'PREF';

// A preference share may have a series too, so it is looked for first.
const LISTS = [
  ['PREF', 'preference_shares'],
  ['A', 'class_a_shares'],
  ['B', 'class_b_shares'],
  ['C', 'class_c_shares'],
  ['D', 'class_d_shares'],
] as const;

/** The classes that a text names, and the text without them. */
export function classesIn(text: string): { classes: ShareClass[]; rest: string } {
  const classes: ShareClass[] = [];
  let rest = text;
  for (const [shareClass, list] of LISTS) {
    if (findIn(rest, list)) classes.push(shareClass);
    rest = without(rest, list);
  }
  return { classes, rest };
}

/** The one class that a text names, if all its other words only say that shares are counted. */
export function countedClass(text: string): ShareClass | undefined {
  const { classes, rest } = classesIn(text);
  return classes.length === 1 && !/[a-z]/.test(without(rest, 'share_count_words')) ? classes[0] : undefined;
}

/**
 * The ordinary classes among all that are counted in one place, if they are sure to be all. One class alone needs a total to
 * prove that. C shares are ordinary in some companies, and held in treasury by most.
 */
export function ordinaryAmong<T extends { shareClass: ShareClass }>(
  counts: T[],
  { addUpToTotal, holdsOnlyOtherClass }: { addUpToTotal: boolean | undefined; holdsOnlyOtherClass: boolean },
): T[] {
  const ordinary = counts.filter(({ shareClass }) => shareClass === 'A' || shareClass === 'B');
  const isRepeated = new Set(ordinary.map(({ shareClass }) => shareClass)).size < ordinary.length;
  const mayLackClassC = counts.some(({ shareClass }) => shareClass === 'C') && !holdsOnlyOtherClass;
  const isWhole = addUpToTotal ?? ordinary.length === 2;
  return isWhole && counts.length > 1 && !isRepeated && !mayLackClassC ? ordinary : [];
}

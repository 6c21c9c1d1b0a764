// Which measure the words before a number name.
import type { Measure } from '../../catalogue.js';
import type { ListName } from '../../language/list-names.js';
import type { Unit } from '../../language/units.js';
import { findAllIn, findIn, says } from '../../language/word-lists.js';
import { maxBy } from '../../lists.js';
import { fold, matchesIn, stem, wordsOf } from '../../text.js';
import { fitsUnit, matchLabel } from '../labels/labels.js';
import type { CommitmentContext } from './types.js';
import { blankBetween, CUE_LISTS, lastIndexIn, withoutAll } from './words.js';

export interface Name {
  measure: Measure;
  start: number;
  end: number;
}

const MAX_NAME_WORDS = 6;
const MAX_UNKNOWN_WORDS = 3;

const OTHER_NAMES: [key: string, list: ListName][] = [
  ['return_on_equity_pct', 'commitment_return_on_equity'],
  ['secured_ltv', 'commitment_secured_share'],
  ['fixed_interest_period', 'commitment_interest_duration'],
  ['property_value', 'commitment_portfolio'],
];

// prettier-ignore
const NEVER_IN_NAMES: ListName[] = [
  ...CUE_LISTS, 'commitment_modal', 'commitment_reset', 'commitment_floor', 'commitment_ceiling', 'commitment_above',
  'commitment_below', 'commitment_growth', 'commitment_and', 'commitment_negation',
];
// prettier-ignore
const NAMING_NOTHING: ListName[] = [
  'commitment_yearly', 'commitment_this_year', ...NEVER_IN_NAMES, 'commitment_filler', 'commitment_about',
  'commitment_former', 'commitment_current', 'commitment_raised', 'commitment_lowered', 'per_share',
];

/** The words of a text that may name something. */
export const unknownWordsIn = (text: string, { lexicon, sentenceWords }: CommitmentContext): string[] =>
  (withoutAll(text, NAMING_NOTHING).match(/[a-z]{2,}/g) ?? [])
    .map(stem)
    .filter((word) => !lexicon.harmless.has(word) && !sentenceWords.has(word));

function labelledIn(text: string, unit: Unit, context: CommitmentContext): Name[] {
  const { lexicon, sentenceWords, terms } = context;
  const rest = NEVER_IN_NAMES.flatMap((list) => findAllIn(text, list)).reduce(
    (marked, { index, 0: found }) =>
      marked.slice(0, index) + ';'.repeat(found.length) + marked.slice(index + found.length),
    fold(text),
  );
  const words = matchesIn(rest, /[a-z][a-z']*/g);
  const isEdge = ([word]: RegExpExecArray) => !lexicon.harmless.has(stem(word)) && !sentenceWords.has(stem(word));
  return words.flatMap((first, at) =>
    (isEdge(first) ? words.slice(at, at + MAX_NAME_WORDS).filter(isEdge) : []).flatMap((last) => {
      const [start, end] = [first.index, last.index + last[0].length];
      const phrase = rest.slice(start, end);
      if (/[,;:]/.test(phrase) || !lexicon.mayName(phrase)) return [];
      const match = matchLabel(lexicon, lexicon.read(phrase), { unit, terms });
      return match?.standing === 'firm' ? { measure: match.metric, start, end } : [];
    }),
  );
}

function otherwiseNamedIn(text: string, unit: Unit, { measures }: CommitmentContext): Name[] {
  const listed = OTHER_NAMES.flatMap(([key, list]) => findAllIn(text, list).map((found) => [key, found] as const));
  const names = listed.map(([key, { index, 0: found }]) => ({
    measure: measures.get(key),
    start: index,
    end: index + found.length,
  }));
  const folded = fold(text);
  for (const measure of measures.values())
    for (const name of measure.is_derived ? Object.values(measure.name).map(fold) : []) {
      const start = folded.indexOf(name);
      if (start >= 0 && wordsOf(name).length > 1) names.push({ measure, start, end: start + name.length });
    }
  return names.filter((name): name is Name =>
    Boolean(name.measure && fitsUnit({ percent_is_multiple: false, ...name.measure }, unit)),
  );
}

/** The last measure that a text names, of those that can have this unit. */
export function lastNameIn(text: string, unit: Unit, context: CommitmentContext): Name | undefined {
  const names = [...labelledIn(text, unit, context), ...otherwiseNamedIn(text, unit, context)];
  const last = maxBy(names, ({ end }) => end);
  return (
    last &&
    maxBy(
      names.filter(({ end }) => end > last.start),
      ({ start, end }) => end - start,
    )
  );
}

/** Where the words that narrow a promise stand in a text. They end with their clause, or at its verb. */
function qualifierSpan(text: string): [number, number] | undefined {
  const found = findIn(text, 'commitment_qualifier');
  if (!found) return undefined;
  const from = found.index + found[0].length;
  const rest = text.slice(from);
  const verbs = [...CUE_LISTS, 'commitment_modal', 'commitment_floor', 'commitment_ceiling', 'verb'];
  const ends = [rest.search(/[,;:.()<>≤≥]|$/), ...verbs.map((list) => findIn(rest, list)?.index ?? rest.length)];
  return [found.index, from + Math.min(...ends)];
}

export function qualifierIn(text: string): string | undefined {
  const span = qualifierSpan(text);
  return (
    span &&
    text
      .slice(...span)
      .trim()
      .replace(/\s+/g, ' ')
  );
}

export function withoutQualifier(text: string): string {
  const span = qualifierSpan(text);
  return span ? blankBetween(text, ...span) : text;
}

/** Whether the number after a text is that of the name in it, and not of a variant or of something named later. */
export function isPlainlyMeant({ measure, start, end }: Name, text: string, context: CommitmentContext): boolean {
  const { lexicon } = context;
  const rules = lexicon.rules.find(({ metric }) => metric.key === measure.key);
  const isOwn = (word: string) => rules?.harmless.has(word);
  const isLookAlike = (word: string) => lexicon.lookAlikes.has(word) || rules?.lookAlikes.has(word);
  const unknownIn = (part: string) => unknownWordsIn(part, context).filter((word) => !isOwn(word));
  const [before, after] = [text.slice(0, start), text.slice(end)];
  const clause = before.slice(Math.max(0, before.search(/[,;:][^,;:]*$/), lastIndexIn(before, 'commitment_and')));
  if (says(`${clause} ; ${after}`, 'commitment_portion') || says(clause, 'parent')) return false;

  const adjacent = unknownIn(/[a-z']*[ -]?$/.exec(withoutAll(before, NAMING_NOTHING))![0]);
  const following = unknownIn(after);
  if ([...adjacent, ...following].some(isLookAlike)) return false;
  // The names of amounts are everyday words, which one more word turns into something else: "interest income".
  const isAmount = measure.unit === 'money' || measure.unit === 'money_per_share';
  if (isAmount && adjacent.length + unknownIn(after.trim().split(/\s+/).slice(0, 2).join(' ')).length) return false;
  const nextClause = lastIndexIn(after, 'commitment_and');
  return following.length <= MAX_UNKNOWN_WORDS && (nextClause < 0 || !unknownIn(after.slice(nextClause)).length);
}

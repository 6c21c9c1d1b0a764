// The one place where a figure's doubts pass to what is worked out from it.
import { unique } from '../lists.js';
import type { Figure, Mark, Note } from './cell.js';

type Marked = Pick<Figure, 'flags' | 'origin' | 'notes'>;

const MARK_OF_NOTE: Partial<Record<Note['code'], Mark>> = {
  split_adjusted: 'split_adjusted',
  split_adjusted_input: 'split_adjusted',
  converted: 'converted',
  converted_input: 'converted',
  restated: 'restated',
  restated_input: 'restated',
  corrected_input: 'corrected',
  ladder_set_aside: 'corrected',
};

/** The marks of anything that rests on these figures. */
export function marksOf(figures: Marked[]): Mark[] {
  const marks: Mark[] = [];
  for (const { flags, origin, notes } of figures) {
    if (flags.length) marks.push('flagged');
    if (origin === 'corrected') marks.push('corrected');
    for (const { code } of notes) if (MARK_OF_NOTE[code]) marks.push(MARK_OF_NOTE[code]);
  }
  return marks.length > 1 ? unique(marks) : marks;
}

/** Gives a change or a summary, which must be newly made, the marks of its inputs. */
export function marked<T extends object>(result: T & { marks?: Mark[] }, inputs: Marked[]): T & { marks?: Mark[] } {
  const marks = marksOf(inputs);
  if (marks.length) result.marks = marks;
  return result;
}

/** The flags and notes of a figure that is worked out from others. */
export const doubtsFrom = (inputs: Figure[]): Pick<Figure, 'flags' | 'flag_codes' | 'notes'> => ({
  flags: unique(inputs.flatMap(({ flags }) => flags)),
  flag_codes: unique(inputs.flatMap(({ flag_codes }) => flag_codes)),
  notes: marksOf(inputs).flatMap((mark) => (mark === 'flagged' ? [] : { code: `${mark}_input` as const })),
});

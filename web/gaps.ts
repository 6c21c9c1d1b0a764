// Why a cell is empty, and what to do about it.
import { causeKeyOf, type Gap } from '../domain/figures/cell.js';
import { language, say } from './words.js';

export function causeOf(gap: Gap): string {
  const cause = gap.because?.[language()] ?? say(`gap_${causeKeyOf(gap)}`);
  return cause.charAt(0).toUpperCase() + cause.slice(1).replace(/\.$/, '');
}

export const nextStepFor = ({ because, missing }: Gap): string => say(because ? 'step_withheld' : `step_${missing}`);

export const gapText = (gap: Gap): string => `${causeOf(gap)}. ${nextStepFor(gap)}`;

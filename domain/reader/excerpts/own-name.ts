import { stem, wordsOf } from '../../text.js';
import type { ReportContext } from '../context.js';

/** True when a text names the company whose report it is, by the first word of its name. */
export function namesItself(text: string, { identity, ownName }: ReportContext): boolean {
  const first = wordsOf(identity.company ?? '').find((word) => ownName.has(stem(word)));
  return first !== undefined && wordsOf(text).some((word) => word === first || word === `${first}s`);
}

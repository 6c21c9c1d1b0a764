import type { AgainstSource } from '../estimates/types.js';
import type { Language } from '../text.js';
import { WORDS } from './answer-words.js';

/** One line on several estimates together. Nothing weighs one against another, so a single miss among beats is "mixed". */
export function overallLines({ deviations, more }: AgainstSource, language: Language): string[] {
  const words = WORDS[language];
  const count = (verdict: string) => deviations.filter((own) => own.verdict === verdict).length;
  const [beats, misses] = [count('beat'), count('miss')];
  if (more || beats + misses + count('in_line') < 2) return [];
  const verdict = beats && misses ? 'mixed' : beats ? 'beat' : misses ? 'miss' : 'in_line';
  const counts = words.verdicts.replace(/\{(\w+)\}/g, (_, own: string) => String(count(own)));
  return [`${words.overall} ${words[verdict]} (${counts}).`];
}

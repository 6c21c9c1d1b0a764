// Earlier releases stored reasons as English sentences alone. Only opening such a store needs this.
import { escapeRegExp } from '../text.js';
import { partsOf, placeholdersIn, type Reason, reason, type Reasons } from './reasons.js';

interface Wording {
  code: string;
  pattern: RegExp;
  names: string[];
}

const wordings = new WeakMap<Reasons, Wording[]>();

/** Every English wording, now or formerly. The one with most words of its own is the surest, and comes first. */
function wordingsOf(reasons: Reasons): Wording[] {
  if (!wordings.has(reasons)) {
    const all = Object.entries(reasons).flatMap(([code, { en, formerly }]) =>
      [en, ...formerly].map((wording) => {
        const texts = partsOf(wording).filter((_, at) => at % 2 === 0);
        const pattern = new RegExp(`^${texts.map(escapeRegExp).join('(.*?)')}$`, 's');
        return { code, pattern, names: placeholdersIn(wording), length: texts.join('').length };
      }),
    );
    wordings.set(
      reasons,
      all.sort((a, b) => b.length - a.length),
    );
  }
  return wordings.get(reasons)!;
}

/** The reason behind an English sentence. */
export function reasonOfSentence(reasons: Reasons, sentence: string): Reason | undefined {
  const wording = wordingsOf(reasons).find(({ pattern }) => pattern.test(sentence));
  if (!wording?.names.length) return wording && reason(wording.code);
  const [, ...values] = wording.pattern.exec(sentence)!;
  const params = wording.names.map(
    (name, at) => [name, reasonOfSentence(reasons, values[at]!) ?? values[at]!] as const,
  );
  return reason(wording.code, Object.fromEntries(params));
}

// Why a figure won, lost or is flagged. Code knows a reason by its code; its words and urgency are in seeds/reasons.
import { KvartalError } from '../errors.js';
import { escapeRegExp, type Language } from '../text.js';

export interface Reason {
  code: string;
  /** What stands between braces in its words. */
  params?: Record<string, string | number | Reason>;
}

/** How soon a person should look at a figure that is missing for a reason. With `none` it is plainly something else. */
export const URGENCIES = ['highest', 'high', 'normal', 'none'] as const;
export type Urgency = (typeof URGENCIES)[number];

/** One entry of seeds/reasons. docs/metrics.md describes the fields. */
export interface ReasonSeed extends Record<Language, string> {
  urgency: Urgency;
  urgency_outside_tables?: Urgency;
  problem: 'unresolved' | 'conflicting' | 'implausible';
  about?: 'label' | 'column';
  formerly: string[];
}

/** The seeds by their codes. */
export type Reasons = Record<string, ReasonSeed>;

const PLACEHOLDER = /\{(\w+)\}/g;

export const reason = (code: string, params?: Reason['params']): Reason => (params ? { code, params } : { code });

/** A wording cut at its placeholders: text, name, text and so on. */
export const partsOf = (wording: string): string[] => wording.split(PLACEHOLDER);

export const placeholdersIn = (wording: string): string[] => partsOf(wording).filter((_, at) => at % 2 === 1);

export function seedOf(reasons: Reasons, code: string): ReasonSeed {
  if (!Object.hasOwn(reasons, code)) throw new KvartalError('bad_seed', `seeds/reasons has no reason "${code}".`);
  return reasons[code]!;
}

/** The codes whose seeds pass a test. */
export const codesWhere = (reasons: Reasons, holds: (seed: ReasonSeed) => boolean): string[] =>
  Object.keys(reasons).filter((code) => holds(reasons[code]!));

/** A reason in words. English is what is stored and what JSON gives. */
export function wordsFor(reasons: Reasons, { code, params = {} }: Reason, language: Language = 'en'): string {
  return seedOf(reasons, code)[language].replace(PLACEHOLDER, (_, name: string) => {
    const value = params[name] ?? '';
    return typeof value === 'object' ? wordsFor(reasons, value, language) : String(value);
  });
}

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

/** The reason behind an English sentence, for text that was stored or sent without its code. */
export function reasonOfSentence(reasons: Reasons, sentence: string): Reason | undefined {
  const wording = wordingsOf(reasons).find(({ pattern }) => pattern.test(sentence));
  if (!wording?.names.length) return wording && reason(wording.code);
  const [, ...values] = wording.pattern.exec(sentence)!;
  const params = wording.names.map(
    (name, at) => [name, reasonOfSentence(reasons, values[at]!) ?? values[at]!] as const,
  );
  return reason(wording.code, Object.fromEntries(params));
}

/** A reason in a language. It may be given as English text, also several with semicolons between them. */
export function reasonIn(reasons: Reasons, language: Language, given: Reason | string): string {
  if (typeof given !== 'string') return wordsFor(reasons, given, language);
  if (language === 'en') return given;
  const translated = (sentence: string) => {
    const known = reasonOfSentence(reasons, sentence);
    return known ? wordsFor(reasons, known, language) : sentence;
  };
  return given.split('; ').map(translated).join('; ');
}

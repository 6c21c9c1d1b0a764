// Why a figure won, lost or is flagged. Code knows a reason by its code; its words and urgency are in seeds/reasons.
import { KvartalError } from '../errors.js';
import type { Language } from '../text.js';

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

/** Words reasons in one language. Each is given with its stored English, which serves where the seeds cannot word it. */
export function reasonWording(reasons: Reasons, language: Language) {
  const canWord = ({ code, params = {} }: Reason): boolean =>
    Object.hasOwn(reasons, code) &&
    placeholdersIn(reasons[code]!.en).every((name) => name in params) &&
    Object.values(params).every((value) => typeof value !== 'object' || canWord(value));
  const words = (english: string, given: Reason | null | undefined): string =>
    language !== 'en' && given && canWord(given) ? wordsFor(reasons, given, language) : english;
  const ofCode = (english: string, code: string | null | undefined, params?: Reason['params'] | null): string =>
    words(english, code ? reason(code, params ?? undefined) : null);
  return {
    ofCode,
    /** Why a candidate won or lost. */
    verdict: (candidate: { reason: string; reason_code: string | null; reason_params: Reason['params'] | null }) =>
      ofCode(candidate.reason, candidate.reason_code, candidate.reason_params),
    checks: ({ checks, check_reasons }: { checks: string[]; check_reasons: (Reason | null)[] | null }): string[] =>
      checks.map((check, at) => words(check, check_reasons?.[at])),
    flags: ({ flags, flag_codes }: { flags: string[]; flag_codes: string[] }): string[] =>
      flags.map((flag, at) => ofCode(flag, flag_codes[at])),
    /** Why something is in the review queue. */
    detail: ({ detail, reasons: own }: { detail: string; reasons: Reason[] }): string =>
      language !== 'en' && own.length > 0 && own.every(canWord)
        ? own.map((one) => wordsFor(reasons, one, language)).join('; ')
        : detail,
  };
}

export type ReasonWording = ReturnType<typeof reasonWording>;

import { type Reasons, reasonWording, type ReasonWording } from '../domain/language/reasons.js';
import { filledIn, type Language } from '../domain/text.js';
import { en } from './words/en.js';
import { sv } from './words/sv.js';

export { quarterLabel as quarterOf } from '../domain/periods.js';

export type Word = keyof typeof en;

let chosen = localStorage.getItem('language') ?? navigator.language;

export const language = (): Language => (chosen.startsWith('sv') ? 'sv' : 'en');

export function setLanguage(code: string): void {
  chosen = code;
  localStorage.setItem('language', code);
}

/** A text in the chosen language. */
export const say = (key: Word, parameters: Record<string, string | number> = {}): string =>
  filledIn({ en, sv }[language()][key], parameters);

export const isWord = (code: string): code is Word => Object.hasOwn(en, code);

/** The name of an origin, basis, problem, report type, action or confidence. */
export const nameOf = (code: string): string => (isWord(code) ? say(code) : code);

export const when = (time: string): string =>
  new Date(time).toLocaleString('sv-SE', { dateStyle: 'short', timeStyle: 'short' });

export const monthsText = (months: number | null): string => `${months} ${say('months')}`;

/** Some facts on one line. */
export const dotted = (...parts: (string | false | null | undefined)[]): string => parts.filter(Boolean).join(' · ');

let reasons: Reasons = {};

/** Sets the reasons' words, as `GET /reasons` gives them. */
export const setReasons = (given: Reasons): void => void (reasons = given);

/** Words reasons in the chosen language, from their codes. */
export const why = (): ReasonWording => reasonWording(reasons, language());

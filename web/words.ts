import { type Reason, reasonIn, type Reasons } from '../domain/language/reasons.js';
import type { Language } from '../domain/text.js';
import { en } from './words/en.js';
import { sv } from './words/sv.js';

export const language = (): Language =>
  (localStorage.getItem('language') ?? navigator.language).startsWith('sv') ? 'sv' : 'en';

/** A text in the chosen language. */
export const say = (key: keyof typeof en, parameters: Record<string, string | number> = {}): string =>
  ({ en, sv })[language()][key].replace(/\{(\w+)\}/g, (_, name: string) => String(parameters[name]));

/** The name of an origin, basis, problem, report type, action or confidence. */
export const nameOf = (code: string): string => (Object.hasOwn(en, code) ? say(code as keyof typeof en) : code);

export const when = (time: string): string =>
  new Date(time).toLocaleString('sv-SE', { dateStyle: 'short', timeStyle: 'short' });

export const quarterOf = (date: string): string => `${date.slice(0, 4)}Q${Math.ceil(Number(date.slice(5, 7)) / 3)}`;

let reasons: Reasons = {};

/** Sets the reasons' words, as `GET /reasons` gives them. */
export const useReasons = (given: Reasons): void => void (reasons = given);

/** A reason in the chosen language, from its code or from the English text that the API gives. */
export const why = (reason: Reason | string): string => reasonIn(reasons, language(), reason);

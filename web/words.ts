import { type Reason, reasonIn, type Reasons } from '../domain/language/reasons.js';
import type { Language } from '../domain/text.js';

export const language = (): Language =>
  (localStorage.getItem('language') ?? navigator.language).startsWith('sv') ? 'sv' : 'en';

/** A text in the chosen language. */
export const say = (english: string, swedish: string): string => (language() === 'sv' ? swedish : english);

const NAMES: Record<string, [english: string, swedish: string]> = {
  reported: ['Reported', 'Rapporterat'],
  comparative: ['Comparative', 'Jämförelsetal'],
  derived: ['Derived', 'Beräknat'],
  corrected: ['Corrected', 'Rättat'],
  flagged: ['Flagged', 'Flaggat'],
  quarter: ['Quarter', 'Kvartal'],
  ytd: ['Year to date', 'Ackumulerat'],
  r12: ['Rolling 12 months', 'Rullande 12 mån'],
  instant: ['At period end', 'Vid periodens slut'],
  unresolved: ['Unresolved', 'Olöst'],
  conflicting: ['Conflicting', 'Motstridigt'],
  implausible: ['Implausible', 'Orimligt'],
  interim: ['Interim report', 'Delårsrapport'],
  year_end: ['Year-end report', 'Bokslutskommuniké'],
  annual: ['Annual report', 'Årsredovisning'],
  confirm: ['Confirmed', 'Bekräftat'],
  pick: ['Picked', 'Valt'],
  set: ['Typed', 'Inskrivet'],
  not_reported: ['Not reported', 'Ej rapporterat'],
  year: ['Year', 'År'],
  income: ['Income statement', 'Resultaträkning'],
  balance: ['Balance sheet', 'Balansräkning'],
  cash_flow: ['Cash flow', 'Kassaflöde'],
  arithmetic: ['It is in a sum or an identity that holds', 'Den ingår i en summa eller ett samband som stämmer'],
  repeated: ['It is printed alike in two places', 'Den står likadant på två ställen'],
  single: ['It is printed once', 'Den står på ett ställe'],
  high: ['High', 'Hög'],
  medium: ['Medium', 'Medel'],
};

/** The name of an origin, basis, problem, report type, action or confidence. */
export const nameOf = (key: string): string => (NAMES[key] ? say(...NAMES[key]) : key);

export const when = (time: string): string =>
  new Date(time).toLocaleString('sv-SE', { dateStyle: 'short', timeStyle: 'short' });

export const quarterOf = (date: string): string => `${date.slice(0, 4)}Q${Math.ceil(Number(date.slice(5, 7)) / 3)}`;

let reasons: Reasons = {};

/** Sets the reasons' words, as `GET /reasons` gives them. */
export const useReasons = (given: Reasons): void => void (reasons = given);

/** A reason in the chosen language, from its code or from the English text that the API gives. */
export const why = (reason: Reason | string): string => reasonIn(reasons, language(), reason);

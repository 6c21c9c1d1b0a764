import { distance } from 'fastest-levenshtein';
import { memoize, minBy } from './lists.js';
import type { SectorKey } from './sectors.js';
import { slugOf, wordsOf } from './text.js';

export const COMPANY_STATUSES = ['active', 'delisted', 'removed'] as const;
export type CompanyStatus = (typeof COMPANY_STATUSES)[number];

export interface Company {
  id: string;
  name: string;
  aliases: string[];
  tickers: string[];
  isins: string[];
  currency: string | null;
  mfn_slug: string | null;
  mfn_entity_id: string | null;
  ir_url: string | null;
  /** On the list that refreshes cover, as opposed to only met in a report. */
  listed: boolean;
  /** A delisted company is no longer refreshed or ranked. A removed one is in no mart table. */
  status: CompanyStatus;
  groups: string[];
  /** As 556000-0000. It decides whose a report is. */
  registration_number: string | null;
  /** Those of the companies that were merged into it. */
  other_registration_numbers: string[];
  former_names: string[];
  sector: SectorKey | null;
  /** A person set or removed its sector. Otherwise any sector is the built-in one, which is model-labelled. */
  is_sector_chosen: boolean;
}

const LEGAL_FORM = new Set(['ab', 'publ', 'aktiebolag', 'aktiebolaget', 'oyj', 'asa', 'plc', 'ltd', 'nv', 'abp']);
/** Words that say what a company is, and not which. */
const KINDS = {
  property: ['fastighets', 'fastigheter', 'fastighetsaktiebolaget', 'fastighetsbolaget', 'property', 'properties'],
  group: ['group', 'gruppen'],
  holding: ['holding'],
};
const GENERIC = new Set([...Object.values(KINDS).flat(), 'the']);

export const isLegalForm = (word: string): boolean => LEGAL_FORM.has(word);

/** A name without its legal form. */
export const nameKey = memoize((name) =>
  wordsOf(name)
    .filter((word) => !LEGAL_FORM.has(word))
    .join(' '),
);

/** The words of a name that tell it from others. */
export const distinctiveName = memoize((name) =>
  nameKey(name)
    .split(' ')
    .filter((word) => !GENERIC.has(word))
    .join(' '),
);

const kindsIn = (name: string): string[] =>
  Object.entries(KINDS).flatMap(([kind, words]) => (wordsOf(name).some((word) => words.includes(word)) ? kind : []));

/**
 * How surely two names are one company's, from 0 to 3. "Eken" may be short for "Eken Fastigheter" or, less likely, for
 * "Eken Holding", but those two are different companies.
 */
export function likeness(one: string, other: string): number {
  if (nameKey(one) === nameKey(other)) return 3;
  if (!distinctiveName(one) || distinctiveName(one) !== distinctiveName(other)) return 0;
  const [own, others] = [kindsIn(one), kindsIn(other)];
  if (own.length && others.length) return own.some((kind) => others.includes(kind)) ? 2 : 0;
  return [...own, ...others].every((kind) => kind === 'property') ? 2 : 1;
}

/** True for a company whose new reports are sought. */
export const isRefreshed = ({ listed, status }: Company): boolean => listed && status === 'active';

export const namesOf = (company: Company): string[] => [company.name, ...company.aliases, ...company.former_names];

export const numbersOf = ({ registration_number, other_registration_numbers }: Company): string[] =>
  registration_number ? [registration_number, ...other_registration_numbers] : other_registration_numbers;

/** A company that is known by its name alone. */
export function newCompany(name: string): Company {
  const details = {
    aliases: [],
    tickers: [],
    isins: [],
    currency: null,
    mfn_slug: null,
    mfn_entity_id: null,
    ir_url: null,
    registration_number: null,
    other_registration_numbers: [],
    former_names: [],
    sector: null,
    is_sector_chosen: false,
  };
  return { id: slugOf(nameKey(name)) || slugOf(name), name, ...details, listed: false, status: 'active', groups: [] };
}

/** The company with this name, or the only one that it may be a form of. A present name goes before a former one. */
export function companyNamed(companies: Company[], name: string): Company | undefined {
  const key = nameKey(name);
  const alike = companies.filter((company) => namesOf(company).some((own) => likeness(own, name) > 0));
  return (
    alike.find((company) => nameKey(company.name) === key) ??
    alike.find((company) => namesOf(company).some((own) => nameKey(own) === key)) ??
    (alike.length === 1 ? alike[0] : undefined)
  );
}

/** The company with this key, name, ticker, ISIN or registration number, in any letter case. */
export function findCompany(companies: Company[], typed: string): Company | undefined {
  const key = nameKey(typed);
  const codesOf = (company: Company) => [...company.tickers, ...company.isins, ...numbersOf(company)];
  return (
    companies.find(({ id }) => id === typed) ??
    companies.find(({ name }) => nameKey(name) === key) ??
    companies.find((company) => [company.id, ...namesOf(company)].some((name) => nameKey(name) === key)) ??
    companies.find((company) => codesOf(company).some((code) => slugOf(code) === slugOf(typed))) ??
    companyNamed(companies, typed)
  );
}

/** The company that a mistyped or shortened name probably means. */
export function suggestCompany(companies: Company[], typed: string): Company | undefined {
  const key = nameKey(typed);
  const apart = (name: string) => (key.length >= 4 && nameKey(name).startsWith(key) ? 1 : distance(nameKey(name), key));
  const away = (company: Company) => Math.min(...namesOf(company).map(apart));
  const nearest = minBy(companies, away);
  return nearest && away(nearest) <= Math.max(1, key.length / 4) ? nearest : undefined;
}

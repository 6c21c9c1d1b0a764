import { distance } from 'fastest-levenshtein';
import { memoize, minBy } from './lists.js';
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
}

const LEGAL_FORM = new Set(['ab', 'publ', 'aktiebolag', 'aktiebolaget', 'oyj', 'asa', 'plc', 'ltd', 'nv', 'abp']);
const GENERIC = new Set(
  'fastighets fastigheter fastighetsaktiebolaget fastighetsbolaget group gruppen holding property properties the'.split(
    ' ',
  ),
);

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

/** True for a company whose new reports are sought. */
export const isRefreshed = ({ listed, status }: Company): boolean => listed && status === 'active';

export const namesOf = (company: Company): string[] => [company.name, ...company.aliases];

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
  };
  return { id: slugOf(nameKey(name)) || slugOf(name), name, ...details, listed: false, status: 'active', groups: [] };
}

/** The company with this name, ticker or ISIN, in any letter case. */
export function findCompany(companies: Company[], typed: string): Company | undefined {
  const [key, core] = [nameKey(typed), distinctiveName(typed)];
  const byCore = companies.filter((company) => core && namesOf(company).some((name) => distinctiveName(name) === core));
  return (
    companies.find((company) => [company.id, ...namesOf(company)].some((name) => nameKey(name) === key)) ??
    companies.find((company) =>
      [...company.tickers, ...company.isins].some((code) => slugOf(code) === slugOf(typed)),
    ) ??
    (byCore.length === 1 ? byCore[0] : undefined)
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

// Which company a report belongs to, and what its reports say that a company is called.
import { type Company, companyNamed, likeness, nameKey, numbersOf } from './companies.js';

/** A company as a report gives it. */
export interface Issuer {
  name: string;
  registrationNumber: string | null;
  formerNames: string[];
}

/** The registration number decides, and a name only where the report or the company has none. */
export function companyOf(companies: Company[], issuer: Issuer): Company | undefined {
  const { name, registrationNumber: number, formerNames } = issuer;
  const holder = companies.find((company) => number && numbersOf(company).includes(number));
  const possible = companies.filter((company) => !number || !company.registration_number);
  return holder ?? [name, ...formerNames].map((one) => companyNamed(possible, one)).find(Boolean);
}

/** How well a printed name fits the names that a person or the seeds gave a company. */
export const fitOf = ({ name, aliases }: Company, printed: string): number =>
  Math.max(...[name, ...aliases].map((own) => likeness(own, printed)));

/** True when a company got its number from reports that fit its name less well than this one does. */
export function fitsBetter(company: Company, issuer: Issuer, filed: Issuer[]): boolean {
  const own = filed.filter(({ registrationNumber }) => registrationNumber === company.registration_number);
  const fits = own.map(({ name }) => fitOf(company, name));
  return fits.length > 0 && fits.every((fit) => fit > 0 && fit < fitOf(company, issuer.name));
}

/** Each name once, in an order that does not depend on when it was met. */
export function distinctNames(names: string[]): string[] {
  const sorted = names.toSorted((a, b) => a.localeCompare(b, 'sv'));
  return sorted.filter((name, at) => sorted.findIndex((other) => nameKey(other) === nameKey(name)) === at);
}

/**
 * A company is called what its latest report calls it. One on the list keeps the name that it was given there, until its
 * reports have changed from that name to another. `filed` has the latest first.
 */
export function namesFrom(company: Company, filed: Issuer[]): Pick<Company, 'name' | 'former_names'> {
  const { registration_number: number, listed } = company;
  const isFormer = (name: string) => company.former_names.some((former) => nameKey(former) === nameKey(name));
  const own = filed.filter((issuer) => (number ? issuer.registrationNumber === number : !isFormer(issuer.name)));
  const latest = own[0]?.name;
  if (!latest) return company;
  // Without a number, two printed names are forms of one.
  const printed = own.flatMap(({ name, formerNames }) => (number ? [name, ...formerNames] : formerNames));
  const hasLeftName = fitOf(company, latest) === 0 && printed.some((name) => fitOf(company, name) > 0);
  const name = !listed || hasLeftName ? latest : company.name;
  const isPresent = (one: string) => (listed ? fitOf({ ...company, name }, one) > 0 : nameKey(one) === nameKey(name));
  const former = [
    ...company.former_names,
    ...printed.filter((one) => !isPresent(one)),
    ...(listed ? [company.name] : []),
  ];
  return { name, former_names: distinctNames(former.filter((one) => nameKey(one) !== nameKey(name))) };
}

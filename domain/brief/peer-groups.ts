// Whom a first take sets a company against.
import type { Company } from '../companies.js';

export const FEWEST_PEERS = 3;

/**
 * The user's groups that a company is in, or else its sector, if enough of their companies have reported. Empty means all companies.
 * `reported` have their sectors among their groups.
 */
export function peerGroupsOf({ id, groups: own }: Company, reported: Company[]): string[] {
  const sector = reported.find((company) => company.id === id)?.groups.filter((group) => !own.includes(group)) ?? [];
  const sizeOf = (names: string[]) => reported.filter(({ groups }) => groups.some((one) => names.includes(one))).length;
  return [own, sector].find((names) => sizeOf(names) >= FEWEST_PEERS) ?? [];
}

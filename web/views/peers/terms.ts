// Peers' columns and filter for ratings, guidance and limits. Nothing of them is loaded until one is chosen.
import {
  TERM_COLUMNS,
  TERM_FILTERS,
  TERM_KEYS,
  type TermCell,
  type TermFilterKey,
  type TermKey,
  type Terms,
} from '../../../domain/commitments/peer-columns.js';
import { groupBy, unique } from '../../../domain/lists.js';
import { loadCommitments, loadRatings } from '../../commitments.js';
import type { Params } from '../../place.js';

export interface TermColumn {
  key: TermKey;
  byCompany: Map<string, TermCell>;
}

export interface ChosenFilter {
  key: TermFilterKey;
  under?: number;
}

export const FILTER_KEYS = Object.keys(TERM_FILTERS) as TermFilterKey[];

export function filterIn({ only, under }: Params): ChosenFilter | undefined {
  const key = FILTER_KEYS.find((own) => own === only);
  if (!key) return undefined;
  const usual = TERM_FILTERS[key].under;
  return { key, under: usual !== undefined && under && Number.isFinite(Number(under)) ? Number(under) : usual };
}

/** The columns that are ticked, and the one that the filter is on. */
export function termKeysIn(params: Params): TermKey[] {
  const filter = filterIn(params);
  const chosen = [...(params.terms?.split(',') ?? []), filter && TERM_FILTERS[filter.key].column];
  return TERM_KEYS.filter((key) => chosen.includes(key));
}

export const needsOf = (keys: TermKey[]) => ({
  ratings: keys.includes('rating'),
  commitments: keys.some((key) => key !== 'rating'),
});

/** By company. */
export async function loadTerms(needs: ReturnType<typeof needsOf>, period?: string): Promise<Map<string, Terms>> {
  const [commitments, ratings] = await Promise.all([
    needs.commitments ? loadCommitments({ period }) : [],
    needs.ratings ? loadRatings({ period }) : [],
  ]);
  const idOf = ({ company_id }: { company_id: string }) => company_id;
  const [promised, rated] = [groupBy(commitments, idOf), groupBy(ratings, idOf)];
  const ids = unique([...promised.keys(), ...rated.keys()]);
  return new Map(ids.map((id) => [id, { commitments: promised.get(id) ?? [], ratings: rated.get(id) ?? [] }]));
}

export function termColumnOf(key: TermKey, terms = new Map<string, Terms>()): TermColumn {
  const byCompany = new Map<string, TermCell>();
  for (const [id, own] of terms) {
    const cell = TERM_COLUMNS[key](own);
    if (cell) byCompany.set(id, cell);
  }
  return { key, byCompany };
}

export const passing = ({ key, under = 0 }: ChosenFilter, terms: Map<string, Terms>): string[] =>
  [...terms].flatMap(([id, own]) => (TERM_FILTERS[key].passes(own, under) ? id : []));

/** Companies for which none was found come last in either direction. */
export function inTermOrder<T extends { company_id: string }>(companies: T[], { byCompany }: TermColumn, sign: number) {
  const valueOf = ({ company_id }: T) => byCompany.get(company_id)?.value;
  const known = companies.filter((own) => valueOf(own) !== undefined);
  return [
    ...known.sort((a, b) => sign * (valueOf(a)! - valueOf(b)!)),
    ...companies.filter((own) => valueOf(own) === undefined),
  ];
}

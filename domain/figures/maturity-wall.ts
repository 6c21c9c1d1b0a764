import { groupBy, sum } from '../lists.js';
import type { Breakdowns, BreakdownTable, MaturityWall, Member } from './breakdown.js';
import { staleAmong } from './companies.js';

const FEWEST_YEARS = 3;
const NO_DATE = '–';

const yearOf = (date: string): number => Number(date.slice(0, 4));
const firstYearOf = ({ from_date, to_date }: Member): number | null =>
  (from_date ?? to_date) ? yearOf((from_date ?? to_date)!) : null;

/** The first year that a ladder does not tell apart from the next. */
function horizonOf({ members }: BreakdownTable): number {
  const wide = members.filter(
    (own) => firstYearOf(own) !== null && (!own.to_date || yearOf(own.to_date) !== firstYearOf(own)),
  );
  return Math.min(...wide.map((own) => firstYearOf(own)!));
}

function wallOf(tables: BreakdownTable[]): MaturityWall['walls'][number] {
  const horizon = Math.min(...tables.map(horizonOf));
  const byYear = groupBy(
    tables.flatMap(({ members }) => members),
    (member) => {
      const year = firstYearOf(member);
      return year && Math.min(year, horizon);
    },
  );
  const total = (members: Member[]) => sum(members.map(({ value }) => value));
  const years = [...byYear].sort(([a], [b]) => (a ?? 0) - (b ?? 0));
  return {
    currency: tables[0]!.currency,
    years: years.map(([year, members]) => ({
      label: year === null ? NO_DATE : year === horizon ? `${year}–` : String(year),
      year,
      value: total(members),
      companies: [...groupBy(members, ({ company_id }) => company_id).values()].map((own) => {
        const { company_id, company, period_end } = own[0]!;
        return { company_id, company, period_end, value: total(own) };
      }),
    })),
  };
}

/** The companies' ladders, added up by calendar year. One whose buckets are not calendar years is left out, not spread. */
export function wallsOf({ companies, tables }: Pick<Breakdowns, 'companies' | 'tables'>): MaturityWall {
  const ladderOf = (id: string) => tables.find(({ company_id }) => company_id === id);
  const stale = staleAmong(
    companies.map(({ company_id, latest }) => ({ company_id, latest: ladderOf(company_id)?.period_end ?? latest })),
  );
  const left_out = companies.flatMap(({ company_id, company }): MaturityWall['left_out'] => {
    const ladder = ladderOf(company_id);
    if (!ladder) return [{ company_id, company, because: 'no_ladder' }];
    if (stale.has(company_id)) return [{ company_id, company, because: 'stale' }];
    return horizonOf(ladder) < yearOf(ladder.period_end) + FEWEST_YEARS
      ? [{ company_id, company, because: 'not_by_year' }]
      : [];
  });
  const kept = companies.flatMap(({ company_id: id }) =>
    left_out.some((own) => own.company_id === id) ? [] : ladderOf(id)!,
  );
  const walls = [...groupBy(kept, ({ currency }) => currency).values()].sort((a, b) => b.length - a.length).map(wallOf);
  return { walls, left_out };
}

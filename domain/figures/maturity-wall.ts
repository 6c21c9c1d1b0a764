import { groupBy, sum } from '../lists.js';
import type { Breakdowns, BreakdownTable, MaturityWall, Member } from './breakdown.js';
import { staleAmong } from './companies.js';

const FEWEST_YEARS = 3;
const MOST_YEARS = 7;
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

/** Each ladder keeps its single years up to its own horizon, so that one wide bucket does not fold the others' years. */
function wallOf(tables: BreakdownTable[]): MaturityWall['walls'][number] {
  const furthest = Math.max(...tables.map(({ period_end }) => yearOf(period_end))) + MOST_YEARS;
  const placed = tables.flatMap((table) => {
    const horizon = Math.min(horizonOf(table), furthest);
    return table.members.map((member) => {
      const first = firstYearOf(member);
      const year = first && Math.min(first, horizon);
      const is_open = year === horizon;
      return { member, year, is_open, label: year === null ? NO_DATE : is_open ? `${year}–` : String(year) };
    });
  });
  placed.sort((a, b) => Number(a.is_open) - Number(b.is_open) || (a.year ?? 0) - (b.year ?? 0));
  const total = (members: Member[]) => sum(members.map(({ value }) => value));
  const years = [...groupBy(placed, ({ label }) => label).values()].map((own) => {
    const { label, year, is_open } = own[0]!;
    const all = own.map(({ member }) => member);
    const companies = [...groupBy(all, ({ company_id }) => company_id).values()].map((members) => {
      const { company_id, company, period_end } = members[0]!;
      return { company_id, company, period_end, value: total(members), members };
    });
    return { label, year, is_open, value: total(all), companies };
  });
  return { currency: tables[0]!.currency, years };
}

/** The companies' ladders, added up by calendar year. One whose buckets are not calendar years is left out, not spread. */
export function wallsOf({ companies, tables }: Pick<Breakdowns, 'companies' | 'tables'>): MaturityWall {
  const ladderOf = (id: string) => tables.find(({ company_id }) => company_id === id);
  const stale = staleAmong(
    companies.map(({ company_id, latest }) => ({ company_id, latest: ladderOf(company_id)?.period_end ?? latest })),
  );
  const left_out = companies.flatMap(({ company_id, company, latest }): MaturityWall['left_out'] => {
    const ladder = ladderOf(company_id);
    if (!ladder) return [{ company_id, company, because: latest ? 'no_ladder' : 'no_report' }];
    if (ladder.doubt) return [{ company_id, company, because: ladder.doubt }];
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

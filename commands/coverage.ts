import type { Services } from '../adapters/services.js';
import { COVERAGE_SIGNS, COVERAGE_STATES, type CoverageGrid, type CoverageState } from '../domain/coverage.js';
import { groupBy } from '../domain/lists.js';
import { quarterLabel } from '../domain/periods.js';
import { coverageGrid } from '../steps/review/coverage.js';
import { print, printJson, printTable, tell } from './output.js';

const CAUSES: Record<CoverageState, string> = {
  stored: 'stored',
  unread: 'found, but not read',
  not_found: 'not found',
  unreachable: 'unreachable',
  not_published: 'not published yet',
  before_first: 'before its first report',
  not_searched: 'not looked for',
};

const GAPS: CoverageState[] = ['unread', 'not_found', 'unreachable'];

/** A column for each year, with a sign for each of its quarters. */
function printGrid({ companies }: CoverageGrid): void {
  const rows = companies.map(({ company, cells }) => {
    const years = [...groupBy(cells, ({ period_end }) => period_end.slice(0, 4))].map(([year, own], at) => {
      const signs = own.map(({ state }) => COVERAGE_SIGNS[state]).join('');
      // A table trims blanks, so the quarters before the first are filled in.
      const before = at === 0 ? Number(quarterLabel(own[0]!.period_end).at(-1)) - 1 : 0;
      return [year, COVERAGE_SIGNS.not_searched.repeat(before) + signs] as const;
    });
    return { company, ...Object.fromEntries(years) };
  });
  printTable(rows, ['company', ...Object.keys(rows[0]!).filter((key) => key !== 'company')]);
  print(`\n${COVERAGE_STATES.map((state) => `${COVERAGE_SIGNS[state]} ${CAUSES[state]}`).join('   ')}`);
}

export async function coverage(
  services: Services,
  company: string | undefined,
  { group, json }: { group?: string; json?: boolean },
): Promise<void> {
  const grid = await coverageGrid(services, { company, group });
  if (json)
    return grid.companies.forEach(({ cells, ...own }) => cells.forEach((cell) => printJson({ ...own, ...cell })));
  if (grid.companies.length === 0)
    return tell('No report is stored or has been looked for. `kvartal refresh --all --since 2016Q1` fetches them.');
  printGrid(grid);
  const gaps = grid.companies.flatMap(({ cells }) => cells).filter(({ state }) => GAPS.includes(state));
  if (gaps.length === 0) return;
  if (!company) print('To see what was tried for each gap: kvartal coverage <company>');
  for (const { period_end, state, notes } of company ? gaps : [])
    print(`${quarterLabel(period_end)}, ${CAUSES[state]}${notes.length ? `: ${notes.join(' ')}` : ''}`);
  print('To fill a gap: kvartal extract <pdf or URL>');
}

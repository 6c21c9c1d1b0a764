// A grid of companies and quarters. It is one stop for Tab, and the arrow keys move within it.
import { useMemo } from 'preact/hooks';
import { COVERAGE_SIGNS, COVERAGE_STATES, type CoverageGrid } from '../../../domain/coverage.js';
import { groupBy } from '../../../domain/lists.js';
import { get } from '../../api.js';
import { openPanel } from '../../panel/panel.js';
import { linkWith, place } from '../../place.js';
import { useData } from '../../state.js';
import { Empty, Head } from '../../ui/controls.js';
import { Loaded } from '../../ui/loaded.js';
import { quarterOf, say } from '../../words.js';
import { NoFigures } from '../start/start.js';
import { Quarter } from './quarter.js';

const MOVES: Record<string, [down: number, right: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

const within = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

function move(event: KeyboardEvent): void {
  const [step, cell] = [MOVES[event.key], (event.target as Element).closest('td')];
  if (!step || !cell || event.altKey || event.metaKey) return;
  event.preventDefault();
  const { rows } = cell.closest('tbody')!;
  const { cells } = rows[within(cell.closest('tr')!.sectionRowIndex + step[0], 0, rows.length - 1)]!;
  const button = cells[within(cell.cellIndex + step[1], 1, cells.length - 1)]!.querySelector('button')!;
  button.focus({ preventScroll: true });
  button.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/** Tab comes back to the cell that had focus last. The thousands of cells are not drawn again for that. */
function moveTabStop({ target, currentTarget }: FocusEvent): void {
  for (const stop of (currentTarget as Element).querySelectorAll<HTMLElement>('[tabindex="0"]')) stop.tabIndex = -1;
  (target as HTMLElement).tabIndex = 0;
}

const opensAtEnd = (frame: HTMLElement | null): void => frame?.scrollTo({ left: frame.scrollWidth });

function Row({ company_id, company, cells, isFirst }: CoverageGrid['companies'][number] & { isFirst: boolean }) {
  return (
    <tr>
      <th scope="row">{company}</th>
      {cells.map((cell, at) => {
        const name = `${company} ${quarterOf(cell.period_end)}`;
        return (
          <td key={cell.period_end} class={name.endsWith('Q1') ? 'new-year' : undefined}>
            <button
              class={`sign-of ${cell.state}`}
              tabIndex={isFirst && at === cells.length - 1 ? 0 : -1}
              title={`${name}: ${say(`cover_${cell.state}`)}`}
              aria-label={`${name}: ${say(`cover_${cell.state}`)}`}
              onClick={() => openPanel(name, <Quarter companyId={company_id} cell={cell} />)}
            >
              {COVERAGE_SIGNS[cell.state]}
            </button>
          </td>
        );
      })}
    </tr>
  );
}

function Table({ quarters, companies }: CoverageGrid) {
  const states = groupBy(
    companies.flatMap(({ cells }) => cells),
    ({ state }) => state,
  );
  return (
    <>
      <div class="legend coverage-legend">
        {COVERAGE_STATES.filter((state) => states.has(state)).map((state) => (
          <span>
            <span class={`sign-of ${state}`}>{COVERAGE_SIGNS[state]}</span> {say(`cover_${state}`)}{' '}
            <b>{states.get(state)!.length}</b>
          </span>
        ))}
      </div>
      <div id="coverage" class="scroll grid card" ref={opensAtEnd}>
        <table>
          <thead>
            <tr>
              <th rowSpan={2}>{say('company')}</th>
              {[...groupBy(quarters, (end) => end.slice(0, 4))].map(([year, own]) => (
                <th colSpan={own.length} class="new-year">
                  {year}
                </th>
              ))}
            </tr>
            <tr>
              {quarters.map(quarterOf).map((quarter) => (
                <th scope="col" class={quarter.endsWith('Q1') ? 'new-year' : undefined}>
                  {quarter.slice(4)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody onKeyDown={move} onFocusIn={moveTabStop}>
            {companies.map((own, at) => (
              <Row key={own.company_id} {...own} isFirst={at === 0} />
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

export function CoverageView() {
  const { company } = place.use().params;
  const loading = useData(() => get<CoverageGrid>('/coverage/grid', { company }), [company]);
  const table = useMemo(() => loading.data && <Table {...loading.data} />, [loading.data]);
  function show({ companies }: CoverageGrid) {
    if (companies.length === 0 && !company) return <NoFigures />;
    return (
      <>
        <Head title={say('coverage')} note={say('coverage_explained')}>
          {company && <a href={linkWith({ company: undefined })}>{say('all_companies')}</a>}
          <a class="button" href="#fetch">
            {say('fetch_reports')}
          </a>
        </Head>
        {companies.length ? table : <Empty>{say('no_reports_yet')}</Empty>}
      </>
    );
  }
  return <Loaded from={loading}>{show}</Loaded>;
}

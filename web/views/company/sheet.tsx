// A company's figures over time, as a sheet and as charts.
import { type Cell, type Figure, type Figures, isFigure, noteOn } from '../../../domain/figures/cell.js';
import { groupBy, unique } from '../../../domain/lists.js';
import { get } from '../../api.js';
import { LineChart } from '../../charts/line-chart.js';
import { withdrawnFigures } from '../../decisions.js';
import { largestOf, type MetricInfo, metrics, unitOf } from '../../figures.js';
import { gapText } from '../../gaps.js';
import { showFigure } from '../../panel/evidence.js';
import { useData } from '../../state.js';
import { Empty } from '../../ui/controls.js';
import { Delta, Value } from '../../ui/figure.js';
import { Loaded } from '../../ui/loaded.js';
import { Grid, HeadingRow, Legend } from '../../ui/tables.js';
import { language, quarterOf, say } from '../../words.js';
import { underHeadings } from './headings.js';

/** A sheet holds one span, so a multiple that stands in from another is left out. */
const isOnSheet = (cell: Cell): cell is Figure => isFigure(cell) && !noteOn(cell, 'other_span');

const history = (company: string, basis: string, change?: string) =>
  get<Figures>('/figures', { company, history: true, basis, change });

const placeOf = ({ metric, period_end }: Pick<Cell, 'metric' | 'period_end'>): string => `${metric} ${period_end}`;

interface RowProps {
  metric: MetricInfo;
  ends: string[];
  cells: Map<string, Cell>;
  /** The same figures with their changes, when those are asked for. */
  changed?: Map<string, Cell>;
}

/** An empty cell opens the evidence for why it is empty. */
function Row({ metric, ends, cells, changed }: RowProps) {
  const own = ends.map((period_end) => cells.get(placeOf({ metric: metric.key, period_end })));
  const figures = own.filter((cell) => cell !== undefined && isOnSheet(cell));
  const [currency, largest] = [figures.at(-1)?.currency ?? null, largestOf(figures.map(({ value }) => value))];
  function content(cell: Cell) {
    if (!isOnSheet(cell)) return <span class="soft">–</span>;
    const other = changed?.get(placeOf(cell));
    return (
      <>
        <Value figure={cell} largest={largest} />
        {cell.currency !== currency && <span class="unit"> {cell.currency}</span>}
        {other && isFigure(other) && (
          <small>
            <Delta metric={metric.key} change={other.change} />
          </small>
        )}
      </>
    );
  }
  return (
    <tr data-metric={metric.key}>
      <th scope="row" title={metric.definition[language()]}>
        {metric.name[language()]} <span class="unit">{unitOf(metric, currency)}</span>
      </th>
      {own.map((cell, at) => (
        <td key={ends[at]} class="number">
          {cell && (
            <button
              class="plain"
              title={isFigure(cell) ? undefined : gapText(cell)}
              onClick={() => showFigure({ ...cell, period_end: ends[at]! })}
            >
              {content(cell)}
            </button>
          )}
        </td>
      ))}
    </tr>
  );
}

export function Sheet({ id, basis, change }: { id: string; basis: string; change?: string }) {
  const loading = useData(async () => {
    const [{ cells }, withdrawn, changed] = await Promise.all([
      history(id, basis),
      withdrawnFigures(id),
      change ? history(id, basis, change) : undefined,
    ]);
    return { cells, withdrawn: new Set(withdrawn.map(placeOf)), changed: changed?.cells, basis };
  }, [id, basis, change]);
  function show({ cells, withdrawn, changed, basis }: NonNullable<typeof loading.data>) {
    const shown = cells.filter((cell) => isOnSheet(cell) || withdrawn.has(placeOf(cell)));
    if (shown.length === 0) return <Empty>{say('nothing_read_such_period')}</Empty>;
    const ends = unique(shown.map(({ period_end }) => period_end!)).sort();
    // Share prices run on after the last report, in columns that hold little else.
    const lastReported = ends.findLast((end) => shown.some((cell) => cell.period_end === end && !cell.price_date));
    const byPlace = (own: Cell[]) => new Map(own.map((cell) => [placeOf(cell), cell]));
    const rows = { ends, cells: byPlace(cells), changed: changed && byPlace(changed) };
    const lacksFlows =
      !shown.some(({ months }) => months) && cells.some((cell) => !isFigure(cell) && cell.missing === 'other_span');
    return (
      <>
        {lacksFlows && <p class="hint">{say('flows_in_other_span')}</p>}
        <Grid class="sheet" opensAtEnd={basis}>
          <thead>
            <tr>
              <th scope="col">{say('metric')}</th>
              {ends.map((end) => (
                <th scope="col" class="number" data-opens={end === lastReported || undefined}>
                  {basis === 'year' && end.includes('-12-') ? end.slice(0, 4) : quarterOf(end)}
                </th>
              ))}
            </tr>
          </thead>
          {underHeadings(metrics.filter(({ key }) => shown.some(({ metric }) => metric === key))).map(
            ([heading, own]) => (
              <tbody key={heading}>
                <HeadingRow text={heading} columns={ends.length} />
                {own.map((metric) => (
                  <Row key={metric.key} metric={metric} {...rows} />
                ))}
              </tbody>
            ),
          )}
        </Grid>
        <Legend note={say('split_legend')} />
      </>
    );
  }
  return <Loaded from={loading}>{show}</Loaded>;
}

export function Charts({ id, basis }: { id: string; basis: string }) {
  const loading = useData(() => history(id, basis), [id, basis]);
  function show({ cells, query }: Figures) {
    const figures = cells.filter(isOnSheet).sort((a, b) => a.period_end.localeCompare(b.period_end));
    if (figures.length === 0) return <Empty>{say('nothing_read_such_period')}</Empty>;
    const byMetric = groupBy(figures, ({ metric }) => metric);
    return underHeadings(metrics.filter(({ key }) => byMetric.has(key))).map(([heading, own]) => (
      <section key={heading}>
        <h2>{heading}</h2>
        <div class="charts">
          {own.map((metric) => (
            <LineChart
              key={metric.key}
              metric={metric}
              figures={byMetric.get(metric.key)!}
              span={[figures[0]!, figures.at(-1)!]}
              quartersPerStep={query.series!.step_months / 3}
            />
          ))}
        </div>
      </section>
    ));
  }
  return <Loaded from={loading}>{show}</Loaded>;
}

import type { Figure } from '../../domain/figures/cell.js';
import { exact, type MetricInfo, unitOf } from '../figures.js';
import { Empty } from '../ui/controls.js';
import { language, say } from '../words.js';
import { axisOf, Plot, type Point, Rules } from './plot.js';

const [WIDEST, MARGINS, HEIGHT, LEFT, TOP, BOTTOM, LETTER] = [760, 52, 340, 52, 26, 300, 5.9];

/** A name stands beside its point, and is left out where it would cover another. */
function Names({ points, width }: { points: Point[]; width: number }) {
  const taken: { left: number; right: number; y: number }[] = [];
  const names = points.map(({ x, y, figure: { company } }) => {
    const length = company.length * LETTER;
    const left = x + 8 + length > width ? x - 8 - length : x + 8;
    if (taken.some((other) => Math.abs(other.y - y) < 11 && other.left < left + length && left < other.right))
      return null;
    taken.push({ left, right: left + length, y });
    return (
      <text x={left > x ? left : x - 8} y={y + 3.5} class="name" text-anchor={left > x ? 'start' : 'end'}>
        {company}
      </text>
    );
  });
  return <>{names}</>;
}

const titleOf = (metric: MetricInfo, { currency }: Figure): string =>
  [metric.name[language()], unitOf(metric, currency)].filter(Boolean).join(', ');

/** One point a company. */
export function ScatterPlot({ across, up, pairs }: { across: MetricInfo; up: MetricInfo; pairs: [Figure, Figure][] }) {
  if (pairs.length === 0) return <Empty>{say('no_company_both_figures')}</Empty>;
  const width = Math.min(WIDEST, innerWidth - MARGINS);
  const x = axisOf(
    across,
    pairs.map(([own]) => own),
    [LEFT, width - 20],
  );
  const y = axisOf(
    up,
    pairs.map(([, own]) => own),
    [BOTTOM, TOP],
  );
  const points = pairs
    .map(([a, b]) => ({
      x: x.at(a.value),
      y: y.at(b.value),
      figure: b,
      text: `${a.company}: ${exact(a)}, ${exact(b)}`,
    }))
    .sort((a, b) => a.x - b.x);
  return (
    <figure class="chart card scatter">
      <Plot name={say('scatter_plot')} size={[width, HEIGHT]} points={points} radius={4.5}>
        <Rules axis={y} left={LEFT} right={width - 20} />
        {x.ticks.map((tick) => (
          <>
            <line x1={x.at(tick)} x2={x.at(tick)} y1={TOP} y2={BOTTOM} />
            <text x={x.at(tick)} y={BOTTOM + 15} text-anchor="middle">
              {x.label(tick)}
            </text>
          </>
        ))}
        <text x={0} y={10}>
          {titleOf(up, pairs[0]![1])}
        </text>
        <text x={width} y={HEIGHT - 4} text-anchor="end">
          {titleOf(across, pairs[0]![0])}
        </text>
        <Names points={points} width={width} />
      </Plot>
    </figure>
  );
}

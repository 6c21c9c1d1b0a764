import type { Figure } from '../../domain/figures/cell.js';
import { groupBy } from '../../domain/lists.js';
import { exact, type MetricInfo, rounded, unitOf } from '../figures.js';
import { language, quarterOf } from '../words.js';
import { axisOf, Plot, Rules } from './plot.js';

const [WIDTH, HEIGHT, LEFT] = [250, 104, 46];

const isAmount = ({ unit }: MetricInfo): boolean => !['percent', 'multiple', 'years'].includes(unit);

const quarterIndex = ({ period_end }: Figure): number =>
  Number(period_end.slice(0, 4)) * 4 + Math.ceil(Number(period_end.slice(5, 7)) / 3);

interface Props {
  metric: MetricInfo;
  figures: Figure[];
  span: [first: Figure, last: Figure];
  quartersPerStep: number;
}

/** A metric over time. The line breaks at a missing period. Figures in an earlier currency are left out. */
export function LineChart({ metric, figures, span: [first, last], quartersPerStep }: Props) {
  const latest = figures.at(-1)!;
  const alike = figures.filter(({ currency }) => currency === latest.currency);
  const axis = axisOf(metric, alike, [HEIGHT - 18, 8], isAmount(metric));
  const step = (WIDTH - LEFT - 8) / (quarterIndex(last) - quarterIndex(first) || 1);
  const points = alike.map((figure) => ({
    x: LEFT + 4 + step * (quarterIndex(figure) - quarterIndex(first)),
    y: axis.at(figure.value),
    figure,
    text: `${quarterOf(figure.period_end)}: ${exact(figure)}`,
  }));
  const stretches = groupBy(points.entries(), ([index, { figure }]) => quarterIndex(figure) - index * quartersPerStep);
  return (
    <figure class="chart card" data-metric={metric.key}>
      <figcaption>
        <span>{metric.name[language()]}</span>
        <b>
          {rounded(latest.value, metric)} {unitOf(metric, latest.currency)}
          <small>{quarterOf(latest.period_end)}</small>
        </b>
      </figcaption>
      <Plot name={metric.name[language()]} size={[WIDTH, HEIGHT]} points={points} radius={2.6}>
        <Rules axis={axis} left={LEFT} right={WIDTH} />
        {[...stretches.values()].map((stretch) => (
          <polyline points={stretch.map(([, { x, y }]) => `${x},${y}`).join(' ')} />
        ))}
        <text x={LEFT} y={HEIGHT - 3}>
          {quarterOf(first.period_end)}
        </text>
        <text x={WIDTH} y={HEIGHT - 3} text-anchor="end">
          {quarterOf(last.period_end)}
        </text>
      </Plot>
    </figure>
  );
}

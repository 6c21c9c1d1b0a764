// The ways that one figure is set.
import { marksText, notesText } from '../../domain/ask/wording.js';
import {
  type Cell,
  type Change,
  type Figure,
  type Gap,
  noteOn,
  shownIn,
  withCaveatsAlone,
} from '../../domain/figures/cell.js';
import { changeText, metricName, metricOf, rounded, styleOf, toneOf, unitOf } from '../figures.js';
import { causeOf } from '../gaps.js';
import { showFigure } from '../panel/evidence.js';
import { dotted, language, monthsText, nameOf, say } from '../words.js';

export const Value = ({ figure, largest }: { figure: Figure; largest?: number }) => (
  <span class={styleOf(figure)}>
    {rounded(figure.value, metricOf(figure.metric), largest)}
    {noteOn(figure, 'split_adjusted') && '*'}
  </span>
);

/** A change from or to a flagged figure is neither good nor bad. */
export function Delta({ metric, change }: { metric: string; change?: Change | null }) {
  if (!change) return null;
  const style = change.marks?.includes('flagged') ? 'flagged' : toneOf(metric, change);
  return (
    <span class={`delta ${style}`} title={change.marks && marksText(change.marks, language())}>
      {changeText(change, metricOf(metric))}
    </span>
  );
}

const sourceOf = ({ months, source, origin }: Figure): string =>
  dotted(months !== null && monthsText(months), source ? `${say('page_short')} ${source.page}` : nameOf(origin));

function Tile({ cell }: { cell: Cell }) {
  const [figure, metric] = [shownIn(cell), metricOf(cell.metric)];
  const open = () => showFigure(figure ?? { ...cell, period_end: cell.period_end! });
  return (
    <button class="tile" data-metric={metric.key} title={metric.definition[language()]} onClick={open}>
      <span class="name">{metricName(cell.metric)}</span>
      <span class="amount">
        {figure ? <Value figure={figure} /> : <span class="soft">–</span>}{' '}
        <small>{figure && unitOf(metric, figure.currency)}</small>
      </span>
      <span class="cite">
        {figure
          ? dotted(sourceOf(figure), ...notesText(withCaveatsAlone(figure), metric, language()))
          : causeOf(cell as Gap)}
      </span>
    </button>
  );
}

/** A row of large figures, each of which opens its evidence. */
export const Tiles = ({ cells }: { cells: Cell[] }) => (
  <div class="tiles">
    {cells.map((cell) => (
      <Tile key={cell.metric} cell={cell} />
    ))}
  </div>
);

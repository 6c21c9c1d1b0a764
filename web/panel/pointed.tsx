// What a clicked number would give the figure, shown before anything is stored.
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Evidence } from '../../domain/figures/evidence.js';
import type { PlacedFigure } from '../../domain/figures/places.js';
import { post } from '../api.js';
import { exact, metricName } from '../figures.js';
import { useData } from '../state.js';
import { Problem } from '../ui/controls.js';
import { dotted, nameOf, quarterOf, say } from '../words.js';
import { slotQuery } from './candidates.js';
import type { Decider } from './decide.js';
import type { ClickedNumber } from './page-numbers.js';

interface Props {
  evidence: Evidence;
  clicked: ClickedNumber;
  decider: Decider;
  onDone: () => void;
}

export function Pointed({ evidence, clicked, decider, onDone }: Props) {
  const { metric, period_end, basis } = evidence;
  const [negated, setNegated] = useState(false);
  const place = { report_id: clicked.report_id, page: clicked.page, box: clicked.box, negated };
  const { data, error, isStale } = useData(
    () => post<PlacedFigure>('/corrections/place-preview', { ...slotQuery(evidence), place }),
    [place],
  );
  const figure = isStale ? undefined : data;
  const [frame, use] = [useRef<HTMLDivElement>(null), useRef<HTMLButtonElement>(null)];
  useLayoutEffect(() => {
    frame.current!.scrollIntoView({ block: 'nearest' });
    use.current?.focus({ preventScroll: true });
  }, [figure, error]);
  const store = () => decider.run(() => decider.send({ action: 'pick', place }).then(onDone));
  return (
    <div class="preview" ref={frame} role="group" aria-label={say('clicked_number')}>
      <p>{`${dotted(clicked.label, clicked.header, `${say('page_short')} ${clicked.page}`)}: ${clicked.printed}`}</p>
      {figure && (
        <p>
          {dotted(metricName(metric), quarterOf(period_end), nameOf(basis).toLowerCase())}:{' '}
          <strong>{exact({ ...figure, metric })}</strong>
        </p>
      )}
      {figure?.is_other_period && <p class="error">{say('column_of_other_period')}</p>}
      {figure?.is_passed_over && <p class="error">{say('number_passed_over')}</p>}
      {figure?.is_unit_assumed && <p class="error">{say('unit_is_assumed')}</p>}
      <Problem error={error} />
      <div class="bar">
        {figure && (
          <button ref={use} class="primary" onClick={(event) => event.detail < 2 && store()}>
            {say('use_this_number')}
          </button>
        )}
        <button onClick={onDone}>{say('cancel')}</button>
        <label>
          <input type="checkbox" checked={negated} onChange={() => setNegated(!negated)} /> {say('opposite_sign')}
        </label>
      </div>
    </div>
  );
}

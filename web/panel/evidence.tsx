import { useRef, useState } from 'preact/hooks';
import { type Figure, type Gap, isFigure, noteOn } from '../../domain/figures/cell.js';
import type { FactKey } from '../../domain/figures/fact-id.js';
import type { Evidence } from '../../domain/figures/evidence.js';
import { isSeriesId } from '../../domain/figures/printed-rows.js';
import { get } from '../api.js';
import { exact, metricName, metricOf, styleOf } from '../figures.js';
import { useData } from '../state.js';
import { LinkButton } from '../ui/controls.js';
import { Loaded } from '../ui/loaded.js';
import { dotted, nameOf, quarterOf, say } from '../words.js';
import { Candidates, rivalsOf, slotQuery } from './candidates.js';
import { Decide, useDecider } from './decide.js';
import { Details, Inputs, Proof } from './details.js';
import { FigurePages } from './figure-pages.js';
import { NoValue } from './gap.js';
import { type MemberKey, MemberPanel } from './member.js';
import { NearRows } from './near-rows.js';
import type { Spot } from './page-image.js';
import { openPanel } from './panel.js';
import { RowPanel } from './row.js';

/** A figure's key, with whatever else the cell or row that was clicked holds. */
type Clicked = FactKey &
  Partial<Pick<Figure, 'notes' | 'currency'> & Pick<Gap, 'missing'>> & {
    value?: number | null;
    restated_value?: number;
  };

/** Where a later report prints the figure anew, if that is what was clicked. */
function restatementOf({ candidates, fact }: Evidence, clicked: Clicked) {
  const isRestatement = clicked.notes && noteOn(clicked as Figure, 'restated')?.value === clicked.value;
  const restated = clicked.restated_value ?? (isRestatement ? clicked.value : undefined);
  return candidates.findLast(({ accepted, value }) => accepted && value === restated && value !== fact?.value);
}

function FigureEvidence({ evidence, clicked }: { evidence: Evidence; clicked: Clicked }) {
  const { cell, fact, price, company, period_end, basis, metric } = evidence;
  const decider = useDecider('/corrections', slotQuery(evidence));
  const [lookedAt, setLookedAt] = useState<Spot>();
  const picture = useRef<HTMLDivElement>(null);
  // A typed or missing figure has no page of its own, and is shown by what the report printed.
  const own =
    fact?.report_id && fact.page ? (fact as Spot) : fact?.origin === 'derived' ? undefined : rivalsOf(evidence)[0];
  const restated = restatementOf(evidence, clicked);
  const spot = lookedAt ?? restated ?? own;
  const gap = cell && !isFigure(cell) ? cell : clicked.missing && (clicked as Gap);
  const takesDecision = !metricOf(metric).stands_in && !cell?.price_date;
  function look(next: Spot): void {
    setLookedAt(next);
    picture.current?.scrollIntoView({ block: 'nearest' });
  }
  return (
    <>
      <p class="soft">{dotted(company, quarterOf(period_end), price?.price_date ?? nameOf(basis))}</p>
      {fact ? (
        <p>
          <span class={`big ${styleOf(fact)}`}>{exact({ ...fact, value: fact.split_adjusted_value })}</span>{' '}
          <span class="tag">{nameOf(evidence.imported && !price ? 'imported' : fact.origin)}</span>
        </p>
      ) : (
        <NoValue gap={gap} />
      )}
      {restated && (
        <p class="cause">
          <LinkButton onClick={() => look(restated)}>{say('restated_to', { value: exact(restated) })}</LinkButton>
          {own && [' · ', <LinkButton onClick={() => look(own)}>{say('first_printed')}</LinkButton>]}
        </p>
      )}
      <div ref={picture}>
        <FigurePages {...{ evidence, spot, look }} decider={takesDecision ? decider : undefined} />
      </div>
      {!fact && !gap?.is_withdrawn && <NearRows slot={evidence} open={showFigure} />}
      <Details evidence={evidence} />
      <Inputs evidence={evidence} open={showFigure} />
      <Proof evidence={evidence} look={look} />
      {takesDecision && (
        <>
          <Decide
            {...{ decider, metric }}
            currency={evidence.currency}
            hasValue={Boolean(fact)}
            corrections={evidence.corrections}
          />
          <Candidates {...{ evidence, decider, look }} />
        </>
      )}
    </>
  );
}

function FigurePanel({ slot }: { slot: Clicked }) {
  const { price_date, months } = slot;
  const currency = slot.notes?.some(({ code }) => code === 'converted') ? slot.currency : undefined;
  const loading = useData(() => get<Evidence>('/evidence', { ...slotQuery(slot), price_date, months, currency }));
  return <Loaded from={loading}>{(evidence) => <FigureEvidence evidence={evidence} clicked={slot} />}</Loaded>;
}

/** These have no evidence to look at. */
const isBare = ({ missing, period_end }: Clicked): boolean =>
  !period_end || missing === 'no_price' || missing === 'other_currency' || missing === 'no_report';

/** Opens what stands behind a figure, or behind a member of a breakdown. */
export function showFigure(key: FactKey | MemberKey): void {
  if ('member' in key)
    openPanel(dotted(metricName(key.metric), key.member), <MemberPanel slot={key} open={showFigure} />);
  else if (isSeriesId(key.metric)) {
    const name = metricName(key.metric);
    openPanel(name === key.metric ? say('row') : name, <RowPanel slot={key} />);
  } else openPanel(metricName(key.metric), isBare(key) ? <NoValue gap={key as Gap} /> : <FigurePanel slot={key} />);
}

import { useRef, useState } from 'preact/hooks';
import type { Figure } from '../../domain/figures/cell.js';
import type { FactKey } from '../../domain/figures/fact-id.js';
import type { Evidence } from '../../domain/figures/evidence.js';
import { get } from '../api.js';
import { exact, metricName, metricOf, styleOf } from '../figures.js';
import { useData } from '../state.js';
import { Loaded } from '../ui/loaded.js';
import { dotted, nameOf, quarterOf, say } from '../words.js';
import { Candidates, rivalsOf, slotQuery } from './candidates.js';
import { Decide, useDecider } from './decide.js';
import { Details, Inputs, Proof } from './details.js';
import { type MemberKey, MemberPanel } from './member.js';
import { PageImage, type Spot } from './page-image.js';
import { openPanel } from './panel.js';

function FigureEvidence({ evidence }: { evidence: Evidence }) {
  const { fact, price, company, period_end, basis, metric } = evidence;
  const decider = useDecider('/corrections', slotQuery(evidence));
  const [lookedAt, setLookedAt] = useState<Spot>();
  const picture = useRef<HTMLDivElement>(null);
  // A typed or missing figure has no page of its own, and is shown by what the report printed.
  const own =
    fact?.report_id && fact.page ? (fact as Spot) : fact?.origin === 'derived' ? undefined : rivalsOf(evidence)[0];
  const spot = lookedAt ?? own;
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
        <p class="big soft">{say('no_value')}</p>
      )}
      <div ref={picture}>{spot && <PageImage report_id={spot.report_id} page={spot.page} box={spot.box} />}</div>
      <Details evidence={evidence} />
      <Inputs evidence={evidence} open={showFigure} />
      <Proof evidence={evidence} look={look} />
      {!metricOf(metric).stands_in && !evidence.cell?.price_date && (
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

function FigurePanel({ slot }: { slot: FactKey & Partial<Pick<Figure, 'notes' | 'currency'>> }) {
  const { price_date, months } = slot;
  const currency = slot.notes?.some(({ code }) => code === 'converted') ? slot.currency : undefined;
  const loading = useData(() => get<Evidence>('/evidence', { ...slotQuery(slot), price_date, months, currency }));
  return <Loaded from={loading}>{(evidence) => <FigureEvidence evidence={evidence} />}</Loaded>;
}

/** Opens what stands behind a figure, or behind a member of a breakdown. */
export function showFigure(key: FactKey | MemberKey): void {
  if ('member' in key)
    openPanel(dotted(metricName(key.metric), key.member), <MemberPanel slot={key} open={showFigure} />);
  else openPanel(metricName(key.metric), <FigurePanel slot={key} />);
}

// The candidates that lost, and what picking one of them would change.
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { PickPreview } from '../../domain/mart/decisions.js';
import type { Evidence } from '../../domain/figures/evidence.js';
import type { StoredCandidate } from '../../domain/mart/types.js';
import { post } from '../api.js';
import { exact } from '../figures.js';
import { LinkButton } from '../ui/controls.js';
import { List } from '../ui/tables.js';
import { nameOf, quarterOf, say, why } from '../words.js';
import { type Decider, Keyed } from './decide.js';
import type { Spot } from './page-image.js';
import { Part } from './panel.js';

const KEYED_CANDIDATES = 9;

export const slotQuery = ({
  company_id,
  period_end,
  metric,
  basis,
}: Pick<Evidence, 'company_id' | 'period_end' | 'metric' | 'basis'>) => ({
  company: company_id,
  period: period_end,
  metric,
  basis,
});

export const rivalsOf = ({ candidates, fact }: Evidence): StoredCandidate[] =>
  candidates.filter(({ report_id, box }) => report_id !== fact?.report_id || box.join() !== fact.box?.join());

type Pending = PickPreview & { picked: StoredCandidate };

function Preview({ pending, onApply, onCancel }: { pending: Pending; onApply: () => void; onCancel: () => void }) {
  const { picked, label, changes } = pending;
  const apply = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => apply.current!.focus(), [pending]);
  return (
    <div class="preview" role="group" aria-label={say('pick_changes_more', { value: exact(picked) })}>
      <p>
        <strong>{say('pick_changes_more', { value: exact(picked) })}</strong>
      </p>
      {label && <p>{say('pick_teaches', { label })}</p>}
      {changes.length > 0 && (
        <List
          columns={[['Period'], [say('now'), 'number'], [say('becomes'), 'number'], [say('source'), 'wide']]}
          rows={changes.map(({ period_end, basis, before, value, currency, through }) => [
            basis === 'instant' ? quarterOf(period_end) : `${quarterOf(period_end)}, ${nameOf(basis).toLowerCase()}`,
            before === null ? '–' : exact({ ...picked, value: before }),
            exact({ ...picked, value, currency }),
            say(through === 'row' ? 'same_row' : 'by_the_label'),
          ])}
        />
      )}
      <p class="soft">{say('derived_figures_follow')}</p>
      <div class="bar">
        <button ref={apply} class="primary" onClick={(event) => event.detail < 2 && onApply()}>
          {say('apply')}
        </button>
        <button onClick={onCancel}>{say('cancel')}</button>
      </div>
    </div>
  );
}

export function Candidates({
  evidence,
  decider,
  look,
}: {
  evidence: Evidence;
  decider: Decider;
  look: (spot: Spot) => void;
}) {
  const [pending, setPending] = useState<Pending>();
  const rivals = rivalsOf(evidence);
  if (rivals.length === 0) return null;

  async function pick({ report_id, ordinal }: StoredCandidate): Promise<void> {
    await decider.send({ action: 'pick', candidate: { report_id, ordinal } });
    setPending(undefined);
  }
  async function consider(picked: StoredCandidate): Promise<void> {
    const candidate = { report_id: picked.report_id, ordinal: picked.ordinal };
    const preview = await post<PickPreview>('/corrections/preview', { ...slotQuery(evidence), candidate });
    if (preview.label || preview.changes.length) setPending({ ...preview, picked });
    else await pick(picked);
  }
  return (
    <Part title={say('other_candidates')}>
      {pending && (
        <Preview
          pending={pending}
          onApply={() => decider.run(() => pick(pending.picked))}
          onCancel={() => setPending(undefined)}
        />
      )}
      <List
        columns={[[say('value'), 'number'], [say('why_not_chosen')], ['', 'number']]}
        rows={rivals.map((own, index) => [
          exact(own),
          <>
            <LinkButton onClick={() => look(own)}>{`${own.label}, ${say('page_short')} ${own.page}`}</LinkButton>
            <div class="soft">{own.accepted ? say('accepted_own_report') : why().verdict(own)}</div>
          </>,
          <Keyed
            shortcut={index < KEYED_CANDIDATES ? String(index + 1) : undefined}
            onClick={() => decider.run(() => consider(own))}
          >
            {say('use')}
          </Keyed>,
        ])}
      />
    </Part>
  );
}

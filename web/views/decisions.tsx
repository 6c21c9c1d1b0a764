// Every decision, the newest first, each with Undo.
import type { ListedDecision } from '../../domain/mart/decisions.js';
import { get } from '../api.js';
import { outcomeOf, subjectOf, undo } from '../decisions.js';
import { showDecided } from '../panel/commitment.js';
import { showFigure } from '../panel/evidence.js';
import { useData } from '../state.js';
import { ActionButton, Head, LinkButton, Notice } from '../ui/controls.js';
import { Loaded } from '../ui/loaded.js';
import { List, type ListRow } from '../ui/tables.js';
import { dotted, nameOf, quarterOf, say, when } from '../words.js';

function rowOf(decision: ListedDecision): ListRow {
  const { id, company, period_end, basis, member, label, others, reason, created_at, undone_at } = decision;
  const { company_id, metric, currency, quoted } = decision;
  const slot = { company_id, period_end, metric, basis };
  const open = () =>
    quoted ? showDecided(metric, quoted) : showFigure(member ? { ...slot, ...member, company, currency } : slot);
  return {
    key: id,
    class: undone_at ? 'undone' : undefined,
    cells: [
      when(created_at),
      <>
        <LinkButton onClick={open}>{subjectOf(decision)}</LinkButton>
        <div class="soft">{dotted(company, quarterOf(period_end), basis !== 'instant' && nameOf(basis))}</div>
      </>,
      <>
        <span class="outcome">{outcomeOf(decision)}</span>
        <div class="soft">
          {dotted(
            label && say('taught_label', { label }),
            others > 0 && say('settled_others', { count: others }),
            reason,
          )}
        </div>
      </>,
      undone_at ? (
        <span class="tag">{say('undone')}</span>
      ) : (
        <ActionButton action={() => undo(decision)}>{say('undo')}</ActionButton>
      ),
    ],
  };
}

export function DecisionsView() {
  return (
    <Loaded from={useData(() => get<ListedDecision[]>('/decisions'))}>
      {(decisions) =>
        decisions.length ? (
          <>
            <Head title={say('decisions')} note={say('decisions_explained')} />
            <List
              id="decisions"
              columns={[[say('made'), 'wide'], [say('metric')], [say('decision')], ['', 'number']]}
              rows={decisions.map(rowOf)}
            />
          </>
        ) : (
          <Notice title={say('no_decisions_yet')}>{say('decisions_explained')}</Notice>
        )
      }
    </Loaded>
  );
}

import { rowName, rowValueText, type SeriesFact } from '../../domain/figures/printed-rows.js';
import type { Slot } from '../../domain/mart/types.js';
import { get } from '../api.js';
import { seriesSlot, styleOf } from '../figures.js';
import { useData } from '../state.js';
import { LinkButton } from '../ui/controls.js';
import { List } from '../ui/tables.js';
import { dotted, language, monthsText, say } from '../words.js';
import { Part } from './panel.js';

/** The printed rows that are most like a figure that was not found. */
export function NearRows({ slot, open }: { slot: Slot; open: (slot: Slot) => void }) {
  const { company_id, metric, period_end, basis } = slot;
  const path = `/companies/${encodeURIComponent(company_id)}/nearest-rows`;
  const { data: facts } = useData(() => get<SeriesFact[]>(path, { metric, period_end, basis }));
  if (!facts?.length) return null;
  const rows = facts.map((fact) => [
    <>
      <LinkButton onClick={() => open(seriesSlot(fact))}>{rowName(fact)}</LinkButton>
      <div class="soft">{dotted(fact.table_title, fact.months !== null && monthsText(fact.months))}</div>
    </>,
    <span class={styleOf(fact)}>{rowValueText(fact, language())}</span>,
    fact.page,
  ]);
  return (
    <Part title={say('near_rows')}>
      <p class="soft">{say('near_rows_explained')}</p>
      <List id="near-rows" columns={[[say('row')], [say('value'), 'number'], [say('page'), 'number']]} rows={rows} />
    </Part>
  );
}

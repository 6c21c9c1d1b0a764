// A figure of a printed row: its place on the page, and correcting it.
import type { Evidence } from '../../domain/figures/evidence.js';
import { rowValueText } from '../../domain/figures/printed-rows.js';
import type { Slot } from '../../domain/mart/types.js';
import { get } from '../api.js';
import { knowSeries, styleOf } from '../figures.js';
import { useData } from '../state.js';
import { Loaded } from '../ui/loaded.js';
import { Facts } from '../ui/tables.js';
import { dotted, language, nameOf, say } from '../words.js';
import { slotQuery } from './candidates.js';
import { Decide, useDecider } from './decide.js';
import { PageImage } from './page-image.js';

function RowEvidence({ evidence }: { evidence: Evidence }) {
  const { metric, currency, corrections } = evidence;
  const row = evidence.row!;
  const { value, origin, report_id, page, box } = row;
  const decider = useDecider('/corrections', slotQuery(evidence));
  const isPrinted = origin !== 'derived' && report_id !== null && page !== null;
  knowSeries(row);
  return (
    <>
      <p class="soft">{dotted(row.company, row.quarter, nameOf(row.basis))}</p>
      {value === null ? (
        <p class="big soft">{say('not_reported')}</p>
      ) : (
        <p>
          <span class={`big ${styleOf(row)}`}>{rowValueText({ ...row, value }, language())}</span>{' '}
          <span class="tag">{nameOf(origin)}</span>
        </p>
      )}
      {isPrinted ? <PageImage {...{ report_id, page, box }} /> : <p class="cause">{say('row_is_derived')}</p>}
      <Facts
        rows={[
          [say('row_table'), dotted(row.table_title, row.section, row.scope !== 'group' && say(`scope_${row.scope}`))],
          [say('printed'), isPrinted && `${row.printed_label}: ${row.printed}`],
          [say('proof'), row.proof && nameOf(row.proof)],
          [say('flags'), row.flags.join('; ')],
        ]}
      />
      {isPrinted && <Decide {...{ decider, metric, currency, corrections }} hasValue={false} />}
    </>
  );
}

export function RowPanel({ slot }: { slot: Slot }) {
  const loading = useData(() => get<Evidence>('/evidence', { ...slotQuery(slot) }));
  return <Loaded from={loading}>{(evidence) => <RowEvidence evidence={evidence} />}</Loaded>;
}

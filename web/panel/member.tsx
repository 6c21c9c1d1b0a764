import { fileName } from '../../domain/display/format.js';
import {
  BREAKDOWN_NAMES,
  type BreakdownTable,
  type Member,
  type MemberEvidence,
} from '../../domain/figures/breakdown.js';
import type { Slot } from '../../domain/mart/types.js';
import { get, remove } from '../api.js';
import { toast } from '../decisions.js';
import { exact, metricName, styleOf } from '../figures.js';
import { reload, useData } from '../state.js';
import { LinkButton } from '../ui/controls.js';
import { Loaded } from '../ui/loaded.js';
import { Facts, List } from '../ui/tables.js';
import { dotted, language, nameOf, quarterOf, say, why } from '../words.js';
import { slotQuery } from './candidates.js';
import { Decide, useDecider } from './decide.js';
import { reasonList } from './details.js';
import { PageImage } from './page-image.js';
import { Part } from './panel.js';

export type MemberKey = Slot & Pick<Member, 'company' | 'breakdown' | 'member' | 'currency'> & { split: number | null };

type Open = (member: MemberKey) => void;

function WholeTable({ table, member, open }: { table: BreakdownTable; member: Member | null; open: Open }) {
  const { members, total } = table;
  const rows = members.map((own) => ({
    isCurrent: own.member_key === member?.member_key,
    cells: [<LinkButton onClick={() => open(own)}>{own.member}</LinkButton>, exact(own)],
  }));
  const foot = total
    ? [{ class: 'total', cells: [total.label || say('total'), exact({ ...table, value: total.value })] }]
    : [];
  return (
    <Part title={BREAKDOWN_NAMES[table.breakdown][language()]}>
      <List columns={[[say('row')], [say('value'), 'number']]} rows={[...rows, ...foot]} />
      {total?.tied_to && <p class="soft">{say('total_equals', { metric: metricName(total.tied_to) })}</p>}
    </Part>
  );
}

export function MemberPanel({ slot, open }: { slot: MemberKey; open: Open }) {
  const query = { ...slotQuery(slot), member: slot.member, breakdown: slot.breakdown, split: slot.split ?? undefined };
  const loading = useData(() => get<MemberEvidence>('/breakdowns/evidence', query));
  const decider = useDecider('/breakdowns/corrections', query);
  async function undoLatest(): Promise<void> {
    await remove('/breakdowns/corrections', query);
    toast.set(null);
    reload();
  }
  return (
    <Loaded from={loading}>
      {({ member, table, corrections }) => (
        <>
          <p class="soft">{dotted(slot.company, quarterOf(slot.period_end), nameOf(slot.basis))}</p>
          {member ? (
            <p>
              <span class={`big ${styleOf(member)}`}>{exact(member)}</span>{' '}
              <span class="tag">{nameOf(member.origin)}</span>
            </p>
          ) : (
            <p class="big soft">{say('no_value')}</p>
          )}
          {member?.source && (
            <PageImage report_id={member.source.report_id} page={member.source.page} box={member.source.box} />
          )}
          <Facts
            rows={[
              [say('printed'), member?.source && `${member.source.label}: ${member.source.printed}`],
              [
                say('source'),
                member?.source && `${fileName(member.source.report)}, ${say('page')} ${member.source.page}`,
              ],
              [say('proof'), member?.proof && nameOf(member.proof)],
              [say('flags'), member && reasonList(why().flags(member), 'error')],
            ]}
          />
          {table && <WholeTable {...{ table, member, open }} />}
          <Decide
            {...{ decider, corrections }}
            metric={slot.metric}
            currency={slot.currency}
            hasValue={Boolean(member)}
            onUndo={undoLatest}
          />
        </>
      )}
    </Loaded>
  );
}

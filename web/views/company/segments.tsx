// A company's segments, lease expiries and largest tenants.
import type { Breakdowns, BreakdownTable } from '../../../domain/figures/breakdown.js';
import { groupBy } from '../../../domain/lists.js';
import { get } from '../../api.js';
import { Bar, Ladders } from '../../charts/ladder.js';
import { largestOf, metricName, metricOf, rounded, unitOf } from '../../figures.js';
import { showFigure } from '../../panel/evidence.js';
import { useData } from '../../state.js';
import { Empty } from '../../ui/controls.js';
import { Delta, Value } from '../../ui/figure.js';
import { Loaded } from '../../ui/loaded.js';
import { Grid } from '../../ui/tables.js';
import { dotted, monthsText, quarterOf, say } from '../../words.js';

const largestIn = ({ members }: BreakdownTable): number => largestOf(members.map(({ value }) => value));

function MemberCell({ table, memberKey }: { table: BreakdownTable; memberKey: string }) {
  const member = table.members.find((own) => own.member_key === memberKey);
  if (!member) return <td class="number soft">–</td>;
  return (
    <td class="number" data-metric={table.metric}>
      <button class="plain" onClick={() => showFigure(member)}>
        {member.share !== null && <Bar value={member.value} largest={largestIn(table)} />}
        <Value figure={member} largest={largestIn(table)} />
        {member.change && (
          <small>
            <Delta metric={table.metric} change={member.change} />
          </small>
        )}
      </button>
    </td>
  );
}

/** One way of dividing the company: members down, and metrics across. */
function Split({ tables }: { tables: BreakdownTable[] }) {
  const rows = [
    ...groupBy(
      tables.flatMap(({ members }) => members),
      ({ member_key }) => member_key,
    ).values(),
  ].map((own) => own[0]!);
  const { period_end, is_earlier } = tables[0]!;
  return (
    <Grid class="segments">
      <thead>
        <tr>
          <th scope="col">{dotted(quarterOf(period_end), is_earlier && say('from_earlier_report'))}</th>
          {tables.map(({ metric, currency, months }) => (
            <th scope="col" class="number">
              {metricName(metric)}
              <small>
                {dotted(unitOf(metricOf(metric), currency), months !== null && monthsText(months)) || '\u00a0'}
              </small>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ member, member_key }) => (
          <tr key={member_key}>
            <th scope="row">{member}</th>
            {tables.map((table) => (
              <MemberCell key={table.metric} table={table} memberKey={member_key} />
            ))}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{say('total')}</th>
          {tables.map((table) => (
            <td class="number">
              {table.total ? rounded(table.total.value, metricOf(table.metric), largestIn(table)) : '–'}
            </td>
          ))}
        </tr>
      </tfoot>
    </Grid>
  );
}

export function Segments({ id, period, span }: { id: string; period?: string; span?: string }) {
  const query = { company: id, period, basis: span };
  const loading = useData(() => get<Breakdowns>('/breakdowns', query), [query]);
  function show({ tables }: Breakdowns) {
    const splits = groupBy(
      tables.filter(({ breakdown }) => breakdown === 'segment'),
      ({ split }) => split,
    );
    const hasShares = tables.some(({ breakdown, members }) => breakdown === 'tenant' && members[0]!.share !== null);
    const leases = tables.filter(
      ({ breakdown, metric }) =>
        breakdown === 'lease_expiry' || (breakdown === 'tenant' && !(hasShares && metric === 'share_of_rent')),
    );
    return (
      <>
        <h2>{say('segments')}</h2>
        {[...splits].map(([split, own]) => (
          <Split key={split} tables={own} />
        ))}
        {splits.size ? <p class="legend soft">{say('changes_legend')}</p> : <Empty>{say('no_segments_read')}</Empty>}
        <h2>{say('leases_and_tenants')}</h2>
        {leases.length ? <Ladders tables={leases} /> : <Empty>{say('no_leases_read')}</Empty>}
      </>
    );
  }
  return <Loaded from={loading}>{show}</Loaded>;
}

// A company's segments, lease expiries and largest tenants.
import { Fragment } from 'preact';
import type { Breakdowns, BreakdownTable } from '../../../domain/figures/breakdown.js';
import { BREAKDOWN_KINDS } from '../../../domain/figures/query.js';
import { groupBy, unique } from '../../../domain/lists.js';
import { MEMBER_MEASURES } from '../../../domain/mart/credit-measures.js';
import { get } from '../../api.js';
import { Bar, Ladders } from '../../charts/ladder.js';
import { largestOf, metricName, metricOf, metrics, rounded, unitOf } from '../../figures.js';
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

/** A named quarter stands for its report, as "Latest" does: each table is shown on the shortest span that it is printed for. */
async function loadTables(company: string, period?: string, span?: string): Promise<BreakdownTable[]> {
  const spans = period && !span ? ['quarter', 'ytd', 'r12'] : [span];
  const answers = await Promise.all(spans.map((basis) => get<Breakdowns>('/breakdowns', { company, period, basis })));
  const alike = groupBy(
    answers.flatMap(({ tables }) => tables),
    ({ breakdown, metric }) => `${breakdown} ${metric}`,
  );
  const placeOf = ({ metric }: BreakdownTable) => [...metrics, ...MEMBER_MEASURES].indexOf(metricOf(metric));
  return [...alike.values()]
    .flatMap((own) =>
      unique(own.map(({ split }) => split)).flatMap(
        (split) => own.find((table) => table.split === split && table.basis === own[0]!.basis) ?? [],
      ),
    )
    .sort(
      (a, b) => BREAKDOWN_KINDS.indexOf(a.breakdown) - BREAKDOWN_KINDS.indexOf(b.breakdown) || placeOf(a) - placeOf(b),
    );
}

export function Segments({ id, period, span }: { id: string; period?: string; span?: string }) {
  const loading = useData(() => loadTables(id, period, span), [id, period, span]);
  function show(tables: BreakdownTable[]) {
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
          <Fragment key={split}>
            <Split tables={own} />
            {own.map(
              ({ metric, doubt }) => doubt && <p class="error">{`${metricName(metric)}: ${say(`table_${doubt}`)}`}</p>,
            )}
          </Fragment>
        ))}
        {splits.size ? <p class="legend soft">{say('changes_legend')}</p> : <Empty>{say('no_segments_read')}</Empty>}
        <h2>{say('leases_and_tenants')}</h2>
        {leases.length ? <Ladders tables={leases} /> : <Empty>{say('no_leases_read')}</Empty>}
      </>
    );
  }
  return <Loaded from={loading}>{show}</Loaded>;
}

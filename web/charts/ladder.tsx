import { BREAKDOWN_NAMES, type BreakdownTable } from '../../domain/figures/breakdown.js';
import { largestOf, metricName, metricOf, number, rounded, unitOf } from '../figures.js';
import { showFigure } from '../panel/evidence.js';
import { Value } from '../ui/figure.js';
import { dotted, language, quarterOf, say } from '../words.js';

/** A bar as a share of the longest. */
export const Bar = ({ value, largest }: { value: number; largest: number }) => (
  <span class="track" aria-hidden="true">
    <span
      class={value < 0 ? 'fill negative' : 'fill'}
      style={{ width: `${(100 * Math.abs(value)) / (largest || 1)}%` }}
    />
  </span>
);

/** A breakdown of one metric as bars, each of which opens its evidence. */
export function Ladder({ table }: { table: BreakdownTable }) {
  const { breakdown, members, total, currency, period_end, is_earlier } = table;
  const metric = metricOf(table.metric);
  const largest = largestOf(members.map(({ value }) => value));
  // All other tenants together would dwarf the largest ones.
  const drawn = members.filter(({ is_remainder }) => breakdown !== 'tenant' || !is_remainder);
  const longest = largestOf(drawn.map(({ value }) => value));
  return (
    <figure class="ladder card" data-breakdown={breakdown} data-metric={metric.key}>
      <figcaption>
        <strong>{BREAKDOWN_NAMES[breakdown][language()]}</strong>
        <span class="soft">
          {dotted(
            `${metricName(metric.key)}, ${unitOf(metric, currency)}`,
            quarterOf(period_end),
            is_earlier && say('from_earlier_report'),
          )}
        </span>
      </figcaption>
      {table.doubt && <p class="error">{say(`table_${table.doubt}`)}</p>}
      {members.map((member) => (
        <button
          key={member.member_key}
          class={`rung ${member.is_remainder ? 'remainder' : ''}`}
          onClick={() => showFigure(member)}
        >
          <span>{member.member}</span>
          {drawn.includes(member) ? <Bar value={member.value} largest={longest} /> : <span />}
          <Value figure={member} largest={largest} />
          <span class="soft">{member.share !== null && `${number(member.share, 0)} %`}</span>
        </button>
      ))}
      {total && (
        <div class="rung total">
          <span>{say('total')}</span>
          <span />
          <span>{rounded(total.value, metric, largest)}</span>
          <span />
        </div>
      )}
    </figure>
  );
}

export const Ladders = ({ tables }: { tables: BreakdownTable[] }) => (
  <div class="sections">
    {tables.map((table) => (
      <Ladder key={`${table.breakdown} ${table.metric} ${table.split}`} table={table} />
    ))}
  </div>
);

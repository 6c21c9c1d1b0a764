// The number of shares that a decided figure is counted on.
import type { Services } from '../../adapters/services.js';
import type { Slot } from '../../domain/mart/types.js';
import { atSlot } from '../figures/load.js';
import { freshMarts } from '../mart/fresh.js';

export interface ShareBasis {
  /** The period of the report whose number of shares it is. */
  printed_for: string;
  /** What puts the figure on today's number of shares. Null where no split bears on it. */
  split_factor: number | null;
}

/** That of the report that a decision cites, or else that of the figure which it takes the place of. */
export async function shareBasisOf(services: Services, slot: Slot, reportId: string | null): Promise<ShareBasis> {
  const sql = await freshMarts(services);
  const [basis] = await sql<ShareBasis[]>`
    select printed_for, (
      select round(exp(sum(ln(factor)) * case min(unit) when 'shares' then 1 else -1 end), 12)
      from intermediate.int_splits, staging.stg_metrics
      where company_id = ${slot.company_id} and first_report > printed_for
        and metric = ${slot.metric} and unit in ('shares', 'money_per_share')
    ) as split_factor
    from coalesce(
      (select period_end from raw.reports where id = ${reportId}),
      (select printed_for from intermediate.int_chosen_figures where ${atSlot(sql, slot)}),
      ${slot.period_end}::date
    ) as printed_for`;
  return basis!;
}

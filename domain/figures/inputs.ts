// What a derived fact's evidence lists as its inputs.
import { minBy } from '../lists.js';
import { ENTERPRISE_VALUE } from '../mart/measures.js';
import type { Fact, Input, Slot } from '../mart/types.js';
import { quarterLabel } from '../periods.js';
import type { Figure } from './cell.js';
import type { Evidence } from './evidence.js';
import type { FactKey } from './fact-id.js';

const isFact = ({ report_id, share_class }: Input): boolean => !report_id && !share_class;

/** A ratio's evidence cannot list amounts as its own rows, so it points to the sum that has them. */
const restsOnEnterpriseRows = ({ price_date, metric, derived_from }: Fact): boolean =>
  Boolean(price_date) && metric !== ENTERPRISE_VALUE && !(derived_from ?? []).every(isFact);

/** The keys of the facts that a fact was worked out from. Printed rows that are no facts stay in `derived_from`. */
export function inputKeysOf(fact: Fact): FactKey[] {
  const { company_id, period_end, price_date, derived_from } = fact;
  const keys = (derived_from ?? []).filter(isFact).map((input): FactKey => ({ ...input, company_id }));
  if (!restsOnEnterpriseRows(fact)) return keys;
  return [...keys, { company_id, period_end, metric: ENTERPRISE_VALUE, basis: 'instant', price_date: price_date! }];
}

/** A fact whose printed rows are all amounts: a class of shares stands at its price. */
export function withClassesPriced(fact: Fact): Fact {
  const from = fact.derived_from;
  if (!from || !fact.price_date) return fact;
  if (restsOnEnterpriseRows(fact)) return { ...fact, derived_from: from.filter(isFact) };
  const atPrice = (input: Input): Input => {
    const price = from.find(
      ({ share_class, report_id }) => share_class && share_class === input.share_class && !report_id,
    );
    if (!input.report_id || !price) return input;
    return { ...input, label: `${input.label}: ${input.value} × ${price.value}`, value: input.value! * price.value! };
  };
  return { ...fact, derived_from: from.map(atPrice) };
}

/** A span that is added up from quarters has no row in the mart. This is the row that it would have. */
export function factOfSum({ source: _, notes: __, change: ___, parts = [], ...figure }: Figure): Fact {
  return {
    ...figure,
    quarter: quarterLabel(figure.period_end),
    split_adjusted_value: figure.value,
    derived_from: parts.map(({ metric, basis, period_end }) => ({ metric, basis, period_end })),
    ...{
      report_id: null,
      report: null,
      page: null,
      box: null,
      label: null,
      printed: null,
      tier: null,
      confidence: null,
    },
    ...{ citation: null, derived_yoy_change: null, derived_yoy_change_pct: null },
  };
}

/** A flow is added up from its other spans. Of several years to date, the earliest is the part to take away. */
export function withSigns({ metric }: Slot, inputs: Fact[]): Evidence['inputs'] {
  const isSum = inputs.every((input) => input.metric === metric);
  const toDate = inputs.filter(({ basis }) => basis === 'ytd');
  const earliest = toDate.length > 1 ? minBy(toDate, ({ period_end }) => Date.parse(period_end)) : undefined;
  return inputs.map((input) => ({ ...input, sign: isSum ? (input === earliest ? -1 : 1) : null }));
}

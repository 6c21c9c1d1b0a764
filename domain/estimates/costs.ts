// Reports give a cost a minus, and many estimates do not.
const ALWAYS_COSTS = ['property_expenses', 'central_administration', 'interest_expense'];
const USUAL_COSTS = ['net_financial_items', 'current_tax', 'deferred_tax'];

export const isCost = (metric: string): boolean => ALWAYS_COSTS.includes(metric) || USUAL_COSTS.includes(metric);

interface Typed {
  metric: string;
  value: number;
  hasPlus: boolean;
}

/** One source's values with the reports' signs. What may be an income stays one if it has a plus, or the other costs have a minus. */
export function withCostsNegative<T extends Typed>(typed: T[]): T[] {
  const sure = typed.filter(({ metric }) => ALWAYS_COSTS.includes(metric));
  const witnesses = sure.length ? sure : typed.filter(({ metric }) => isCost(metric));
  const writesMinus = witnesses.some(({ value }) => value < 0);
  const lacksMinus = ({ metric, value, hasPlus }: T) =>
    value > 0 && (ALWAYS_COSTS.includes(metric) || (isCost(metric) && !writesMinus && !hasPlus));
  return typed.map((own) => (lacksMinus(own) ? { ...own, value: -own.value } : own));
}

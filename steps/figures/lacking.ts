// Gives the gaps of derived measures their reasons.
import type { Cell, Gap } from '../../domain/figures/cell.js';
import { endOfInput, type KnownInput, whyLacking } from '../../domain/figures/lacking.js';
import { groupBy, unique } from '../../domain/lists.js';
import { recipesOf } from '../../domain/mart/recipes.js';
import type { Mart } from '../mart/open.js';
import { loadFacts } from './load.js';

const isUnexplained = (cell: Cell): cell is Gap =>
  cell.value === null && cell.missing === 'no_input' && !cell.because && cell.period_end !== null;

/** Changes the cells in place. It asks the database only when there is such a gap. */
export async function explainGaps(mart: Mart, cells: Cell[]): Promise<void> {
  const { catalogue } = mart;
  const ways = [...groupBy(cells.filter(isUnexplained), ({ metric }) => metric)].flatMap(([key, gaps]) => {
    const measure = catalogue.derived.find((own) => own.key === key);
    if (!measure) return [];
    const recipes = recipesOf(measure, catalogue);
    return gaps.map((gap) => ({ gap, measure, recipes, inputs: recipes.flatMap(({ inputs }) => inputs) }));
  });
  const needs = [...groupBy(ways, ({ gap }) => gap.company_id)].map(([company_id, own]) => ({
    company_id,
    metrics: unique(own.flatMap(({ inputs }) => inputs.map(({ metric }) => metric.key))),
    days: unique(own.flatMap(({ gap, inputs }) => inputs.map((input) => endOfInput(gap, input)))),
  }));
  const facts = await loadFacts<KnownInput>(mart, 'group', needs, ['company_id', 'metric', 'period_end', 'months']);
  const known = groupBy(facts, ({ company_id }) => company_id);
  for (const way of ways)
    Object.assign(way.gap, whyLacking(way.gap, way, known.get(way.gap.company_id) ?? [], catalogue.reasons));
}

// Which measures Peers shows. It asks for no others.
import { type Cell, type PeerTable, shownIn } from '../../../domain/figures/cell.js';
import { unique } from '../../../domain/lists.js';
import { comparableTo } from '../../../domain/mart/measures.js';
import { get } from '../../api.js';
import { withdrawnFigures } from '../../decisions.js';
import { type MetricInfo, metrics } from '../../figures.js';

export interface LoadedPeers {
  table: PeerTable;
  /** The measures that were asked for, or undefined for all. */
  metric: string | undefined;
  /** Those of them that have something to show. */
  filled: MetricInfo[];
}

/** What the chart takes for an axis that is not chosen: the first that has figures. */
export const AXES = { x: ['net_debt_to_property_value_pct', 'ltv'], y: ['nrv_discount_pct', 'property_yield'] };
const OWN = `rental_income net_operating_income surplus_ratio income_from_property_management property_value
  occupancy_rate property_yield ltv interest_coverage average_interest_rate epra_nrv_per_share nrv_discount_pct`.split(
  /\s+/,
);
const FEWEST_MAIN = 3;

/** The keys of the choices "own" and "main", which has a comparable measure in place of each of the companies' own ratios. */
function presetOf(choice: string): string[] | undefined {
  if (choice === 'own') return OWN;
  return choice === 'main' ? OWN.map((key) => comparableTo(key, metrics)?.key ?? key) : undefined;
}

export const lacksRate = (cell: Cell): boolean => cell.value === null && cell.missing === 'other_currency';

const named = (keys: (string | undefined)[], among: MetricInfo[]): MetricInfo[] =>
  keys.flatMap((key) => among.find((metric) => metric.key === key) ?? []);

const hasFewMain = (filled: MetricInfo[], preset: string[]): boolean => named(preset, filled).length < FEWEST_MAIN;

/** `choice` is "main", "own", "all", or keys with commas between. Only a column that is chosen by name is shown when it is empty. */
export function chosenOf(filled: MetricInfo[], choice: string): MetricInfo[] {
  const preset = presetOf(choice);
  if (preset) return hasFewMain(filled, preset) ? filled : named(preset, filled);
  return choice === 'all' ? filled : named(choice.split(','), metrics);
}

async function load(query: object, metric: string | undefined): Promise<LoadedPeers> {
  const [table, withdrawn] = await Promise.all([
    get<PeerTable>('/peer-table', { ...query, metric }),
    withdrawnFigures(),
  ]);
  const isWithdrawn = (cell: Cell) =>
    withdrawn.some(
      (own) => own.metric === cell.metric && own.company_id === cell.company_id && own.period_end === cell.period_end,
    );
  const shown = table.cells.filter((cell) => shownIn(cell) ?? (lacksRate(cell) || isWithdrawn(cell)));
  const keys = new Set(shown.map((cell) => cell.metric));
  return { table, metric, filled: metrics.filter(({ key }) => keys.has(key)) };
}

/** The chosen columns and the chart's axes. Companies that have few of the main columns are shown by all that they have. */
export async function loadPeers(query: object, choice: string, axes: (string | undefined)[]): Promise<LoadedPeers> {
  if (choice === 'all') return load(query, undefined);
  const preset = presetOf(choice);
  const wanted = named([...(preset ?? choice.split(',')), ...axes, ...AXES.x, ...AXES.y], metrics);
  const loaded = await load(query, unique(wanted.map(({ key }) => key)).join());
  return preset && hasFewMain(loaded.filled, preset) ? load(query, undefined) : loaded;
}

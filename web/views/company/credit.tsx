// A company's debt: its ratings and own limits, the credit figures, what stress does to them, and the ladders.
import type { Commitment } from '../../../domain/commitments/types.js';
import type { Breakdowns, BreakdownTable } from '../../../domain/figures/breakdown.js';
import { type Figures, shownIn } from '../../../domain/figures/cell.js';
import { get } from '../../api.js';
import { Ladders } from '../../charts/ladder.js';
import { loadCommitments, loadRatings } from '../../commitments.js';
import { useData } from '../../state.js';
import { Empty } from '../../ui/controls.js';
import { Tiles } from '../../ui/figure.js';
import { Loaded } from '../../ui/loaded.js';
import { say } from '../../words.js';
import { CommitmentList, RatingTiles } from './commitments.js';

const DEBT = [
  'interest_bearing_debt',
  'ltv',
  'net_debt_to_property_value_pct',
  'ltv_with_hybrids_pct',
  'secured_ltv',
  'interest_coverage',
  'comparable_interest_coverage',
  'net_debt_to_ebitda',
  'comparable_net_debt_to_ebitda',
  'average_interest_rate',
  'debt_maturity',
  'fixed_interest_period',
  'fixed_rate_share',
];
const STRESS = [
  'debt_due_12m',
  'liquidity',
  'liquidity_cover',
  'interest_coverage_after_100bp',
  'value_fall_to_ltv_60_pct',
];

const SHORT_DEBT = 'short_term_debt';

const LIMITED = [...DEBT, ...STRESS, 'equity_ratio', 'epra_ltv'];

/** The covenants, and then the targets that are about debt. */
const limitsAmong = (all: Commitment[]): Commitment[] => [
  ...all.filter(({ kind }) => kind === 'covenant'),
  ...all.filter(({ kind, metric }) => kind === 'target' && LIMITED.includes(metric!)),
];

/** The balance sheet's short-term debt, where it is more than 1% from what the ladder puts within a year. */
function otherDebtDue(cells: Figures['cells']): Figures['cells'] {
  const due = cells.find(({ metric }) => metric === 'debt_due_12m')?.value;
  const differs = (value: unknown) =>
    typeof value === 'number' && typeof due === 'number' && Math.abs(value - due) > value / 100;
  return cells.filter(({ metric, value }) => metric === SHORT_DEBT && differs(value));
}

const debtFirst = (tables: BreakdownTable[]): BreakdownTable[] =>
  tables.toSorted(
    (a, b) => Number(b.metric === 'interest_bearing_debt') - Number(a.metric === 'interest_bearing_debt'),
  );

export function Credit({ id, period }: { id: string; period?: string }) {
  const query = { company: id, period };
  const loading = useData(
    () =>
      Promise.all([
        get<Figures>('/figures', { ...query, metric: [...DEBT, ...STRESS, SHORT_DEBT].join() }),
        get<Breakdowns>('/breakdowns', query),
        loadCommitments(query),
        loadRatings(query),
      ]),
    [query],
  );
  return (
    <Loaded from={loading}>
      {([{ cells }, { tables }, commitments, ratings]) => {
        const limits = limitsAmong(commitments);
        const unfound = [
          ...(ratings.length ? [] : [say('no_rating_found')]),
          ...(limits.some(({ kind }) => kind === 'covenant') ? [] : [say('no_covenant_found')]),
        ];
        const debt = cells.filter((cell) => DEBT.includes(cell.metric) && shownIn(cell));
        const byBalanceSheet = otherDebtDue(cells);
        const ladders = tables.filter(
          ({ breakdown }) => breakdown === 'debt_maturity' || breakdown === 'interest_maturity',
        );
        return (
          <>
            <h2>{say('ratings_and_limits')}</h2>
            {ratings.length > 0 && <RatingTiles ratings={ratings} />}
            {limits.length > 0 && <CommitmentList id="limits" rows={limits} />}
            {unfound.length > 0 && <p class="soft">{unfound.join(' ')}</p>}
            {debt.length > 0 && <h2>{say('heading_financing')}</h2>}
            <Tiles cells={debt} />
            <h2>{say('liquidity_and_stress')}</h2>
            <Tiles cells={[...byBalanceSheet, ...cells.filter((cell) => STRESS.includes(cell.metric))]} />
            {byBalanceSheet.length > 0 && <p>{say('debt_due_differs')}</p>}
            <h2>{say('maturities')}</h2>
            {ladders.length ? <Ladders tables={debtFirst(ladders)} /> : <Empty>{say('no_ladder_read')}</Empty>}
          </>
        );
      }}
    </Loaded>
  );
}

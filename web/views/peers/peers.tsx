import { type Cell, type Figure, type PeerTable, shownIn } from '../../../domain/figures/cell.js';
import { download, get, getFile, postForFile } from '../../api.js';
import { ScatterPlot } from '../../charts/scatter-plot.js';
import { withdrawnFigures } from '../../decisions.js';
import { type MetricInfo, metricOf, metrics } from '../../figures.js';
import { change, linkTo, place, remember } from '../../place.js';
import { useData } from '../../state.js';
import { ActionButton, anyOf, Empty, Head, type Options } from '../../ui/controls.js';
import { Loaded } from '../../ui/loaded.js';
import { Menu } from '../../ui/menu.js';
import { GroupPicker, NoFigures, Picker, QuarterPicker } from '../../ui/pickers.js';
import { Legend } from '../../ui/tables.js';
import { language, nameOf, say } from '../../words.js';
import { columnOf, inOrder, plainTable } from './columns.js';
import { PeerGrid } from './table.js';

const MAIN = `rental_income net_operating_income surplus_ratio income_from_property_management property_value
  occupancy_rate property_yield ltv interest_coverage average_interest_rate epra_nrv_per_share nrv_discount_pct`.split(
  /\s+/,
);
const FEWEST_MAIN = 3;

const lacksRate = (cell: Cell): boolean => cell.value === null && cell.missing === 'other_currency';

function chosenOf(known: MetricInfo[], choice = 'main'): MetricInfo[] {
  const picked = (choice === 'main' ? MAIN : choice.split(',')).flatMap(
    (key) => known.find((metric) => metric.key === key) ?? [],
  );
  return choice === 'all' || (choice === 'main' && picked.length < FEWEST_MAIN) ? known : picked;
}

function ColumnMenu({ known, chosen }: { known: MetricInfo[]; chosen: MetricInfo[] }) {
  function toggle(metric: MetricInfo): void {
    const next = chosen.includes(metric) ? chosen.filter((own) => own !== metric) : [...chosen, metric];
    change({ columns: next.map(({ key }) => key).join() });
  }
  return (
    <Menu label={say('columns')}>
      <div class="bar">
        <button onClick={() => change({ columns: 'main' })}>{say('main')}</button>
        <button onClick={() => change({ columns: 'all' })}>{say('all')}</button>
      </div>
      {known.map((metric) => (
        <label key={metric.key}>
          <input type="checkbox" checked={chosen.includes(metric)} onChange={() => toggle(metric)} />
          {metric.name[language()]}
        </label>
      ))}
    </Menu>
  );
}

function ExportMenu({ table }: { table: () => object }) {
  const { group, currency } = place.get().params;
  const formats: Options = [
    ['xlsx', 'Excel (XLSX)'],
    ['csv', 'CSV'],
    ['excel-csv', say('csv_swedish_excel')],
    ['jsonl', 'JSON Lines'],
  ];
  const save = (format: string) =>
    download(postForFile('/export', { format, ...table() }), `kvartal.${format.replace('excel-', '')}`);
  const saveWorkbook = () => download(getFile('/workbook', { group, currency }), `${group ?? 'kvartal'}.xlsx`);
  return (
    <Menu label={say('export')}>
      {formats.map(([format, text]) => (
        <ActionButton class="item" action={() => save(format)}>
          {text}
        </ActionButton>
      ))}
      <ActionButton class="item" action={saveWorkbook}>
        {say('workbook_all_periods')}
      </ActionButton>
    </Menu>
  );
}

function Scatter({ table, known }: { table: PeerTable; known: MetricInfo[] }) {
  const comparable = (key: string) => columnOf(metricOf(key), table).comparable;
  const has = (key: string) => comparable(key).length > 1;
  const {
    x = has('ltv') ? 'ltv' : known[0]!.key,
    y = ['nrv_discount_pct', 'property_yield'].find(has) ?? known.at(-1)!.key,
  } = place.get().params;
  const up = comparable(y);
  const pairs = comparable(x).flatMap((one) =>
    up.filter((other) => other.company_id === one.company_id).map((other): [Figure, Figure] => [one, other]),
  );
  const options: Options = known.map(({ key, name }) => [key, name[language()]]);
  return (
    <section class="plot">
      <div class="bar">
        <Picker name="y" label={say('vertical_axis')} options={options} fallback={y} />
        {say('against')}
        <Picker name="x" label={say('horizontal_axis')} options={options} fallback={x} />
      </div>
      <ScatterPlot across={metricOf(x)} up={metricOf(y)} pairs={pairs} />
    </section>
  );
}

export function PeersView() {
  const { period, group, basis = 'r12', columns: choice, sort, order, currency, find = '' } = place.use().params;
  const query = { period, basis, group, currency };
  const everyone = useData(() => Promise.all([get<PeerTable>('/peer-table', query), withdrawnFigures()]), [query]);
  const narrowed = useData(
    async () => (find ? get<PeerTable>('/peer-table', { ...query, find }) : null),
    [query, find],
  );

  function show([all, withdrawn]: NonNullable<typeof everyone.data>) {
    if (all.quarters.length === 0) return <NoFigures />;
    const table = (find && narrowed.data) || all;
    const isWithdrawn = (cell: Cell) =>
      withdrawn.some(
        (own) => own.metric === cell.metric && own.company_id === cell.company_id && own.period_end === cell.period_end,
      );
    const filled = new Set(
      all.cells.filter((cell) => shownIn(cell) ?? (lacksRate(cell) || isWithdrawn(cell))).map(({ metric }) => metric),
    );
    const known = metrics.filter(({ key }) => filled.has(key));
    const chosen = chosenOf(known, choice);
    const columns = chosen.map((metric) => columnOf(metric, table));
    const companies = inOrder(table.companies, columns, sort, order === 'up' ? 1 : -1);
    const bases: Options = ['quarter', 'ytd', 'r12'].map((key) => [key, nameOf(key)]);
    return (
      <>
        <Head title={say('peers')}>
          <input
            type="search"
            aria-label={say('find_a_company')}
            placeholder={say('find_a_company')}
            value={find}
            onInput={({ currentTarget }) => remember({ find: currentTarget.value || undefined })}
          />
          <GroupPicker groups={all.groups} />
          <QuarterPicker quarters={all.quarters} />
          <Picker name="basis" label={say('basis_of_flows')} options={bases} fallback={basis} />
          <Picker
            name="currency"
            label={say('currency')}
            options={anyOf(say('as_reported_currency'), all.currencies)}
          />
          <ColumnMenu {...{ known, chosen }} />
          <ExportMenu table={() => plainTable(companies, columns, basis)} />
        </Head>
        {all.cells.some(lacksRate) && (
          <p class="hint" role="status">
            {say('rates_missing')} <a href={linkTo('manage', { tab: 'prices' })}>{say('exchange_rates')}</a>
          </p>
        )}
        {companies.length ? (
          <PeerGrid {...{ companies, columns }} isLatest={!period} />
        ) : (
          <Empty>{say('no_company_matches')}</Empty>
        )}
        <Legend note={[say('peers_legend'), currency && say('converted_legend')].filter(Boolean).join(' ')} />
        {known.length > 1 && <Scatter {...{ table, known }} />}
      </>
    );
  }
  return <Loaded from={narrowed.error ? { error: narrowed.error } : everyone}>{show}</Loaded>;
}

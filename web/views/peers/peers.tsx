import type { Figure, PeerTable } from '../../../domain/figures/cell.js';
import { download, get, getFile, postForFile } from '../../api.js';
import { ScatterPlot } from '../../charts/scatter-plot.js';
import { type MetricInfo, metricOf, metrics } from '../../figures.js';
import { change, linkTo, place, remember } from '../../place.js';
import { useData } from '../../state.js';
import { ActionButton, anyOf, Empty, Head, type Options } from '../../ui/controls.js';
import { Loaded } from '../../ui/loaded.js';
import { Menu } from '../../ui/menu.js';
import { GroupPicker, Picker, QuarterPicker } from '../../ui/pickers.js';
import { Legend } from '../../ui/tables.js';
import { language, nameOf, say } from '../../words.js';
import { NoFigures } from '../start/start.js';
import { columnOf, inOrder, plainTable } from './columns.js';
import { AXES, chosenOf, lacksRate, type LoadedPeers, loadPeers } from './load.js';
import { PeerGrid } from './table.js';
import { TermChoices, TermFilter } from './term-cells.js';
import { filterIn, inTermOrder, loadTerms, needsOf, passing, termColumnOf, termKeysIn } from './terms.js';

function ColumnMenu({ chosen }: { chosen: MetricInfo[] }) {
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
      <TermChoices />
      {metrics.map((metric) => (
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
  const { x = AXES.x.find(has) ?? known[0]!.key, y = AXES.y.find(has) ?? known.at(-1)!.key } = place.get().params;
  const up = comparable(y);
  const pairs = comparable(x).flatMap((one) =>
    up.filter((other) => other.company_id === one.company_id).map((other): [Figure, Figure] => [one, other]),
  );
  const options: Options = metrics.map(({ key, name }) => [key, name[language()]]);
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
  const { params } = place.use();
  const { period, group, basis = 'r12', columns: choice = 'main', x, y, sort, order, currency, find = '' } = params;
  const query = { period, basis, group, currency };
  const everyone = useData(() => loadPeers(query, choice, [x, y]), [query, choice, x, y]);
  const metric = everyone.data?.metric;
  const [termKeys, filter] = [termKeysIn(params), filterIn(params)];
  const needs = needsOf(termKeys);
  const promised = useData(() => loadTerms(needs, period), [needs, termKeys.length > 0 && period]);
  const passed = filter && promised.data && passing(filter, promised.data);
  // The server narrows the table, so that the medians are of the companies that are shown.
  const narrowing = { find: find || undefined, company: passed?.join() || undefined };
  const isNarrowed = Boolean(narrowing.find ?? narrowing.company);
  const narrowed = useData(
    async () =>
      isNarrowed && everyone.data ? get<PeerTable>('/peer-table', { ...query, metric, ...narrowing }) : null,
    [query, narrowing, metric, Boolean(everyone.data)],
  );

  function show({ table: all, filled: known }: LoadedPeers) {
    if (all.quarters.length === 0) return <NoFigures />;
    const table = (isNarrowed && narrowed.data) || all;
    const chosen = chosenOf(known, choice);
    // A column that was just chosen comes with the next answer.
    const columns = chosen.filter(({ key }) => table.query.measures.includes(key)).map((own) => columnOf(own, table));
    const terms = termKeys.map((key) => termColumnOf(key, promised.data));
    const [sign, sortedTerm] = [order === 'up' ? 1 : -1, terms.find(({ key }) => key === sort)];
    const listed = table.companies.filter(({ company_id }) => !passed || passed.includes(company_id));
    const byFigures = inOrder(listed, columns, sort, sign);
    const companies = sortedTerm ? inTermOrder(byFigures, sortedTerm, sign) : byFigures;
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
          <TermFilter />
          <QuarterPicker quarters={all.quarters} />
          <Picker name="basis" label={say('basis_of_flows')} options={bases} fallback={basis} />
          <Picker
            name="currency"
            label={say('currency')}
            options={anyOf(say('as_reported_currency'), all.currencies)}
          />
          <button onClick={() => change({ columns: choice === 'main' ? 'own' : 'main' })}>
            {say(choice === 'main' ? 'show_own_ratios' : 'show_comparable')}
          </button>
          <ColumnMenu chosen={chosen} />
          <ExportMenu table={() => plainTable(companies, columns, terms, basis)} />
        </Head>
        {all.cells.some(lacksRate) && (
          <p class="hint" role="status">
            {say('rates_missing')} <a href={linkTo('manage', { tab: 'prices' })}>{say('exchange_rates')}</a>
          </p>
        )}
        {companies.length ? (
          <PeerGrid {...{ companies, columns, terms }} isLatest={!period} />
        ) : (
          <Empty>{say('no_company_matches')}</Empty>
        )}
        <Legend
          note={[say('peers_legend'), currency && say('converted_legend'), terms.length > 0 && say('terms_legend')]
            .filter(Boolean)
            .join(' ')}
        />
        {known.length > 1 && passed?.length !== 0 && <Scatter {...{ table, known }} />}
      </>
    );
  }
  const isStale = everyone.isStale ?? ((isNarrowed && narrowed.isStale) || (termKeys.length > 0 && promised.isStale));
  const error = narrowed.error ?? promised.error;
  return <Loaded from={error ? { error } : { ...everyone, isStale }}>{show}</Loaded>;
}

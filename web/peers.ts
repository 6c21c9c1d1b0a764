import { type Cell, type Figure, type PeerTable, shownIn } from '../domain/figures/cell.js';
import { fileUrl, get, postForFile } from './api.js';
import { scatterPlot } from './charts.js';
import { download, fill, h, input, notice, problem, select } from './dom.js';
import { basisPicker, change, legend, type MetricInfo, metricOf, metrics, place, remember } from './figures.js';
import { columnOf, inOrder, peerTable, plainTable } from './peer-table.js';
import { language, say } from './words.js';

const MAIN =
  'rental_income net_operating_income surplus_ratio income_from_property_management property_value occupancy_rate property_yield ltv interest_coverage average_interest_rate epra_nrv_per_share nrv_discount_pct'.split(
    ' ',
  );
const FEWEST_MAIN = 3;
let isPicking = false;

const empty = (): HTMLElement =>
  notice(say('no_figures_yet'), h('p', {}, say('drop_reports_or'), h('a', { href: '#add' }, say('choose_files')), '.'));

function chosenOf(known: MetricInfo[], choice = 'main'): MetricInfo[] {
  const picked = (choice === 'main' ? MAIN : choice.split(',')).flatMap(
    (key) => known.find((metric) => metric.key === key) ?? [],
  );
  return choice === 'all' || (choice === 'main' && picked.length < FEWEST_MAIN) ? known : picked;
}

function columnPicker(known: MetricInfo[], chosen: MetricInfo[]): HTMLElement {
  const toggle = (metric: MetricInfo) =>
    change({
      columns: (chosen.includes(metric) ? chosen.filter((own) => own !== metric) : [...chosen, metric])
        .map(({ key }) => key)
        .join(),
    });
  const preset = (columns: string, text: string) =>
    h('button', { 'data-focus': columns, onclick: () => change({ columns }) }, text);
  const box = (metric: MetricInfo) =>
    h(
      'label',
      {},
      h('input', {
        type: 'checkbox',
        checked: chosen.includes(metric),
        'data-focus': `column ${metric.key}`,
        onchange: () => toggle(metric),
      }),
      metric.name[language()],
    );
  return h(
    'details',
    {
      class: 'picker',
      open: isPicking,
      ontoggle: (event: Event) => (isPicking = (event.target as HTMLDetailsElement).open),
    },
    h('summary', {}, say('columns')),
    h('div', {}, h('div', { class: 'bar' }, preset('main', say('main')), preset('all', say('all'))), known.map(box)),
  );
}

function exportPicker(tableNow: () => object, group?: string, currency?: string): HTMLElement {
  const formats: [string, string][] = [
    ['', say('export_menu')],
    ['xlsx', 'Excel (XLSX)'],
    ['csv', 'CSV'],
    ['excel-csv', say('csv_swedish_excel')],
    ['jsonl', 'JSON Lines'],
    ['workbook', say('workbook_all_periods')],
  ];
  const picker = select(say('export'), formats, '', (format) => {
    picker.value = '';
    if (format === 'workbook')
      void download(fileUrl('/workbook', { group, currency }), `${group ?? 'kvartal'}.xlsx`, picker);
    else
      void download(
        postForFile('/export', { format, ...tableNow() }),
        `kvartal.${format.replace('excel-', '')}`,
        picker,
      );
  });
  return picker;
}

function scatter(figures: PeerTable, known: MetricInfo[]): Node[] {
  const has = (key: string) => columnOf(metricOf(key), figures).comparable.length > 1;
  const {
    x = has('ltv') ? 'ltv' : known[0]!.key,
    y = ['nrv_discount_pct', 'property_yield'].find(has) ?? known.at(-1)!.key,
  } = place().params;
  const [across, up] = [x, y].map((key) => columnOf(metricOf(key), figures).comparable);
  const pairs = across!.flatMap((one) =>
    up!.filter((other) => other.company_id === one.company_id).map((other): [Figure, Figure] => [one, other]),
  );
  const options = known.map(({ key, name }): [string, string] => [key, name[language()]]);
  const pickers = [
    select(say('vertical_axis'), options, y, (key) => change({ y: key })),
    say('against'),
    select(say('horizontal_axis'), options, x, (key) => change({ x: key })),
  ];
  return [h('div', { class: 'bar' }, pickers), scatterPlot([metricOf(x), metricOf(y)], pairs)];
}

export async function peersView(): Promise<Node[]> {
  const { period, group, basis = 'r12', columns: choice, sort, order, currency, find = '' } = place().params;
  const load = (name: string) => get<PeerTable>('/peer-table', { period, basis, group, currency, find: name });
  const all = await load('');
  const { quarters, groups, currencies } = all;
  if (quarters.length === 0) return [empty()];
  let figures = find ? await load(find) : all;
  const isWithoutRate = (cell: Cell) => cell.value === null && cell.missing === 'other_currency';
  const lacksRates = all.cells.some(isWithoutRate);
  const known = metrics.filter(({ key }) =>
    all.cells.some((cell) => cell.metric === key && (shownIn(cell) ?? isWithoutRate(cell))),
  );
  const chosen = chosenOf(known, choice);
  const [grid, plot] = [h('div', { class: 'scroll grid' }), h('section', { class: 'plot' })];
  const search = input(say('find_a_company'), { type: 'search', value: find, 'data-focus': 'find' });

  function onScreen() {
    const columns = chosen.map((metric) => columnOf(metric, figures, figures.defined_differently.includes(metric.key)));
    return [inOrder(figures.companies, columns, sort, order === 'up' ? 1 : -1), columns, basis] as const;
  }
  function drawTable(): void {
    const [companies, columns] = onScreen();
    fill(
      grid,
      companies.length ? peerTable(companies, columns, !period) : h('p', { class: 'soft' }, say('no_company_matches')),
    );
    fill(plot, known.length > 1 && scatter(figures, known));
  }
  async function narrow(name: string): Promise<void> {
    remember({ find: name || undefined });
    const found = name ? await load(name) : all;
    if (name !== search.value) return;
    figures = found;
    drawTable();
  }
  search.addEventListener('input', () => void narrow(search.value).catch((error) => fill(grid, problem(error))));
  drawTable();

  const anyOf = (text: string, values: string[]): [string, string][] => [
    ['', text],
    ...values.map((value): [string, string] => [value, value]),
  ];
  return [
    h(
      'div',
      { class: 'bar' },
      h('h1', {}, say('peers')),
      search,
      groups.length > 0 &&
        select(say('group'), anyOf(say('all_companies'), groups), group ?? '', (own) =>
          change({ group: own || undefined }),
        ),
      select(say('quarter'), anyOf(say('latest_report'), quarters), period ?? '', (own) =>
        change({ period: own || undefined }),
      ),
      basisPicker(basis),
      select(say('currency'), anyOf(say('as_reported_currency'), currencies), currency ?? '', (own) =>
        change({ currency: own || undefined }),
      ),
      columnPicker(known, chosen),
      exportPicker(() => plainTable(...onScreen()), group, currency),
    ),
    ...(lacksRates ? [h('p', { class: 'soft', role: 'status' }, say('rates_missing'))] : []),
    grid,
    legend([say('peers_legend'), currency && say('converted_legend')].filter(Boolean).join(' ')),
    plot,
  ];
}

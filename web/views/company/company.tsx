import { useLayoutEffect } from 'preact/hooks';
import type { FactKey } from '../../../domain/figures/fact-id.js';
import { unique } from '../../../domain/lists.js';
import type { CompanyHistory } from '../../../domain/mart/types.js';
import { download, get, getFile } from '../../api.js';
import { showFigure } from '../../panel/evidence.js';
import { showPage } from '../../panel/page-image.js';
import { place, remember } from '../../place.js';
import { useData } from '../../state.js';
import { ActionButton, Head, Notice, type Options, Tabs } from '../../ui/controls.js';
import { Loaded } from '../../ui/loaded.js';
import { Picker, QuarterPicker } from '../../ui/pickers.js';
import { nameOf, quarterOf, say } from '../../words.js';
import { FirstTake } from '../first-take.js';
import { Outlook } from './commitments.js';
import { Credit } from './credit.js';
import { Documents } from './documents.js';
import { Rows } from './rows.js';
import { Segments } from './segments.js';
import { Charts, Sheet } from './sheet.js';
import { Statements } from './statements.js';
import { Template } from './template.js';

const named = (keys: string[]): Options => keys.map((key) => [key, nameOf(key)]);

/** Opens the figure or page that a workbook's link names, once. */
function useLinkedEvidence(id: string, name: string): void {
  const { figure, page } = place.use().params;
  useLayoutEffect(() => {
    if (!figure && !page) return;
    remember({ figure: undefined, page: undefined });
    const [period_end, metric, basis, price_date] = figure?.split(',') ?? [];
    const [reportId, number, ...box] = page?.split(',') ?? [];
    if (basis) showFigure({ company_id: id, period_end, metric, basis, price_date } as FactKey);
    else if (reportId) showPage(name, reportId, Number(number), box.length ? box.map(Number) : null);
  }, [figure, page]);
}

function Company({ id, history }: { id: string; history: CompanyHistory }) {
  const { basis = 'quarter', tab: asked = '', change, period, span, layout } = place.use().params;
  const { name, reports } = history;
  useLinkedEvidence(id, name);
  const quarters = unique(reports.flatMap(({ period_end }) => (period_end ? quarterOf(period_end) : [])))
    .sort()
    .reverse();
  const changes: Options = [
    ['', say('no_changes')],
    ['year', say('change_on_year')],
    ['quarter', say('change_on_quarter')],
  ];
  const pickBasis = (
    <Picker name="basis" label={say('periods')} options={named(['quarter', 'year', 'ytd', 'r12'])} fallback={basis} />
  );
  const pickChange = <Picker name="change" label={say('changes')} options={changes} />;
  const pickSpan = (
    <Picker name="span" label={say('basis_of_flows')} options={[['', say('shortest_span')], ...named(['ytd'])]} />
  );
  const layouts: Options = [
    ['', say('statements_as_printed')],
    ['template', say('statements_on_template')],
  ];
  const pickLayout = <Picker name="layout" label={say('statement_layout')} options={layouts} />;
  const pickQuarter = <QuarterPicker quarters={quarters} />;
  const tabs = {
    brief: { text: say('first_take'), controls: pickQuarter, content: <FirstTake company={id} period={period} /> },
    sheet: { text: say('figures'), controls: [pickBasis, pickChange], content: <Sheet {...{ id, basis, change }} /> },
    statements: {
      text: say('statements'),
      controls: [pickLayout, pickBasis],
      content: layout === 'template' ? <Template {...{ id, basis }} /> : <Statements {...{ id, basis }} />,
    },
    rows: { text: say('printed_rows'), controls: pickBasis, content: <Rows {...{ id, name, basis }} /> },
    credit: { text: say('credit'), controls: pickQuarter, content: <Credit {...{ id, period }} /> },
    outlook: { text: say('guidance_and_targets'), controls: pickQuarter, content: <Outlook {...{ id, period }} /> },
    segments: {
      text: say('segments'),
      controls: [pickQuarter, pickSpan],
      content: <Segments {...{ id, period, span }} />,
    },
    charts: { text: say('charts'), controls: pickBasis, content: <Charts {...{ id, basis }} /> },
    reports: { text: say('reports'), controls: null, content: <Documents history={history} /> },
  };
  const tab = Object.hasOwn(tabs, asked) ? (asked as keyof typeof tabs) : 'sheet';
  return (
    <>
      <Head title={name} note={quarters[0] && `${say('latest_report')}: ${quarters[0]}`}>
        {tabs[tab].controls}
        <ActionButton action={() => download(getFile('/workbook', { company: id, basis }), `${name}.xlsx`)}>
          Excel
        </ActionButton>
      </Head>
      <Tabs label={name} tabs={Object.entries(tabs).map(([key, { text }]) => [key, text])} current={tab} />
      {tabs[tab].content}
    </>
  );
}

/** Each tab loads its own figures. Here they only tell whether a company with no report has anything to show. */
async function loadCompany(id: string): Promise<CompanyHistory> {
  const path = `/companies/${encodeURIComponent(id)}`;
  const history = await get<CompanyHistory>(path, { facts: false });
  return history.reports.length ? history : get<CompanyHistory>(path);
}

export function CompanyView() {
  const { id = '' } = place.use().params;
  const loading = useData(() => loadCompany(id), [id]);
  return (
    <Loaded from={loading}>
      {(history) =>
        history.facts.length + history.reports.length ? (
          <Company {...{ id, history }} />
        ) : (
          <Notice title={history.name}>{say('none_reports_read_yet')}</Notice>
        )
      }
    </Loaded>
  );
}

// The stored reports with their audit, the worst read first.
import type { Company } from '../../domain/companies.js';
import { fileName } from '../../domain/display/format.js';
import type { Audit, AuditedReport, ListedReport } from '../../domain/mart/types.js';
import { get } from '../api.js';
import { exact, metricName } from '../figures.js';
import { showPage } from '../panel/page-image.js';
import { openPanel } from '../panel/panel.js';
import { change, place } from '../place.js';
import { useData } from '../state.js';
import { Head, LinkButton, type Options, Select } from '../ui/controls.js';
import { Loaded } from '../ui/loaded.js';
import { Pager, usePaging } from '../ui/pager.js';
import { Facts, List, type ListRow } from '../ui/tables.js';
import { dotted, nameOf, quarterOf, say } from '../words.js';
import { ReportActions, ReportLink } from './report-actions.js';
import { NoFigures } from './start/start.js';

const share = (part: number, whole: number): string => (whole ? `${part} ${say('of')} ${whole}` : '–');

function showDisagreements({ source, disagreements }: AuditedReport, currency: string): void {
  const rows = disagreements.map((own) => {
    const printed = (id: string, page: number, value: number) => (
      <LinkButton onClick={() => showPage(metricName(own.metric), id, page)}>
        {exact({ ...own, value, currency })}
      </LinkButton>
    );
    return [
      `${metricName(own.metric)}, ${quarterOf(own.period_end)}`,
      printed(own.report_id, own.page, own.value),
      printed(own.other_report_id, own.other_page, own.other_value),
    ];
  });
  openPanel(
    fileName(source),
    <List columns={[[say('metric')], [say('here'), 'number'], [say('other_report'), 'number']]} rows={rows} />,
  );
}

function rowOf(report: ListedReport, own?: AuditedReport): ListRow {
  const { company, period_end, is_property_report, proved_statements: proved } = report;
  const agreeing =
    own && share(own.editions_agreeing + own.comparatives_agreeing, own.editions_compared + own.comparatives_compared);
  return {
    key: report.id,
    cells: [
      <>
        <ReportLink report={report} />
        <div class="soft">
          {dotted(
            company,
            period_end && quarterOf(period_end),
            is_property_report === false && say('not_property_company'),
          )}
        </div>
      </>,
      proved?.length ? (
        proved.map(nameOf).join(', ')
      ) : (
        <span class="error">{say(proved || !period_end ? 'none' : 'not_read_by_version')}</span>
      ),
      own?.arithmetic,
      own?.repeated,
      own?.single,
      own?.unresolved,
      own?.disagreements.length ? (
        <LinkButton onClick={() => showDisagreements(own, report.currency)}>{agreeing}</LinkButton>
      ) : (
        agreeing
      ),
      <ReportActions report={report} />,
    ],
  };
}

async function loadPage(query: ReturnType<typeof usePaging> & { company?: string }): Promise<[Audit, ListedReport[]]> {
  const audit = await get<Audit>('/audit', query);
  return [audit, await get<ListedReport[]>('/reports', { id: audit.reports.map(({ report_id }) => report_id).join() })];
}

function CompanyFilter({ company }: { company?: string }) {
  const { data: companies = [] } = useData(() => get<Company[]>('/companies'));
  const options: Options = [
    ['', say('all_companies')],
    ...companies.map(({ id, name }): Options[number] => [id, name]),
  ];
  const choose = (id: string) => change({ company: id || undefined, page: undefined });
  return <Select label={say('reports_of')} options={options} value={company} onChange={choose} />;
}

export function ReportsView() {
  const { company } = place.use().params;
  const query = { company, ...usePaging() };
  const loading = useData(() => loadPage(query), [query]);
  function show([{ reports: audited, totals }, listed]: [Audit, ListedReport[]]) {
    if (totals.reports === 0 && !company) return <NoFigures />;
    const placeOf = ({ id }: ListedReport) => audited.findIndex(({ report_id }) => report_id === id);
    const values = totals.arithmetic + totals.repeated + totals.single;
    return (
      <>
        <Head title={say('reports')} note={say('worst_read_come_first')}>
          <CompanyFilter company={company} />
          <a class="button" href="#fetch">
            {say('fetch_reports')}
          </a>
        </Head>
        <Facts
          class="tiles"
          rows={[
            [say('reports_with_proved_statements'), share(totals.proved, totals.reports)],
            [say('values_with_proof'), share(values - totals.single, values)],
            [say('editions_that_agree'), share(totals.editions_agreeing, totals.editions_compared)],
            [say('comparatives_that_agree'), share(totals.comparatives_agreeing, totals.comparatives_compared)],
          ]}
        />
        <List
          columns={[
            [say('report')],
            [say('statements_add_up'), 'wide'],
            [say('by_arithmetic'), 'number wide'],
            [say('repeated_values'), 'number wide'],
            [say('single_values'), 'number wide'],
            [say('unresolved_values'), 'number wide'],
            [say('agree'), 'number'],
            ['', 'number'],
          ]}
          rows={listed
            .toSorted((a, b) => placeOf(a) - placeOf(b))
            .map((report) => rowOf(report, audited[placeOf(report)]))}
        />
        <Pager total={totals.reports} />
      </>
    );
  }
  return <Loaded from={loading}>{show}</Loaded>;
}

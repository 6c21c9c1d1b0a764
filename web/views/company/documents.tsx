import type { CompanyHistory } from '../../../domain/mart/types.js';
import { exact, metricName } from '../../figures.js';
import { showFigure } from '../../panel/evidence.js';
import { Empty, LinkButton } from '../../ui/controls.js';
import { List } from '../../ui/tables.js';
import { nameOf, quarterOf, say } from '../../words.js';
import { ReportActions, ReportLink } from '../report-actions.js';

/** A company's reports, and what later ones have restated. */
export function Documents({ history: { name, reports, restatements } }: { history: CompanyHistory }) {
  return (
    <>
      <h2>{say('reports')}</h2>
      <List
        columns={[
          ['Period'],
          [say('type'), 'wide'],
          [say('language'), 'wide'],
          [say('pages'), 'number wide'],
          [say('file')],
          ['', 'number'],
        ]}
        rows={reports.map((report) => ({
          key: report.id,
          cells: [
            report.period_end && quarterOf(report.period_end),
            nameOf(report.type ?? ''),
            report.language,
            report.page_count,
            <ReportLink report={report} />,
            <ReportActions report={{ ...report, company: name }} />,
          ],
        }))}
      />
      <h2>{say('restatements')}</h2>
      {restatements.length === 0 ? (
        <Empty>{say('no_later_report_prints')}</Empty>
      ) : (
        <List
          columns={[
            ['Period'],
            [say('metric')],
            [say('first_printed'), 'number'],
            [say('restated'), 'number'],
            [say('in_report'), 'wide'],
          ]}
          rows={restatements.map((own) => [
            quarterOf(own.period_end),
            <LinkButton
              onClick={() => showFigure(own)}
            >{`${metricName(own.metric)}, ${nameOf(own.basis).toLowerCase()}`}</LinkButton>,
            exact({ ...own, value: own.original_value }),
            exact({ ...own, value: own.restated_value }),
            quarterOf(own.restated_in),
          ])}
        />
      )}
    </>
  );
}

import { useState } from 'preact/hooks';
import type { TemplateCell, TemplateColumn, TemplateSheet } from '../../domain/figures/template.js';
import { LinkButton } from '../ui/controls.js';
import { List } from '../ui/tables.js';
import { dotted, language, nameOf, quarterOf, say } from '../words.js';
import { showFigure } from './evidence.js';
import { PageImage } from './page-image.js';
import { openPanel } from './panel.js';

interface Props {
  company_id: string;
  rows: TemplateSheet['rows'];
  row: TemplateSheet['rows'][number];
  column: TemplateColumn;
  cell: TemplateCell;
  amountText: (value: number) => string;
}

/** The printed rows of a line, each of which shows its place on the page. */
function PrintedRows({ company_id, rows, row, column, cell, amountText }: Props) {
  const { printed_rows, value, origin, flags } = cell;
  const [shown, show] = useState(printed_rows.find(({ page }) => page));
  const rest = printed_rows.reduce((left, source) => left - source.value, value);
  const lineName = (key: string) => rows.find(({ line }) => line === key)!.name[language()];
  const listed = printed_rows.map((source) => ({
    isCurrent: source === shown,
    cells: [
      source.line ? (
        say('template_given_up', { line: lineName(source.line) })
      ) : (
        <LinkButton onClick={() => show(source)}>{source.label || say('no_label')}</LinkButton>
      ),
      source.page,
      amountText(source.value),
    ],
  }));
  const { metric } = row;
  const { period_end, basis } = column;
  return (
    <>
      <p class="soft">{dotted(nameOf(origin), ...flags)}</p>
      <List
        columns={[[say('row')], [say('page_title'), 'number'], [say('amount'), 'number']]}
        rows={[
          ...listed,
          ...(row.role === 'other' && rest ? [[say('template_rounding'), '', amountText(rest)]] : []),
          { class: 'total', cells: [row.name[language()], '', amountText(value)] },
        ]}
      />
      {metric && (
        <p>
          <LinkButton onClick={() => showFigure({ company_id, period_end, metric, basis })}>
            {say('template_evidence')}
          </LinkButton>
        </p>
      )}
      {shown && <PageImage report_id={shown.report_id!} page={shown.page!} box={shown.box} />}
    </>
  );
}

export const showTemplateLine = (props: Props): void =>
  openPanel(dotted(props.row.name[language()], quarterOf(props.column.period_end)), <PrintedRows {...props} />);

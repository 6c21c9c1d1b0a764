import type { ComponentChildren } from 'preact';
import { amountLabel } from '../../../domain/display/format.js';
import type { StatementSheet } from '../../../domain/figures/statement.js';
import { get } from '../../api.js';
import { number } from '../../figures.js';
import { showPage } from '../../panel/page-image.js';
import { useData } from '../../state.js';
import { Empty } from '../../ui/controls.js';
import { Loaded } from '../../ui/loaded.js';
import { Grid, HeadingRow } from '../../ui/tables.js';
import { nameOf, quarterOf, say } from '../../words.js';

function Row({ row, currency }: { row: StatementSheet['rows'][number]; currency: string | null }) {
  const { label, unit, is_total, cells } = row;
  return (
    <tr class={is_total ? 'total' : undefined}>
      <th scope="row">{label || say('no_label')}</th>
      {cells.map((cell) => (
        <td class="number">
          {cell && (
            <button
              class={cell.is_proved ? 'plain' : 'plain comparative'}
              onClick={() => showPage(label, cell.report_id, cell.page, cell.box)}
            >
              {number(cell.shown, cell.decimals)}
              {unit === 'percent' && ' %'}
              {cell.currency !== null && cell.currency !== currency && ` ${cell.currency}`}
            </button>
          )}
        </td>
      ))}
    </tr>
  );
}

export function ColumnHeading(props: { column: StatementSheet['columns'][number]; children?: ComponentChildren }) {
  const { period_end, basis, months, origin } = props.column;
  return (
    <th scope="col" class="number">
      {quarterOf(period_end)}
      {basis !== 'instant' && <small>{nameOf(basis === 'ytd' && months === 12 ? 'year' : basis)}</small>}
      {origin === 'comparative' && <small>{nameOf(origin)}</small>}
      {props.children}
    </th>
  );
}

/** A statement under the company's own labels. */
function Statement({ statement, scale, columns, rows }: StatementSheet) {
  const { currency } = columns.at(-1)!;
  return (
    <>
      <h2>{nameOf(statement)}</h2>
      <Grid class="sheet" opensAtEnd={columns.map(({ basis }) => basis).join()}>
        <thead>
          <tr>
            <th scope="col">{amountLabel(scale, currency)}</th>
            {columns.map((column) => (
              <ColumnHeading column={column} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <>
              {row.heading && <HeadingRow text={row.heading} columns={columns.length} />}
              <Row {...{ row, currency }} />
            </>
          ))}
        </tbody>
      </Grid>
    </>
  );
}

export function Statements({ id, basis }: { id: string; basis: string }) {
  const loading = useData(
    () => get<StatementSheet[]>(`/companies/${encodeURIComponent(id)}/statements`, { basis, comparatives: true }),
    [id, basis],
  );
  return (
    <Loaded from={loading}>
      {(sheets) =>
        sheets.length ? (
          <>
            {sheets.map((sheet) => (
              <Statement key={sheet.statement} {...sheet} />
            ))}
            <p class="legend soft">{say('statement_legend')}</p>
          </>
        ) : (
          <Empty>{say('nothing_read_such_period')}</Empty>
        )
      }
    </Loaded>
  );
}

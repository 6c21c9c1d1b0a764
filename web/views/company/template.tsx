import { amountLabel } from '../../../domain/display/format.js';
import type { TemplateSheet } from '../../../domain/figures/template.js';
import { get } from '../../api.js';
import { number, styleOf } from '../../figures.js';
import { showTemplateLine } from '../../panel/template-line.js';
import { useData } from '../../state.js';
import { Empty } from '../../ui/controls.js';
import { Loaded } from '../../ui/loaded.js';
import { Grid, HeadingRow } from '../../ui/tables.js';
import { language, nameOf, say } from '../../words.js';
import { ColumnHeading } from './statements.js';

function Statement({ id, sheet }: { id: string; sheet: TemplateSheet }) {
  const { statement, scale, decimals, columns, rows } = sheet;
  const { currency } = columns.at(-1)!;
  const amountText = (value: number) => number(value / scale, decimals);
  return (
    <>
      <h2>{nameOf(statement)}</h2>
      <Grid class="sheet" opensAtEnd={columns.map(({ basis }) => basis).join()}>
        <thead>
          <tr>
            <th scope="col">{amountLabel(scale, currency)}</th>
            {columns.map((column) => (
              <ColumnHeading column={column}>
                {column.currency !== currency && <small>{column.currency}</small>}
                {!column.is_proved && <small>{say('template_not_proved')}</small>}
              </ColumnHeading>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <>
              {row.section.en !== rows[at - 1]?.section.en && (
                <HeadingRow text={row.section[language()]} columns={columns.length} />
              )}
              <tr class={{ total: 'total', detail: 'of-which' }[row.role as string]} data-line={row.line}>
                <th scope="row">{row.name[language()]}</th>
                {row.cells.map((cell, place) => (
                  <td class="number">
                    {cell && (
                      <button
                        class="plain"
                        onClick={() =>
                          showTemplateLine({ company_id: id, rows, row, column: columns[place]!, cell, amountText })
                        }
                      >
                        <span class={styleOf(cell)}>{amountText(cell.value)}</span>
                      </button>
                    )}
                  </td>
                ))}
              </tr>
            </>
          ))}
        </tbody>
      </Grid>
    </>
  );
}

/** A company's income statement and balance sheet on the lines that all companies share. */
export function Template({ id, basis }: { id: string; basis: string }) {
  const loading = useData(
    () => get<TemplateSheet[]>(`/companies/${encodeURIComponent(id)}/template`, { basis, comparatives: true }),
    [id, basis],
  );
  return (
    <Loaded from={loading}>
      {(sheets) =>
        sheets.length ? (
          <>
            {sheets.map((sheet) => (
              <Statement key={sheet.statement} {...{ id, sheet }} />
            ))}
            <p class="legend soft">{say('template_legend')}</p>
          </>
        ) : (
          <Empty>{say('nothing_read_such_period')}</Empty>
        )
      }
    </Loaded>
  );
}

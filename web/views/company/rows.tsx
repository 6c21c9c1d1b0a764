// Every row that a company's reports print, with periods across.
import { useState } from 'preact/hooks';
import { formatNumber, unitLabel } from '../../../domain/display/format.js';
import type { Figure } from '../../../domain/figures/cell.js';
import {
  linesOf,
  measureOfSeries,
  periodsOf,
  type PrintedRow,
  type PrintedRows,
  type RowLine,
  rowName,
  type SeriesFact,
  shownUnit,
  tableKeyOf,
} from '../../../domain/figures/printed-rows.js';
import { groupBy } from '../../../domain/lists.js';
import { download, get, getFile } from '../../api.js';
import { LineChart } from '../../charts/line-chart.js';
import { seriesSlot, styleOf } from '../../figures.js';
import { showFigure } from '../../panel/evidence.js';
import { change, place } from '../../place.js';
import { useData } from '../../state.js';
import { ActionButton, Empty, Form } from '../../ui/controls.js';
import { Loaded } from '../../ui/loaded.js';
import { Pager, usePaging } from '../../ui/pager.js';
import { Grid, HeadingRow } from '../../ui/tables.js';
import { dotted, language, nameOf, quarterOf, say } from '../../words.js';

/** The page's own `page` parameter names a place in a report. */
const PAGE_PARAMETER = 'part';

const keyOf = ({ series_id, basis, unit, currency }: RowLine): string => [series_id, basis, unit, currency].join();

const figureOf = (fact: SeriesFact): Figure => ({
  ...{ ...fact, ...seriesSlot(fact) },
  ...{ source: null, notes: [], flag_codes: [], definition: null },
});

function Chart({ line: { facts }, isYearly }: { line: RowLine; isYearly: boolean }) {
  const figures = facts.map(figureOf);
  const span: [Figure, Figure] = [figures[0]!, figures.at(-1)!];
  return (
    <div class="charts above">
      <LineChart metric={measureOfSeries(facts[0]!)} {...{ figures, span }} quartersPerStep={isYearly ? 4 : 1} />
    </div>
  );
}

function Line({ line, isCharted, chart }: { line: RowLine; isCharted: boolean; chart: () => void }) {
  const unit = shownUnit(line.unit);
  return (
    <tr data-series={line.series_id}>
      <th scope="row">
        <button class="plain" aria-pressed={isCharted} title={say('chart_row')} onClick={chart}>
          {rowName(line) || say('no_label')}
        </button>{' '}
        <span class="soft">{unitLabel(unit, line.currency, language())}</span>
      </th>
      {line.cells.map((fact) => (
        <td class="number">
          {fact && (
            <button class={`plain ${styleOf(fact)}`} onClick={() => showFigure(seriesSlot(fact))}>
              {formatNumber(fact.value, unit, language())}
            </button>
          )}
        </td>
      ))}
    </tr>
  );
}

function Table({ rows, basis }: { rows: PrintedRow[]; basis: string }) {
  const [charted, setCharted] = useState<string>();
  const periods = periodsOf(rows);
  const lines = rows.flatMap((row) => linesOf(row, periods));
  const inChart = lines.find((line) => keyOf(line) === charted);
  const titleOf = ({ table_title, scope }: RowLine) =>
    dotted(table_title || say('no_label'), scope !== 'group' && say(`scope_${scope}`));
  return (
    <>
      {inChart && <Chart key={charted} line={inChart} isYearly={basis === 'year'} />}
      <Grid class="sheet" opensAtEnd={basis}>
        <thead>
          <tr>
            <th scope="col">{nameOf(basis)}</th>
            {periods.map((end) => (
              <th scope="col" class="number">
                {quarterOf(end)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...groupBy(lines, tableKeyOf).values()].map((table) => (
            <>
              <HeadingRow text={titleOf(table[0]!)} columns={periods.length} />
              {table.map((line) => (
                <Line
                  line={line}
                  isCharted={line === inChart}
                  chart={() => setCharted(line === inChart ? undefined : keyOf(line))}
                />
              ))}
            </>
          ))}
        </tbody>
      </Grid>
      <p class="legend soft">{say('rows_legend')}</p>
    </>
  );
}

export function Rows({ id, name, basis }: { id: string; name: string; basis: string }) {
  const { words = '' } = place.use().params;
  const path = `/companies/${encodeURIComponent(id)}/rows`;
  const query = { words, basis, ...usePaging(PAGE_PARAMETER) };
  const loading = useData(() => get<PrintedRows>(path, query), [id, query]);
  const exporting = (format: string) => () => download(getFile(path, { words, basis, format }), `${name}.csv`);
  return (
    <>
      <Form onSubmit={(fields) => change({ words: fields.words, [PAGE_PARAMETER]: undefined })}>
        <input
          key={words}
          type="search"
          name="words"
          defaultValue={words}
          maxLength={200}
          aria-label={say('find_row')}
          placeholder={say('find_row')}
        />
        <button>{say('search')}</button>
        <ActionButton action={exporting('csv')}>CSV</ActionButton>
        <ActionButton action={exporting('excel-csv')}>{say('csv_swedish_excel')}</ActionButton>
      </Form>
      <Loaded from={loading}>
        {({ rows, total }) => (
          <>
            {rows.length ? <Table {...{ rows, basis }} /> : <Empty>{say('no_rows_found')}</Empty>}
            <Pager total={total} parameter={PAGE_PARAMETER} />
          </>
        )}
      </Loaded>
    </>
  );
}

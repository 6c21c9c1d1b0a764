import type { ComponentChildren } from 'preact';
import { notesText } from '../../../domain/ask/wording.js';
import { type AskedCompany, type Figure, noteOn, withCaveatsAlone } from '../../../domain/figures/cell.js';
import { rounded, unitOf } from '../../figures.js';
import { showFigure } from '../../panel/evidence.js';
import { openPanel } from '../../panel/panel.js';
import { change, linkTo, place } from '../../place.js';
import { Delta, Value } from '../../ui/figure.js';
import { Grid, List } from '../../ui/tables.js';
import { dotted, language, monthsText, say } from '../../words.js';
import { type Column, isOffSpan, periodOf, tipOn } from './columns.js';
import { termUnit, TermValue } from './term-cells.js';
import type { TermColumn } from './terms.js';

/** A column's heading, which sorts the table. */
function SortHeading(props: { id: string; name: string; unit: string; tip: string; children?: ComponentChildren }) {
  const { sort, order = 'down' } = place.get().params;
  const isSorted = props.id === sort;
  return (
    <th class="number" scope="col" aria-sort={isSorted ? (order === 'up' ? 'ascending' : 'descending') : undefined}>
      {props.children}
      <button
        class="plain"
        title={props.tip}
        onClick={() => change({ sort: props.id, order: isSorted && order === 'down' ? 'up' : 'down' })}
      >
        {props.name}
        <small>
          {props.unit || '\u00a0'}
          {isSorted && (order === 'up' ? ' ↑' : ' ↓')}
        </small>
      </button>
    </th>
  );
}

function Heading({ column: { metric, currency, byCompany, isDefinedDifferently } }: { column: Column }) {
  const name = metric.name[language()];
  function compareDefinitions(): void {
    const rows = [...byCompany.values()].map((figure) => [
      figure.company,
      dotted(figure.definition, ...notesText(withCaveatsAlone(figure), metric, language())) || '–',
    ]);
    openPanel(name, <List columns={[[say('company')], ['Definition']]} rows={rows} />);
  }
  return (
    <SortHeading id={metric.key} name={name} unit={unitOf(metric, currency)} tip={metric.definition[language()]}>
      {isDefinedDifferently && (
        <button class="plain error differs" onClick={compareDefinitions}>
          {say('definitions_differ')}
        </button>
      )}
    </SortHeading>
  );
}

/** What stands under a figure: its span if that is another, its price's day, or its change on last year. */
function smallPrint(figure: Figure, column: Column) {
  if (isOffSpan(figure, column)) return monthsText(figure.months);
  return figure.price_date ?? (figure.change && <Delta metric={figure.metric} change={figure.change} />);
}

function PeerCell({ id, column }: { id: string; column: Column }) {
  const { metric, currency, byCompany, cells, largest } = column;
  const figure = byCompany.get(id);
  const slot = figure ?? cells.get(id)!;
  const dash = <span class="soft">–</span>;
  return (
    <td class="number" data-metric={metric.key}>
      <button class="plain" title={tipOn(slot)} onClick={() => showFigure({ ...slot, period_end: slot.period_end! })}>
        {figure ? <Value {...{ figure, largest }} /> : dash}
        {figure && noteOn(figure, 'converted') && '†'}
        {figure && figure.currency !== currency && (
          <span class="unit"> {unitOf(metric, figure.currency).split('/')[0]}</span>
        )}
        <small>{(figure && smallPrint(figure, column)) ?? '\u00a0'}</small>
      </button>
    </td>
  );
}

export function PeerGrid({
  companies,
  columns,
  terms,
  isLatest,
}: {
  companies: AskedCompany[];
  columns: Column[];
  terms: TermColumn[];
  isLatest: boolean;
}) {
  return (
    <Grid>
      <thead>
        <tr>
          <th scope="col">
            <button class="plain" onClick={() => change({ sort: undefined })}>
              {say('company')}
            </button>
          </th>
          {terms.map(({ key }) => (
            <SortHeading
              key={key}
              id={key}
              name={say(`term_${key}`)}
              unit={termUnit(key)}
              tip={say(`term_${key}_tip`)}
            />
          ))}
          {columns.map((column) => (
            <Heading key={column.metric.key} column={column} />
          ))}
        </tr>
      </thead>
      <tbody>
        {companies.map((company) => (
          <tr key={company.company_id}>
            <th scope="row">
              <a href={linkTo('company', { id: company.company_id })}>{company.company}</a>
              <small>{dotted(periodOf(company, columns), isLatest && company.is_stale && say('stale'))}</small>
            </th>
            {terms.map((column) => (
              <TermValue key={column.key} id={company.company_id} column={column} />
            ))}
            {columns.map((column) => (
              <PeerCell key={column.metric.key} id={company.company_id} column={column} />
            ))}
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">Median</th>
          {terms.map(() => (
            <td />
          ))}
          {columns.map(({ summary, metric, largest, comparable }) => (
            <td class="number">
              {summary ? rounded(summary.median, metric, largest) : '–'}
              <small>n = {comparable.length}</small>
              {summary?.months && <small>{monthsText(summary.months)}</small>}
            </td>
          ))}
        </tr>
      </tfoot>
    </Grid>
  );
}

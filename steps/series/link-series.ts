// Keeps each company's series, their names and the figures that follow from them in step with its reports and picks.
import { insertRows, json, type Queries } from '../../adapters/db/sql.js';
import type { Catalogue } from '../../domain/catalogue.js';
import { reason, wordsFor } from '../../domain/language/reasons.js';
import { groupBy, unique } from '../../domain/lists.js';
import { linkRows } from '../../domain/series/link.js';
import { figuresOfNames, type Name, type NamedFigure, nameSeries } from '../../domain/series/name.js';
import type { Series } from '../../domain/series/types.js';
import { ANY_SOURCE, markStale } from '../transform/news.js';
import { type StoredRow, storedSeries } from './stored-series.js';

/** Those whose reports have changed, and those whose decisions have if they ever had a pick or a model's name. */
async function companiesDue(tx: Queries, isFull: boolean): Promise<string[]> {
  const due = await tx<{ id: string }[]>`
    select id from raw.companies
    where exists (select from raw.reports where company_id = companies.id) and (${isFull} or exists (
      select from raw.stale_companies as note
      where note.company_id = companies.id and (
        coalesce(source, ${ANY_SOURCE}) = ${ANY_SOURCE}
        or (source = 'raw.corrections' and (
          exists (select from raw.decisions where company_id = companies.id and action = 'pick')
          or exists (
            select from raw.reports join raw.row_namings on report_id = reports.id
            where company_id = companies.id and sign is not null
          )
        ))
      )
    ))`;
  return due.map(({ id }) => id);
}

async function saveSeries(tx: Queries, all: Series[], names: Map<Series, Name>): Promise<void> {
  const changed = all.flatMap((series) => {
    const [series_id, metric] = [series.id, names.get(series)?.metric.key ?? null];
    return (series.rows as StoredRow[])
      .filter((row) => row.series_id !== series_id || row.metric !== metric)
      .map(({ report_id, position }) => ({ report_id, position, series_id, metric }));
  });
  if (changed.length === 0) return;
  await tx`
    update raw.printed_rows as own set series_id = given.series_id, metric = given.metric
    from jsonb_to_recordset(${json(tx, changed)}) as given (report_id text, position integer, series_id text, metric text)
    where (own.report_id, own.position) = (given.report_id, given.position)`;
}

const NAMED_BY = { pick: 'series_named_by_pick', numbers: 'series_named_by_numbers', model: 'series_named_by_model' };

function asStored({ name, row, is_proved, ...cell }: NamedFigure, { reasons }: Catalogue) {
  const why = reason(NAMED_BY[name.by]);
  const { report_id, page, label, currency } = row;
  return {
    ...{ ...cell, report_id, page, label, currency, metric: name.metric.key },
    ...{ proof: is_proved ? 'arithmetic' : 'single', reason: wordsFor(reasons, why), reason_code: why.code },
  };
}

async function linkCompany(tx: Queries, company: string, catalogue: Catalogue): Promise<void> {
  const { reports, rows, accepted, picks, ...model } = await storedSeries(tx, company);
  const ids = reports.map(({ id }) => id);
  const ofReport = groupBy(rows, ({ report_id }) => report_id);
  const all = linkRows(ids.map((id) => ofReport.get(id) ?? []));
  const names = nameSeries(all, accepted, picks, catalogue.metrics, model);
  await saveSeries(tx, all, names);
  const figures = figuresOfNames(names, accepted, new Map(reports.map(({ id, period_end }) => [id, period_end])));
  const removed = await tx<
    { metric: string }[]
  >`delete from raw.named_figures where report_id = any (${ids}::text[]) returning metric`;
  const stored = figures.map((figure) => asStored(figure, catalogue));
  await insertRows(tx, 'raw.named_figures', stored);
  const metrics = unique([...removed, ...stored].map(({ metric }) => metric));
  if (metrics.length > 0) await markStale(tx, [company], 'raw.named_figures', { metrics });
}

/** Runs first in a build, before its notes are taken. */
export async function linkSeries(tx: Queries, catalogue: Catalogue, isFull: boolean): Promise<void> {
  for (const company of await companiesDue(tx, isFull)) await linkCompany(tx, company, catalogue);
}

// What a pick would change besides its own figure, worked out without storing anything.
import { randomUUID } from 'node:crypto';
import type { Services } from '../../adapters/services.js';
import type { PickPreview, SideEffect } from '../../domain/mart/decisions.js';
import type { Fact, Slot } from '../../domain/mart/types.js';
import { endDate } from '../../domain/periods.js';
import { readingOf } from '../extract/layout-tier.js';
import { identifyFile } from '../read/identify.js';
import { resolveTerms } from '../terms/resolve-terms.js';
import { unpaid } from '../terms/taught-labels.js';
import { type CandidateKey, planPick } from './picks.js';

type Reading = Pick<SideEffect, 'period_end' | 'basis' | 'value' | 'currency'> & { months: number | null };

const spanOf = ({ period_end, months }: Reading): string => `${period_end} ${months}`;

/** What each of the company's reports would give for the metric with the label, and does not give now. Own figures come first, then the latest report's. */
async function readWithLabel(services: Services, { company_id, metric }: Slot, label: string) {
  const sql = await services.db();
  const reports = await sql<{ id: string; period_end: string }[]>`
    select id, period_end from raw.reports where company_id = ${company_id} and period_end is not null order by period_end desc`;
  const found: (Reading & { isOwn: boolean; laterReports: string[] })[] = [];
  for (const { id, period_end: reportEnd } of reports) {
    const report = await identifyFile(services, id);
    const { terms } = await resolveTerms(unpaid(services), randomUUID(), report);
    const { candidates } = await readingOf(services, {
      report,
      terms: { ...terms, [metric]: { label, origin: 'analyst' } },
    });
    const laterReports = reports.filter((other) => other.period_end > reportEnd).map((other) => other.id);
    const stored = await sql<Reading[]>`
      select period_end, basis, value from raw.candidates where report_id = ${id} and metric = ${metric} and accepted`;
    for (const { accepted, basis, end, months = null, value, currency, metric: own } of candidates) {
      const period_end = endDate(end);
      const isKnown = stored.some((one) => one.period_end === period_end && one.basis === basis && one.value === value);
      if (accepted && basis && own.key === metric && !isKnown)
        found.push({ period_end, basis, months, value, currency, isOwn: period_end === reportEnd, laterReports });
    }
  }
  return found.sort((a, b) => Number(b.isOwn) - Number(a.isOwn));
}

export async function previewPick(services: Services, slot: Slot, candidate: CandidateKey): Promise<PickPreview> {
  const { picked, label, restOfRow } = await planPick(services, slot, candidate);
  const facts = await (await services.db())<Fact[]>`
    select * from marts.metric_facts where company_id = ${slot.company_id} and metric = ${slot.metric}`;
  const factAt = (cell: Reading) =>
    facts.find(({ period_end, basis }) => period_end === cell.period_end && basis === cell.basis);
  // A decision stands against any reading, and a report's own figure or a later report's against a comparative.
  const elsewhere = (label ? await readWithLabel(services, slot, label) : []).filter((cell) => {
    const { origin, report_id } = factAt(cell) ?? {};
    return (
      origin !== 'corrected' && (cell.isOwn || (origin !== 'reported' && !cell.laterReports.includes(report_id ?? '')))
    );
  });
  const settled = new Set([spanOf({ ...picked, basis: slot.basis })]);
  const changes: SideEffect[] = [];
  for (const cell of [...restOfRow, ...elsewhere]) {
    const { period_end, basis, value, currency } = cell;
    const before = factAt(cell)?.value ?? null;
    const through = restOfRow.some((own) => own === cell) ? 'row' : 'label';
    if (!settled.has(spanOf(cell)) && before !== value)
      changes.push({ period_end, basis, through, before, value, currency });
    settled.add(spanOf(cell));
  }
  return { label, changes: changes.sort((a, b) => b.period_end.localeCompare(a.period_end)) };
}

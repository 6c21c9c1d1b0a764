// Evidence and decisions for one member of a breakdown.
import { randomUUID } from 'node:crypto';
import { insertRows, type Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { findMetric, type Metric } from '../../domain/catalogue.js';
import { KvartalError, UsageError } from '../../domain/errors.js';
import type { Member, MemberCorrection, MemberEvidence } from '../../domain/figures/breakdown.js';
import { type BreakdownKind, LATEST, queryFor } from '../../domain/figures/query.js';
import { parseTypedValue } from '../../domain/input/typed-values.js';
import { unique } from '../../domain/lists.js';
import { type Basis, parsePeriod, quarterLabel } from '../../domain/periods.js';
import { fold } from '../../domain/text.js';
import { requireCompany } from '../companies/list.js';
import { breakdownsFor, memberMeasuresOf } from '../figures/breakdowns.js';
import { freshMarts } from '../mart/fresh.js';
import { buildMarts, markStale } from '../transform/build-marts.js';

export interface TypedMember {
  company: string;
  period: string;
  metric: string;
  member: string;
  /** These are needed only where the rest fits several figures. */
  breakdown?: BreakdownKind;
  split?: number;
  basis?: Basis;
}

export interface MemberDecision {
  action: MemberCorrection['action'];
  value?: string;
  reason?: string;
}

type MemberSlot = Pick<
  MemberCorrection,
  'company_id' | 'period_end' | 'breakdown' | 'member_key' | 'metric' | 'basis' | 'split'
>;
type Printed = Pick<Member, 'period_end' | 'breakdown' | 'split' | 'member' | 'member_key' | 'basis' | 'months'>;

const atMember = (sql: Queries, slot: MemberSlot) => sql`
  (company_id, period_end, breakdown, member_key, metric, basis)
    = (${slot.company_id}, ${slot.period_end}::date, ${slot.breakdown}, ${slot.member_key}, ${slot.metric}, ${slot.basis})
  and split is not distinct from ${slot.split}`;

/** The figure that a user means, among the printed ones, so that a withdrawn one can still be found. A first quarter has two bases. */
async function slotsFor(services: Services, typed: TypedMember): Promise<MemberSlot[]> {
  const sql = await freshMarts(services);
  const { id, name } = await requireCompany(sql, typed.company);
  const { key } = findMetric({ metrics: memberMeasuresOf(services) }, typed.metric);
  const quarter = quarterLabel(parsePeriod(typed.period));
  const printed = await sql<Printed[]>`
    select distinct cells.period_end, breakdown, split, member, member_key, basis, months
    from staging.stg_breakdown_cells as cells join raw.reports on reports.id = report_id
    where company_id = ${id} and metric = ${key} and to_char(cells.period_end, 'YYYY"Q"Q') = ${quarter}
    order by breakdown, split, basis`;
  const named = printed.filter((own) =>
    [own.member, own.member_key].some((text) => fold(text) === fold(typed.member.trim())),
  );
  const fitting = named.filter((own) =>
    (['breakdown', 'split', 'basis'] as const).every((field) => (typed[field] ?? own[field]) === own[field]),
  );
  const [first] = fitting;
  if (!first) {
    const members = unique(printed.map(({ member }) => member));
    const advice = members.length ? ` The members are ${members.join(', ')}.` : '';
    throw new KvartalError('not_found', `${name} has no ${key} for "${typed.member}" in ${quarter}.${advice}`);
  }
  const open = (['breakdown', 'split', 'months'] as const).find((field) =>
    fitting.some((own) => own[field] !== first[field]),
  );
  if (open) {
    const field = open === 'months' ? 'basis' : open;
    throw new UsageError(
      `"${typed.member}" fits several figures. Give the ${field}: ${unique(fitting.map((own) => own[field])).join(' or ')}.`,
    );
  }
  const alike = named.filter((own) => own.breakdown === first.breakdown && own.months === first.months);
  const split = alike.some((own) => own.split !== first.split) ? first.split : null;
  const { period_end, breakdown, member_key } = first;
  const bases = unique([first.basis, ...alike.map(({ basis }) => basis)]);
  return bases.map((basis) => ({ company_id: id, period_end, breakdown, member_key, metric: key, basis, split }));
}

async function evidenceAt(services: Services, slot: MemberSlot): Promise<MemberEvidence> {
  const { company_id, period_end, breakdown, member_key, metric, basis, split } = slot;
  const span = { to_date: basis === 'ytd', months: basis === 'r12' ? 12 : basis === 'quarter' ? 3 : null };
  const { tables } = await breakdownsFor(
    services,
    queryFor({
      ...{ measures: [metric], companies: [company_id], breakdown: { kind: breakdown, member: null } },
      periods: [{ ...LATEST, ...span, end: period_end }],
    }),
  );
  const isOwn = (own: Member) => own.member_key === member_key && own.split === (split ?? own.split);
  const table = tables.find(({ members }) => members.some(isOwn)) ?? null;
  const sql = await services.db();
  const corrections = await sql<MemberCorrection[]>`
    select * from raw.member_corrections where ${atMember(sql, slot)} order by created_at desc`;
  return { member: table?.members.find(isOwn) ?? null, table, corrections };
}

export const memberEvidence = async (services: Services, typed: TypedMember): Promise<MemberEvidence> =>
  evidenceAt(services, (await slotsFor(services, typed))[0]!);

/** A member is a part of the group, so it may be smaller than any group, and an elimination is negative. */
function typedValue(services: Services, key: string, text: string): number {
  const { unit } = memberMeasuresOf(services).find((measure) => measure.key === key)!;
  const { metrics } = services.catalogue;
  const like = metrics.find((own) => own.key === key) ?? metrics.find((own) => own.unit === unit)!;
  const highest = like.key === key ? like.range[1] : unit === 'percent' ? 100 : Infinity;
  const metric: Metric = { ...like, key, range: [unit === 'percent' ? Math.min(0, like.range[0]) : -highest, highest] };
  return parseTypedValue(text, metric).value;
}

/** Stores a decision about a member, or undoes the latest, and brings the mart up to date. */
export async function decideMember(
  services: Services,
  typed: TypedMember,
  decision: MemberDecision | 'undo',
): Promise<MemberEvidence> {
  const slots = await slotsFor(services, typed);
  const { member, corrections } = await evidenceAt(services, slots[0]!);
  const latest = corrections.find(({ undone_at }) => !undone_at);
  if (decision === 'undo' && !latest) throw new KvartalError('not_found', 'That figure has no correction to undo.');
  if (decision !== 'undo' && decision.action === 'confirm' && !member)
    throw new UsageError('That member has no figure to confirm.');
  const rows =
    decision === 'undo'
      ? []
      : slots.map((slot) => {
          const { action, value: printed, reason = '' } = decision;
          const value =
            action === 'set'
              ? typedValue(services, slot.metric, printed ?? '')
              : action === 'confirm'
                ? member!.value
                : null;
          return { id: randomUUID(), ...slot, action, value, printed: printed ?? null, reason };
        });
  // The same decision twice in a row is one decision.
  if (latest && rows[0]?.action === latest.action && rows[0].value === latest.value)
    return evidenceAt(services, slots[0]!);
  await (
    await services.db()
  ).begin(async (tx) => {
    await insertRows(tx, 'raw.member_corrections', rows);
    for (const slot of decision === 'undo' ? slots : [])
      await tx`
        update raw.member_corrections set undone_at = now()
        where id = (select id from raw.member_corrections where ${atMember(tx, slot)} and undone_at is null order by created_at desc limit 1)`;
    await markStale(tx, [slots[0]!.company_id], 'raw.member_corrections');
  });
  await buildMarts(services);
  return evidenceAt(services, slots[0]!);
}

export const listMemberCorrections = async (services: Services): Promise<MemberCorrection[]> =>
  (await services.db())<MemberCorrection[]>`select * from raw.member_corrections order by created_at desc`;

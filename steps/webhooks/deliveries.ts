// Which first takes are owed to which webhooks, and sending each of them once.
import { randomUUID } from 'node:crypto';
import { lockFor } from '../../adapters/db/sql.js';
import { sha256 } from '../../adapters/hash.js';
import type { Services } from '../../adapters/services.js';
import type { Webhook } from '../../adapters/webhook-list.js';
import { postWebhook, WebhookError } from '../../adapters/webhooks.js';
import type { Notice } from '../../domain/brief/formats.js';
import { briefData, slackMessage, teamsMessage } from '../../domain/brief/messages.js';
import { codeOf, KvartalError } from '../../domain/errors.js';
import { sectorNamed } from '../../domain/sectors.js';
import { groupsOf } from '../companies/groups.js';
import { allCompanies } from '../companies/list.js';
import { fold } from '../../domain/text.js';
import { firstTake } from '../brief/first-take.js';

/** It holds no secret, so it may be a step's result. */
export interface Delivery {
  id: string;
  webhook: string;
  /** The webhook's name. */
  to: string;
  company_id: string;
  period_end: string;
  created_at: string;
}

// A report that does not say when it was published is taken to have come this long after its period.
const USUAL_DAYS_TO_PUBLISH = 60;
const CLAIM_MARGIN_SECONDS = 30;
const GONE = 410;

const keyOf = ({ url, language }: Webhook): string => sha256(`${url} ${language}`).slice(0, 16);

function messageFor(
  { format }: Webhook,
  notice: Notice,
  event: { type: string; timestamp: string; data: object },
): object {
  return format === 'slack' ? slackMessage(notice) : format === 'teams' ? teamsMessage(notice) : event;
}

/** Records that a report's first take is owed, if this run was the first to store it and it is news. Else it says why not. */
export async function oweFirstTake(services: Services, reportId: string, runId: string): Promise<string | undefined> {
  const { KVARTAL_WEBHOOKS: webhooks, KVARTAL_WEBHOOK_MAX_AGE_DAYS: maxAge } = services.settings;
  const sql = await services.db();
  const [report] = await sql<
    {
      company_id: string;
      period_end: string;
      groups: string[];
      sector: string | null;
      age: number;
      is_latest: boolean;
    }[]
  >`
    select company_id, period_end, groups, sector,
      current_date - coalesce(published_on, period_end + ${USUAL_DAYS_TO_PUBLISH}::int) as age,
      not exists (
        select from raw.reports as other
        where other.company_id = reports.company_id
          and (other.period_end > reports.period_end or (other.period_end = reports.period_end and other.created_at < reports.created_at - ${maxAge}::float * interval '1 day'))
      ) as is_latest
    from raw.reports join raw.companies on companies.id = company_id
    where reports.id = ${reportId} and period_end is not null and status = 'active'
      and reports.created_at >= (select started_at from raw.runs where id = ${runId})`;
  if (!report?.is_latest) return undefined;
  if (report.age > maxAge) return `it is over ${maxAge} days old (KVARTAL_WEBHOOK_MAX_AGE_DAYS)`;
  const usersGroups = groupsOf(await allCompanies(sql)).map(fold);
  const isIn = (group: string) =>
    usersGroups.includes(fold(group))
      ? report.groups.map(fold).includes(fold(group))
      : sectorNamed(group) === report.sector;
  for (const webhook of webhooks.filter(({ group }) => !group || isIn(group)))
    await sql`
      insert into raw.webhook_deliveries (id, webhook, company_id, period_end)
      select ${randomUUID()}, ${keyOf(webhook)}, ${report.company_id}, ${report.period_end}
      where not exists (select from raw.webhook_deliveries where webhook = ${keyOf(webhook)} and last_status = ${GONE})
      on conflict do nothing`;
  return undefined;
}

/** What is still owed and still news, for one report's company or for all. */
export async function owedDeliveries(services: Services, reportId?: string): Promise<Delivery[]> {
  const sql = await services.db();
  const owed = await sql<(Omit<Delivery, 'to' | 'created_at'> & { created_at: Date })[]>`
    select id, webhook, company_id, period_end, created_at from raw.webhook_deliveries
    where state = 'pending' and created_at > now() - ${services.settings.KVARTAL_WEBHOOK_MAX_AGE_DAYS}::float * interval '1 day'
      ${reportId ? sql`and company_id = (select company_id from raw.reports where id = ${reportId})` : sql``}
    order by created_at`;
  return owed.flatMap((own) => {
    const to = services.settings.KVARTAL_WEBHOOKS.find((webhook) => keyOf(webhook) === own.webhook)?.name;
    return to ? { ...own, to, created_at: new Date(own.created_at).toISOString() } : [];
  });
}

/**
 * Takes a delivery for one attempt, if it is still owed. A company's go to a webhook one at a time, and those of earlier periods
 * that are still owed are given up, so that none arrives after a later one.
 */
async function claim(services: Services, { id, webhook, to, company_id, period_end }: Delivery): Promise<boolean> {
  const seconds = services.settings.KVARTAL_WEBHOOK_SECONDS + CLAIM_MARGIN_SECONDS;
  return (await services.db()).begin(async (tx) => {
    await lockFor(tx, `first takes ${webhook} ${company_id}`);
    const owed = await tx<{ id: string; is_claimed: boolean | null }[]>`
      select id, claimed_until >= clock_timestamp() as is_claimed from raw.webhook_deliveries
      where webhook = ${webhook} and company_id = ${company_id} and state = 'pending'`;
    if (!owed.some((own) => own.id === id)) return false;
    if (owed.some((own) => own.is_claimed))
      throw new KvartalError('webhook', `${to} is being sent to already.`, true, seconds * 1000);
    await tx`
      update raw.webhook_deliveries set state = 'refused'
      where webhook = ${webhook} and company_id = ${company_id} and state = 'pending' and period_end < ${period_end}`;
    await tx`
      update raw.webhook_deliveries set claimed_until = clock_timestamp() + ${seconds}::float * interval '1 second' where id = ${id}`;
    return true;
  });
}

/** One attempt. It throws what went wrong, and says whether trying again could help. */
export async function deliver(services: Services, delivery: Delivery): Promise<'sent' | 'skipped'> {
  const { settings } = services;
  const { id, company_id, period_end, created_at } = delivery;
  const sql = await services.db();
  const webhook = settings.KVARTAL_WEBHOOKS.find((own) => keyOf(own) === delivery.webhook);
  const brief = await firstTake(services, company_id, period_end, webhook?.language ?? 'en').catch((error: unknown) => {
    // The report has been removed since.
    if (!['not_found', 'unknown_company'].includes(codeOf(error) ?? '')) throw error;
  });
  if (!webhook || !brief) return 'skipped';

  if (!(await claim(services, delivery))) return 'skipped';
  const settle = (state: string, status: number | null) =>
    sql`update raw.webhook_deliveries set state = ${state}, last_status = ${status}, claimed_until = null where id = ${id}`;
  const event = { type: 'report.first_take', timestamp: created_at, data: briefData(brief) };
  try {
    await postWebhook(settings, webhook, id, messageFor(webhook, brief, event));
  } catch (error) {
    if (error instanceof WebhookError) await settle(error.retriable ? 'pending' : 'refused', error.status);
    throw error;
  }
  await settle('sent', null);
  return 'sent';
}

/** True for a webhook whose receiver has said that it is gone. Nothing more is owed to it until a trial succeeds. */
export const isDisabled = async (services: Services, webhook: Webhook): Promise<boolean> =>
  (
    await (await services.db())`select from raw.webhook_deliveries where webhook = ${keyOf(webhook)} and last_status = ${GONE}`
  ).count > 0;

export async function sendTrialTo(services: Services, webhook: Webhook): Promise<void> {
  const notice = { title: 'kvartal: a trial', subtitle: 'First takes on new reports will arrive here.', sections: [] };
  const event = { type: 'webhook.trial', timestamp: new Date().toISOString(), data: notice };
  await postWebhook(services.settings, webhook, randomUUID(), messageFor(webhook, notice, event));
  await (await services.db())`update raw.webhook_deliveries set last_status = null where webhook = ${keyOf(webhook)}`;
}

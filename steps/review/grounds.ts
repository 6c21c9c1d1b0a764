// What a decision rests on. It is stored with the decision, and the models hold it against what the reports give later.
import { json, type Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import type { FactKey } from '../../domain/figures/fact-id.js';
import { inputKeysOf } from '../../domain/figures/inputs.js';
import type { Fact, Slot } from '../../domain/mart/types.js';
import { atSlot } from '../figures/load.js';
import { freshMarts } from '../mart/fresh.js';
import { buildMarts } from '../transform/build-marts.js';
import { markStale } from '../transform/news.js';
import { isAbout } from './keys.js';

/** What the reports give for a fact. */
interface Reading {
  value: number | null;
  /** The size of its last printed digit. */
  step?: number | null;
  printed_for?: string;
}

interface InputGround extends Omit<Slot, 'company_id'>, Reading {
  /** The value that went into the figure, and the decision that gave it if no report did. */
  used: number | null;
  given_by: string | null;
}

type MartFact = Fact & { correction_id: string | null };

export type Grounds = [own: Reading, ...inputs: InputGround[]];

async function readingOf(services: Services, key: FactKey): Promise<Reading> {
  const sql = await freshMarts(services);
  const [reading] = key.breakdown
    ? await sql<Reading[]>`
        select value from intermediate.int_member_readings
        where ${atSlot(sql, key)} and (breakdown, member_key) = (${key.breakdown}, ${key.member_key!})
          and split = coalesce(${key.split ?? null}::int, split)`
    : await sql<Reading[]>`select value, step, printed_for from intermediate.int_readings where ${atSlot(sql, key)}`;
  return reading ?? { value: null };
}

async function factAt(services: Services, slot: Slot): Promise<MartFact | undefined> {
  const sql = await freshMarts(services);
  return (await sql<MartFact[]>`select * from marts.metric_facts where ${atSlot(sql, slot)}`)[0];
}

/** The facts that a figure is worked out from, at any remove. */
async function factsBehind(services: Services, fact: Fact): Promise<Fact[]> {
  const found: Fact[] = [];
  for (const key of inputKeysOf(fact)) {
    const input = await factAt(services, key);
    if (input) found.push(input, ...(await factsBehind(services, input)));
  }
  return found;
}

/** The latest of the reports that a figure comes from. */
export async function reportBehind(services: Services, fact: Fact): Promise<string | null> {
  const facts = [fact, ...(await factsBehind(services, fact))];
  const ids = facts.flatMap((own) => [own, ...(own.derived_from ?? [])]).flatMap(({ report_id }) => report_id ?? []);
  const [latest] = await (await services.db())<{ id: string }[]>`
    select id from raw.reports where id = any (${ids}::text[]) order by period_end desc, published_on desc nulls last, id limit 1`;
  return latest?.id ?? null;
}

/** A typed or withdrawn figure no longer shows its inputs, so they are those that the decision before had. */
async function inputsOf(services: Services, key: FactKey): Promise<Slot[]> {
  const [sql, fact] = [await services.db(), await factAt(services, key)];
  if (fact?.derived_from) return factsBehind(services, fact);
  const [latest] = await sql<{ rested_on: Grounds | null }[]>`
    select rested_on from raw.decisions where ${isAbout(sql, key)} and undone_at is null order by created_at desc limit 1`;
  const [, ...inputs] = latest?.rested_on ?? [];
  return inputs.map((input) => ({ ...input, company_id: key.company_id }));
}

export async function groundsOf(services: Services, key: FactKey): Promise<Grounds> {
  const grounds: Grounds = [await readingOf(services, key)];
  if (key.breakdown || grounds[0].value !== null) return grounds;
  for (const { company_id, period_end, metric, basis } of await inputsOf(services, key)) {
    const slot = { company_id, period_end, metric, basis };
    const [{ value }, fact] = [await readingOf(services, slot), await factAt(services, slot)];
    const given_by = fact && fact.value !== value && !fact.derived_from ? fact.correction_id : null;
    grounds.push({ period_end, metric, basis, value, used: fact?.value ?? null, given_by });
  }
  return grounds;
}

export async function isOutdated(sql: Queries, correctionId: string): Promise<boolean> {
  const { count } = await sql`
    select from intermediate.int_outdated_decisions where correction_id = ${correctionId}
    union all
    select from intermediate.int_outdated_member_decisions where correction_id = ${correctionId}`;
  return count > 0;
}

/** A label that a pick teaches, or takes back, changes what is read. That is the pick's own doing, and so what it rests on. */
export async function renewGrounds(services: Services, decisionId: string): Promise<void> {
  const sql = await services.db();
  const rows = await sql<(Slot & { id: string })[]>`
    select id, company_id, period_end, metric, basis from raw.corrections where decision_id = ${decisionId}`;
  const grounds: Grounds[] = [];
  for (const row of rows) grounds.push(await groundsOf(services, row));
  await sql.begin(async (tx) => {
    for (const [at, { id, company_id, metric }] of rows.entries()) {
      await tx`update raw.decisions set rested_on = ${json(tx, grounds[at]!)} where id = ${id}`;
      await markStale(tx, [company_id], 'raw.corrections', { metrics: [metric] });
    }
  });
  await buildMarts(services);
}

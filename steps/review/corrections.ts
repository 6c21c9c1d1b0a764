// The one way in which a person settles a figure: the group's, a member's or a printed row's, printed or derived.
import { randomUUID } from 'node:crypto';
import { insertRows, lockFor, type Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { findMetric } from '../../domain/catalogue.js';
import type { Decided } from '../../domain/commitments/decided.js';
import { KvartalError, UsageError } from '../../domain/errors.js';
import { type FactKey, slotOf } from '../../domain/figures/fact-id.js';
import type { Place, PlacedFigure } from '../../domain/figures/places.js';
import { isSeriesId } from '../../domain/figures/printed-rows.js';
import { parseTypedValue, typedAs } from '../../domain/input/typed-values.js';
import { isValuation } from '../../domain/mart/measures.js';
import type { Correction, Fact, StoredCandidate } from '../../domain/mart/types.js';
import { parsePastPeriod, quarterLabel } from '../../domain/periods.js';
import { memberMeasuresOf } from '../figures/breakdowns.js';
import { seriesDecision } from '../series/decision.js';
import { printedFigure } from '../series/evidence.js';
import { buildMarts } from '../transform/build-marts.js';
import { markStale } from '../transform/news.js';
import { evidenceFor } from './evidence.js';
import { groundsOf, isOutdated, reportBehind } from './grounds.js';
import { isAbout, monthsOf, twinsOf } from './keys.js';
import { type CandidateKey, picksOn, planPick } from './picks.js';
import { figureAt } from './places.js';
import { shareBasisOf } from './share-basis.js';

export interface Decision {
  action: Correction['action'];
  /** For `set`. */
  value?: string;
  /** The value is on today's number of shares, and not on that of its report. */
  split_adjusted?: boolean;
  /** For `pick`. */
  candidate?: CandidateKey;
  /** For `pick`, a printed number that need be no candidate. */
  place?: Place;
  reason?: string;
}

/** What a decision gives a figure. */
type Settled = Pick<Correction, 'value'> &
  Partial<Pick<Fact, 'currency' | 'printed' | 'report_id' | 'box' | 'derived_from'>> & {
    teaches_label?: boolean;
  };

type Stored = Correction & Pick<Fact, 'report_id' | 'box'>;
type PlannedPick = Awaited<ReturnType<typeof planPick>>;

function traced({ value, currency, report_id, page, box, label, printed }: Fact | StoredCandidate | PlacedFigure) {
  return { value, currency, report_id, page, box, label, printed };
}

/** The value that a decision other than a candidate's pick gives, and the place that it can be traced to. */
async function settledBy(services: Services, key: FactKey, { action, value = '', place }: Decision): Promise<Settled> {
  if (action === 'not_reported') return { value: null };
  if (action === 'pick') return traced(await figureAt(services, key, place!));
  const { fact, currency, company } = await evidenceFor(services, key);
  if (action === 'set') {
    const measure = findMetric({ metrics: memberMeasuresOf(services) }, key.metric);
    const typed = parseTypedValue(value, typedAs(measure, services.catalogue.metrics, Boolean(key.breakdown)));
    return { value: typed.value, currency: currency && (typed.currency ?? currency), printed: value };
  }
  if (!fact) throw new UsageError(`${company} has no ${key.metric} for ${quarterLabel(key.period_end)} to confirm.`);
  // A member keeps the place that its table gives it.
  if (key.breakdown) return { value: fact.value };
  return { ...traced(fact), derived_from: fact.derived_from, report_id: await reportBehind(services, fact) };
}

/** A figure that changes with every day's price, or that only adds up others, is mended where it comes from. */
async function assertCorrectable(services: Services, key: FactKey): Promise<void> {
  const measure = findMetric({ metrics: memberMeasuresOf(services) }, key.metric);
  if (!key.price_date && !key.months && !measure.stands_in) return void parsePastPeriod(key.period_end);
  const { fact, inputs } = await evidenceFor(services, key);
  const ids = [...inputs, ...(fact?.derived_from ?? [])].flatMap(({ fact_id }) => fact_id ?? []);
  const advice = [
    ids.length && `Correct one of its inputs: ${ids.join(', ')}.`,
    (key.price_date ?? isValuation(measure)) && 'A share price is changed by `kvartal prices import`.',
  ];
  throw new UsageError([`${key.metric} takes no decision of its own here.`, ...advice.filter(Boolean)].join(' '));
}

/** The view of raw.decisions through which the models read a decision. */
const sourceOf = ({ breakdown, cell }: FactKey) =>
  cell ? 'raw.series_corrections' : breakdown ? 'raw.member_corrections' : 'raw.corrections';

async function latestAbout(tx: Queries, key: FactKey): Promise<Stored | undefined> {
  const [latest] = await tx<Stored[]>`
    select * from raw.decisions
    where ${isAbout(tx, key)} and undone_at is null
      and id not in (select id from raw.corrections where company_id = ${key.company_id} and is_replaced)
    order by created_at desc limit 1`;
  return latest;
}

/** What a decision gives its own figure, with the number of shares that this is counted on. */
async function figureOf(services: Services, key: FactKey, decision: Decision, pick: PlannedPick | undefined) {
  const figure: Settled = pick
    ? { ...traced(pick.picked), teaches_label: pick.label !== null }
    : await settledBy(services, key, decision);
  if (key.breakdown || figure.value === null) return figure;
  const basis = await shareBasisOf(services, key, figure.report_id ?? null);
  const isAdjusted = decision.action === 'set' && decision.split_adjusted && basis.split_factor;
  const value = isAdjusted ? Number((figure.value / basis.split_factor!).toPrecision(12)) : figure.value;
  return { ...figure, ...basis, value };
}

/** A row for each fact that a decision settles. That of the figure which it was made on comes first, and has the decision's own id. */
async function rowsOf(services: Services, key: FactKey, decision: Decision) {
  const { action, reason = '' } = decision;
  if (action === 'pick' && key.breakdown) throw new UsageError('A member has no other candidates. Give its value.');
  const pick = action === 'pick' && !decision.place ? await planPick(services, key, decision.candidate) : undefined;
  const { breakdown = null, split = null, member_key = null } = key;
  const twins = await twinsOf(services, key);
  const decided = {
    ...{ decision_id: randomUUID(), action, reason, breakdown, split, member_key },
    months: await monthsOf(services, key),
    replaces: action === 'pick' ? await picksOn(services, twins) : null,
    ...(await figureOf(services, key, decision, pick)),
  };
  const rows = [];
  for (const cell of [...twins.map(slotOf), ...(pick?.restOfRow ?? [])]) {
    const rested_on = await groundsOf(services, { ...key, period_end: cell.period_end, basis: cell.basis });
    const id: string = rows.length ? randomUUID() : decided.decision_id;
    rows.push({ id, ...slotOf(key), ...decided, ...cell, rested_on });
  }
  return rows;
}

async function planned(services: Services, key: FactKey, decision: Decision) {
  if (isSeriesId(key.metric)) return seriesDecision(services, key, decision);
  await assertCorrectable(services, key);
  return { key, rows: await rowsOf(services, key, decision) };
}

/**
 * Stores a decision beside the extraction, brings the mart up to date with it, and gives its id. The same one twice in a row,
 * on the same grounds, is one.
 */
export async function correctFigure(services: Services, asked: FactKey, decision: Decision): Promise<string> {
  const { key, rows } = await planned(services, asked, decision);
  const own = rows[0]!;
  const sql = await services.db();
  await sql.begin(async (tx) => {
    await lockFor(tx, `corrections of ${key.company_id}`);
    const latest = await latestAbout(tx, key);
    const isRepeat =
      latest?.action === own.action &&
      latest.value === own.value &&
      latest.currency === (own.currency ?? null) &&
      latest.report_id === (own.report_id ?? null) &&
      latest.box?.join() === own.box?.join() &&
      (!own.reason || latest.reason === own.reason);
    if (isRepeat && !(await isOutdated(tx, latest.id))) return;
    await insertRows(tx, 'raw.decisions', rows);
    await markStale(tx, [key.company_id], sourceOf(key), { metrics: [key.metric] });
  });
  await buildMarts(services);
  return own.id;
}

/** Undoes the latest decision about a figure, with the rest of its row. It stays on record. */
export async function undoCorrection(services: Services, asked: FactKey): Promise<void> {
  const key = isSeriesId(asked.metric) ? (await printedFigure(services, asked)).key : asked;
  const [sql, twins] = [await services.db(), key.cell ? [key] : await twinsOf(services, key)];
  await sql.begin(async (tx) => {
    for (const own of twins) {
      const latest = await latestAbout(tx, own);
      if (own === twins[0] && !latest) throw new KvartalError('not_found', 'That figure has no correction to undo.');
      await tx`update raw.decisions set undone_at = now() where id = ${latest?.id ?? null} or decision_id = ${latest?.decision_id ?? null}`;
      // Corrections from before decisions had ids are undone slot by slot.
      if (latest?.decision_id) break;
    }
    await markStale(tx, [key.company_id], sourceOf(key));
  });
  await buildMarts(services);
}

type Listed = Correction & { quoted: Decided | null };

/** Those about the group's figures, and then those about members. */
export const listCorrections = async (services: Services): Promise<Listed[]> =>
  (await services.db())<Listed[]>`select * from raw.decisions order by breakdown is not null, created_at desc`;

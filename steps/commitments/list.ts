// The commitments and ratings that a request asks for.
import type { Services } from '../../adapters/services.js';
import { findMetric } from '../../domain/catalogue.js';
import type { Commitment, CommitmentKind, Rating } from '../../domain/commitments/types.js';
import { measuresOf } from '../../domain/mart/measures.js';
import { parsePeriod, quarterLabel } from '../../domain/periods.js';
import { membersOf } from '../companies/groups.js';
import { allCompanies, requireCompany } from '../companies/list.js';
import { openMart } from '../mart/open.js';
import { commitmentsOf, type QuotedScope, ratingsOf } from './load.js';

export interface RatingFilter {
  company?: string;
  group?: string;
  /** A quarter, or `all`. By default, each company's latest report. */
  period?: string;
}

export interface CommitmentFilter extends RatingFilter {
  kind?: CommitmentKind;
  metric?: string;
}

async function scopeOf(services: Services, { company, group, period = 'latest' }: RatingFilter): Promise<QuotedScope> {
  const sql = await services.db();
  const named = company ? [(await requireCompany(sql, company)).id] : undefined;
  const members = group ? membersOf(await allCompanies(sql), group).map(({ id }) => id) : undefined;
  const companies = named && members ? named.filter((id) => members.includes(id)) : (named ?? members);
  return { companies, latest: period === 'latest' };
}

/** A broken financial year's period belongs to the calendar quarter that it ends in. */
function inPeriod({ period = 'latest' }: RatingFilter): (row: { period_end: string }) => boolean {
  if (period === 'latest' || period === 'all') return () => true;
  const quarter = quarterLabel(parsePeriod(period));
  return ({ period_end }) => quarterLabel(period_end) === quarter;
}

export async function listCommitments(services: Services, filter: CommitmentFilter): Promise<Commitment[]> {
  const metric = filter.metric && findMetric({ metrics: measuresOf(services.catalogue) }, filter.metric).key;
  const rows = await commitmentsOf(await openMart(services), await scopeOf(services, filter));
  return rows
    .filter(inPeriod(filter))
    .filter((own) => (!filter.kind || own.kind === filter.kind) && (!metric || own.metric === metric));
}

export async function listRatings(services: Services, filter: RatingFilter): Promise<Rating[]> {
  return (await ratingsOf(await openMart(services), await scopeOf(services, filter))).filter(inPeriod(filter));
}

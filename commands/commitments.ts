import type { Services } from '../adapters/services.js';
import { type Decided, decidedWords } from '../domain/commitments/decided.js';
import type { Commitment, CommitmentKind, Rating } from '../domain/commitments/types.js';
import { commitmentWords } from '../domain/commitments/wording.js';
import { KvartalError, UsageError } from '../domain/errors.js';
import type { Reviewed } from '../domain/mart/decisions.js';
import { measuresOf } from '../domain/mart/measures.js';
import { quarterLabel } from '../domain/periods.js';
import type { Language } from '../domain/text.js';
import { listCommitments, listRatings } from '../steps/commitments/list.js';
import { decideCommitment, decideRating, reviewedCommitment, reviewedRating } from '../steps/commitments/review.js';
import { undoDecisions } from '../steps/review/decisions.js';
import { print, printJson, tell } from './output.js';

interface ListOptions {
  group?: string;
  kind?: CommitmentKind | 'rating';
  metric?: string;
  language: Language;
  json?: boolean;
}

export interface QuotedOptions {
  commitment?: string;
  low?: string;
  high?: string;
  rating?: string;
  outlook?: NonNullable<Rating['outlook']> | 'none';
  confirm?: boolean;
  notReported?: boolean;
  undo?: boolean;
  reason?: string;
  json?: boolean;
}

type Row = Commitment | Rating;
type Argument = string | undefined;

const headingOf = ({ company, period_end }: Row): string => `${company} ${quarterLabel(period_end)}`;

function lineOf({ catalogue }: Services, row: Row, language: Language): string {
  const words = commitmentWords(measuresOf(catalogue), language);
  return 'agency' in row ? words.ratingLine(row) : words.line(row);
}

export async function list(services: Services, company: Argument, period: Argument, options: ListOptions) {
  const { group, kind, metric, language } = options;
  const filter = { company, group, period };
  const rows: Row[] = [
    ...(kind === 'rating' ? [] : await listCommitments(services, { ...filter, kind, metric })),
    ...(kind === 'rating' || !(kind ?? metric) ? await listRatings(services, filter) : []),
  ].sort((a, b) => headingOf(a).localeCompare(headingOf(b), 'sv'));
  if (options.json) return rows.forEach(printJson);
  if (rows.length === 0)
    return tell(
      period
        ? 'There are no such commitments or ratings.'
        : 'The latest reports give none. The quarter `all` lists earlier ones too.',
    );
  for (const [at, row] of rows.entries()) {
    const isFirst = at === 0 || headingOf(rows[at - 1]!) !== headingOf(row);
    if (isFirst && at > 0) print();
    if (isFirst) print(headingOf(row));
    print(`  ${lineOf(services, row, language)}`);
    const id = 'agency' in row ? row.rating_id : row.commitment_id;
    print(`    “${row.quote.replace(/\s+/g, ' ')}” (${language === 'sv' ? 's.' : 'p.'} ${row.page}, ${id})`);
  }
}

/** A decision about one, in the list of corrections. */
export function quotedColumns({ catalogue }: Services, id: string, decided: Decided) {
  const { subject, value } = decidedWords(decided, measuresOf(catalogue), 'en');
  return { metric: `${subject} (${id})`, basis: '', value };
}

async function undoLatest(services: Services, find: () => Promise<Reviewed<Row>>): Promise<Reviewed<Row> | undefined> {
  const { decisions } = await find();
  const latest = decisions.find(({ undone_at }) => !undone_at);
  if (!latest) throw new KvartalError('not_found', 'It has no decision to undo.');
  await undoDecisions(services, [latest]);
  // One that only the decision upheld is gone with it.
  return find().catch((error: unknown) => {
    if (error instanceof KvartalError && error.code === 'not_found') return undefined;
    throw error;
  });
}

function decide(services: Services, [value, ...rest]: Argument[], options: QuotedOptions) {
  const { commitment, rating, low, high, outlook, confirm, notReported, undo, reason } = options;
  const [limits, grade] = [low ?? high, value ?? outlook];
  const chosen = [limits, grade, confirm, notReported, undo].filter((given) => given !== undefined);
  const isMixed = commitment ? (rating ?? grade) !== undefined : !rating || limits !== undefined;
  if (chosen.length !== 1 || isMixed || rest.some(Boolean))
    throw new UsageError(
      'Give --commitment with --low or --high, or --rating with a value or --outlook; or either with --confirm, --not-reported or --undo.',
    );
  if (undo)
    return undoLatest(services, () =>
      commitment ? reviewedCommitment(services, commitment) : reviewedRating(services, rating!),
    );
  const action = confirm ? 'confirm' : notReported ? 'not_reported' : 'set';
  return commitment
    ? decideCommitment(services, commitment, { action, reason, low, high })
    : decideRating(services, rating!, { action, reason, rating: value, outlook: outlook === 'none' ? null : outlook });
}

export async function correctQuoted(services: Services, given: Argument[], options: QuotedOptions): Promise<void> {
  const now = await decide(services, given, options);
  if (options.json) return printJson(now ?? null);
  if (!now) return print('The decision is undone, and what it was about is no longer read in the report.');
  print(`${headingOf(now.row)} ${lineOf(services, now.row, 'en')}${now.is_rejected ? ' (rejected)' : ''}`);
}

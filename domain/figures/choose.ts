// Which stored figure answers for a period and a span, or why none does.
import { type Absence, type Cell, type Figure, type Gap, noteOn, withNote } from './cell.js';
import { scaled } from '../language/numbers.js';
import { minBy, sum, unique } from '../lists.js';
import { type Measure } from '../mart/measures.js';
import { type Basis, endDate, monthOfDate } from '../periods.js';
import type { KnownPeriod, OpenMetric, StoredFigure } from './stored.js';
import type { Wanted } from './periods.js';
import { factIdOf } from './fact-id.js';
import { doubtsFrom } from './marks.js';

/** A day that has a share price. */
export interface PriceDay {
  price_date: string;
  /** The period whose figures the price met. */
  period_end: string | null;
}

/** What has been loaded of one measure of one company. Each list has the earliest first. */
export interface History {
  company_id: string;
  company: string;
  measure: Measure;
  periods: KnownPeriod[];
  figures: StoredFigure[];
  /** Where the mart withholds the measure, and says why. */
  withheld: Gap[];
  open: OpenMetric[];
  /** Set for a measure that rests on a share price. */
  prices?: PriceDay[];
}

// A full year is printed, where the same twelve months rolling are only derived.
const PREFERRED: Basis[] = ['instant', 'quarter', 'ytd', 'r12'];
const preferred = <T extends Figure>(figures: T[]) => minBy(figures, ({ basis }) => PREFERRED.indexOf(basis));

function basisOf({ kind }: Measure, { months, to_date }: Wanted): Basis {
  if (kind === 'balance') return 'instant';
  if (to_date) return 'ytd';
  return months === 12 ? 'r12' : months && months > 3 ? 'ytd' : 'quarter';
}

export function gapIn({ company_id, company, measure }: History, wanted: Wanted, missing: Absence): Gap {
  const months = measure.kind === 'flow' ? wanted.months : null;
  const basis = basisOf(measure, wanted);
  return { company_id, company, metric: measure.key, period_end: wanted.end, basis, months, value: null, missing };
}

function hasSpan({ basis, months }: Figure, wanted: Wanted): boolean {
  if (basis === 'instant') return true;
  return wanted.to_date ? basis === 'ytd' : !wanted.months || months === wanted.months;
}

/** A span that no report prints, such as a second half-year, as the sum of its quarters. */
function addedUp({ measure, figures }: History, { end, months, to_date }: Wanted): Figure | undefined {
  if (!measure.additive || to_date || !end || !months || months <= 3 || months % 3) return undefined;
  const ends = Array.from({ length: months / 3 }, (_, at) => endDate(monthOfDate(end) - months + 3 * (at + 1)));
  const parts = ends.flatMap((own) => figures.find((one) => one.period_end === own && one.basis === 'quarter') ?? []);
  if (parts.length < ends.length || unique(parts.map(({ currency }) => currency)).length > 1) return undefined;
  // One of the quarters has since been restated, so they may be on different footings.
  if (unique(parts.map((part) => Boolean(noteOn(part, 'restated')))).length > 1) return undefined;
  const { comparative: _, ...last } = parts.at(-1)!;
  return {
    ...last,
    months,
    fact_id: factIdOf({ ...last, months }),
    value: scaled(sum(parts.map(({ value }) => value)), 1),
    origin: 'derived',
    ...doubtsFrom(parts),
    proof: null,
    source: null,
    parts,
  };
}

function whyNone(history: History, wanted: Wanted): Gap {
  const { periods, figures, open } = history;
  const gap = (missing: Absence, nearest?: Figure): Gap => ({ ...gapIn(history, wanted, missing), nearest });
  if (periods.length === 0) return gap('no_report');
  const otherSpans = figures.filter(({ period_end }) => period_end === wanted.end);
  const unsettled = open.find(({ period_end }) => period_end === wanted.end);
  if (otherSpans.length && !unsettled?.is_withdrawn)
    return gap('other_span', otherSpans.find(({ basis }) => basis === 'ytd') ?? preferred(otherSpans));
  if (unsettled) return unsettled.is_withdrawn ? { ...gap('not_reported'), is_withdrawn: true } : gap('unresolved');
  const isSoFar = ({ basis, period_end }: Figure) => basis === 'ytd' && period_end.startsWith(wanted.end!.slice(0, 4));
  if (!periods.some(({ period_end, has_report }) => has_report && period_end === wanted.end))
    return gap('not_loaded', wanted.is_year ? figures.findLast(isSoFar) : undefined);
  if (history.measure.stands_in)
    return history.withheld.find((own) => own.period_end === wanted.end) ?? gap('no_input');
  const earlier = wanted.isLatest ? figures.filter((figure) => hasSpan(figure, wanted)) : [];
  // No report prints a derived measure, so its absence says nothing of the report.
  const missing = history.measure.is_derived ? 'no_input' : 'not_reported';
  return gap(missing, preferred(earlier.filter(({ period_end }) => period_end === earlier.at(-1)!.period_end)));
}

/** The fact that the mart has for just this period and span. */
export const storedAt = ({ figures }: History, wanted: Wanted): StoredFigure | undefined =>
  preferred(figures.filter((figure) => figure.period_end === wanted.end && hasSpan(figure, wanted)));

/** A period's figure. No other period's ever stands in for it. */
export function cellAt(history: History, wanted: Wanted): Cell {
  const figure = storedAt(history, wanted) ?? addedUp(history, wanted);
  if (figure) return wanted.isPartOfYear ? withNote(figure, { code: 'part_of_year' }) : figure;
  const gap = whyNone(history, wanted);
  const mayStandIn = gap.missing === 'other_span' && history.measure.unit === 'multiple';
  return mayStandIn ? withNote(gap.nearest!, { code: 'other_span' }) : gap;
}

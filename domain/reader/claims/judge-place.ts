// Whether a printed number can be the metric that a model takes it for.
import type { Metric } from '../../catalogue.js';
import type { PrintedNumber } from '../../language/numbers.js';
import { readPeriodPhrase, resolveSpan } from '../../language/period-phrases.js';
import { type Reason, reason } from '../../language/reasons.js';
import { type Unit, unitOf } from '../../language/units.js';
import type { Basis } from '../../periods.js';
import type { ReportContext } from '../context.js';
import { identityBrokenBy } from '../judge/checks.js';
import type { Judged } from '../judge/judge.js';
import { candidatesOf } from '../judge/values.js';
import { fitsUnit, isExact, matchLabel } from '../labels/labels.js';
import type { Reading } from '../read-report.js';
import { DOUBTED } from '../read-values.js';
import { evidenceOf } from '../statements/evidence.js';
import { partDoubt } from '../tables/row-doubts.js';
import { type Candidate, FIRM } from '../types.js';
import type { Place } from './places.js';
import { signAt } from './signs.js';

/** What a model says of a number, besides where it is. */
export interface Description {
  basis: Basis;
  label: string;
  column_header: string;
  unit: string;
  confidence: 'high' | 'medium' | 'low';
}

export const PERIOD_READ = 'period_read_from_page';

/** What the reader holds against a label. Those rules have failed once already, so a person settles it. */
const OF_LABEL = ['label_of_look_alike', 'heading_of_look_alike'];

/** A figure that stays out of the mart until a person has looked at it. */
export const doubted = (figure: Judged, doubt: Reason): Judged => ({
  ...figure,
  ...{ accepted: false, confidence: 'low', proof: null, reason: reason(DOUBTED, { doubt }) },
});

function labelObjection(text: string, metric: Metric, unit: Unit, context: ReportContext): Reason | undefined {
  const match = matchLabel(context.lexicon, context.lexicon.read(text), {
    unit,
    ignored: context.sentenceWords,
    terms: context.terms,
  });
  if (match?.standing === 'excluded') return match.reason;
  return isExact(match) && match.metric !== metric
    ? reason('label_of_other_metric', { metric: match.metric.key })
    : undefined;
}

/** What the reader has found against the place itself. `known` are its candidates there. */
function placeObjection(known: Judged[], metric: Metric): Reason | undefined {
  const taken = known.some((own) => own.accepted && own.metric === metric)
    ? undefined
    : known.find(({ accepted }) => accepted);
  if (taken) return reason('number_of_other_metric', { metric: taken.metric.key });
  // The wrong statement for one metric may be the right one for another.
  const applies = (own: Judged) => own.metric === metric || own.reason.code !== 'wrong_statement';
  return known.find((own) => own.standing === 'excluded' && !OF_LABEL.includes(own.reason.code) && applies(own))
    ?.reason;
}

/** The page's own unit is trusted before the model's. */
function unitAt({ unit, cell }: Place, metric: Metric, said: Description): Unit {
  const ofTable = metric.unit === 'money' ? cell?.table.profile.moneyUnit : undefined;
  const given = unit.dimension ? unit : (ofTable ?? unitOf(said.unit));
  return { ...given, perShare: unit.perShare ?? metric.unit === 'money_per_share' };
}

/** One way to read the number, held against its period, its range and the report's other figures. */
function checked(
  place: Place,
  { number, unit, sum }: { number: PrintedNumber; unit: Unit; sum: Candidate['sum'] },
  metric: Metric,
  said: Description,
  { context, candidates }: Reading,
): Candidate | Reason {
  const { page, box, printed } = place;
  const candidate = candidatesOf(
    {
      ...{ page, box, printed, number, unit, sum, label: said.label, header: said.column_header },
      ...{ isOcr: false, source: '', row: '', weight: 0, doubts: [] },
      form: place.cell ? 'table' : 'prose',
      match: { ...FIRM, metric, rank: 0, words: [] },
      span: place.span ?? resolveSpan(readPeriodPhrase(said.column_header), context.period),
    },
    context,
  ).find((other) => other.end === context.period.end && other.basis === said.basis);
  if (!candidate)
    return said.basis === 'instant' ? reason('not_for_closing_date') : reason('not_for_basis', { basis: said.basis });
  if (candidate.standing !== 'firm') return candidate.reason;
  // A sum proves a row's digits, and not that it is this metric.
  const broken = identityBrokenBy(
    { ...candidate, sum: undefined },
    candidates.filter((other) => other.accepted),
  );
  return broken ? reason('fails_check', { check: reason(broken) }) : candidate;
}

/** The figure, accepted or left to a person, or why it is rejected. */
export function judgePlace(place: Place, metric: Metric, said: Description, reading: Reading): Judged | Reason {
  const { context, candidates } = reading;
  const { cell } = place;
  const known = candidates.filter(({ page, box }) => page === place.page && box.join() === place.box.join());
  const evidence = cell && evidenceOf(cell.row, cell.column, metric, cell.table);
  const excluded = evidence?.doubt?.standing === 'excluded' ? evidence.doubt.reason : undefined;
  const objection = place.objection ?? placeObjection(known, metric) ?? excluded;
  if (objection) return objection;
  const unit = unitAt(place, metric, said);
  if (!fitsUnit(metric, unit) || (metric.unit === 'money' && !unit.currency)) return reason('unit_does_not_fit');

  // Where the reader has taken the same number, it has also read its sign.
  const read = known.find((own) => own.accepted && own.metric === metric);
  const sign = read ? (read.value * place.number.value < 0 ? -1 : 1) : signAt(place, metric);
  const mayBeThousands = ['money', 'shares', 'count', 'sqm'].includes(metric.unit) && place.asThousands;
  const verdicts = [...(mayBeThousands ? [mayBeThousands] : []), place.number].map(({ value, step }) => {
    const number = { value: value && value * (sign ?? 1), step };
    return checked(place, { number, unit, sum: evidence?.sum }, metric, said, reading);
  });
  const possible = verdicts.filter((verdict): verdict is Candidate => !('code' in verdict));
  if (!possible[0]) return verdicts[0] as Reason;

  const confidence = said.confidence === 'high' ? 'medium' : said.confidence;
  const figure: Judged = {
    ...possible[0],
    sum: undefined,
    accepted: confidence !== 'low',
    confidence,
    proof: confidence === 'low' ? null : 'single',
    checks: [
      reason('printed_on_page'),
      reason('in_range'),
      reason(place.span ? PERIOD_READ : 'no_other_period_beside'),
    ],
    reason: confidence === 'low' ? reason('model_unsure') : reason('model_confirmed'),
  };
  if (read?.value === figure.value) return figure;
  const doubt = [
    known.find((own) => OF_LABEL.includes(own.reason.code))?.reason,
    labelObjection(place.label, metric, unit, context),
    labelObjection(said.label, metric, unit, context),
    evidence?.doubt?.reason,
    cell && partDoubt(cell.row, cell.column, { match: { metric } }, cell.table)?.reason,
    cell?.table.numbersOf(cell.row)[cell.column]?.doubt?.reason,
    sign === undefined ? reason('sign_unknown') : undefined,
    possible.length > 1 ? reason('ambiguous_separator') : undefined,
  ].find(Boolean);
  return doubt ? doubted(figure, doubt) : figure;
}

import { type Reason, reason } from '../../language/reasons.js';
import type { Metric } from '../../catalogue.js';
import { toShown } from '../../layout/geometry.js';
import { pageText } from '../../layout/page-text.js';
import type { Box, DocumentLayout, PageLayout } from '../../layout/types.js';
import { maxBy } from '../../lists.js';
import type { PrintedNumber } from '../../language/numbers.js';
import { readPeriodPhrase, resolveSpan, type Span } from '../../language/period-phrases.js';
import type { Basis } from '../../periods.js';
import { wordsOf } from '../../text.js';
import { type Unit, unitOf } from '../../language/units.js';
import type { ReportContext } from '../context.js';
import { identityBrokenBy } from '../judge/checks.js';
import type { Judged } from '../judge/judge.js';
import { fitsUnit, isExact, matchLabel } from '../labels/labels.js';
import { boxOfFigure, quantitiesIn } from '../prose/quantities.js';
import type { Reading } from '../read-report.js';
import { SCOPE_REASONS, scopeOfSentence, scopeUnder } from '../labels/scope.js';
import { isAboutAnotherTime, spanOfFlow } from '../prose/sentence-periods.js';
import { readTable } from '../tables/table-reading.js';
import { FIRM } from '../types.js';
import { candidatesOf } from '../judge/values.js';

/** What a model says that it read. */
export interface ModelClaim {
  basis: Basis;
  page: number | null;
  printed: string;
  label: string;
  column_header: string;
  unit: string;
  confidence: 'high' | 'medium' | 'low';
}

/** A place where a number is printed, and what the layout knows about that place. */
interface Place {
  box: Box;
  printed: string;
  number: PrintedNumber;
  form: 'table' | 'prose';
  /** The row label or the words before the number, when there are any. */
  label: string;
  unit: Unit;
  tableUnit?: Unit;
  span?: Span;
  objection?: Reason;
}

const PERIOD_READ = 'period_read_from_page';

function placesInTables(page: PageLayout, context: ReportContext): Place[] {
  return page.tables.flatMap((table) => {
    const { profile, columns, numbersOf } = readTable(table, page, '', context);
    return table.rows.flatMap((row, index) =>
      numbersOf(index).flatMap((cell, at) => {
        const column = columns[at];
        if (!cell || !column) return [];
        const objection = Object.values(SCOPE_REASONS).includes(column.doubt.reason.code)
          ? column.doubt.reason
          : undefined;
        const unit = { ...unitOf(row.label), ...cell.unit };
        return {
          ...cell,
          printed: cell.text,
          form: 'table' as const,
          label: row.label,
          unit,
          tableUnit: profile.moneyUnit,
          span: column.span,
          objection,
        };
      }),
    );
  });
}

function placesInBlocks(page: PageLayout, context: ReportContext): Place[] {
  return page.blocks.flatMap((block) =>
    quantitiesIn(block.text, context.decimalMark).map(({ number, unit, printed, printedAt, start, end }) => {
      const sentence = block.text
        .slice(0, end)
        .split(/[.!?] (?=\p{Lu})/u)
        .at(-1)!;
      const scope = scopeOfSentence(sentence) ?? scopeUnder(block.headings, context.namesOtherCompany, ['target']);
      const isComparison = block.text[start - 1] === '(' || isAboutAnotherTime(sentence, context);
      const objection = scope ? reason(SCOPE_REASONS[scope]) : isComparison ? reason('for_other_period') : undefined;
      const span = spanOfFlow([sentence], [], block.headings, context);
      return {
        box: boxOfFigure(block, printedAt, printed.length),
        printed,
        number,
        form: 'prose' as const,
        label: '',
        unit,
        span,
        objection,
      };
    }),
  );
}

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

function judgePlace(
  place: Place,
  page: PageLayout,
  metric: Metric,
  claim: ModelClaim,
  { context, candidates }: Reading,
): Judged | Reason {
  const box = toShown(place.box, page);
  const known = candidates.find(
    (other) =>
      other.page === page.number &&
      other.box.join() === box.join() &&
      (other.accepted ? other.metric !== metric : other.standing === 'excluded'),
  );
  // The page's own unit is trusted before the model's.
  const given = place.unit.dimension
    ? place.unit
    : ((metric.unit === 'money' ? place.tableUnit : undefined) ?? unitOf(claim.unit));
  const unit = { ...given, perShare: place.unit.perShare ?? metric.unit === 'money_per_share' };
  const objection =
    place.objection ??
    (known && (known.accepted ? reason('number_of_other_metric', { metric: known.metric.key }) : known.reason)) ??
    labelObjection(place.label, metric, unit, context) ??
    labelObjection(claim.label, metric, unit, context);
  if (objection) return objection;
  if (!fitsUnit(metric, unit) || (metric.unit === 'money' && !unit.currency)) return reason('unit_does_not_fit');

  const span = place.span ?? resolveSpan(readPeriodPhrase(claim.column_header), context.period);
  const match = { ...FIRM, metric, rank: 0, words: [] };
  const occurrence = {
    page: page.number,
    box,
    label: claim.label,
    header: claim.column_header,
    isOcr: false,
    source: '',
    row: '',
    weight: 0,
  };
  const candidate = candidatesOf(
    { ...occurrence, printed: place.printed, form: place.form, match, number: place.number, unit, span, doubts: [] },
    context,
  ).find((other) => other.end === context.period.end && other.basis === claim.basis);
  if (!candidate)
    return claim.basis === 'instant' ? reason('not_for_closing_date') : reason('not_for_basis', { basis: claim.basis });
  if (candidate.standing !== 'firm') return candidate.reason;
  const broken = identityBrokenBy(
    candidate,
    candidates.filter((other) => other.accepted),
  );
  if (broken) return reason('fails_check', { check: reason(broken) });
  const confidence = claim.confidence === 'high' ? 'medium' : claim.confidence;
  const checks = [
    reason('printed_on_page'),
    reason('in_range'),
    place.span ? reason(PERIOD_READ) : reason('no_other_period_beside'),
  ];
  return {
    ...candidate,
    accepted: confidence !== 'low',
    confidence,
    proof: confidence === 'low' ? null : 'single',
    checks,
    reason: confidence === 'low' ? reason('model_unsure') : reason('model_confirmed'),
  };
}

/** Finds a model's number on the page and checks it there. Returns the candidate, or why it is rejected. */
export function verifyClaim(
  metric: Metric,
  claim: ModelClaim,
  layout: DocumentLayout,
  reading: Reading,
): Judged | Reason {
  const { context } = reading;
  const [quantity] = quantitiesIn(` ${claim.printed}`, context.decimalMark);
  const digits = (quantity?.printed ?? claim.printed).replace(/\D/g, '');
  const pages = layout.pages.filter((page) => claim.page === null || page.number === claim.page);
  const verdicts = pages.flatMap((page) => {
    const words = new Set(wordsOf(pageText(page)));
    const places = [...placesInTables(page, context), ...placesInBlocks(page, context)].filter(({ number, printed }) =>
      quantity ? Math.abs(number.value) === Math.abs(quantity.number.value) : printed.replace(/\D/g, '') === digits,
    );
    const claimedWords = wordsOf(claim.label);
    const isOnPage =
      claimedWords.length > 0 && [...claimedWords, ...wordsOf(claim.column_header)].every((word) => words.has(word));
    const isItsRow = ({ label }: Place) => !label || wordsOf(label).some((word) => claimedWords.includes(word));
    return places.map((place) =>
      isOnPage && isItsRow(place) ? judgePlace(place, page, metric, claim, reading) : reason('label_not_beside'),
    );
  });
  const best = maxBy(verdicts, (verdict) =>
    'code' in verdict ? 0 : verdict.checks.some(({ code }) => code === PERIOD_READ) ? 2 : 1,
  );
  const { printed, page } = claim;
  return best ?? (page === null ? reason('not_in_report', { printed }) : reason('not_on_page', { printed, page }));
}

// Numbers of shares that are printed class by class, in tables and in sentences.
import type { Metric } from '../../catalogue.js';
import { parseNumber, type PrintedNumber, UNSIGNED } from '../../language/numbers.js';
import { readPeriodPhrase } from '../../language/period-phrases.js';
import { splitUnit } from '../../language/units.js';
import { isOnly, says } from '../../language/word-lists.js';
import { toShown, union } from '../../layout/geometry.js';
import { nearestTitle } from '../../layout/tables/titles.js';
import type { DocumentLayout } from '../../layout/types.js';
import { groupBy, sum } from '../../lists.js';
import { matchesIn } from '../../text.js';
import type { ReportContext } from '../context.js';
import { candidatesOf, type Occurrence } from '../judge/values.js';
import { SCOPE_REASONS, scopeUnder } from '../labels/scope.js';
import { paragraphsOf, sentencesOf } from '../prose/paragraphs.js';
import { boxOfFigure } from '../prose/quantities.js';
import { isAboutAnotherTime } from '../prose/sentence-periods.js';
import { amountUnit, type TableReading, whereCellIs } from '../tables/table-reading.js';
import { type Candidate, doubt, FIRM } from '../types.js';
import { ownSharesDoubtInTable, ownSharesDoubtInText } from './own-shares.js';
import { setAsideOtherPrices } from './class-prices.js';
import { classesIn, countedClass, ordinaryAmong, type ShareClass } from './classes.js';

type ClassCount = Omit<Occurrence, 'match'> & { shareClass: ShareClass };

const REASONS: Partial<Record<ShareClass, string>> = { D: 'counts_class_d', PREF: 'counts_preference_shares' };
// A count that does not say "outstanding" may hold treasury shares, like any fallback label.
const [OUTSTANDING_RANK, REGISTERED_RANK] = [0, 2];
const PROSE_WEIGHT = 2.5;
const MAX_CLASS_WORDS = 5;

function together(counts: ClassCount[]): ClassCount {
  const [first] = counts as [ClassCount];
  const joined = (field: 'label' | 'printed') => counts.map((count) => count[field]).join(' + ');
  return {
    ...first,
    label: joined('label'),
    printed: joined('printed'),
    box: union(counts.filter(({ page }) => page === first.page).map(({ box }) => box)),
    number: { ...first.number, value: sum(counts.map(({ number }) => number.value)) },
    doubts: counts.flatMap(({ doubts }) => doubts),
  };
}

/** The sum of the ordinary classes, and the numbers of D and preference shares as what they are. */
function candidatesOfCounts(
  counts: ClassCount[],
  totals: PrintedNumber[],
  around: string,
  metric: Metric,
  context: ReportContext,
): Candidate[] {
  if (counts.length === 0) return [];
  const isSumOf = (some: ClassCount[]) => (total: PrintedNumber) =>
    Math.abs(sum(some.map(({ number }) => number.value)) - total.value) <= (total.step * some.length) / 2;
  const addUpToTotal = totals.length ? totals.some(isSumOf(counts)) || undefined : undefined;
  const isDisproved =
    !addUpToTotal && totals.some(({ value }) => value > sum(counts.map(({ number }) => number.value)));
  const ordinary = ordinaryAmong(counts, { ...context, addUpToTotal: isDisproved ? false : addUpToTotal });
  const rank = says(around, 'outstanding') ? OUTSTANDING_RANK : REGISTERED_RANK;
  const match = { ...FIRM, metric, rank, words: ['a', 'b'] };
  const isOfGroup = counts[0]!.doubts.every((own) => !own || own.standing !== 'excluded');
  const others = [...groupBy(isOfGroup ? counts : [], ({ shareClass }) => REASONS[shareClass])];
  return [
    ...(ordinary.length ? candidatesOf({ ...together(ordinary), match }, context) : []),
    ...others.flatMap(([code, own]) => {
      // The same class on two rows is counted in two ways, and not in two series.
      const isRepeated = own.length > 1 && !addUpToTotal;
      const other = { ...match, ...(code && doubt('excluded', code)) };
      return code && !isRepeated ? candidatesOf({ ...together(own), match: other }, context) : [];
    }),
  ];
}

/** A label or header without its unit, date and footnote marks. */
const bare = (text: string): string => readPeriodPhrase(splitUnit(text).rest).rest;
const onlyCounts = (text: string): boolean => isOnly(bare(text), 'share_count_words');

function inTable(reading: TableReading, metric: Metric): Candidate[] {
  const { table, profile, columns, context, numbersOf } = reading;
  const rows = table.rows.map((row, index) => ({
    ...row,
    index,
    // A count at the period's end is no average, though the first line of a wrapped label may stand over it like a heading.
    heading: says(row.heading, 'average') && says(row.label, 'at_the_close') ? '' : row.heading,
    shareClass: countedClass(bare(row.label)),
  }));
  const isAboutCounts = (heading: string) =>
    !heading || onlyCounts(heading) || says(heading, 'key_figures') || isOnly(heading, 'the_share');
  return [...groupBy(rows, ({ heading }) => heading)].flatMap(([heading, section]) => {
    const classed = section.filter(({ shareClass }) => shareClass);
    const over = `${nearestTitle(table)} ${table.corner} ${heading}`;
    if (classed.length === 0 || says(over, 'some_shares_only') || says(over, 'dilution')) return [];
    const saysCount = (label: string) => says(`${over} ${label}`, 'number_of_shares') || says(label, 'number_of');
    const near = section.filter(({ index }) => index >= classed[0]!.index - 1 && index <= classed.at(-1)!.index + 1);
    const totals = near.filter(({ label, shareClass }) => !shareClass && onlyCounts(label));
    const labels = [...classed, ...totals].map(({ label }) => label);
    return table.columns.flatMap(({ header }, at) => {
      const column = columns[at];
      // A table of classes often has "Number of shares" beside "Number of votes", and no date.
      const isCountColumn = !column?.span && onlyCounts(header);
      const isCounted =
        isCountColumn || (column?.span && (labels.some(saysCount) || (totals.length && isAboutCounts(heading))));
      if (!isCounted) return [];
      const counts = classed.flatMap(({ index, label, shareClass }): ClassCount | [] => {
        const cell = numbersOf(index)[at];
        if (!cell || (cell.unit.dimension ?? 'count') !== 'count') return [];
        const stated = [label, heading, header].map((text) => context.lexicon.read(text).unit);
        const { unit } = amountUnit({ ...FIRM, metric, rank: 0, words: [] }, stated, reading);
        const scopeDoubt =
          profile.scope && profile.scope !== 'parent' && doubt('excluded', SCOPE_REASONS[profile.scope]);
        return {
          ...whereCellIs(cell, reading, `${reading.source} classes ${index}`),
          ...{ shareClass: shareClass!, label, header, unit, number: cell.number, weight: profile.weight },
          span: column?.span,
          doubts: [cell.doubt, isCountColumn ? scopeDoubt : column?.doubt],
        };
      });
      const printed = totals.flatMap(({ index }) => numbersOf(index)[at]?.number ?? []);
      const ownShares = ownSharesDoubtInTable(counts, at, reading);
      for (const count of counts) count.doubts.push(ownShares);
      return candidatesOfCounts(counts, printed, [over, header, ...labels].join(' '), metric, context);
    });
  });
}

/** The class that the words right after a number count: "5 000 000 (4 000 000) ordinary shares of Class A". */
function classAfter(text: string): { shareClass: ShareClass; label: string } | undefined {
  const words = text
    .replace(/^ ?\([^)]*\)/, '')
    .trim()
    .split(/[,.;]? /);
  for (let length = 1; length <= MAX_CLASS_WORDS; length++) {
    const label = words
      .slice(0, length)
      .join(' ')
      .replace(/[,.;]$/, '');
    const shareClass = countedClass(label);
    if (shareClass) return { shareClass, label };
  }
  return undefined;
}

function inProse(layout: DocumentLayout, metric: Metric, context: ReportContext): Candidate[] {
  const paragraphs = paragraphsOf(layout).filter(({ text }) => /\d{3}/.test(text) && says(text, 'divides_all_shares'));
  return paragraphs.flatMap(({ text: whole, headings, pieces }) =>
    sentencesOf(whole).flatMap(({ text, offset }) => {
      const numbers = matchesIn(text, new RegExp(UNSIGNED, 'g'));
      const scope = scopeUnder(headings, context.namesOtherCompany, ['parent']);
      const isOfOthers = (scope && scope !== 'parent') ?? context.namesOtherCompany(text);
      if (!says(text, 'divides_all_shares') || says(text, 'some_shares_only') || isOfOthers) return [];
      const counts = numbers.flatMap(({ 0: printed, index }): ClassCount | [] => {
        const [named, number] = [
          classAfter(text.slice(index + printed.length)),
          parseNumber(printed, context.decimalMark),
        ];
        if (!named || !number || number.value < metric.range[0]) return [];
        const { block, page, offset: start } = pieces.findLast((piece) => piece.offset <= offset + index + 1)!;
        const source = `page ${page.number} under ${headings[0] ?? ''}`;
        return {
          ...named,
          ...{ page: page.number, box: toShown(boxOfFigure(block, offset + index - start, printed.length), page) },
          ...{
            printed,
            number,
            unit: {},
            header: headings[0] ?? '',
            source,
            row: `${source} classes ${offset + index}`,
          },
          ...{ form: 'prose', isOcr: page.textSource === 'ocr', weight: PROSE_WEIGHT, span: undefined },
          doubts: [
            isAboutAnotherTime(text.replace(/\d{1,3}(?:[ ,.]\d{3})+/g, ' '), context) &&
              doubt('excluded', 'sentence_of_other_time'),
            ownSharesDoubtInText(whole.slice(offset + text.length), context),
          ],
        };
      });
      const all = sum(counts.map(({ number }) => number.value));
      const totals = numbers.flatMap(([printed]) => parseNumber(printed, context.decimalMark) ?? []);
      return candidatesOfCounts(
        counts,
        totals.filter(({ value }) => value === all),
        text,
        metric,
        context,
      );
    }),
  );
}

/** A total that is the ordinary shares and some of the others is not the number of ordinary shares, whatever it is called. */
function setAsideTotals(found: Candidate[], byClass: Candidate[]): void {
  for (const candidate of found) {
    const own = byClass.filter(({ end }) => end === candidate.end);
    const [classD, preference] = [REASONS.D, REASONS.PREF].map(
      (code) => own.find(({ reason }) => reason.code === code)?.value ?? 0,
    ) as [number, number];
    const holdsOthers = (ordinary: Candidate) =>
      [classD, preference, classD + preference].some(
        (more) =>
          more > 0 && Math.abs(ordinary.value + more - candidate.value) <= Math.max(ordinary.step, candidate.step) * 2,
      );
    if (own.some((ordinary) => ordinary.standing !== 'excluded' && holdsOthers(ordinary)))
      Object.assign(candidate, doubt('excluded', 'holds_other_classes'));
  }
}

/** Says of the figures of D and preference shares whose they are, so that a valuation knows that the company has such shares. */
function nameOtherClasses(found: Candidate[]): void {
  const codes: Partial<Record<ShareClass, string>> = { D: 'of_class_d', PREF: 'of_preference_shares' };
  for (const candidate of found) {
    const { standing, form, value, reason, metric, label } = candidate;
    const isOfShare = metric.unit === 'shares' || metric.unit === 'money_per_share';
    if (standing !== 'excluded' || form !== 'table' || !value || !isOfShare || reason.code !== 'label_of_look_alike')
      continue;
    const [only, other] = classesIn(label).classes;
    const code = only && !other && codes[only];
    if (code) Object.assign(candidate, doubt('excluded', code));
  }
}

/** The candidates that share classes add. Those already found are judged again in their light. */
export function candidatesOfShareClasses(
  found: Candidate[],
  readings: TableReading[],
  layout: DocumentLayout,
  context: ReportContext,
): Candidate[] {
  setAsideOtherPrices(found, layout);
  const metric = context.lexicon.rules.find((rules) => rules.metric.key === 'shares_outstanding')?.metric;
  if (!metric) return [];
  const byClass = [...readings.flatMap((reading) => inTable(reading, metric)), ...inProse(layout, metric, context)];
  setAsideTotals(
    found.filter((candidate) => candidate.metric === metric),
    byClass,
  );
  if (context.hasOtherShareClasses) nameOtherClasses(found);
  return byClass;
}

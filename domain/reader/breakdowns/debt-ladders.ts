// When the loans fall due, and when their rates are reset. The drawn debt is the series whose total is the group's debt.
import { says } from '../../language/word-lists.js';
import { centre } from '../../layout/geometry.js';
import type { Ladder } from '../../layout/types.js';
import { groupBy, minBy, sum, unique } from '../../lists.js';
import type { Month } from '../../periods.js';
import { addsUp } from '../statements/sums.js';
import { type Kind, kindByLooseWords, KINDS, kindsIn } from './debt-kinds.js';
import { figuresAt, type GroupFigures, NOMINAL_RANGE, scaleWithin } from './group-figures.js';
import { currencyOf, datedMembers, dateOf, isAmount, type LadderSheet, printedParts, runOf } from './ladders.js';
import { type Run, runAddsUp } from './running-totals.js';
import { statedScale } from './segment-series.js';
import type { Series } from './sheets.js';
import type { Division, Member } from './types.js';

/** A series that adds up to the group's debt. */
interface Debt {
  sheet: LadderSheet;
  series: Series;
  run: Run;
  members: Member[];
  end: Month;
  scale: number;
  /** How far its total is from the group's figure, as a share of it. Undefined if the report prints none. */
  gap?: number;
}

const DEBT = 'interest_bearing_debt';
// In points of interest: the total's rate may hold fees that the buckets' do not.
const RATE_SLACK = 0.2;
// Under words about interest, a total above this share of the debt has interest in it.
const MOST_WITHOUT_INTEREST = 1.005;

const isUnutilised = ({ label }: Series): boolean => says(label, 'column_unutilised');
const isDrawn = ({ label }: Series): boolean => says(label, 'column_drawn');
const namesDerivatives = (text: string): boolean =>
  says(text, 'derivatives') && !says(text, 'column_after_derivatives') && !says(text, 'column_before_derivatives');
const isDerivatives = ({ label }: Series): boolean => namesDerivatives(label);
const isMoreDebt = (label: string): boolean => says(label, 'kinds_of_loan');

/** The swaps of a fully hedged company come to its debt too. Their table has no loans beside them. */
function isOfSwaps({ head, series: all, reading }: LadderSheet, { label }: Series): boolean {
  const titles = head.slice(0, reading.table.corner ? 2 : 1);
  const hasLoans = kindsIn(label).length > 0 || [label, ...titles].some((text) => says(text, 'column_loans'));
  return titles.some(namesDerivatives) && !hasLoans && !all.some(isDerivatives);
}

/** The page speaks of payments with interest, which are more than the loans that fall due. */
const isOfPayments = ({ page, head }: LadderSheet): boolean =>
  [...head, ...page.blocks.map(({ text }) => text)].some((text) => says(text, 'payments_with_interest'));

function asDebt(sheet: LadderSheet, series: Series, group: GroupFigures): Debt[] {
  const isFacility = isUnutilised(series) || (says(series.label, 'column_facilities') && !isDrawn(series));
  const end = dateOf(series, sheet);
  if (!isAmount(series) || isFacility || isDerivatives(series) || end === undefined) return [];
  if (isOfSwaps(sheet, series)) return [];
  const printed = runOf(sheet, series, isMoreDebt);
  // The last row may be only the subtotal of the long loans.
  const run = runAddsUp(printed, series) ? printed : { members: printed.members };
  const members = datedMembers(sheet, run, end);
  if (!members) return [];

  const parts = run.members.map((at) => series.cells[at]?.number);
  const amount = sum(parts.map((part) => part?.value ?? 0));
  const [stated, figures] = [statedScale(series, sheet), figuresAt(group, DEBT, end)];
  const found = { sheet, series, run, members, end };
  if (figures.length === 0) return stated && run.total !== undefined ? [{ ...found, scale: stated }] : [];
  const ties = figures.flatMap(({ value, step }) => {
    const scale = scaleWithin(amount, value, NOMINAL_RANGE, stated);
    if (!scale || (amount * scale > value * MOST_WITHOUT_INTEREST && isOfPayments(sheet))) return [];
    // With no total of their own, only the group's figure can prove the buckets, and only if it is as precise.
    const whole = { value: value / scale, step: step / scale };
    const isProved =
      run.total !== undefined ||
      (addsUp(parts, whole) && parts.every((part) => !part || whole.step <= part.step * 1.01));
    return isProved ? { ...found, scale, gap: Math.abs((amount * scale) / value - 1) } : [];
  });
  return ties.sort((a, b) => a.gap - b.gap).slice(0, 1);
}

/** The rates beside some debt, if their mean, weighted by it, is the rate of its total. */
function ratesOf({ sheet, series, run, end }: Debt, group: GroupFigures): Series | undefined {
  const weighted = (rates: Series) =>
    sum(run.members.map((at) => (series.cells[at]?.number.value ?? 0) * (rates.cells[at]?.number.value ?? 0))) /
    sum(run.members.map((at) => series.cells[at]?.number.value ?? 0));
  return sheet.series.slice(sheet.series.indexOf(series) + 1).find((rates) => {
    const isRate = says(rates.label, 'column_interest_rate') && (rates.unit.dimension ?? 'percent') === 'percent';
    if (!isRate || says(rates.label, 'column_share') || isDerivatives(rates) || dateOf(rates, sheet) !== end)
      return false;
    const whole = rates.cells[run.total ?? -1]?.number ?? figuresAt(group, 'average_interest_rate', end)[0];
    return whole && whole.value < 20 && Math.abs(weighted(rates) - whole.value) <= RATE_SLACK;
  });
}

/** The kind that the headers over a table's columns give to one of its series. */
function kindByHeaders({ sheet, series, end }: Debt, all: Debt[]): Kind | undefined {
  const { columns, headerCells = [] } = sheet.reading.table as Partial<Ladder> & Pick<Ladder, 'columns'>;
  const markers = (headerCells.length ? headerCells : columns)
    .filter(({ header }) => kindsIn(header).length === 1)
    .sort((a, b) => a.left - b.left);
  const kinds = unique(markers.map(({ header }) => kindsIn(header)[0]!));
  const fellows = all.filter((other) => other.sheet === sheet && other.end === end).map((other) => other.series);
  if (kinds.length === 2 && fellows.length === 2) return kinds[fellows.indexOf(series)];
  const own = kindsIn(series.label);
  if (own.length === 1) return own[0];
  const column = columns[sheet.series.indexOf(series)];
  const nearest = kinds.length === 2 && column && minBy(markers, (marker) => Math.abs(centre(marker) - centre(column)));
  return nearest ? kindsIn(nearest.header)[0] : undefined;
}

function kindOf(debt: Debt, all: Debt[], group: GroupFigures): Kind | undefined {
  const { sheet, series } = debt;
  const byHeaders = kindByHeaders(debt, all);
  if (byHeaders) return byHeaders;
  const texts = [series.heading, ...sheet.head, sheet.reading.table.headings[0] ?? ''];
  const named = texts.map(kindsIn).find((kinds) => kinds.length) ?? [];
  const hasFacilities = sheet.series.some((other) => isUnutilised(other) || says(other.label, 'column_facilities'));
  if (isDrawn(series) && hasFacilities) return 'debt_maturity';
  if (named.length === 1) return named[0];
  const isAlone = all.filter((other) => other.sheet === sheet && other.end === debt.end).length === 1;
  const floats = sheet.buckets.some((bucket, at) => bucket?.unit === 'floating' && series.cells[at]?.number.value);
  const hasRates = sheet.series.some(({ label }) => says(label, 'column_interest_rate'));
  if (floats || (named.length === 2 && isAlone && !hasFacilities && ratesOf(debt, group))) return 'interest_maturity';
  const isOfMaturity = named.length === 0 && texts.some((text) => says(text, 'ladder_heading')) && !hasRates;
  return isAlone && debt.gap !== undefined && (hasFacilities || isOfMaturity) ? 'debt_maturity' : undefined;
}

/** A ladder that makes the group's debt is one whatever its title, so long as no other series beside it does. */
function likelyKind({ sheet, series, end, gap }: Debt, all: Debt[]): Kind | undefined {
  const isAlone = all.filter((other) => other.sheet === sheet && other.end === end).length === 1;
  return gap !== undefined && isAlone ? kindByLooseWords(sheet, series) : undefined;
}

const valuesOf = ({ series, members, scale }: Debt): string =>
  members.map(({ at }) => (series.cells[at]?.number.value ?? 0) * scale).join();

/** Of several profiles of the interest, only the one after derivatives counts. */
function afterDerivatives(rivals: Debt[]): Debt[] {
  const saying = (list: string) => (debt: Debt) =>
    [debt.series.label, ...debt.sheet.head].some((text) => says(text, list));
  const open = rivals.filter((debt) => !saying('column_before_derivatives')(debt));
  const net = open.filter(({ sheet, series }) =>
    sheet.series.slice(0, sheet.series.indexOf(series)).some(isDerivatives),
  );
  const named = open.filter(saying('column_after_derivatives'));
  return [net, named, open].find((own) => own.length) ?? [];
}

/** The one series of a kind and date that is the drawn debt. Two that are as likely, and differ, give none. */
function chosen(kind: Kind, rivals: Debt[]): Debt | undefined {
  const drawn = rivals.filter(({ series }) => isDrawn(series) || says(series.label, 'total'));
  const open = kind === 'interest_maturity' ? afterDerivatives(rivals) : drawn.length ? drawn : rivals;
  const best = minBy(open, ({ gap = 1 }) => gap);
  const asNear = open.filter(({ gap }) => gap === best!.gap);
  return unique(asNear.map(valuesOf)).length === 1 ? best : undefined;
}

function divisionsOf(breakdown: Kind, debt: Debt, group: GroupFigures): Division[] {
  const { sheet, series, run, members, end, scale } = debt;
  const shared = { breakdown, members, end, scale, currency: currencyOf(series, sheet), isSummed: true };
  const tiedTo = debt.gap === undefined ? undefined : DEBT;
  const own = { ...shared, ...printedParts(sheet, series, run), metric: DEBT, tiedTo };
  if (breakdown === 'interest_maturity') {
    const rates = ratesOf(debt, group);
    if (!rates) return [own];
    const asRatio = { metric: 'average_interest_rate', scale: 1, currency: null, isSummed: false };
    return [own, { ...shared, ...printedParts(sheet, rates, run), ...asRatio }];
  }
  const unutilised = sheet.series.filter(
    (other) => isUnutilised(other) && isAmount(other) && dateOf(other, sheet) === end,
  );
  const unused = unutilised.length === 1 ? unutilised[0]! : undefined;
  const unusedRun = unused && runOf(sheet, unused, isMoreDebt);
  const unusedMembers = unusedRun && runAddsUp(unusedRun, unused) && datedMembers(sheet, unusedRun, end);
  if (!unusedMembers) return [own];
  return [
    own,
    { ...shared, ...printedParts(sheet, unused, unusedRun), members: unusedMembers, metric: 'unutilised_credit' },
  ];
}

/** The ladders of debt and of interest among a report's ladders: at most one of each for a date. */
export function debtLaddersIn(sheets: LadderSheet[], group: GroupFigures): Division[] {
  const all = sheets.flatMap((sheet) => sheet.series.flatMap((series) => asDebt(sheet, series, group)));
  const kinds = new Map(all.map((debt) => [debt, kindOf(debt, all, group)]));
  return KINDS.flatMap((kind) => {
    const named = all.filter((debt) => kinds.get(debt) === kind);
    const likely = all.filter((debt) => !kinds.get(debt) && likelyKind(debt, all) === kind);
    const byDate = groupBy(named.length ? named : likely, ({ end }) => end);
    return [...byDate.values()].flatMap((rivals) => {
      const debt = chosen(kind, rivals);
      return debt ? divisionsOf(kind, debt, group) : [];
    });
  });
}

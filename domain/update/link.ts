// Which figure a row's due cell takes. The numbers decide, a label only breaks a tie, and doubt leaves the cell alone.
import { maxBy } from '../lists.js';
import { stem, wordsOf } from '../text.js';
import { agree, decimalsOf, type Fit, fitsOf, isTypo } from './fit.js';
import type { PeriodColumn } from './headers.js';
import type { Typed } from './model-rows.js';
import { type Printing, printingsFor, type Source } from './sources.js';
import type { WhyLeft } from './types.js';

/** A fit with the figure that it would write, in the row's own scale and sign. */
export interface Offer extends Fit {
  printing: Printing & Required<Pick<Printing, 'fact'>>;
  value: number;
}

/** `agreeing` are all the offers that give the same figure. */
export type Link = { offer: Offer; agreeing: Offer[] } | { because: WhyLeft; candidates: (Fit & Partial<Offer>)[] };

export interface Sought {
  label: string;
  history: Typed[];
  due: PeriodColumn;
  /** The due cell holds nothing. */
  isEmpty: boolean;
}

/** A company prints some hundred series, so fewer digits than these agree by chance too often. */
const FEWEST_DIGITS = 5.3;
const DIGITS_OF_TYPO = 1.5;
/** One number alone must have five digits before any noughts, and be printed about as exactly. */
const LONE_NUMBER = { significant: 5, digits: 4.3 };
/** Fewer digits than these are not worth showing as a candidate. */
const DIGITS_OF_CANDIDATE = 2.5;
const [MOST_CANDIDATES, FEWEST_UNCHANGED] = [5, 4];

function isSure(fit: Fit, decimals: number): boolean {
  const { digits, matched, missed } = fit;
  if (missed.length === 0 && matched.length === 1) {
    const significant = Math.abs(matched[0]!.value)
      .toFixed(decimals)
      .replace(/^[0.]+|[0.]+$|\./g, '');
    return significant.length >= LONE_NUMBER.significant && digits >= LONE_NUMBER.digits;
  }
  if (missed.length === 0) return digits >= FEWEST_DIGITS;
  return (
    missed.length === 1 &&
    matched.length > 1 &&
    digits >= FEWEST_DIGITS + DIGITS_OF_TYPO &&
    isTypo(missed[0]!, fit, decimals)
  );
}

/** The fits that are beyond chance. */
export const sureFitsOf = (history: Typed[], sources: Source[]): Fit[] =>
  fitsOf(history, sources, 1).filter((fit) => isSure(fit, decimalsOf(history)));

function offerOf(fit: Fit, { history, due }: Sought): Offer | undefined {
  const printing = printingsFor(fit.source, fit.way, due).find((own): own is Offer['printing'] => Boolean(own.fact));
  if (!printing) return undefined;
  const exact = Number((printing.value / fit.factor).toPrecision(12));
  const unit = 10 ** decimalsOf(history);
  const rounded = (Math.sign(exact) * Math.round(Number((Math.abs(exact) * unit).toPrecision(12)))) / unit;
  return { ...fit, printing, value: (fit.isRounded ? rounded : exact) || 0 };
}

const stepOf = ({ printing, factor }: Offer): number => printing.step / Math.abs(factor);
const areSame = (a: Offer, b: Offer): boolean =>
  a.value === b.value || agree(a.printing.value / a.factor, b.printing.value / b.factor, stepOf(a), stepOf(b));
const areAllSame = (offers: Offer[]): boolean => offers.every((a) => offers.every((b) => areSame(a, b)));

/** Those that score highest. */
function leading<T>(items: T[], scoreOf: (item: T) => number): T[] {
  const best = Math.max(...items.map(scoreOf));
  return items.filter((item) => scoreOf(item) === best);
}

/** The share of the two labels' words that both have. */
function likeness(label: string, other: string): number {
  const [own, others] = [new Set(wordsOf(label).map(stem)), new Set(wordsOf(other).map(stem))];
  return [...own].filter((word) => others.has(word)).length / Math.max(1, new Set([...own, ...others]).size);
}

/** Narrows offers that differ, by what the row's numbers say and then by its label. */
function narrowed(offers: Offer[], label: string): Offer[] {
  const flawless = leading(offers, ({ missed }) => -missed.length);
  const most = Math.max(...offers.map(({ matched }) => matched.length));
  // One that is known for only a few of the periods has not had the chance to differ.
  const wide = (own: Offer[]) => own.filter(({ matched }) => matched.length * 2 > most);
  const close = wide(flawless).length ? wide(flawless) : [...flawless, ...wide(offers)];
  if (areAllSame(close)) return close;
  const named = leading(close, ({ source }) => likeness(label, source.label));
  return areAllSame(named) ? close.filter((own) => areSame(own, named[0]!)) : close;
}

/** Of equal figures: one that is printed, then the more exact, then a metric, then the group's. */
const bestOf = (offers: Offer[]): Offer =>
  [
    ({ printing }: Offer) => Number(printing.fact.origin !== 'derived'),
    (own: Offer) => -Number(stepOf(own).toPrecision(1)),
    ({ source }: Offer) => Number(source.isMetric),
    ({ source }: Offer) => Number(source.isOfGroup),
    ({ digits }: Offer) => digits,
  ].reduce((left, scoreOf) => leading(left, scoreOf), offers)[0]!;

function left(because: WhyLeft, fits: Fit[], sought: Sought): Link {
  const inOrder = fits.toSorted((a, b) => b.digits - b.missed.length - (a.digits - a.missed.length));
  const each = inOrder.filter((fit, at) => inOrder.findIndex(({ source }) => source.key === fit.source.key) === at);
  const offers: (Fit & Partial<Offer>)[] = each.map((fit) => offerOf(fit, sought) ?? fit);
  const distinct = offers.filter(({ value }, at) => offers.findIndex((own) => own.value === value) === at);
  return { because, candidates: distinct.slice(0, MOST_CANDIDATES) };
}

function decide(fits: Fit[], sought: Sought): Link {
  const offers = narrowed(
    fits.flatMap((fit) => offerOf(fit, sought) ?? []),
    sought.label,
  );
  const best = maxBy(fits, ({ matched, missed }) => matched.length - missed.length)!;
  const isOutdone = ({ matched, missed }: Offer) =>
    missed.length > best.missed.length && matched.length <= best.matched.length;
  if (offers.every(isOutdone)) return left('not_found', fits, sought);
  if (!areAllSame(offers)) return left('several_match', offers, sought);
  const unflagged = offers.filter(({ printing }) => printing.fact.flags.length === 0);
  // A metric's flag is about the figure, wherever else it is printed.
  if (unflagged.length === 0 || offers.some((own) => own.source.isMetric && !unflagged.includes(own)))
    return left('flagged', offers, sought);
  return { offer: bestOf(unflagged), agreeing: offers };
}

/**
 * A number that never changes, such as a share count, has too few digits to be sure. It may still fill an empty cell
 * when every figure that has always equalled it does so again.
 */
function unchangedFits(sought: Sought, sources: Source[]): Fit[] {
  const { history, isEmpty } = sought;
  const constant = history[0]?.value;
  if (!isEmpty || history.some(({ value }) => value !== constant)) return [];
  const fits = fitsOf(history, sources, 0).filter(({ matched }) => matched.length >= FEWEST_UNCHANGED);
  return fits.every((fit) => (offerOf(fit, sought)?.value ?? constant) === constant) ? fits : [];
}

/** `chosen` is the key that a person has picked. Its scale and sign still come from the row's numbers. */
export function linkRow(sought: Sought, sources: Source[], chosen?: string): Link {
  const { history } = sought;
  const picked = fitsOf(
    history,
    sources.filter(({ key }) => key === chosen),
    Infinity,
  );
  const fits = picked.length ? leading(picked, ({ digits }) => digits) : sureFitsOf(history, sources);
  if (fits.length) return decide(fits, sought);
  const unchanged = unchangedFits(sought, sources);
  if (unchanged.length) return decide(unchanged, sought);
  const near = fitsOf(history, sources, Math.floor(history.length / 2)).filter(
    ({ digits }) => digits >= DIGITS_OF_CANDIDATE,
  );
  return left(
    'no_match',
    near.filter(
      ({ matched, missed }) => matched.length > Math.max(1, missed.length) || matched.length === history.length,
    ),
    sought,
  );
}

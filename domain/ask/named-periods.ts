import { type AskedPeriod, LATEST, type Query } from '../figures/query.js';
import {
  namesPeriod,
  namesSpan,
  type PeriodPhrase,
  readPeriodPhrase,
  resolveSpan,
} from '../language/period-phrases.js';
import { unique } from '../lists.js';
import { endDate, isMonthEnd, type Month, monthNumber, monthOf, monthOfDate } from '../periods.js';
import { holdsAny, isPhrase } from './phrases.js';
import type { Stretch, Token, Words } from './words.js';

export interface Clock {
  thisYear: number;
  /** The latest period that is loaded, which dates a quarter that is named without its year. */
  latest: Month;
}

export interface NamedPeriod extends Stretch {
  period: AskedPeriod;
  /** Its first and last quarter, which stand for it in a series of quarters. */
  edges: [AskedPeriod, AskedPeriod];
}

/** `isLast` marks "the last quarter", which a year beside it dates. */
type Said = Omit<PeriodPhrase, 'rest'> & { isLast?: boolean };

/** What some words say about one period. They need not stand together, as in "Q3 rental income 2025". */
interface Mention extends Stretch {
  said: Said;
}

const MAX_WORDS = 8;
const NOTHING: Said = { years: [], months: [] };

const namesPlace = ({ months, quarters }: Said): boolean => months.length > 0 || quarters !== undefined;
const yearEndOf = ({ latest }: Clock): string => endDate(latest - (monthNumber(latest) % 12));
const mentionOf = ({ start, end }: Stretch, said: Said): Mention => ({ start, end, said });

function undatedPeriod({ rolling, toDate, length }: Said, clock: Clock): AskedPeriod | undefined {
  if (Number(Boolean(rolling)) + Number(Boolean(toDate)) + Number(Boolean(length)) > 1) return undefined;
  if (length === 12) return { ...LATEST, end: yearEndOf(clock), months: 12 };
  return (length ?? 3) % 3
    ? undefined
    : { ...LATEST, months: rolling ? 12 : (length ?? null), to_date: Boolean(toDate) };
}

/** A whole date within a month, which only a share price has. */
function dayOf({ years, months, day, quarters, rolling, toDate, length }: Said): AskedPeriod | undefined {
  if (!day || unique(years).length !== 1 || months.length !== 1 || (quarters ?? rolling ?? toDate ?? length))
    return undefined;
  const last = endDate(monthOf(years[0]!, months[0]!));
  return day < Number(last.slice(8)) ? { ...LATEST, end: last.slice(0, 8) + String(day).padStart(2, '0') } : undefined;
}

/** The period that agrees with all that is said, if there is one. */
function periodOf(said: Said, clock: Clock): AskedPeriod | undefined {
  const { months, quarters, rolling, toDate, length, day } = said;
  const [year, otherYear] = unique(said.years);
  const phrase = { ...said, rest: '' };
  if (otherYear || (rolling && toDate)) return undefined;
  if (!namesSpan(phrase)) return { end: `${year}-12-31`, months: 12, to_date: false, is_year: true };
  if (!year && !namesPlace(said)) return undatedPeriod(said, clock);
  if (length === 3 && !namesPlace(said) && !said.isLast) return undefined;
  if (dayOf(said)) return dayOf(said);

  const december = year ? monthOf(year, 12) : clock.latest;
  const isUnderWay = (rolling ?? toDate ?? said.isLast) && december > clock.latest && december - clock.latest < 12;
  const until = isUnderWay ? clock.latest : december;
  const span = resolveSpan(phrase, { end: until, monthsIntoYear: monthNumber(until) });
  if (!span) return undefined;
  const end = endDate(!year && span.end > clock.latest ? span.end - 12 : span.end);
  const spanned = toDate ? monthNumber(span.end) : span.months;
  const disagrees =
    (spanned ?? 3) % 3 !== 0 ||
    (length !== undefined && length !== spanned) ||
    (quarters !== undefined && quarters[1] * 3 !== monthNumber(span.end)) ||
    (quarters !== undefined && length !== undefined && length !== (quarters[1] - quarters[0] + 1) * 3) ||
    (day !== undefined && day !== Number(end.slice(8)));
  if (disagrees) return undefined;
  // A month that is named alone is a balance's date, and the span of no flow.
  const isMonth = months.length === 1 && day === undefined && !spanned;
  return { end, months: isMonth ? 1 : (spanned ?? null), to_date: Boolean(toDate), is_year: false };
}

/** In a column's heading "February 16" is a month of 2016, but before a year it is a day. */
const DAY_AFTER_MONTH = /^([a-z]+\.?) ([12]\d[a-z]{0,2}),? (20\d\d)$/;

const saidIn = (text: string): PeriodPhrase =>
  readPeriodPhrase(text.replace(/\b(20\d\d) ?q(?=\d)/, '$1q').replace(DAY_AFTER_MONTH, '$2 $1 $3'));

/** "Q1–Q3" is one span, but "Q1 Q3" and "Q1 2024–Q3" are not. */
function holdsTwoPeriods(words: Words, tokens: Token[]): boolean {
  const saidBy = (own: Token[]) => saidIn(words.text.slice(own[0]!.start, own.at(-1)!.end));
  const cuts = tokens.slice(1).flatMap((token, at) => {
    const [left, right] = [saidBy(tokens.slice(0, at + 1)), saidBy(tokens.slice(at + 1))];
    if (!namesPlace(left) || !namesPlace(right)) return [];
    const isDated = left.years.length > 0 && !/^20\d\d/.test(tokens[0]!.text);
    return [words.between(tokens[at]!, token) === '-' && !isDated];
  });
  return cuts.length > 0 && !cuts.includes(true);
}

/** The longest runs of words that are about one period and nothing else. */
function mentionsIn(words: Words, clock: Clock): Mention[] {
  const tokens = words.tokens();
  const mentions: Mention[] = [];
  for (let at = 0; at < tokens.length; at++) {
    for (let length = Math.min(MAX_WORDS, tokens.length - at); length > 0; length--) {
      const own = tokens.slice(at, at + length);
      const [start, end] = [own[0]!.start, own.at(-1)!.end];
      const said = saidIn(words.free(start, end) ?? '');
      if (!namesPeriod(said) || /[^\s,./'-]/.test(said.rest)) continue;
      if (!periodOf(said, clock) || holdsTwoPeriods(words, own)) continue;
      mentions.push(mentionOf({ start, end }, said));
      at += length - 1;
      break;
    }
  }
  return mentions;
}

/** Two mentions as one, if each says something that the other leaves open. */
function joined(words: Words, left: Mention, right: Mention, clock: Clock): Mention | undefined {
  const [a, b, gap] = [left.said, right.said, words.between(left, right)];
  const isMonthRange = a.months.length === 1 && b.months.length === 1 && !a.years.length && isPhrase(gap, 'ask_to');
  const isTwice = (a.years.length && b.years.length) || (namesPlace(a) && namesPlace(b)) || (a.length && b.length);
  if (!isMonthRange && (isTwice || gap === '-' || holdsAny(gap, 'apart', 'to'))) return undefined;
  const said = { ...a, ...b, years: [...a.years, ...b.years], months: [...a.months, ...b.months] };
  return periodOf(said, clock) && { start: left.start, end: right.end, said };
}

export const namedAs = ({ start, end }: Stretch, period: AskedPeriod): NamedPeriod => ({
  start,
  end,
  period,
  edges: [period, period],
});

function edgesOf(period: AskedPeriod, isEnd: boolean): NamedPeriod['edges'] {
  const { end, months, is_year } = period;
  if (!end || is_year || !months || months <= 3) return [period, period];
  const last = { ...LATEST, end, months: 3 };
  return [isEnd ? last : { ...last, end: endDate(monthOfDate(end) - months + 3) }, last];
}

export const isRolling = ({ end, months }: AskedPeriod): boolean => !end && months === 12;

const showsPeriod = (
  { periods, series, measures }: Query,
  { period, edges }: NamedPeriod,
  priced: string[],
): boolean =>
  period.end && !isMonthEnd(period.end)
    ? periods.includes(period) && !series && measures.every((key) => priced.includes(key))
    : [period, ...edges].some((own) => periods.includes(own)) ||
      (isRolling(period) && series?.step_months === 3 && series.last === 4);

/** The periods that a question names, in its order. Words about time that make no period are left unused. Only `priced` measures have days. */
export function takePeriods(words: Words, clock: Clock, priced: string[]): NamedPeriod[] {
  const named: NamedPeriod[] = [];
  const showsAt = ({ start }: Stretch, query: Query) =>
    named.some((own) => own.start <= start && start < own.end && showsPeriod(query, own, priced));
  const found: Mention[] = [];
  const add = (mentions: Mention[]) => {
    for (const mention of mentions) words.use(mention, (query) => showsAt(mention, query));
    found.push(...mentions);
  };
  const addList = (list: string, said: Partial<Said>) =>
    add(words.find(list).map((phrase) => mentionOf(phrase, { ...NOTHING, ...said })));

  addList('latest_quarter', { length: 3, isLast: true });
  addList('past_year', { rolling: true });
  const [yearEnd] = words.find('year_end');
  words.take('year_end', ({ periods }) => periods.some(({ end }) => end?.endsWith('-12-31')));
  const isEnd = words.take('end_of', ({ periods }) => periods.length > 0) || yearEnd !== undefined;
  add(mentionsIn(words, clock));
  addList('last_year', { years: [clock.thisYear - 1] });
  addList('this_year', { years: [clock.thisYear] });

  const mentions: Mention[] = [];
  for (const mention of found.sort((a, b) => a.start - b.start)) {
    const both = mentions.length ? joined(words, mentions.at(-1)!, mention, clock) : undefined;
    if (both) mentions.pop();
    mentions.push(both ?? mention);
  }
  for (const [at, mention] of mentions.entries()) {
    const { start, end, said } = mention;
    // In "Q1 and Q2 2025" the year is said once.
    const others = [...mentions.slice(at), ...mentions.slice(0, at).reverse()];
    const years = namesPlace(said) ? (others.find((own) => own.said.years.length)?.said.years ?? []) : said.years;
    const period = periodOf({ ...said, years }, clock);
    // "2024/2025" is a broken financial year, and not two years.
    if (!period || (at > 0 && words.between(mentions[at - 1]!, mention) === '/')) continue;
    // In "Q4 2024 to Q1" the year is not the same.
    const isBackwards = !said.years.length && (period.end ?? '9') < (named.at(-1)?.period.end ?? '');
    if (isBackwards && isPhrase(words.between(named.at(-1)!, mention), 'ask_to')) continue;
    const months = period.months === 1 ? null : period.months;
    const own = isEnd ? { ...period, is_year: false, months } : period;
    named.push({ start, end, period: own, edges: said.rolling ? [own, own] : edgesOf(own, isEnd) });
  }
  // "At year end" with no year is the latest one.
  if (yearEnd && !named.some(({ period }) => period.end))
    named.unshift(namedAs(yearEnd, { ...LATEST, end: yearEndOf(clock) }));
  return named;
}

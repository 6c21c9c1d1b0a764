// A paragraph about a deal, some loans or another company goes on about it without saying so again.
import { describesProperties, type Metric } from '../../catalogue.js';
import { fold } from '../../text.js';
import type { ReportContext } from '../context.js';
import { scopeOfSentence } from '../labels/scope.js';
import { namesSegment } from '../labels/sections.js';
import { isAboutAnotherTime } from './sentence-periods.js';

/** Words that tie a sentence to the whole group. */
export const WHOLE =
  /\btotal|sammanlag|koncern|\bgroup|\bfastigheternas|\bthe properties|\bvid (?:\w+ )?(?:utgang|slut)|\bat (?:the )?(?:end|\w+[ -]end)|\b(?:per den|as (?:of|at)) /;
export const PORTFOLIO = /bestand|portfolj|fastighetsinnehav|portfolio|property holdings|\b(?:agde|ager|owned|owns)\b/;
export const AT_CLOSE =
  /\bvid (?:\w+ )?(?:utgang|slut)|\bat (?:the )?(?:end of|\w+[ -]end)|balansdag|\b3[01] [a-z]{3}|\b[a-z]+ 3[01]\b/;

const NEW_LEASES =
  /\bny[a-z]* (?:hyres)?(?:avtal|kontrakt)|\btecknat?(?:de)?s?\b|omforhandl|\bnew (?:lease|contract)|\bsigned\b|renegotiat/;
const LARGEST_TENANTS = /storsta (?:hyresgast|kund|hyresavtal|kontrakt)|largest (?:tenant|customer|lease)/;
const SOME_LOANS =
  /refinansier|emitter|\bnya? (?:bank)?(?:lan|kredit)|\bupptog|upptagit|refinanc|\bissued\b|\braised\b|\bnew (?:bank )?(?:loan|credit)/;
const SWAPS = /^(?:\w+ ){0,3}\w*(?:derivat|swap)/;
const THE_SHARE = /utdelning|dividend|kurs\b|kursen\b|share price/;
const OPENING_WORDS = 6;
const DEAL =
  /forvarv|avyttr|\bkop(?:t|te|er|et)?\b|\bsal(?:[dt]|de|jer|jare)|forsaljning av|frantr|tilltr|acqui|divest|purchas|\bbought\b|\bsold\b|\bsale of/;
const LEASE_METRICS = ['lease_duration', 'rental_value', 'lettable_area'];
const LOAN_METRICS = ['average_interest_rate', 'debt_maturity'];

/** A figure in a sentence, and the sentences before it in its paragraph. */
export interface Mention {
  metric: Metric;
  upToFigure: string;
  sentence: string;
  before: string[];
  hasComparison: boolean;
}

/** True when an earlier sentence has turned the paragraph to something other than the group. */
export function followsOtherTopic(mention: Mention, context: ReportContext): boolean {
  const { metric, upToFigure, before, hasComparison } = mention;
  if (/koncern|\bgroup/i.test(upToFigure)) return false;
  const sentence = fold(mention.sentence);
  const topics = before.map((text) => (context.namesOtherCompany(text) ? 'associate' : scopeOfSentence(text)));
  const recent = topics.slice(-2);
  if (topics.includes('parent') || recent.includes('associate')) return true;

  // The properties of a deal have their own total area and occupancy, but no figure from last year.
  const isOfDeal = describesProperties(metric) && before.some((text) => DEAL.test(fold(text)));
  if (isOfDeal && !hasComparison && !AT_CLOSE.test(sentence) && !/bestand/.test(sentence)) return true;

  // New leases are totalled and compared with last year's too, so only the portfolio or a date leads back.
  const lately = fold(before.slice(-2).join(' '));
  const isOfLeases =
    LEASE_METRICS.includes(metric.key) &&
    (LARGEST_TENANTS.test(lately) || (NEW_LEASES.test(lately) && !/aterstaende|remaining/.test(sentence)));
  if (isOfLeases && !PORTFOLIO.test(sentence) && !AT_CLOSE.test(sentence)) return true;
  const last = fold(before.at(-1) ?? '');
  if (metric.key === 'property_yield' && THE_SHARE.test(last)) return !WHOLE.test(sentence);
  if (namesSegment(/^(?:i|in|inom) (\w+)/.exec(last)?.[1] ?? '') && !WHOLE.test(sentence)) return true;
  if (hasComparison || WHOLE.test(sentence)) return false;
  const isOfLoans =
    (LOAN_METRICS.includes(metric.key) && SOME_LOANS.test(last) && !/bindning|portfol/.test(sentence)) ||
    (metric.key === 'average_interest_rate' && SWAPS.test(last));
  const isOtherYield = metric.key === 'property_yield' && /invester|\binvested|\binvestments\b/.test(last);
  const opening = last.split(' ').slice(0, OPENING_WORDS).join(' ');
  const isOfThePast = /\b20\d\d\b/.test(opening) && isAboutAnotherTime(opening, context);
  return isOfThePast || isOfLoans || isOtherYield || recent.includes('part');
}

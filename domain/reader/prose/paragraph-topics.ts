// A paragraph about a deal, some loans or another company goes on about it without saying so again.
import { describesProperties, type Metric } from '../../catalogue.js';
import { findIn, says } from '../../language/word-lists.js';
import type { ReportContext } from '../context.js';
import { scopeOfSentence } from '../labels/scope.js';
import { namesSegment } from '../labels/sections.js';
import { isAboutAnotherTime } from './sentence-periods.js';

const OPENING_WORDS = 6;

/** A figure in a sentence, and the sentences before it in its paragraph. */
export interface Mention {
  metric: Metric;
  upToFigure: string;
  sentence: string;
  before: string[];
  hasComparison: boolean;
}

type Topic = (mention: Mention & { last: string }, context: ReportContext) => boolean;

const has = ({ metric }: Mention, trait: Metric['traits'][number]): boolean => metric.traits.includes(trait);
const leadsBack = ({ hasComparison, sentence }: Mention): boolean => hasComparison || says(sentence, 'whole');

const TOPICS: Record<string, Topic> = {
  anotherCompany: ({ before }, context) => {
    const scopes = before.map((text) => (context.namesOtherCompany(text) ? 'associate' : scopeOfSentence(text)));
    return scopes.includes('parent') || scopes.slice(-2).includes('associate');
  },
  // The properties of a deal have their own total area, rent and occupancy, but no figure from last year.
  deal: (mention) =>
    (describesProperties(mention.metric) || has(mention, 'earned_by_property')) &&
    mention.before.some((text) => says(text, 'deal') && !says(text, 'no_sales')) &&
    !mention.hasComparison &&
    !says(mention.sentence, 'at_the_close') &&
    !says(mention.sentence, 'whole_portfolio'),
  // New leases are totalled and compared with last year's too, so only the portfolio or a date leads back.
  someLeases: (mention) => {
    const lately = mention.before.slice(-2).join(' ');
    const isOfLeases =
      says(lately, 'largest_tenants') || (says(lately, 'new_leases') && !says(mention.sentence, 'remaining'));
    return (
      has(mention, 'lease_term') &&
      isOfLeases &&
      !says(mention.sentence, 'portfolio') &&
      !says(mention.sentence, 'at_the_close')
    );
  },
  theShare: (mention) =>
    has(mention, 'like_share_yield') && says(mention.last, 'dividend_or_price') && !says(mention.sentence, 'whole'),
  segment: ({ last, sentence }) => {
    const opener = findIn(last, 'place_opener')?.[0];
    return (
      opener !== undefined && namesSegment(last.slice(opener.length).trim().split(' ')[0]!) && !says(sentence, 'whole')
    );
  },
  someLoans: (mention) =>
    !leadsBack(mention) &&
    ((has(mention, 'loan_term') && says(mention.last, 'new_loans') && !says(mention.sentence, 'all_loans')) ||
      (has(mention, 'given_by_swaps') && says(mention.last.split(' ').slice(0, 4).join(' '), 'derivatives'))),
  investment: (mention) => !leadsBack(mention) && has(mention, 'like_share_yield') && says(mention.last, 'investing'),
  thePast: (mention, context) => {
    const opening = mention.last.split(' ').slice(0, OPENING_WORDS).join(' ');
    return !leadsBack(mention) && /\b20\d\d\b/.test(opening) && isAboutAnotherTime(opening, context);
  },
  part: (mention) =>
    !leadsBack(mention) &&
    mention.metric.traits.length > 0 &&
    mention.before.slice(-2).some((text) => scopeOfSentence(text) === 'part'),
};

/** True when an earlier sentence has turned the paragraph to something other than the group. */
export function followsOtherTopic(mention: Mention, context: ReportContext): boolean {
  const last = mention.before.at(-1);
  if (last === undefined || says(mention.upToFigure, 'group')) return false;
  return Object.values(TOPICS).some((isOn) => isOn({ ...mention, last }, context));
}

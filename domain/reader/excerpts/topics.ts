// What a sentence is worth quoting for, if anything, and how much.
import type { ExcerptTopic } from '../../commitments/types.js';
import { says } from '../../language/word-lists.js';
import type { ReportContext } from '../context.js';
import type { Passage } from './passages.js';
import type { Section } from './sections.js';
import { type Timing, timingOf } from './timing.js';
import { amountsIn, weightOfAmounts, weightOfKind } from './weights.js';

/** Where a sentence stands. */
export interface Setting {
  passage: Passage;
  section?: Section;
  endsLetter: boolean;
  /** When its heading, or the sentences before it, say that things happened. */
  timing?: Timing;
}

export interface Verdict {
  topic: ExcerptTopic;
  weight: number;
}

type Rule = (sentence: string, setting: Setting, context: ReportContext) => Verdict | undefined;

const FRONT_PAGES = 4;
const SUMMARY_PAGES = 2;
const COMPARATIVE = /\d[^()]{0,22}\([-–−\d\s.,%]+\p{L}{0,4}\)/u;
const BY_TIMING: Record<Timing, number> = { past_year: -6, earlier: -4, year: -0.5, quarter: 0, after: 0 };

/** A report puts first what it thinks matters. */
const weightOfPlace = ({ passage }: Setting): number =>
  (passage.page.number <= FRONT_PAGES ? 1.5 : 0) - (passage.isFootnote ? 3 : 0);

const isKeyFigure = (sentence: string): boolean =>
  COMPARATIVE.test(sentence) && (says(sentence, 'excerpt_key_figure') || !weightOfKind(sentence));

const dividend: Rule = (sentence, setting, { period }) => {
  if (!says(sentence, 'excerpt_dividend') || says(sentence, 'excerpt_takes_part')) return undefined;
  const hasAmount = /\d[.,]\d|\d ?\p{L}+ per|\p{Lu}{3} ?\d/u.test(sentence);
  if (!hasAmount && !says(sentence, 'excerpt_no_dividend')) return undefined;
  if (period.monthsIntoYear >= 12 && timingOf(sentence, period) === 'past_year') return undefined;
  return { topic: 'dividend', weight: weightOfPlace(setting) + (says(sentence, 'dividend_proposed') ? 3 : 0) };
};

const oneOff: Rule = (sentence, setting, context) => {
  if (setting.section === 'after' || !says(sentence, 'excerpt_one_off')) return undefined;
  const amounts = amountsIn(sentence, context);
  const timing = timingOf(sentence, context.period);
  if (!amounts.length || timing === 'past_year' || timing === 'after') return undefined;
  const weight =
    says(sentence, 'excerpt_adjusted') || says(sentence, 'excerpt_dangling') ? -2.5 : weightOfAmounts(amounts);
  return { topic: 'one_off', weight: weight + weightOfPlace(setting) + (timing ? BY_TIMING[timing] / 2 : 0) };
};

const listedEvent: Rule = (sentence, setting, context) => {
  if (!setting.section || setting.section === 'outlook') return undefined;
  if (isKeyFigure(sentence)) return undefined;
  // Further back, a list is about one part of the business, and only an amount shows that an event is large.
  const isMinor = setting.passage.page.number > FRONT_PAGES && !amountsIn(sentence, context).length;
  const kind = weightOfKind(sentence) / (isMinor ? 2 : 1);
  const timing = timingOf(sentence, context.period) ?? setting.timing;
  const isAfter =
    setting.section === 'during' ? says(sentence, 'excerpt_after') : setting.section === 'after' || timing === 'after';
  const weight = 3 + kind + weightOfPlace(setting);
  return isAfter ? { topic: 'after', weight } : { topic: 'during', weight: weight + (timing ? BY_TIMING[timing] : 0) };
};

/** Outside the lists of events, a sentence must tell what was done, when, and for how much. A summary needs no date. */
const eventInText: Rule = (sentence, setting, context) => {
  if (setting.passage.isFootnote || !/\d/.test(sentence)) return undefined;
  const kind = weightOfKind(sentence);
  if (!kind || says(sentence, 'excerpt_forecast')) return undefined;
  const isInSummary = setting.passage.page.number <= SUMMARY_PAGES && context.period.monthsIntoYear < 12;
  const timing =
    timingOf(sentence, context.period) ??
    (isInSummary || says(setting.passage.headings[0] ?? '', 'excerpt_summary_heading') ? 'year' : undefined);
  if (!timing || timing === 'past_year' || !amountsIn(sentence, context).length) return undefined;
  if (isKeyFigure(sentence)) return undefined;
  return { topic: timing === 'after' ? 'after' : 'during', weight: kind + weightOfPlace(setting) + BY_TIMING[timing] };
};

const outlook: Rule = (sentence, { section, endsLetter }) => {
  if (section !== 'outlook' && !endsLetter) return undefined;
  if (!says(sentence, 'excerpt_forward')) return undefined;
  const weight = (section === 'outlook' ? 2 : 0) + (says(sentence, 'excerpt_firmly_forward') ? 3 : 0);
  return { topic: 'outlook', weight };
};

const RULES = [dividend, oneOff, listedEvent, outlook, eventInText];

/** The first topic that fits a sentence. */
export function verdictOn(sentence: string, setting: Setting, context: ReportContext): Verdict | undefined {
  for (const rule of RULES) {
    const verdict = rule(sentence, setting, context);
    if (verdict) return says(sentence, 'excerpt_empty') ? undefined : verdict;
  }
  return undefined;
}

/** A quick test that spares most paragraphs from being read sentence by sentence. */
export const mayBeWorthQuoting = (text: string): boolean =>
  text.length > 30 &&
  (says(text, 'excerpt_dividend') || (/\d/.test(text) && (says(text, 'excerpt_one_off') || weightOfKind(text) > 0)));

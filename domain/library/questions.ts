import type { Catalogue, Metric } from '../catalogue.js';
import type { Company } from '../companies.js';
import { namesPeriod, namesSpan, readPeriodPhrase, resolveSpan } from '../period-phrases.js';
import { type Basis, endDate, monthOf } from '../periods.js';
import { reportTypeIn } from '../report-types.js';
import { fold, type Language } from '../text.js';
import { companiesIn, metricsIn } from './mentions.js';

export const ROUTES = ['metrics', 'knowledge', 'summary', 'web'] as const;
export type Route = (typeof ROUTES)[number];

/** What a question asks about, by rules. */
export interface Intent {
  route: Route;
  language: Language;
  metrics: Metric[];
  companies: Company[];
  /** The period ends that it names; none means the latest. */
  periods: string[];
  /** The basis of a flow, when the period says. */
  basis?: Basis;
  ranking?: 'highest' | 'lowest';
  isHistory: boolean;
  documentType?: string;
}

const SUMMARY = /sammanfatt|summar|overview of|oversikt over|key (?:points|takeaways)|i korthet/;
const WEB =
  /\b(?:idag|i dag|today|right now|just nu|news|nyheter|share price|aktiekurs\w*|pa (?:webben|natet)|the web|online)\b/;
const EXPLANATION =
  /\b(?:why|varfor|explain|forklar|reason|orsak|beror|caus|driv|defin|beraknas|calculated|mal\b|malet|target|goal|policy|if\b|would|skulle|parent company|moderbolag|segment)/;
const HIGHEST = /highest|largest|biggest|\bmost\b|longest|\btop\b|\brank|hogst|storst|\bmest\b|flest|langst|rangordna/;
const LOWEST = /lowest|smallest|least|shortest|fewest|lagst|minst|kortast/;
const HISTORY = /over time|history|trend|develop|changed|since|over tid|histori|utveckla|forandrats|sedan/;
const COMPARISON = /compar|jamfor|which compan|vilk\w+ bolag|all compan|alla bolag/;
const SWEDISH = /[åäö]|\b(?:vad|var|hur|vilk\w+|sammanfatta|och|har|hade)\b/i;
const PERIODS_APART = / (?:and|och|vs\.?|versus|with|med|mot) |, /;

function periodIn(text: string): { end: string; basis?: Basis } | undefined {
  const phrase = readPeriodPhrase(text.replace(/\b(20\d\d)\s*Q/i, '$1Q'));
  if (!namesPeriod(phrase) || phrase.years.length === 0) return undefined;
  const span = resolveSpan(phrase, { end: monthOf(Math.max(...phrase.years), 12), monthsIntoYear: 12 });
  const basis = span?.rolling
    ? 'r12'
    : span?.months === 3
      ? 'quarter'
      : span?.months || !namesSpan(phrase)
        ? 'ytd'
        : undefined;
  return span && { end: endDate(span.end), basis };
}

/** Reads a question, and routes it. Figures come from the mart only when nothing but a figure is asked for. */
export function intentOf(question: string, catalogue: Catalogue, known: Company[]): Intent {
  const text = fold(question);
  const [metrics, companies] = [
    metricsIn(
      question.replace(/how many (properties|shares)/i, 'number of $1').replace(/hur många/i, 'antal'),
      catalogue,
    ),
    companiesIn(question, known),
  ];
  const periods = question.split(PERIODS_APART).flatMap((part) => periodIn(part) ?? []);
  const ranking = LOWEST.test(text) ? 'lowest' : HIGHEST.test(text) ? 'highest' : undefined;
  const wantsFigures =
    metrics.length > 0 &&
    !EXPLANATION.test(text) &&
    (companies.length > 0 || Boolean(ranking) || COMPARISON.test(text));
  const type = reportTypeIn(question);
  return {
    route: SUMMARY.test(text) ? 'summary' : wantsFigures ? 'metrics' : WEB.test(text) ? 'web' : 'knowledge',
    language: SWEDISH.test(companies.reduce((rest, { name }) => rest.replace(name.split(' ')[0]!, ''), question))
      ? 'sv'
      : 'en',
    metrics,
    companies,
    periods: periods.map(({ end }) => end),
    basis: periods[0]?.basis,
    ranking,
    isHistory: HISTORY.test(text),
    documentType:
      /presentation|prospe[ck]t|press|e-?mail|mejl/
        .exec(text)?.[0]
        .replace(/^prospekt/, 'prospect')
        .replace(/^(mejl|e-mail)/, 'email') ??
      (type && `${type}_report`),
  };
}

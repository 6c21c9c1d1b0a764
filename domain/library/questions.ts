import type { Query } from '../figures/query.js';
import { type CommitmentQuestion, readCommitmentQuestion } from '../ask/read-commitments.js';
import { type Known, readQuery } from '../ask/read-query.js';
import type { Topic } from '../ask/topics.js';
import type { Catalogue, Metric } from '../catalogue.js';
import type { Company } from '../companies.js';
import { says } from '../language/word-lists.js';
import { type Basis, lastQuarterEnd, monthOfDate } from '../periods.js';
import { reportTypeIn } from '../report-types.js';
import { fold, type Language } from '../text.js';

export const ROUTES = ['metrics', 'knowledge', 'summary', 'web'] as const;
export type Route = (typeof ROUTES)[number];

/** What a question asks about. */
export interface Intent {
  route: Route;
  /** Set for a question about reports, and not about a measure. */
  topic?: Topic;
  /** Set for a question about guidance, targets, covenants or ratings. */
  commitments?: CommitmentQuestion;
  language: Language;
  query: Query;
  /** Words that matter and have no place in the query. With any of them, figures are not given. */
  unused: string[];
  /** Names that are no known company's. A passage must hold one to be about it. */
  strangers: string[];
  isDefinition: boolean;
  metrics: Metric[];
  companies: Company[];
  /** The period ends that it names; none means the latest. */
  periods: string[];
  /** The basis of a flow, when the period says. */
  basis?: Basis;
  ranking?: 'highest' | 'lowest';
  isHistory: boolean;
  documentType?: string;
  /** A model's words to search the documents for, in each language. */
  searches?: string[];
}

/** The parts of an intent that follow from its query. */
export function subjectsOf(query: Query, { catalogue, companies }: Pick<Known, 'catalogue' | 'companies'>) {
  const months = query.periods[0]?.months;
  return {
    query,
    metrics: catalogue.metrics.filter(({ key }) => query.measures.includes(key)),
    companies: companies.filter(({ id }) => query.companies.includes(id)),
    periods: query.periods.flatMap(({ end }) => end ?? []),
    basis: months ? (months === 3 ? ('quarter' as const) : ('ytd' as const)) : undefined,
    ranking: query.order ?? undefined,
    isHistory: query.series !== null,
  };
}

function documentTypeIn(question: string): string | undefined {
  const type = reportTypeIn(question);
  const named = /presentation|prospe[ck]t|press|e-?mail|mejl/.exec(fold(question))?.[0];
  return named?.replace(/^prospekt/, 'prospect').replace(/^(mejl|e-mail)/, 'email') ?? (type && `${type}_report`);
}

/** Reads a question by rules, and routes it. `latest` is the last period end that is loaded. */
export function intentOf(
  question: string,
  catalogue: Catalogue,
  companies: Company[],
  latest = lastQuarterEnd(new Date()),
  members: Known['members'] = [],
): Intent {
  const known = { catalogue, companies, members, thisYear: new Date().getFullYear(), latest: monthOfDate(latest) };
  const { query, unused, language, strangers, topic } = readQuery(question, known);
  const commitments = unused.length ? readCommitmentQuestion(question, known, language) : undefined;
  if (commitments) {
    const understood = { language, strangers: [], unused: [], isDefinition: false };
    return { route: 'metrics', commitments, ...understood, ...subjectsOf(commitments.query, known) };
  }
  const has = (list: string) => says(question, `ask_${list}`);
  const isBare =
    query.companies.length + query.periods.length + query.filters.length === 0 &&
    !query.order &&
    !query.aggregate &&
    !query.change &&
    !query.series &&
    !query.currency &&
    !query.breakdown &&
    !has('every') &&
    !has('peers') &&
    !has('latest');
  const rest = unused.filter(
    (word) => !['definition', 'what_is', 'of_definition'].some((list) => says(word, `ask_${list}`)),
  );
  const isDefinition =
    query.measures.length > 0 && rest.length === 0 && (has('definition') || (has('what_is') && isBare));
  const wantsFigures =
    (query.measures.length > 0 || (query.breakdown !== null && unused.length === 0)) &&
    !has('passages') &&
    !has('aim') &&
    !has('definition') &&
    !has('news');
  const subjects = subjectsOf(query, known);
  return {
    route: topic
      ? 'metrics'
      : has('summary')
        ? 'summary'
        : isDefinition || wantsFigures
          ? 'metrics'
          : has('news')
            ? 'web'
            : 'knowledge',
    topic,
    language,
    strangers,
    unused: isDefinition ? [] : unused,
    isDefinition,
    ...subjects,
    documentType: documentTypeIn(question),
  };
}

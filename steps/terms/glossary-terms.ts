// Which of our metrics a report's glossary defines.
import type { Services } from '../../adapters/services.js';
import type { DocumentLayout } from '../../domain/layout/types.js';
import { LEXICAL_MODEL } from '../../domain/library/lexical-embedding.js';
import {
  defaultMatchOf,
  type GlossaryEntry,
  glossaryOf,
  guardrailAgainst,
} from '../../domain/reader/labels/glossary.js';
import { isExact } from '../../domain/reader/labels/labels.js';
import { lexiconOf } from '../../domain/reader/labels/lexicon.js';
import type { Term } from '../../domain/reader/types.js';
import { nearestInMemory, NO_METRIC, type Similar, thresholdFor } from './match-definitions.js';

/** A glossary entry that defines one of our metrics. */
export interface LearnedTerm {
  metric: string;
  label: string;
  definition: string;
  page: number;
  similarity: number;
  model: string;
}

const MIN_LEAD = 0.03;
const MAX_DEFINITION_LENGTH = 600;

/** The nearest metric that the guardrails allow, if it is near enough and clearly nearest. */
function metricDefinedBy(
  entry: GlossaryEntry,
  similar: Similar[],
  threshold: number,
  services: Services,
): Similar | undefined {
  const lexicon = lexiconOf(services.catalogue);
  const isKnownLabel = isExact(defaultMatchOf(entry, lexicon));
  const [best, next] = similar.filter(({ key }) => {
    const metric = services.catalogue.metrics.find((other) => other.key === key);
    return metric ? !guardrailAgainst(entry, metric, lexicon) : !isKnownLabel;
  });
  const leads =
    best &&
    best.similarity - (next?.similarity ?? 0) >= MIN_LEAD &&
    (isKnownLabel || similar[0]!.similarity - best.similarity < MIN_LEAD * 3);
  return leads && best.key !== NO_METRIC && best.similarity >= threshold ? best : undefined;
}

/** The entries whose titles are not known to name a look-alike, cut to length. */
export function comparable({ catalogue }: Services, entries: GlossaryEntry[]): GlossaryEntry[] {
  const lexicon = lexiconOf(catalogue);
  return entries
    .filter((entry) => !defaultMatchOf(entry, lexicon) || isExact(defaultMatchOf(entry, lexicon)))
    .map((entry) => ({ ...entry, description: entry.description.slice(0, MAX_DEFINITION_LENGTH) }));
}

/** The best entry for each metric, given the definitions that are nearest to each entry. */
export function learnedFrom(
  services: Services,
  entries: GlossaryEntry[],
  similar: Similar[][],
  model: string,
): LearnedTerm[] {
  const lexicon = lexiconOf(services.catalogue);
  const matches = entries.flatMap((entry, index) => {
    const match = metricDefinedBy(entry, similar[index]!, thresholdFor(services, model), services);
    const rank = defaultMatchOf(entry, lexicon)?.rank ?? 1;
    return match
      ? {
          rank,
          term: {
            metric: match.key,
            label: entry.title,
            definition: entry.description,
            page: entry.page,
            similarity: match.similarity,
            model,
          },
        }
      : [];
  });
  const ranked = matches
    .sort((a, b) => a.rank - b.rank || b.term.similarity - a.term.similarity)
    .map(({ term }) => term);
  return ranked.filter((term) => ranked.find(({ metric }) => metric === term.metric) === term);
}

/** A report's own labels by metric, with no database and no model. */
export function ownTermsOf(services: Services, layout: DocumentLayout): Record<string, Term> {
  const entries = comparable(services, glossaryOf(layout));
  const similar = nearestInMemory(
    services,
    entries.map(({ description }) => description),
  );
  const learned = learnedFrom(services, entries, similar, LEXICAL_MODEL);
  return Object.fromEntries(learned.map(({ metric, label }) => [metric, { label, origin: 'glossary' }]));
}

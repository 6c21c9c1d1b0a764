import { z } from 'zod';
import type { Services } from '../../adapters/services.js';
import { findCompany } from '../../domain/companies.js';
import { KvartalError } from '../../domain/errors.js';
import { pageText } from '../../domain/layout/page-text.js';
import type { PageLayout } from '../../domain/layout/types.js';
import {
  defaultMatchOf,
  type GlossaryEntry,
  glossaryOf,
  glossaryPages,
  guardrailAgainst,
} from '../../domain/reader/labels/glossary.js';
import { isExact } from '../../domain/reader/labels/labels.js';
import { lexiconOf } from '../../domain/reader/labels/lexicon.js';
import type { Term } from '../../domain/reader/types.js';
import { wordsOf } from '../../domain/text.js';
import { allCompanies } from '../companies/list.js';
import { answerFrom, hasModelKey, pageImages } from '../llm/ask-model.js';
import { defaultEmbedder, LEXICAL } from '../llm/embed.js';
import type { IdentifiedReport } from '../read/identify.js';
import { layoutOf } from '../read/layouts.js';
import { nearestDefinitions, NO_METRIC, type Similar, thresholdFor } from './match-definitions.js';

/** A glossary entry that defines one of our metrics. */
export interface LearnedTerm {
  metric: string;
  label: string;
  definition: string;
  page: number;
  similarity: number;
  model: string;
}

export interface ResolvedTerms {
  /** The labels to search for first, by metric key. */
  terms: Record<string, Term>;
  learned: LearnedTerm[];
  resolved: string[];
  defaulted: string[];
  notes: string[];
}

const MIN_LEAD = 0.03;
const MAX_DEFINITION_LENGTH = 600;
const MAX_VISION_PAGES = 3;

const glossarySchema = z.object({
  entries: z.array(z.object({ page: z.number().int(), title: z.string(), description: z.string() })),
});

/** Lets the model split definition pages whose layout gave nothing. An entry counts only if its words are on the page. */
async function glossaryByVision(
  services: Services,
  runId: string,
  reportId: string,
  pages: PageLayout[],
): Promise<GlossaryEntry[]> {
  const { answer } = await answerFrom(
    services,
    { runId, reportId, tier: 'glossary' },
    {
      name: 'glossary',
      instructions:
        "These pages hold a report's definitions. List each defined term with its description, both copied word for word.",
      data: { pages: pages.map((page) => ({ page: page.number, text: pageText(page) })) },
      schema: glossarySchema,
      ...pageImages(
        services,
        reportId,
        pages.map((page) => page.number),
      ),
    },
  );
  return answer.entries.filter((entry) => {
    const page = pages.find(({ number }) => number === entry.page);
    const printed = new Set(page ? wordsOf(pageText(page)) : []);
    return wordsOf(`${entry.title} ${entry.description}`).every((word) => printed.has(word));
  });
}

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

/** The labels that a company's earlier glossaries and analysts' picks have taught, a pick first. */
async function rememberedTerms(services: Services, report: IdentifiedReport): Promise<(Term & { metric: string })[]> {
  const sql = await services.db();
  const companyId = report.company && findCompany(await allCompanies(sql), report.company)?.id;
  if (!companyId) return [];
  return sql<(Term & { metric: string })[]>`
    select metric, label, origin from (
      select metric, label, 'analyst' as origin, created_at::date as learned_on
      from raw.corrections where company_id = ${companyId} and teaches_label and undone_at is null
      union all
      select metric, label, 'glossary', period_end
      from raw.report_terms join raw.reports on reports.id = report_id
      where company_id = ${companyId} and language = ${report.language} and report_id <> ${report.id}
    ) as terms
    order by origin, learned_on desc, label`;
}

/** Finds the company's own label for each metric. Whatever fails here, the default labels still apply. */
export async function resolveTerms(
  services: Services,
  runId: string,
  report: IdentifiedReport,
): Promise<ResolvedTerms> {
  const layout = await layoutOf(services, report.id);
  const lexicon = lexiconOf(services.catalogue);
  const notes: string[] = [];
  const orElse =
    <T>(consequence: string, fallback: () => T) =>
    (error: unknown) => {
      if (!(error instanceof KvartalError)) throw error;
      notes.push(`${error.message} ${consequence}`);
      return fallback();
    };

  let entries = glossaryOf(layout);
  const pages = glossaryPages(layout).slice(0, MAX_VISION_PAGES);
  if (
    entries.length === 0 &&
    pages.length &&
    hasModelKey(services) &&
    services.settings.KVARTAL_TIERS.includes('vision')
  ) {
    entries = await glossaryByVision(services, runId, report.id, pages).catch(
      orElse('The definition pages were not read.', () => []),
    );
  }
  entries = entries
    .filter((entry) => !defaultMatchOf(entry, lexicon) || isExact(defaultMatchOf(entry, lexicon)))
    .map((entry) => ({ ...entry, description: entry.description.slice(0, MAX_DEFINITION_LENGTH) }));
  const compare = async (embedder: typeof LEXICAL) => ({
    model: embedder.model,
    similar: await nearestDefinitions(
      services,
      { runId, reportId: report.id },
      embedder,
      entries.map(({ description }) => description),
    ),
  });
  const { model, similar } = await compare(defaultEmbedder(services.settings)).catch(
    orElse('The lexical embedding was used instead.', () => compare(LEXICAL)),
  );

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
  const learned = ranked.filter((term) => ranked.find(({ metric }) => metric === term.metric) === term);

  const remembered = await rememberedTerms(services, report);
  const own = learned.map(({ metric, label }) => ({ metric, label, origin: 'glossary' as const }));
  const inOrder = [...remembered.filter(({ origin }) => origin === 'analyst'), ...own, ...remembered];
  const terms = Object.fromEntries(
    inOrder.toReversed().map(({ metric, label, origin }) => [metric, { label, origin }]),
  );
  const keys = services.catalogue.metrics.map(({ key }) => key);
  return {
    terms,
    learned,
    resolved: keys.filter((key) => key in terms),
    defaulted: keys.filter((key) => !(key in terms)),
    notes,
  };
}

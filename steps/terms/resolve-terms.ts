import { z } from 'zod';
import type { Services } from '../../adapters/services.js';
import { findCompany } from '../../domain/companies.js';
import { KvartalError } from '../../domain/errors.js';
import { pageText } from '../../domain/layout/page-text.js';
import type { PageLayout } from '../../domain/layout/types.js';
import { type GlossaryEntry, glossaryOf, glossaryPages } from '../../domain/reader/labels/glossary.js';
import type { Term } from '../../domain/reader/types.js';
import { wordsOf } from '../../domain/text.js';
import { allCompanies } from '../companies/list.js';
import { answerFrom, hasModelKey, pageImages } from '../llm/ask-model.js';
import { defaultEmbedder, LEXICAL } from '../llm/embed.js';
import type { IdentifiedReport } from '../read/identify.js';
import { layoutOf } from '../read/layouts.js';
import { comparable, learnedFrom, type LearnedTerm } from './glossary-terms.js';
import { nearestDefinitions } from './match-definitions.js';

export type { LearnedTerm };

export interface ResolvedTerms {
  /** The labels to search for first, by metric key. */
  terms: Record<string, Term>;
  learned: LearnedTerm[];
  resolved: string[];
  defaulted: string[];
  notes: string[];
}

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

/** The labels that a company's earlier glossaries and analysts' picks have taught, a pick first. */
async function rememberedTerms(services: Services, report: IdentifiedReport): Promise<(Term & { metric: string })[]> {
  const sql = await services.db();
  const companyId = report.company && findCompany(await allCompanies(sql), report.company)?.id;
  if (!companyId) return [];
  return sql<(Term & { metric: string })[]>`
    select metric, label, origin from (
      select metric, label, 'analyst' as origin, created_at::date as learned_on
      from raw.corrections where company_id = ${companyId} and teaches_label and undone_at is null and not is_replaced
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
  entries = comparable(services, entries);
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

  const learned = learnedFrom(services, entries, similar, model);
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

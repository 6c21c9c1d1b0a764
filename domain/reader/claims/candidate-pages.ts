import type { Metric } from '../../catalogue.js';
import type { DocumentLayout, PageLayout } from '../../layout/types.js';
import { sum, unique } from '../../lists.js';
import { glossaryPages } from '../labels/glossary.js';
import type { Reading } from '../read-report.js';

/** Metrics to ask for in one call, and the pages to show. */
export interface PageGroup {
  metrics: string[];
  pages: number[];
  /** Missing metrics that nothing suggests on these pages. They are asked for, since the pages are sent anyway. */
  besides?: string[];
}

const TERM_WEIGHT = 3;

function phrasesOf(page: PageLayout, { context }: Reading): string[][] {
  const labels = page.tables.flatMap((table) => [
    ...table.rows.map((row) => row.label),
    ...table.columns.map(({ header }) => header),
  ]);
  const clauses = page.blocks.filter((block) => !block.isRunning).flatMap((block) => block.text.split(/[.,] /));
  return [...labels, ...clauses].map((text) => context.lexicon.read(text).words);
}

/** How strongly a page suggests a metric: the layout tier's own near misses, the company's term, then the default labels. */
function pageScore(metric: Metric, page: PageLayout, phrases: string[][], { context, candidates }: Reading): number {
  const own = candidates.filter((candidate) => candidate.metric === metric && candidate.page === page.number);
  const isNearMiss = own.some((candidate) => candidate.standing !== 'excluded' && candidate.end === context.period.end);
  if (own.length > 0 && own.every((candidate) => candidate.standing === 'excluded')) return 0;
  const rules = context.lexicon.rules.find((other) => other.metric === metric)!;
  const term = context.terms.get(metric.key)?.words;
  const hits = phrases.map((words) => {
    if (term?.every((word) => words.includes(word))) return TERM_WEIGHT;
    return Number(
      [...rules.plain, ...rules.fallback].some((pattern) =>
        pattern.every((part) => words.some((word) => part.has(word))),
      ),
    );
  });
  return (isNearMiss ? 10 : 0) + Math.min(sum(hits), 9);
}

/** The pages most likely to hold each metric, within the caps. Metrics that share a page share a group. */
export function pageGroups(
  layout: DocumentLayout,
  reading: Reading,
  metrics: Metric[],
  caps: { perMetric: number; total: number },
): PageGroup[] {
  const glossary = glossaryPages(layout);
  const pages = layout.pages
    .filter((page) => !glossary.includes(page))
    .map((page) => ({ page, phrases: phrasesOf(page, reading) }));
  const ranked = metrics.map((metric) => {
    const scored = pages.map(({ page, phrases }) => ({
      number: page.number,
      score: pageScore(metric, page, phrases, reading),
    }));
    return scored
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .slice(0, caps.perMetric)
      .map(({ number }) => number);
  });
  // Every metric's best page comes before any metric's second best.
  const byTurn = Array.from({ length: caps.perMetric }, (_, turn) => ranked.flatMap((own) => own[turn] ?? []));
  const allowed = unique(byTurn.flat()).slice(0, caps.total);

  let groups: PageGroup[] = [];
  metrics.forEach((metric, index) => {
    const own = ranked[index]!.filter((page) => allowed.includes(page));
    if (own.length === 0) return;
    const sharing = groups.filter((group) => group.pages.some((page) => own.includes(page)));
    const merged = {
      metrics: [...sharing.flatMap((group) => group.metrics), metric.key],
      pages: unique([...sharing.flatMap((group) => group.pages), ...own]).sort((a, b) => a - b),
    };
    groups = [...groups.filter((group) => !sharing.includes(group)), merged];
  });
  return groups;
}

// Questions about reports, and not about a measure: how one went, whether it beat estimates, what was restated, and who has reported.
import type { Services } from '../../adapters/services.js';
import { WORDS } from '../../domain/ask/answer-words.js';
import { overallLines } from '../../domain/ask/overall-verdict.js';
import type { Topic } from '../../domain/ask/topics.js';
import type { SeasonCompany } from '../../domain/brief/brief.js';
import { estimateSections } from '../../domain/brief/estimate-lines.js';
import { phrasesFor } from '../../domain/brief/phrases.js';
import type { Line } from '../../domain/brief/brief.js';
import { briefText } from '../../domain/brief/formats.js';
import { sayIn } from '../../domain/brief/words.js';
import { codeOf } from '../../domain/errors.js';
import type { Query } from '../../domain/figures/query.js';
import { measuresOf } from '../../domain/mart/measures.js';
import { quarterLabel } from '../../domain/periods.js';
import type { Language } from '../../domain/text.js';
import { firstTake } from '../brief/first-take.js';
import { requireCompany } from '../companies/list.js';
import { reportsFor } from '../companies/reports.js';
import { againstEstimates } from '../estimates/outcomes.js';
import { estimatesFor } from '../estimates/store.js';
import { figuresFor, measureOf } from '../figures/figures.js';
import { loadRestated } from '../figures/restated.js';
import { seasonOf } from '../figures/season.js';
import { freshMarts } from '../mart/fresh.js';
import { openMart } from '../mart/open.js';
import { type Answer, type Citation, notEnough, citationOf } from './answer.js';

type Answering = (services: Services, query: Query, language: Language) => Promise<Answer>;

const MOST_RESTATED = 30;

/** Gives a line the number of its first figure's citation, which it adds to the list. */
const citing =
  (citations: Citation[]) =>
  ({ text, figures }: Line) =>
    figures[0]?.source ? `${text} [${citations.push(citationOf(figures[0].source))}]` : text;

const brief: Answering = async (services, query, language) => {
  const period = query.periods[0]?.end ?? undefined;
  const own = await firstTake(services, query.companies[0]!, period, language).catch((error: unknown) => {
    if (codeOf(error) !== 'not_found') throw error;
  });
  if (!own) {
    const [asked] = (await figuresFor(services, query)).companies;
    const what = [asked!.company, period && quarterLabel(period)].filter(Boolean).join(', ');
    return notEnough(language, `${WORDS[language].noCompany} ${what}.`);
  }
  const citations: Citation[] = [];
  const cite = citing(citations);
  const opening = own.opening.map((line) => ({ ...line, text: cite(line) }));
  const sections = own.sections.map((section) => ({
    ...section,
    lines: section.lines.map((line) => ({ ...line, text: cite(line) })),
  }));
  return { answer: briefText({ ...own, opening, sections }), answered: true, citations };
};

const restated: Answering = async (services, query, language) => {
  const { companies } = await figuresFor(services, { ...query, measures: [] });
  const loaded = companies.filter(({ latest }) => latest);
  const { say, restated: lineOf } = phrasesFor(measuresOf(services.catalogue), language);
  if (loaded.length === 0) return notEnough(language);
  const all = await loadRestated(
    await freshMarts(services),
    loaded.map(({ company_id }) => company_id),
  );
  const found = all.filter(({ metric }) => query.measures.length === 0 || query.measures.includes(metric));
  const company = query.companies.length ? loaded.map((own) => own.company).join(', ') : say('any_company');
  const citations: Citation[] = [];
  const lines = found
    .slice(0, MOST_RESTATED)
    .map((figure) => `${figure.company}. ${citing(citations)(lineOf(figure))}`);
  if (found.length > lines.length) lines.push(`… (${found.length - lines.length})`);
  return { answer: lines.join('\n') || say('none_restated', { company }), answered: true, citations };
};

const season =
  (isWaiting: boolean): Answering =>
  async (services, { periods, groups }, language) => {
    const say = sayIn(language);
    const { quarter, reported, waiting } = await seasonOf(services, {
      period: periods[0]?.end ?? undefined,
      group: groups[0],
    });
    if (!quarter) return notEnough(language);
    const withLatest = ({ company, latest }: SeasonCompany) =>
      latest ? `${company} (${say('latest', { quarter: quarterLabel(latest) })})` : company;
    const answer =
      !isWaiting && reported.length
        ? say('reported', { quarter, companies: reported.map(({ company }) => company).join(', ') })
        : waiting.length
          ? say('waiting', { quarter, companies: waiting.map(withLatest).join(', ') })
          : say('none_waiting', { quarter, count: reported.length });
    return { answer, answered: true, citations: [] };
  };

const estimates: Answering = async (services, query, language) => {
  const mart = await openMart(services);
  const company = await requireCompany(mart.sql, query.companies[0]!);
  const period = query.periods[0]?.end ?? undefined;
  const reports = await reportsFor(mart.sql, company, period).catch((error: unknown) => {
    if (codeOf(error) !== 'not_found') throw error;
  });
  const end = reports?.end ?? period;
  const quarter = end ? quarterLabel(end) : '';
  const what = `${company.name} ${quarter}`.trim();
  if (!reports) return notEnough(language, `${WORDS[language].noCompany} ${what}.`);
  const all = await estimatesFor(mart.sql, company.id, reports.end);
  const asked = all.filter(({ metric }) => query.measures.length === 0 || query.measures.includes(metric));
  if (asked.length === 0) {
    const names = query.measures.map((key) => measureOf(mart, key).name[language]);
    return notEnough(language, sayIn(language)('no_estimates', { what: [what, ...names].join(', ') }));
  }
  const { estimates, measures } = await againstEstimates(mart, asked);
  const sections = estimateSections(
    { company: company.name, quarter, estimates },
    measures,
    language,
    reports.own[0]!.id,
  );
  const citations: Citation[] = [];
  const cite = citing(citations);
  const parts = sections.map(({ title, lines }, at) =>
    [title, ...[...lines.map(cite), ...overallLines(estimates[at]!, language)].map((text) => `  ${text}`)].join('\n'),
  );
  return { answer: [what, ...parts].join('\n\n'), answered: true, citations };
};

export const ABOUT_REPORTS: Record<Topic, Answering> = {
  estimates,
  brief,
  restated,
  waiting: season(true),
  reported: season(false),
};

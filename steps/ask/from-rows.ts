// Words that name no measure may be the label of a row that the company prints.
import type { Services } from '../../adapters/services.js';
import { WORDS } from '../../domain/ask/answer-words.js';
import { factsAsked, withoutLabel } from '../../domain/ask/named-rows.js';
import { isPlain } from '../../domain/ask/topics.js';
import { fileName } from '../../domain/display/format.js';
import type { SeriesFact } from '../../domain/figures/printed-rows.js';
import type { Intent } from '../../domain/library/questions.js';
import { unique } from '../../domain/lists.js';
import { type Mart, openMart } from '../mart/open.js';
import { seriesFactsOf, wordingsOf } from '../series/rows.js';
import type { Answer, Citation } from './answer.js';
import { rowText } from './near-rows.js';
import type { QuestionReader } from './question-reader.js';

/** Beside the label, the question may name only its companies and one period. */
const saysNoMore = ({ query, unused, topic, commitments }: Intent, asked: Intent): boolean =>
  unused.length + query.measures.length + query.groups.length === 0 &&
  !(topic ?? commitments) &&
  isPlain(query) &&
  query.periods.length < 2 &&
  query.companies.join() === asked.query.companies.join();

async function factsNamed(mart: Mart, reader: QuestionReader, question: string, intent: Intent, company: string) {
  const named = (await wordingsOf(mart.sql, company)).flatMap(({ scope, label, series_id }) => {
    const rest = scope === 'group' ? withoutLabel(question, label) : undefined;
    return rest === undefined ? [] : { series_id, rest };
  });
  for (const rest of unique(named.map((own) => own.rest)).sort((a, b) => a.length - b.length)) {
    const left = reader.read(rest);
    if (!saysNoMore(left, intent)) continue;
    const ids = named.flatMap((own) => (own.rest === rest ? own.series_id : []));
    return factsAsked(await seriesFactsOf(mart, company, ids), left.query.periods[0]);
  }
  return [];
}

async function citationFor({ sql }: Mart, fact: SeriesFact): Promise<Citation | undefined> {
  const { report_id, page, label, printed, box } = fact;
  if (!report_id || !page) return undefined;
  const [report] = await sql<{ source: string }[]>`select source from raw.reports where id = ${report_id}`;
  const quote = `${label} ${printed ?? ''}`.trim();
  return { file: fileName(report!.source), page, section: null, quote, file_id: report_id, is_pdf: true, box };
}

/** Undefined unless every company that is named prints the row. */
export async function answerFromRows(
  services: Services,
  reader: QuestionReader,
  question: string,
  intent: Intent,
): Promise<Answer | undefined> {
  const { query, unused, language } = intent;
  if (unused.length === 0 || query.companies.length === 0) return undefined;
  const mart = await openMart(services);
  const [lines, citations]: [string[], Citation[]] = [[], []];
  for (const company of query.companies) {
    const facts = await factsNamed(mart, reader, question, intent, company);
    if (facts.length === 0) return undefined;
    for (const fact of facts) {
      const citation = await citationFor(mart, fact);
      const where = [fact.company, fact.table_title, fact.section].filter(Boolean).join(', ');
      lines.push(`${where}: ${rowText(fact, language)}${citation ? ` [${citations.push(citation)}]` : ''}`);
    }
  }
  return { answer: [...lines, WORDS[language].printedRow].join('\n'), answered: true, citations };
}

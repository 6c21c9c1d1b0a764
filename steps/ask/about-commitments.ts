// Questions about guidance, targets, covenants and ratings.
import type { Services } from '../../adapters/services.js';
import { commitmentLines } from '../../domain/ask/commitment-lines.js';
import type { CommitmentQuestion } from '../../domain/ask/read-commitments.js';
import { fileName } from '../../domain/display/format.js';
import { companiesFor } from '../../domain/figures/companies.js';
import { measuresOf } from '../../domain/mart/measures.js';
import type { Language } from '../../domain/text.js';
import { commitmentsOf, ratingsOf } from '../commitments/load.js';
import { sectorOf } from '../figures/sector.js';
import { openMart } from '../mart/open.js';
import { type Answer, type Citation, notEnough } from './answer.js';

interface Report {
  id: string;
  company_id: string;
  period_end: string;
  source: string;
  is_provisional: boolean;
}

/** Slides count only for a company that has no report. */
function endsOf(reports: Report[], id: string): string[] {
  const own = reports.filter(({ company_id }) => company_id === id);
  const firm = own.filter(({ is_provisional }) => !is_provisional);
  return (firm.length ? firm : own).map(({ period_end }) => period_end);
}

export async function answerWithCommitments(
  services: Services,
  asked: CommitmentQuestion,
  language: Language,
): Promise<Answer> {
  const mart = await openMart(services);
  const { known, periods } = await sectorOf(mart);
  const members = companiesFor(asked.query, known, periods);
  const ids = members.map(({ company_id }) => company_id);
  const reports = await mart.sql<Report[]>`
    select report_id as id, company_id, report_period_end as period_end, report_source as source, is_provisional
    from ${mart.relation('stg_reports')}
    where company_id = any (${ids}::text[]) and report_period_end is not null order by report_period_end`;
  const companies = members.map((own) => ({ ...own, ends: endsOf(reports, own.company_id) }));
  const rows = [
    ...(asked.subjects.some((own) => own !== 'rating') ? await commitmentsOf(mart, { companies: ids }) : []),
    ...(asked.subjects.includes('rating') ? await ratingsOf(mart, { companies: ids }) : []),
  ];
  const measures = measuresOf(services.catalogue);
  const { lines, isAnswer } = commitmentLines(asked, { companies, rows, measures }, language);

  const citations: Citation[] = [];
  const texts = lines.map(({ text, row }) => {
    if (!row) return text;
    const { report_id, page, quote, box } = row;
    const file = fileName(reports.find(({ id }) => id === report_id)?.source ?? row.company);
    return `${text} [${citations.push({ file, page, section: null, quote, file_id: report_id, is_pdf: true, box })}]`;
  });
  return isAnswer ? { answer: texts.join('\n'), answered: true, citations } : notEnough(language, texts.join(' '));
}

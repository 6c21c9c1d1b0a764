import type { Query } from '../../domain/figures/query.js';
import { fileName } from '../../domain/display/format.js';
import type { Fact } from '../../domain/mart/types.js';
import type { Route } from '../../domain/library/questions.js';
import type { Language } from '../../domain/text.js';

/** A place that an answer rests on: a page of a document, or a web page. */
export interface Citation {
  file: string;
  page: number | null;
  section: string | null;
  quote: string;
  file_id?: string;
  /** Set when the page can be shown as an image. */
  is_pdf?: boolean;
  box?: number[] | null;
  url?: string;
}

export interface Answer {
  answer: string;
  /** False for "not enough information". */
  answered: boolean;
  citations: Citation[];
  notes?: string[];
  /** How a question for figures was read. */
  query?: Query;
}

export interface AnsweredQuestion extends Answer {
  id: string;
  question: string;
  route: Route;
  notes: string[];
  cost_usd: number;
}

export const notEnough = (language: Language, detail = ''): Answer => ({
  answer:
    `${language === 'sv' ? 'Det finns inte tillräcklig information.' : 'There is not enough information.'} ${detail}`.trim(),
  answered: false,
  citations: [],
});

export const citationOfFact = ({ report, report_id, page, label, printed, box }: Fact): Citation => ({
  file: fileName(report!),
  page,
  section: null,
  quote: `${label} ${printed}`,
  file_id: report_id!,
  is_pdf: true,
  box,
});

import type { Query } from '../figures/query.js';
import type { Route } from '../library/questions.js';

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
  /** The question that was answered, where it is not the one typed: written out, or built on the one before. */
  read_as?: string;
  /** With no answer: the nearest question that has one. */
  suggestion?: string;
  /** With no answer: the passages that are most like the question. */
  passages?: Citation[];
}

export interface AnsweredQuestion extends Answer {
  id: string;
  question: string;
  route: Route;
  notes: string[];
  cost_usd: number;
}

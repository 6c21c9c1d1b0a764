import type { Services } from '../../adapters/services.js';
import type { Company } from '../../domain/companies.js';
import type { Edition } from '../../domain/discovery/editions.js';
import { KvartalError, RateLimited } from '../../domain/errors.js';
import { isOutage } from './outages.js';
import type { Web } from './web.js';

/** One look for one company's report. */
export interface Search {
  services: Services;
  runId: string;
  web: Web;
  company: Company;
  /** The period end that is wanted. When the latest is wanted, the first listing that shows reports sets it. */
  target?: string;
  force: boolean;
  formerSlugs?: string[];
  /** What happened on the way, for the user. */
  notes: string[];
  /** The language of the company's stored reports, or else of an edition that could not be fetched. */
  language?: string;
  /** Failures of hosts, and replies of an unknown shape. After one, finding nothing proves nothing. */
  outages: KvartalError[];
  /** mfn.se's releases have been read back to the company's first. */
  isListedToEnd?: boolean;
  /** The last model that was asked gave no answer, so the question is still open. */
  hasModelFailed?: boolean;
}

/** A URL that may be the report, and why it is thought so. */
export interface Lead {
  url: string;
  why: string;
  isCorrection?: boolean;
  /** The day of its release. */
  publishedOn?: string;
  language?: string;
  /** Its title does not name the wanted period, so only the PDF can tell. */
  isGuess?: boolean;
}

/** A release or link that announces a report. Its PDFs are looked up only if it is the wanted one. */
export interface Listed extends Edition {
  title: string;
  leads: () => Promise<Lead[]>;
}

/** Where a method looks: the reports that its rules see, and the site that a model may navigate when they see none. */
export interface Method {
  name: string;
  list: (search: Search) => Promise<Listed[]>;
  startUrl: (search: Search) => string | null;
}

/** Turns an expected failure into a note and a fallback value, so that the search goes on. A rate limit ends it. */
export const noting =
  <T>(search: Search, what: string, fallback: T) =>
  (error: unknown): T => {
    if (!(error instanceof KvartalError) || error instanceof RateLimited) throw error;
    search.notes.push(`${what}: ${error.message}`);
    if (error.code === 'changed' || isOutage(error)) search.outages.push(error);
    return fallback;
  };

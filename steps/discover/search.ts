import type { Services } from '../../adapters/services.js';
import type { Company } from '../../domain/companies.js';
import type { Classification } from '../../domain/discovery/releases.js';
import { KvartalError } from '../../domain/errors.js';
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
  /** A failure of mfn.se that may pass, so that finding nothing proves nothing. */
  outage?: KvartalError;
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
}

/** A release or link that announces a report. Its PDFs are looked up only if it is the wanted one. */
export interface Listed extends Classification {
  title: string;
  leads: () => Promise<Lead[]>;
}

/** Where a method looks: the reports that its rules see, and the site that a model may navigate when they see none. */
export interface Method {
  name: string;
  list: (search: Search) => Promise<Listed[]>;
  startUrl: (search: Search) => string | null;
}

/** Turns an expected failure into a note and a fallback value, so that the search goes on. */
export const noting =
  <T>(search: Search, what: string, fallback: T) =>
  (error: unknown): T => {
    if (!(error instanceof KvartalError)) throw error;
    search.notes.push(`${what}: ${error.message}`);
    if (error.retriable && what.startsWith('mfn')) search.outage = error;
    return fallback;
  };

import type { Catalogue } from '../catalogue.js';
import type { Company } from '../companies.js';
import { commonest, maxBy } from '../lists.js';
import { reportTypeIn } from '../report-types.js';
import { fold } from '../text.js';
import { companiesIn, metricsIn } from './mentions.js';

export const DOCUMENT_TYPES = [
  'interim_report',
  'year_end_report',
  'annual_report',
  'presentation',
  'prospectus',
  'press_release',
  'email',
  'spreadsheet',
  'other',
] as const;

export interface DocumentFacts {
  document_type: (typeof DOCUMENT_TYPES)[number];
  company: string | null;
  year: number | null;
  period_end: string | null;
}

const TOPICS: Record<string, RegExp> = {
  financing: /obligation|bond|refinans|refinanc|kreditfacil|credit facilit|rating/,
  transactions: /forvarv|avyttr|acquisition|acquired|divest|disposal/,
  projects: /projekt|byggratt|development|building right/,
  dividend: /utdelning|dividend/,
  risk: /\brisk/,
  sustainability: /hallbar|sustainab|energi|energy|klimat|climate/,
  outlook: /prognos|utsikt|outlook|guidance|intjaningsformaga|earnings capacity/,
};
const SUMMARY_LENGTH = 160;

function typeOf(format: string, opening: string): DocumentFacts['document_type'] {
  if (format === 'eml' || format === 'msg') return 'email';
  if (format.startsWith('ppt') || /\bpresentation\b/.test(fold(opening.slice(0, 200)))) return 'presentation';
  if (format.startsWith('xls') || format === 'csv') return 'spreadsheet';
  if (/prospe[ck]t/.test(fold(opening))) return 'prospectus';
  if (/pressmeddelande|press release/.test(fold(opening))) return 'press_release';
  const type = /form 10-k/.test(fold(opening))
    ? 'annual'
    : /form 10-q/.test(fold(opening))
      ? 'interim'
      : reportTypeIn(opening);
  return type ? `${type}_report` : 'other';
}

/** A document's type, company and year, by rules on its name and opening text. */
export function describeDocument(filename: string, format: string, text: string, companies: Company[]): DocumentFacts {
  const opening = `${filename.replace(/[_-]/g, ' ')}\n${text.slice(0, 3000)}`;
  const [company, other] = companiesIn(opening, companies);
  const years = (opening.match(/(?<!\d)20[0-4]\d(?!\d)/g) ?? []).map(Number);
  return {
    document_type: typeOf(format, opening.slice(0, 600)),
    company: company && !other ? company.name : null,
    year: commonest(years) ?? null,
    period_end: null,
  };
}

/** The metrics and topics that a chunk is about. */
export function tagsOf(text: string, catalogue: Catalogue): string[] {
  const folded = fold(text);
  return [
    ...metricsIn(text, catalogue).map(({ key }) => key),
    ...Object.keys(TOPICS).filter((topic) => TOPICS[topic]!.test(folded)),
  ];
}

/** A chunk's most telling sentence: the first whole one with a figure in it, or else its first. */
export function summaryOf(text: string): string {
  const sentences = text.split(/(?<=[.!?])\s+(?=\p{Lu})|\n+/u).slice(0, 6);
  const best =
    maxBy(sentences, (sentence) => Number(/^\p{Lu}.{30}/u.test(sentence)) * 2 + Number(/\d.*[.!?]$/.test(sentence))) ??
    '';
  return best.length > SUMMARY_LENGTH ? `${best.slice(0, SUMMARY_LENGTH).replace(/\s\S*$/, '')}…` : best;
}

import { says } from '../../language/word-lists.js';
import type { Company } from '../../companies.js';
import { pageText } from '../../layout/page-text.js';
import type { DocumentLayout } from '../../layout/types.js';
import { companyOf, type Issuer } from '../../issuers.js';
import { dayInSweden, monthOfDate } from '../../periods.js';
import { languageOf } from '../../text.js';
import { currencyOf } from '../currency.js';
import { documentKind, hasDiscontinuedRow } from './document-kind.js';
import { issuerName } from './identify-company.js';
import { identifyPeriod } from './identify-period.js';
import { isAfterClose, publicationDay } from './publication-day.js';
import { formerNamesOf, registrationNumberOf } from './registration.js';
import { withdrawsDividend } from '../shares/withdrawn-dividend.js';
import type { ReportIdentity } from '../types.js';

function issuerOf(layout: DocumentLayout, texts: string[], companies: Company[]): Issuer | null {
  const name = issuerName(layout, companies);
  if (!name) return null;
  return { name, registrationNumber: registrationNumberOf(name, texts), formerNames: formerNamesOf(name, texts) };
}

/** Finds a report's company, period, type, language and currency from its content. */
export function identifyReport(layout: DocumentLayout, companies: Company[], today = new Date()): ReportIdentity {
  const texts = layout.pages.map(pageText);
  const text = texts.join('\n');
  const { period, type } = identifyPeriod(layout, monthOfDate(today.toISOString()));
  const language = languageOf(texts.slice(0, 12).join('\n'));
  const issuer = issuerOf(layout, texts, companies);
  const isCorrection = says(texts[0] ?? '', 'correction');
  const publishedOn = period && publicationDay(texts, period.end, dayInSweden(today), isCorrection);
  return {
    company: issuer && (companyOf(companies, issuer)?.name ?? issuer.name),
    period,
    type,
    language,
    currency: currencyOf(layout, text, language),
    publishedOn,
    isPublishedAfterClose: period !== null && isAfterClose(texts, period.end, publishedOn),
    isCorrection,
    issuer,
    kind: documentKind(layout),
    hasDiscontinued: hasDiscontinuedRow(layout),
    withdrawsDividend: period !== null && withdrawsDividend(texts, period),
  };
}

import { says } from '../../language/word-lists.js';
import type { Company } from '../../companies.js';
import { pageText } from '../../layout/page-text.js';
import type { DocumentLayout } from '../../layout/types.js';
import { readPeriodPhrase } from '../../language/period-phrases.js';
import { endDate, monthOfDate, type ReportPeriod } from '../../periods.js';
import { languageOf } from '../../text.js';
import { currencyOf } from '../currency.js';
import { identifyCompany } from './identify-company.js';
import { identifyPeriod } from './identify-period.js';
import type { ReportIdentity } from '../types.js';

const SIGNED = /^\p{Lu}\p{L}+,? (?:\p{Ll}{3} )?(?:\d\d?\p{Ll}{0,2}(?: \p{Ll}{2})? \p{L}+|\p{L}+ \d\d?,) 20\d\d/gmu;

/** The date that the report was signed: the first "place, date" line that follows its period. */
function signedOn(text: string, period: ReportPeriod | null): string | null {
  const dates = (text.match(SIGNED) ?? [])
    .map(readPeriodPhrase)
    .flatMap(({ years, months, day }) =>
      years[0] && months[0] && day && day <= 31
        ? new Date(Date.UTC(years[0], months[0] - 1, day)).toISOString().slice(0, 10)
        : [],
    );
  return dates.sort().find((date) => period && date > endDate(period.end) && date < endDate(period.end + 6)) ?? null;
}

/** Finds a report's company, period, type, language and currency from its content. */
export function identifyReport(layout: DocumentLayout, companies: Company[], today = new Date()): ReportIdentity {
  const texts = layout.pages.map(pageText);
  const text = texts.join('\n');
  const { period, type } = identifyPeriod(layout, monthOfDate(today.toISOString()));
  const language = languageOf(texts.slice(0, 12).join('\n'));
  return {
    company: identifyCompany(layout, companies),
    period,
    type,
    language,
    currency: currencyOf(layout, text, language),
    publishedOn: signedOn(text, period),
    isCorrection: says(texts[0] ?? '', 'correction'),
  };
}

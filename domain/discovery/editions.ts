// Which of the listed reports to try for a quarter, and in what order.
import { daysBetween, endDate, monthOfDate, quarterEndOf, quarterLabel } from '../periods.js';
import { fold } from '../text.js';
import type { Classification } from './releases.js';

export interface Edition extends Classification {
  language?: string;
  publishedOn?: string;
  /** It is tagged as a quarterly report, whatever its title says. */
  isTagged?: boolean;
}

/** The language of a company that has no stored report: that of the originals. */
export const PREFERRED_LANGUAGE = 'sv';
/** Interim reports are due within two months; small companies' year-end reports can take longer. */
export const PUBLICATION_DAYS = 100;
/** A company sends releases for some months before its first report. */
const DAYS_BEFORE_FIRST = 185;

export const isQuarterly = ({ type }: Classification): boolean => type === 'interim' || type === 'year_end';

/** A title is too short for its small words to tell, so its word for a report does. */
export function titleLanguage(title: string): string | undefined {
  const folded = fold(title);
  if (/rapport|kommunike|redogorelse|kvartal/.test(folded)) return 'sv';
  return /report|quarter|statement|results/.test(folded) ? 'en' : undefined;
}

/** The wanted language first, and within a language a correction first. */
export function bestFirst<T extends Edition>(editions: T[], language: string): T[] {
  const rank = (edition: T) =>
    (edition.language === language ? 4 : edition.language ? 0 : 2) + Number(edition.isCorrection);
  return editions.toSorted((a, b) => rank(b) - rank(a));
}

export const isTitledFor = (edition: Edition, target: string): boolean =>
  isQuarterly(edition) && edition.periodEnd !== undefined && quarterLabel(edition.periodEnd) === quarterLabel(target);

/** True for a report that came out when the target's was due, and whose title does not settle its period. */
export function mayBeFor(edition: Edition, target: string): boolean {
  const { periodEnd, publishedOn } = edition;
  if (!publishedOn || isTitledFor(edition, target) || !(isQuarterly(edition) || edition.isTagged)) return false;
  if (isQuarterly(edition) && periodEnd && daysBetween(periodEnd, publishedOn) <= PUBLICATION_DAYS) return false;
  // A quarter of a broken year may end in the calendar quarter's first month.
  const end = quarterEndOf(target);
  return publishedOn > endDate(monthOfDate(end) - 2) && daysBetween(end, publishedOn) <= PUBLICATION_DAYS;
}

/** The reports of no known period that came out after all the others. */
export function newestUndated<T extends Edition>(editions: T[]): T[] {
  const reports = editions.filter(isQuarterly);
  const lastDay = reports
    .flatMap(({ publishedOn }) => publishedOn ?? [])
    .sort()
    .at(-1);
  return reports.filter(({ periodEnd, publishedOn }) => !periodEnd && lastDay && publishedOn === lastDay);
}

/** True when reports are listed, and all that is listed is too new for the target to have had one. */
export function isBeforeAll(editions: Edition[], target: string): boolean {
  const end = quarterEndOf(target);
  const isThatOld = (edition: Edition) => {
    const { periodEnd, publishedOn } = edition;
    if (!isQuarterly(edition)) return publishedOn !== undefined && daysBetween(publishedOn, end) > DAYS_BEFORE_FIRST;
    const day = periodEnd ?? publishedOn;
    return day !== undefined && day <= end;
  };
  return editions.some(isQuarterly) && !editions.some(isThatOld);
}

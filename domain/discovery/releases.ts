import { possibleSpans, readPeriodPhrase } from '../language/period-phrases.js';
import { ORDINAL_LISTS } from '../language/period-rules.js';
import { oncePerWordLists, termOf } from '../language/word-lists.js';
import { endDate, lastQuarterEnd, monthOf, monthOfDate, yearOf } from '../periods.js';
import { type ReportType, reportTypeIn } from '../report-types.js';
import { fold } from '../text.js';

/** A press release or a link, as far as it can be known without opening it. */
export interface Announcement {
  title: string;
  tags?: string[] | null;
  /** An ISO date or timestamp. */
  published?: string;
}

export interface Classification {
  type: ReportType | 'none';
  periodEnd?: string;
  isCorrection: boolean;
}

const NOT_A_REPORT =
  /inbjud|invit|presentation|presenterar.*(?:den|kl)|webb?cast|webbsand|telefonkonferens|conference call|audiocast|kallelse|notice (?:of|to)|stamma|general meeting|\bagm\b|kalend|calendar|tidigarelagg|senarelagg|nytt datum|andrat datum|new date|date (?:of|for)|brings? forward|postpone|kommer att|\bwill\b|to (?:be )?publish|preliminar|vinstvarning|profit warning|handelser under|events during|aterkop|buy-?back|transcript|transkri/;
const CORRECTION = /rattelse|korriger|rattad|correct(?:ion|ed)/;
const MAX_MONTHS_AFTER = 7;

const quarterHeadline = oncePerWordLists(() => {
  const ordinal = `${termOf(...ORDINAL_LISTS)} ${termOf('quarter_word')}`;
  const yearSoFar = String.raw`${termOf('january')}\w* ?- ?${termOf('march', 'june', 'september', 'december')}`;
  return new RegExp(String.raw`${ordinal}|\b${termOf('quarter_letter')}[1-4]\b|${yearSoFar}`);
});

export const hasReportTag = (tags: Announcement['tags']): boolean =>
  (tags ?? []).some((tag) => tag.startsWith('sub:report:interim'));

function typeByTags(tags: string[]): ReportType | undefined {
  if (tags.includes('sub:report:interim:q4')) return 'year_end';
  if (hasReportTag(tags)) return 'interim';
  return tags.includes('sub:report:annual') ? 'annual' : undefined;
}

function periodEndOf({ title, tags, published }: Announcement, type: ReportType): string | undefined {
  // What follows a colon is often a headline with dates of its own.
  const phrase = readPeriodPhrase(title.split(/: /).find(reportTypeIn) ?? title);
  // The quarters of a broken year are not the calendar's.
  if (phrase.isSplitYear && phrase.months.length < 2) return undefined;
  const tagged = Number(/:q([1-4])\b/.exec((tags ?? []).join(' '))?.[1]) || undefined;
  const quarter = phrase.quarters?.[1] ?? (type === 'interim' ? (phrase.length === 9 ? 3 : tagged) : 4);
  const endsIn = (year: number) =>
    phrase.months.length === 2
      ? possibleSpans({ ...phrase, years: phrase.years.length ? phrase.years : [year] }).map(({ end }) => end)
      : [quarter && monthOf(year, quarter * 3)];
  const latest = published ? monthOfDate(published) - 1 : undefined;
  // A year that is not over may be that of a forecast.
  const years = phrase.years.length
    ? phrase.years.toSorted((a, b) => b - a)
    : latest
      ? [yearOf(latest), yearOf(latest) - 1]
      : [];
  const end = years
    .flatMap(endsIn)
    .find(
      (month) =>
        month &&
        (latest === undefined || (month <= latest && (phrase.years.length || latest - month < MAX_MONTHS_AFTER))),
    );
  if (end) return endDate(end);
  return published && !quarter && phrase.months.length < 2
    ? lastQuarterEnd(new Date(published.slice(0, 10)))
    : undefined;
}

/** Tells a report from invitations, notices and other news. Titles are trusted before tags, which are often wrong or missing. */
export function classifyRelease(release: Announcement): Classification {
  const tags = release.tags ?? [];
  const title = fold(release.title);
  const isCorrection = CORRECTION.test(title) || tags.some((tag) => tag.startsWith(':correction'));
  const named = reportTypeIn(title);
  const subject = named
    ? title
        .split(/: /)
        .filter((_, index, parts) => index <= parts.findIndex(reportTypeIn))
        .join(' ')
    : title;
  const isUntaggedHeadline =
    (tags.includes(':regulatory') || (!release.tags && /\bresults\b/.test(title))) && quarterHeadline().test(title);
  const type = NOT_A_REPORT.test(subject)
    ? undefined
    : (named ?? typeByTags(tags) ?? (isUntaggedHeadline ? 'interim' : undefined));
  if (!type) return { type: 'none', isCorrection };
  const periodEnd = periodEndOf(release, type);
  return { type: type === 'interim' && periodEnd?.endsWith('-12-31') ? 'year_end' : type, periodEnd, isCorrection };
}

/** The same for a link in a report archive, where "Q3 2025" alone is enough. */
export function classifyLink(text: string): Classification {
  const byTitle = classifyRelease({ title: text });
  const phrase = readPeriodPhrase(text);
  const namesQuarter = phrase.quarters !== undefined || phrase.months.length === 2;
  return byTitle.type === 'none' && namesQuarter
    ? classifyRelease({ title: text, tags: ['sub:report:interim'] })
    : byTitle;
}

// The day that a report became public: as it says itself, else by its dateline, else by its signatures.
import { MONTH_LISTS } from '../../language/period-rules.js';
import { findIn, isOnly, oncePerWordLists, says, termOf, without } from '../../language/word-lists.js';
import { unique } from '../../lists.js';
import { endDate, type Month, yearOf } from '../../periods.js';
import { reportTypeIn } from '../../report-types.js';
import { fold, matchesIn, singleSpaced } from '../../text.js';

interface PrintedDay {
  day: string;
  before: string;
  after: string;
}

/** The law gives an annual report seven months. */
const MONTHS_TO_PUBLISH = 7;
const MAX_LETTERS_TO_DAY = 170;
const MAX_LETTERS_TO_TIME = 30;
const WORDS_BEFORE = 6;
/** The Stockholm exchange closes at 17.30. */
const CLOSING_HOUR = 17.5;
const SENTENCE_END = /(?<=[\p{L}\d)]{3}\.)\s+(?=\p{Lu})/u;
/** A town or two at the start of a line or sentence, and perhaps a small word before the day. */
const PLACE = /(?:^|[\d.] )(\p{Lu}\p{L}+(?:,? \p{Lu}\p{L}+)?)[,:]? (?:(?:\p{Ll}{2,3}|\p{Lu}{3}) )?$/u;

const patterns = oncePerWordLists(() => {
  const [month, ending] = [termOf(...MONTH_LISTS), `${termOf('day_ending')}?`];
  const forms = [
    String.raw`(?<day>\d\d?)${ending}\.? (?:[a-z]{2} )?(?<month>${month})\.?,? (?<year>20\d\d)`,
    String.raw`(?<month>${month})\.? (?<day>\d\d?)${ending},? (?<year>20\d\d)`,
    String.raw`(?<year>20\d\d)-(?<month>\d\d)-(?<day>\d\d)`,
    String.raw`(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>20\d\d)`,
    // With slashes, only a day past the twelfth shows the order.
    String.raw`(?<day>1[3-9]|[23]\d)/(?<month>\d\d?)/(?<year>20\d\d)`,
  ];
  return {
    days: forms.map((form) => new RegExp(String.raw`(?<![a-z\d])${form}(?!\d)`, 'g')),
    withoutYear: new RegExp(
      String.raw`(?<!\d)\d\d?${ending} (?:[a-z]{2} )?${month}(?![a-z])|${month} \d\d?${ending}(?![a-z\d])`,
    ),
    time: new RegExp(
      String.raw`(?<![\d.:-])(?<hour>[012]?\d)(?:[.:](?<minute>[0-5]\d)(?![.-]?\d)|(?= ?${termOf('after_noon')}))(?<pm> ?${termOf('after_noon')}(?![a-z]))?`,
    ),
    months: MONTH_LISTS.map((list) => new RegExp(`^${termOf(list)}$`)),
  };
});

/** The whole dates of a text, in their order. */
function daysIn(text: string): PrintedDay[] {
  if (!/20\d\d/.test(text)) return [];
  const { days, months } = patterns();
  const folded = fold(text);
  const found = days.flatMap((pattern) => matchesIn(folded, pattern)).sort((a, b) => a.index - b.index);
  return found.flatMap(({ 0: whole, index, groups = {} }) => {
    const month = Number(groups.month) || months.findIndex((name) => name.test(groups.month!)) + 1;
    const date = new Date(Date.UTC(Number(groups.year), month - 1, Number(groups.day)));
    if (date.getUTCMonth() + 1 !== month) return [];
    const [before, after] = [text.slice(Math.max(0, index - 80), index), text.slice(index + whole.length)];
    return { day: date.toISOString().slice(0, 10), before, after };
  });
}

/** A day with no year, in each year that a report for this period can be published in. */
function daysWithoutYear(text: string, end: Month): string[] {
  const [day] = patterns().withoutYear.exec(fold(text)) ?? [];
  return day ? [0, 1].flatMap((later) => daysIn(`${day} ${yearOf(end) + later}`).map((found) => found.day)) : [];
}

/** The day that follows a phrase, unless the sentence is about a later report or has first moved on to another event. */
function dayAfter(sentence: string, list: 'for_publication' | 'report_approved', end: Month): string[] {
  const phrase = findIn(sentence, list);
  if (!phrase) return [];
  if (says(sentence.slice(0, phrase.index).split(' ').slice(-WORDS_BEFORE).join(' '), 'yet_to_publish')) return [];
  const after = sentence.slice(phrase.index + phrase[0].length).slice(0, MAX_LETTERS_TO_DAY);
  const rest = after.slice(0, findIn(after, 'coming_event')?.index);
  const [first] = daysIn(rest);
  return first ? [first.day] : daysWithoutYear(rest, end);
}

/** "Stockholm, 24 October 2025", as opposed to an entry in a calendar or a sentence that opens with a day. */
function followsPlace({ before, after }: PrintedDay): boolean {
  const place = PLACE.exec(before)?.[1];
  if (!place || /^,? \p{Ll}/u.test(after)) return false;
  return !says(place, 'not_a_place') && !says(place, 'coming_event') && !reportTypeIn(place);
}

function datelines(cover: string): string[] {
  const isDateline = (found: PrintedDay) =>
    followsPlace(found) ||
    (says(found.before, 'release_title') && !reportTypeIn(found.before) && found.before.length < 50) ||
    !/[a-z]/.test(without(found.before + found.after, 'release_title'));
  return unique(
    cover.split('\n').flatMap((line) =>
      daysIn(line)
        .filter(isDateline)
        .map(({ day }) => day),
    ),
  );
}

function signatures(page: string): string[] {
  if (!says(page, 'signatory')) return [];
  const lines = page.split('\n');
  // An electronic signature puts the day alone under the signatory's title.
  const followsTitle = ({ before, after }: PrintedDay, at: number) =>
    !/\p{L}/u.test(after) &&
    isOnly((before.trim() || (lines[at - 1] ?? '')).split(' ').slice(-2).join(' '), 'signatory');
  const signed = lines.flatMap((line, at) => daysIn(line).filter((one) => followsPlace(one) || followsTitle(one, at)));
  return signed.map(({ day }) => day);
}

/** `pages` hold a block a line. A correction may repeat the first edition's day, so its latest day of any kind counts. */
export function publicationDay(pages: string[], end: Month, today: string, isCorrection: boolean): string | null {
  const possible = (days: string[]) =>
    days.filter((day) => day > endDate(end) && day <= endDate(end + MONTHS_TO_PUBLISH) && day <= today);
  const sentences = pages
    .filter((page) => says(page, 'for_publication') || says(page, 'report_approved'))
    .flatMap((page) => singleSpaced(page).split(SENTENCE_END));
  const announced = (isApproval: boolean) =>
    sentences
      .filter((one) => says(one, 'approved') === isApproval)
      .flatMap((one) => dayAfter(one, 'for_publication', end));
  const stated = possible(announced(false));
  const onCover = possible(datelines(pages[0] ?? ''));
  // Several days on a cover are a calendar.
  const dateline = onCover.length === 1 ? onCover : [];
  const approvals = [...announced(true), ...sentences.flatMap((one) => dayAfter(one, 'report_approved', end))];
  const signed = possible([...pages.flatMap(signatures), ...approvals]);
  // Nothing is public before its last signature.
  const days = stated.length && !isCorrection ? stated : [...stated, ...dateline, ...signed];
  return days.sort().at(-1) ?? null;
}

/** The first time of day in a text, in hours on a Swedish clock. */
function hourIn(text: string): number | undefined {
  const { hour, minute = 0, pm } = patterns().time.exec(fold(text))?.groups ?? {};
  if (!hour) return undefined;
  const ahead = says(text, 'finnish_time') ? 1 : 0;
  return (pm ? (Number(hour) % 12) + 12 : Number(hour)) + Number(minute) / 60 - ahead;
}

/** True when a report says that it was published on `day`, after the exchange had closed. */
export function isAfterClose(pages: string[], end: Month, day: string | null): boolean {
  const sentences = pages
    .filter((page) => says(page, 'for_publication'))
    .flatMap((page) => singleSpaced(page).split(SENTENCE_END))
    .filter((sentence) => dayAfter(sentence, 'for_publication', end).some((own) => own === day));
  return sentences.some((sentence) => {
    const phrase = findIn(sentence, 'for_publication')!;
    const rest = sentence.slice(phrase.index + phrase[0].length).slice(0, MAX_LETTERS_TO_DAY + MAX_LETTERS_TO_TIME);
    return (hourIn(rest.slice(0, findIn(rest, 'coming_event')?.index)) ?? 0) >= CLOSING_HOUR;
  });
}

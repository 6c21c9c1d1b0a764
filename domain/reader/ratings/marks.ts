// The agencies, grades and outlooks that a text holds, each with its place.
import type { Agency, ReadRating } from '../../commitments/types.js';
import { findAllIn, says } from '../../language/word-lists.js';
import { matchesIn } from '../../text.js';

export type Outlook = NonNullable<ReadRating['outlook']>;

export interface Mark<Value> {
  value: Value;
  start: number;
  end: number;
}

const AGENCIES: Record<Agency, string> = {
  moodys: String.raw`Moody(?:['’´]?s)?|MOODY['’]?S`,
  sp: String.raw`S ?& ?P(?! ?\d)|Standard (?:&|and|och) Poor(?:['’´]?s)?|STANDARD & POOR`,
  fitch: 'Fitch|FITCH',
  // Emissions come in scopes 1 to 3.
  scope: String.raw`(?:Scope|SCOPE)(?![ -]?\d| of)`,
  ncr: 'Nordic Credit Ratings?|NORDIC CREDIT RATING|NCR',
};
const AGENCY = new RegExp(
  String.raw`\b(?:${Object.entries(AGENCIES)
    .map(([key, source]) => `(?<${key}>${source})`)
    .join('|')})s?(?!\p{L})`,
  'gu',
);
const ANY_AGENCY = new RegExp(Object.values(AGENCIES).join('|'));

const MOODYS_GRADE = 'Aaa|(?:Aa|A|Baa|Ba|B|Caa) ?[123]';
const LETTER_GRADE = String.raw`(?:AAA|AA|A|BBB|BB|B|CCC|CC)(?:[+‐-―−-]| [+−-](?=[ ,.)]|$)(?! \p{L}))?`;
// Neither a short-term A-2 nor an "A-share" is a grade.
const GRADE = new RegExp(
  String.raw`(?<![\p{L}\d&+-])(?:${MOODYS_GRADE}|${LETTER_GRADE})(?![\p{L}\d+‐-―−-]|[.,]\d)`,
  'gu',
);
const OUTLOOKS = { stable: 'rating_stable', positive: 'rating_positive', negative: 'rating_negative' } as const;

const markOf = <Value>(found: RegExpExecArray, value: Value): Mark<Value> => ({
  value,
  start: found.index,
  end: found.index + found[0].length,
});

export const namesAgency = (text: string): boolean => ANY_AGENCY.test(text);

export const agenciesIn = (text: string): Mark<Agency>[] =>
  matchesIn(text, AGENCY).map((found) =>
    markOf(
      found,
      (Object.keys(AGENCIES) as Agency[]).find((key) => found.groups![key])!,
    ),
  );

export const isOnScaleOf = (agency: Agency, grade: string): boolean => (agency === 'moodys') === /[a\d]/.test(grade);

/** A lone letter is more often an article or a class of shares. */
function isGrade({ value, start, end }: Mark<string>, text: string): boolean {
  if (value.length > 1) return true;
  const [before, after] = [text.slice(0, start), text.slice(end)];
  const standsAlone = /(?:^|[|:,(] ?)$/.test(before) && /^(?:$| ?[|,/()])/.test(after);
  return standsAlone || (/\p{L} $/u.test(before) && says(before, 'rating_before_letter'));
}

export const gradesIn = (text: string): Mark<string>[] =>
  matchesIn(text, GRADE)
    .map((found) => markOf(found, found[0].replace(' ', '').replace(/[‐-―−]/, '-')))
    .filter((mark) => isGrade(mark, text));

export const outlooksIn = (text: string): Mark<Outlook>[] =>
  (Object.keys(OUTLOOKS) as Outlook[])
    .flatMap((outlook) => findAllIn(text, OUTLOOKS[outlook]).map((found) => markOf(found, outlook)))
    .sort((a, b) => a.start - b.start);

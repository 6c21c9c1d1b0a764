// Which company's share, and which class of it, a name, ticker, ISIN or file name means.
import { type Company, distinctiveName, findCompany, nameKey, namesOf } from '../companies.js';
import { unique } from '../lists.js';
import { escapeRegExp, slugOf, wordsOf } from '../text.js';

/** The class that valuations use: the B share, or the only ordinary one. Others go by their letter, or as PREF. */
export const ORDINARY = 'ordinary';

const CLASS = String.raw`[ABCD]|(?:PREF(?:ERENS(?:AKTIER?)?|ERENCE|ERRED|\.)?|PRF)(?: SHARES?)?(?:[ _-]?[ABD])?`;
const CLASS_AT_END = new RegExp(
  String.raw`[ _.,(-]+(?:(?:stam(?:aktie)?|ser(?:\.|ies?)?|class) )*(${CLASS})(?:[ -](?:aktier?n?|shares?))?\)?$`,
  'i',
);
// As in "SAGAb.ST".
const CLASS_IN_LOWER_CASE = /(?<=^[A-Z\d]{2,})([abcd])$/;
const EXCHANGE = /^(?:STO|OMXSTO|XSTO|OM):|(?:[._]ST|[.:]XSTO| SS(?: Equity)?)$/i;
const ISIN = /^[A-Z]{2}[A-Z\d]{9}\d$/i;

/** A class as it is typed or printed, in its stored spelling. */
export function classNamed(text: string): string | undefined {
  if (text.toLowerCase() === ORDINARY) return ORDINARY;
  if (!new RegExp(`^(?:${CLASS})$`, 'i').test(text)) return undefined;
  if (text.length === 1) return text.toUpperCase();
  const series = /(?:[ _-]|(?<=^pref))([ABD])$/i.exec(text)?.[1];
  return series ? `PREF ${series.toUpperCase()}` : 'PREF';
}

export const isOrdinary = (shareClass: string): boolean => [ORDINARY, 'A', 'B'].includes(shareClass);

/** A share's name or ticker without its exchange, cut before its class. */
export function splitClass(name: string): { root: string; shareClass?: string } {
  const bare = name.replace(EXCHANGE, '').trim();
  const found = CLASS_AT_END.exec(bare) ?? CLASS_IN_LOWER_CASE.exec(bare);
  return found ? { root: bare.slice(0, found.index), shareClass: classNamed(found[1]!) } : { root: bare };
}

export const listedClasses = ({ tickers }: Company): string[] =>
  unique(tickers.flatMap((ticker) => splitClass(ticker).shareClass ?? []));

/** The class that a name or ticker of the company's tells, if its price is not the one that figures are given for. */
export function otherClassIn(company: Company, typed: string): string | undefined {
  const isName = namesOf(company).some((name) => nameKey(name) === nameKey(typed));
  const shareClass = isName ? undefined : classOfShare(company, [typed.trim()]);
  return shareClass && !isOrdinary(shareClass) ? shareClass : undefined;
}

/** Brokers shorten long names with a full stop: "Fast. Balder". */
function byShortenedName(companies: Company[], name: string): Company | undefined {
  const shortened = name.match(/\p{L}{3,}(?=\.)/gu)?.map(slugOf);
  if (!shortened) return undefined;
  const words = nameKey(name).split(' ');
  const pattern = new RegExp(
    `^${words.map((word) => escapeRegExp(word) + (shortened.includes(word) ? '\\S*' : '')).join(' ')}$`,
  );
  const [only, other] = companies.filter((company) => namesOf(company).some((own) => pattern.test(nameKey(own))));
  return other ? undefined : only;
}

export function companyOfShare(companies: Company[], name: string): Company | undefined {
  const { root } = splitClass(name);
  if (!slugOf(root)) return undefined;
  const hasRoot = ({ tickers }: Company) => tickers.some((ticker) => slugOf(splitClass(ticker).root) === slugOf(root));
  return (
    findCompany(companies, name) ??
    findCompany(companies, root) ??
    companies.find(hasRoot) ??
    byShortenedName(companies, root)
  );
}

/** A company's ISINs stand in the order of its tickers. A ticker's bare root may stand before those. */
function classOfIsin({ tickers, isins }: Company, isin: string): string | undefined {
  const classes = tickers.map((ticker) => splitClass(ticker).shareClass ?? ORDINARY);
  const paired = classes.length === isins.length ? classes : classes.filter((own) => own !== ORDINARY);
  return paired.length === isins.length ? paired[isins.indexOf(isin.toUpperCase())] : undefined;
}

/** The class that a share's ISIN, ticker or name tells, if any does. */
export function classOfShare(company: Company, names: string[]): string | undefined {
  const named = names.map((name) => splitClass(name).shareClass).find(Boolean);
  const isin = names.find((name) => ISIN.test(name));
  return named ?? (isin && classOfIsin(company, isin));
}

/** The class of a share that tells none. An ISIN alone may be any of the company's classes. */
export function usualClass(company: Company, names: string[]): string | undefined {
  const others = listedClasses(company).filter((own) => !isOrdinary(own));
  if (others.length === 0) return ORDINARY;
  if (others.length === company.tickers.length) return others.length === 1 ? others[0] : undefined;
  return names.length > 0 && names.every((name) => ISIN.test(name)) ? undefined : ORDINARY;
}

const SHARED_LETTERS = 3;

/** Whether a share that no list knows could be this company's: it is named much like it, or by a code that it has none of. */
export function mayBelongTo(company: Company, names: string[]): boolean {
  const beginning = (text: string) => distinctiveName(text).slice(0, SHARED_LETTERS);
  const own = [...namesOf(company), ...company.tickers].map(beginning);
  if (names.some((name) => own.includes(beginning(splitClass(name).root)))) return true;
  return names.every((name) =>
    ISIN.test(name) ? company.isins.length === 0 : name === name.toUpperCase() && company.tickers.length === 0,
  );
}

/** Exchanges and vendors name one share's history after it: "EXEM-D.ST", "EXEM_B-2025-10-30", "Exempel D price history". */
export function shareOfFile(
  companies: Company[],
  fileName: string,
  given?: Company,
): { company?: Company; shareClass?: string } {
  const words = fileName.normalize('NFC').match(/[\p{L}\d]+/gu) ?? [];
  const beginnings = words.map((_, at) => words.slice(0, words.length - at).join(' '));
  const company = given ?? beginnings.map((name) => companyOfShare(companies, name)).find(Boolean);
  if (!company) return {};
  // A lone letter is no class, and some vendors end a file of daily prices with "_d".
  const isClass = (word: string, at: number) =>
    word.length > 1 ||
    (at > 0 && (word !== 'd' || company.tickers.length === 0 || listedClasses(company).includes('D')));
  const at = words.findIndex((word, place) => classNamed(word) && isClass(word, place));
  const named = at < 0 ? undefined : (classNamed(words.slice(at, at + 2).join(' ')) ?? classNamed(words[at]!));
  const codes = [fileName, ...wordsOf(fileName).filter((word) => ISIN.test(word))];
  return {
    company,
    shareClass:
      named ??
      classOfShare(
        company,
        codes.filter((code) => !/[ _-]d$/.test(code)),
      ),
  };
}

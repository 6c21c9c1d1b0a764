// Whose share each row of a price file is.
import type { Company } from '../companies.js';
import { UsageError } from '../errors.js';
import { badFile } from '../input/days.js';
import type { PriceRow } from '../input/price-list.js';
import { groupBy, memoize, unique } from '../lists.js';
import { slugOf } from '../text.js';
import {
  classOfShare,
  companyOfShare,
  listedClasses,
  mayBelongTo,
  ORDINARY,
  shareOfFile,
  splitClass,
  usualClass,
} from './shares.js';

export interface OwnedPrice extends PriceRow {
  company: Company;
  shareClass: string;
}

/** What is known of a file from outside it. */
export interface FileHints {
  fileName: string;
  company?: Company;
  shareClass?: string;
}

/** Where a company has both, the B share is the traded one, and the A share is kept beside it. */
export const storedClass = (shareClass: string, hasClassB: boolean): string =>
  shareClass === 'B' || (shareClass === 'A' && !hasClassB) ? ORDINARY : shareClass;

function onePrice([first, ...twins]: OwnedPrice[]): OwnedPrice {
  const other = twins.find(({ price }) => price !== first!.price);
  if (other)
    throw badFile(
      'two_prices',
      `Lines ${first!.line} and ${other.line} give two prices for one share and day. Nothing was imported.`,
      { line: first!.line, other: other.line },
    );
  return first!;
}

/** The prices of known companies, one for each share and day, and the names of the shares that were left out. */
export function ownedPrices(
  rows: PriceRow[],
  companies: Company[],
  hints: FileHints,
): { prices: OwnedPrice[]; skipped: string[] } {
  const ofFile = shareOfFile(companies, hints.fileName, hints.company);
  if (!ofFile.company && rows.some(({ names }) => names.length === 0))
    throw new UsageError('The file does not say whose prices these are. Add --company NAME.', {
      code: 'no_owner',
      params: {},
    });
  const namesake =
    hints.company && rows.every(({ names }) => names.length === 0) && shareOfFile(companies, hints.fileName).company;
  if (namesake && namesake.id !== hints.company!.id) {
    const params = { named: namesake.name, company: hints.company!.name };
    throw new UsageError(
      `The file's name says that these are ${params.named}'s prices, not ${params.company}'s. Leave out --company, or rename the file.`,
      { code: 'other_company', params },
    );
  }
  const shares = [...groupBy(rows, ({ names }) => names.join('\n')).values()];
  const roots = unique(shares.map(([row]) => slugOf(splitClass(row!.names.at(-1) ?? '').root)));
  const named = memoize((name) => companyOfShare(companies, name));

  function ownerOf(names: string[]): Company | undefined {
    if (names.length === 0) return ofFile.company;
    const own = names.map(named).find(Boolean);
    if (!hints.company) return own;
    const isGiven = own ? own.id === hints.company.id : roots.length === 1 && mayBelongTo(hints.company, names);
    return isGiven ? hints.company : undefined;
  }
  function classOf(company: Company, names: string[]): string | undefined {
    const isFilesShare = shares.length === 1 && company.id === ofFile.company?.id;
    const told = classOfShare(company, names);
    if (shares.length === 1 && hints.shareClass) return hints.shareClass;
    return told ?? hints.shareClass ?? (isFilesShare ? ofFile.shareClass : undefined) ?? usualClass(company, names);
  }

  const [owned, skipped] = [[] as OwnedPrice[][], [] as string[]];
  for (const share of shares) {
    const { names } = share[0]!;
    const company = ownerOf(names);
    const shareClass = company && classOf(company, names);
    if (shareClass) owned.push(share.map((row) => ({ ...row, company, shareClass })));
    else if (company) skipped.push(`${names.at(-1) ?? company.name} (give its class with --class)`);
    else skipped.push(names.at(-1)!);
  }
  const hasClassB = (company: Company) =>
    listedClasses(company).includes('B') ||
    owned.some(([row]) => row!.company === company && ['B', ORDINARY].includes(row!.shareClass));
  const stored = owned.flatMap((share) => {
    const shareClass = storedClass(share[0]!.shareClass, hasClassB(share[0]!.company));
    return share.map((row) => ({ ...row, shareClass }));
  });
  const twins = groupBy(stored, ({ company, shareClass, date }) => `${company.id} ${shareClass} ${date}`);
  return { prices: [...twins.values()].map(onePrice), skipped: unique(skipped) };
}

import { faultOf, isFooter, rowsOfCsv, type TableLine } from './csv-rows.js';
import { KvartalError, messageOf } from '../errors.js';
import { chosenSector, NO_SECTOR, sectorNamed } from '../sectors.js';
import { slugOf } from '../text.js';

/** What a user tells about a company. */
export interface CompanyDetails {
  name: string;
  aliases?: string[];
  tickers?: string[];
  isins?: string[];
  currency?: string;
  mfn_slug?: string;
  ir_url?: string;
  registration_number?: string;
  /** A sector's name, or "none". */
  sector?: string;
}

const COLUMNS: Record<keyof CompanyDetails, RegExp> = {
  name: /^(?:name|namn|company(?:-name)?|bolag(?:snamn)?|foretag(?:snamn)?)$/,
  aliases: /^alias(?:es)?$/,
  tickers: /^(?:tickers?|ticker-root|kortnamn|symbol)$/,
  isins: /^isin(?:s|-kod|-code)?$/,
  currency: /^(?:currency|valuta)$/,
  mfn_slug: /^(?:mfn(?:-slug)?|slug)$/,
  ir_url: /^(?:ir-url\S*|url|website|webbplats|hemsida|ir)$/,
  registration_number: /^(?:(?:company-)?reg(?:istration)?-(?:number|no|nr)|org(?:anisations)?-?(?:nummer|nr|no))$/,
  sector: /^(?:sector|sektor)$/,
};
const SHARE_CLASS = / (?:[ABCD]|Pref(?: [AB])?)$/i;

function passesLuhn(isin: string): boolean {
  const digits = isin
    .split('')
    .map((letter) => parseInt(letter, 36))
    .join('')
    .split('')
    .map(Number)
    .reverse();
  return (
    digits.reduce(
      (total, digit, index) => total + (index % 2 ? Math.floor(digit / 5) + ((digit * 2) % 10) : digit),
      0,
    ) %
      10 ===
    0
  );
}

/** Tidies details, or says which one is wrong. */
export function checkDetails(details: CompanyDetails): CompanyDetails {
  const fail = (problem: string): never => {
    throw new KvartalError('usage', problem);
  };
  if (!slugOf(details.name)) fail('The name is empty.');
  const isins = details.isins?.map((isin) => isin.replace(/\s/g, '').toUpperCase());
  for (const isin of isins ?? [])
    if (!/^[A-Z]{2}[A-Z\d]{9}\d$/.test(isin) || !passesLuhn(isin)) fail(`"${isin}" is not a valid ISIN.`);
  const currency = details.currency?.toUpperCase();
  if (currency && !/^[A-Z]{3}$/.test(currency)) fail(`"${details.currency}" is not a currency code such as SEK.`);
  const ir_url =
    details.ir_url && (/^[a-z]+:\/\//i.test(details.ir_url) ? details.ir_url : `https://${details.ir_url}`);
  if (ir_url && !(URL.canParse(ir_url) && /^https?:\/\/\S+$/i.test(ir_url)))
    fail(`"${details.ir_url}" is not a web address.`);
  const digits = details.registration_number?.replace(/[\s–-]/g, '');
  if (digits !== undefined && !/^\d{10}$/.test(digits))
    fail(`"${details.registration_number}" is not a Swedish registration number such as 556000-0000.`);
  if (details.sector !== undefined) chosenSector(details.sector);
  const tickers = details.tickers?.map((ticker) => ticker.toUpperCase());
  return {
    ...details,
    name: details.name.trim(),
    isins,
    tickers,
    currency,
    ir_url,
    registration_number: digits?.replace(/^\d{6}/, '$&-'),
    mfn_slug: details.mfn_slug?.toLowerCase(),
  };
}

const isNameColumn = (cell: string): boolean => COLUMNS.name.test(slugOf(cell));
const countColumns = (cells: string[]): number =>
  cells.filter((cell) => Object.values(COLUMNS).some((column) => column.test(slugOf(cell)))).length;

/** How many of a row's cells head a column of a company list, if one of them is the name's. */
export const companyHeadersIn = (cells: string[]): number => (cells.some(isNameColumn) ? countColumns(cells) : 0);

/** The companies of a CSV file, whatever its separator, title rows and empty rows. A share class in a name is dropped. */
export const companiesInCsv = (text: string): CompanyDetails[] => companiesInRows(rowsOfCsv(text, companyHeadersIn));

/** The same, from the rows of any table. */
export function companiesInRows(rows: TableLine[]): CompanyDetails[] {
  const headers = rows.filter(({ cells }) => cells.some(isNameColumn));
  const header = headers.toSorted((a, b) => countColumns(b.cells) - countColumns(a.cells))[0];
  if (!header)
    throw new KvartalError(
      'bad_csv',
      'No row of the file has a column headed "name" (or "namn", "bolag" or "company").',
    );

  const data = rows.filter(
    (row) => row.line > header.line && row.cells.some(Boolean) && !headers.includes(row) && !isFooter(row),
  );
  return data.map(({ line, cells }) => {
    const all = (field: keyof CompanyDetails) =>
      cells.filter(
        (cell, index) => !/^(?:|-|–|n\/a|null)$/i.test(cell) && COLUMNS[field].test(slugOf(header.cells[index] ?? '')),
      );
    const listOf = (field: keyof CompanyDetails) => all(field).flatMap((cell) => cell.split(/\s*\|\s*/));
    try {
      const fault = faultOf({ line, cells }, header);
      if (fault) throw new Error(fault);
      const name = (all('name')[0] ?? '').replace(SHARE_CLASS, '');
      return checkDetails({
        name,
        aliases: listOf('aliases'),
        tickers: listOf('tickers'),
        isins: listOf('isins'),
        currency: all('currency')[0],
        mfn_slug: all('mfn_slug')[0],
        ir_url: all('ir_url')[0],
        // A list may also hold foreign companies, whose numbers no report is read for.
        registration_number: all('registration_number').find((cell) => /^\d{6}[ –-]?\d{4}$/.test(cell)),
        // An exchange's or a screener's list has sectors of its own, such as "Real Estate".
        sector: all('sector').find((cell) => sectorNamed(cell) ?? slugOf(cell) === NO_SECTOR),
      });
    } catch (error) {
      throw new KvartalError('bad_csv', `Line ${line}: ${messageOf(error)} Nothing was imported.`);
    }
  });
}

import { insertRows } from '../../adapters/db/sql.js';
import { decodeText } from '../../adapters/decode-text.js';
import { unzip } from '../../adapters/documents/archive.js';
import { MEGABYTE, readUserFile } from '../../adapters/files.js';
import type { Services } from '../../adapters/services.js';
import { KvartalError, messageOf } from '../../domain/errors.js';
import { rowsOfCsv } from '../../domain/input/csv-rows.js';
import { type DayOfRates, rateHeadersIn, ratesInRows, ratesInXml } from '../../domain/input/rate-list.js';
import { freshMarts } from '../mart/fresh.js';

export interface RateImport {
  days: number;
  from: string;
  to: string;
}

// The whole history is about 8 MB as XML.
const MAX_RATES_MB = 25;

async function ratesInText(bytes: Buffer): Promise<DayOfRates[]> {
  const text = await decodeText(bytes);
  return text.trimStart().startsWith('<') ? ratesInXml(text) : ratesInRows(rowsOfCsv(text, rateHeadersIn));
}

async function ratesIn(services: Services, bytes: Buffer): Promise<DayOfRates[]> {
  if (bytes.toString('latin1', 0, 2) !== 'PK') return ratesInText(bytes);
  const expandedBytes = services.settings.KVARTAL_MAX_EXPANDED_MB * MEGABYTE;
  const archive = await unzip(bytes, { expandedBytes, pages: 0, pixels: 0 }).catch((error: unknown) => {
    if (error instanceof KvartalError) throw error;
    throw new KvartalError('bad_csv', `The ZIP file is damaged: ${messageOf(error)}. Nothing was imported.`);
  });
  if (archive.has('xl/workbook.xml')) {
    const sheets = await services.workers().run('sheets', bytes);
    return ratesInRows(sheets.find((rows) => rows.some(({ cells }) => rateHeadersIn(cells))) ?? []);
  }
  const [, file] = [...archive].find(([name]) => /\.(?:csv|xml)$/i.test(name) && !name.startsWith('__MACOSX')) ?? [];
  return ratesInText(file ?? Buffer.alloc(0));
}

async function store(services: Services, days: DayOfRates[]): Promise<RateImport> {
  const merging = 'on conflict (rate_date) do update set per_euro = exchange_rates.per_euro || excluded.per_euro';
  const onlyNews = 'where not exchange_rates.per_euro @> excluded.per_euro';
  await (
    await freshMarts(services)
  ).begin((tx) => insertRows(tx, 'raw.exchange_rates', days, `${merging} ${onlyNews}`));
  const dates = days.map(({ rate_date }) => rate_date).sort();
  return { days: days.length, from: dates[0]!, to: dates.at(-1)! };
}

/** Stores the rates of a ZIP, CSV, XLSX or XML file, all or none. A day that is already stored gets the new rates. */
export const importRates = async (services: Services, file: string): Promise<RateImport> =>
  store(services, await ratesIn(services, await readUserFile(file, MAX_RATES_MB)));

/** Fetches and stores the file at KVARTAL_RATES_URL. */
export async function refreshRates(services: Services): Promise<RateImport> {
  const { body } = await (await services.http()).get(services.settings.KVARTAL_RATES_URL, { limitMb: MAX_RATES_MB });
  return store(services, await ratesIn(services, body));
}

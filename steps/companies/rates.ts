import path from 'node:path';
import { insertRows, json, upsertRows } from '../../adapters/db/sql.js';
import { decodeText } from '../../adapters/decode-text.js';
import { unzip } from '../../adapters/documents/archive.js';
import { MEGABYTE, readUserFile } from '../../adapters/files.js';
import type { Services } from '../../adapters/services.js';
import { KvartalError, messageOf } from '../../domain/errors.js';
import { rowsOfCsv } from '../../domain/input/csv-rows.js';
import { type DayOfRates, rateHeadersIn, ratesInRows, ratesInXml } from '../../domain/input/rate-list.js';
import type { RateImport, StoredRates } from '../../domain/prices/imports.js';
import { freshMarts } from '../mart/fresh.js';
import { lockImports, recordImport } from './imports.js';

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

async function store(services: Services, source: string, days: DayOfRates[], isDryRun = false): Promise<RateImport> {
  const sql = await freshMarts(services);
  const { replaced, import_id } = await sql.begin(async (tx) => {
    await lockImports(tx);
    const news = await tx<(DayOfRates & { earlier: DayOfRates['per_euro'] | null })[]>`
      select rate_date, given.per_euro, stored.per_euro as earlier
      from jsonb_populate_recordset(null::raw.exchange_rates, ${json(tx, days)}) as given
      left join raw.exchange_rates as stored using (rate_date)
      where (stored.per_euro @> given.per_euro) is not true`;
    const replaced = news.filter(({ per_euro, earlier }) =>
      Object.entries(per_euro).some(([code, rate]) => (earlier?.[code] ?? rate) !== rate),
    ).length;
    if (isDryRun || news.length === 0) return { replaced, import_id: null };
    const id = await recordImport(tx, { kind: 'rates', source, added: news.length - replaced, replaced });
    await insertRows(
      tx,
      'raw.replaced_rates',
      news.map(({ rate_date, earlier }) => ({ replaced_by: id, rate_date, per_euro: earlier })),
    );
    await upsertRows(
      tx,
      'raw.exchange_rates',
      ['rate_date'],
      news.map(({ rate_date, per_euro, earlier }) => ({ rate_date, per_euro: { ...earlier, ...per_euro } })),
    );
    return { replaced, import_id: id };
  });
  const dates = days.map(({ rate_date }) => rate_date).sort();
  return { days: days.length, from: dates[0]!, to: dates.at(-1)!, replaced, import_id };
}

/** Stores the rates of a ZIP, CSV, XLSX or XML file, all or none. A day that is already stored gets the new rates. */
export async function importRates(
  services: Services,
  file: string,
  { name = path.basename(file), dry_run = false } = {},
): Promise<RateImport> {
  return store(services, name, await ratesIn(services, await readUserFile(file, MAX_RATES_MB)), dry_run);
}

/** Fetches and stores the file at KVARTAL_RATES_URL. */
export async function refreshRates(services: Services): Promise<RateImport> {
  const url = services.settings.KVARTAL_RATES_URL;
  const { body } = await (await services.http()).get(url, { limitMb: MAX_RATES_MB });
  return store(services, new URL(url).host, await ratesIn(services, body));
}

export async function storedRates(services: Services): Promise<StoredRates> {
  const [rates] = await (await services.db())<StoredRates[]>`
    select count(*) as days, min(rate_date) as from, max(rate_date) as to,
      array(select jsonb_object_keys((select per_euro from raw.exchange_rates order by rate_date desc limit 1)) order by 1) as currencies
    from raw.exchange_rates`;
  return rates!;
}

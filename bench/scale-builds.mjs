// What it costs to keep the mart up to date, through the functions that the commands call.
import fs from 'node:fs';
import path from 'node:path';
import { importPrices } from '../dist/steps/companies/prices.js';
import { correctFigure } from '../dist/steps/review/corrections.js';
import { buildMarts } from '../dist/steps/transform/build-marts.js';
import { median, scratch, seconds } from './measure.mjs';

const DAYS = 20;
/** A correction of an old figure reaches more rows than one of a new figure does. */
const CORRECTED = [
  ['2025-09-30', 'rental_income', 'ytd'],
  ['2024-06-30', 'epra_nrv_per_share', 'instant'],
  ['2022-12-31', 'interest_bearing_debt', 'instant'],
  ['2019-03-31', 'net_operating_income', 'ytd'],
  ['2016-09-30', 'property_value', 'instant'],
];

async function storeBytes(sql) {
  const [{ bytes }] = await sql`select pg_database_size(current_database()) as bytes`;
  return bytes;
}

export const measureRebuild = async (services) => ({
  rebuild: await seconds(() => buildMarts(services, { full: true })),
});

/** Imports a file a day, with a price for every company. */
export async function measurePrices(services) {
  const [sql, file, times] = [await services.db(), path.join(scratch(), 'prices.csv'), []];
  const before = await storeBytes(sql);
  for (let day = 0; day < DAYS; day++) {
    const lines = await sql`
      select concat_ws(';', price_date + case extract(isodow from price_date) when 5 then 3 else 1 end, name, round(price * 1.002, 2)) as line
      from raw.share_prices join raw.companies on id = company_id
      where price_date = (select max(price_date) from raw.share_prices)`;
    fs.writeFileSync(file, ['Date;Name;Close', ...lines.map(({ line }) => line)].join('\n'));
    let imported;
    times.push(await seconds(async () => (imported = await importPrices(services, file))));
    if (imported.prices !== lines.length)
      throw new Error(`Only ${imported.prices} of ${lines.length} prices were imported.`);
  }
  return { prices: median(times), storeGrowth: (await storeBytes(sql)) / before - 1 };
}

export async function measureCorrections(services) {
  const [sql, times] = [await services.db(), []];
  for (const [period_end, metric, basis] of CORRECTED) {
    const slot = { company_id: 'copy-1', period_end, metric, basis };
    const [{ value }] = await sql`
      select case when value > 1e6 then round(value * 1.01 / 1e6) || ' MSEK' else round(value * 1.01) || ' SEK' end as value
      from marts.metric_facts where (company_id, period_end, metric, basis) = (${slot.company_id}, ${period_end}, ${metric}, ${basis})`;
    times.push(await seconds(() => correctFigure(services, slot, { action: 'set', value })));
  }
  return { correction: median(times) };
}

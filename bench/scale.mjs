// A whole sector's store for ten years, on the embedded database: what reads and builds cost, and how that grows with its size.
// Usage: node bench/scale.mjs [--only part,...] [--keep folder] [companies...]
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { createServices } from '../dist/adapters/services.js';
import { parseSettings } from '../dist/adapters/settings.js';
import { buildMarts } from '../dist/steps/transform/build-marts.js';
import { FULL_CACHE, isolated, machine, ratio, scratch } from './measure.mjs';
import { measureCorrections, measurePrices, measureRebuild } from './scale-builds.mjs';
import { measureMorning } from './scale-morning.mjs';
import { measureReads, measureWorkbook, READS } from './scale-reads.mjs';
import { fillSector } from './sector-store.mjs';

const BUILDS = { rebuild: measureRebuild, prices: measurePrices, correction: measureCorrections };
const PARTS = [...Object.keys(READS), 'workbook', 'morning', ...Object.keys(BUILDS)];
/** Ten times the companies may cost twelve times as much. */
const GROWTH_ALLOWANCE = 1.2;

const { values: options, positionals } = parseArgs({
  options: { only: { type: 'string' }, keep: { type: 'string' } },
  allowPositionals: true,
});
const sizes = positionals.length ? positionals.map(Number).sort((a, b) => a - b) : [7, 70];
const parts = options.only?.split(',') ?? PARTS;
if (parts.some((part) => !PARTS.includes(part))) throw new Error(`The parts are ${PARTS.join(', ')}.`);
if (!sizes.every((size) => Number.isInteger(size) && size > 1)) throw new Error('Give two companies or more.');

async function withStore(folder, work) {
  const services = createServices(parseSettings({ ...isolated(folder), ...FULL_CACHE }));
  try {
    return await work(services);
  } finally {
    await services.close();
  }
}

/** Makes the store, or brings a kept one up to date with the models, and counts its rows. */
const prepare = (folder, size) =>
  withStore(folder, async (services) => {
    const sql = await services.db();
    const [{ reports }] = await sql`select count(*) as reports from raw.reports`;
    if (reports > 0 && reports !== 40 * size) throw new Error(`${folder} holds another store. Remove it.`);
    if (reports === 0) await fillSector(services, size);
    await buildMarts(services, { full: reports === 0 });
    const [counts] = await sql`
      select (select count(*) from raw.reports) as reports, (select count(*) from raw.candidates) as candidates,
        (select count(*) from raw.statement_lines) as lines, (select count(*) from raw.breakdown_cells) as cells,
        (select count(*) from raw.share_prices) as prices, count(*) as facts, count(*) filter (where flags <> '{}') as flagged,
        pg_database_size(current_database()) / 1048576 as "MB"
      from marts.metric_facts`;
    return counts;
  });

async function measure(folder) {
  const figures = {};
  const [reads, builds] = [READS, BUILDS].map((all) => Object.keys(all).filter((part) => parts.includes(part)));
  if (reads.length) Object.assign(figures, await measureReads(folder, reads));
  if (parts.includes('workbook')) Object.assign(figures, await measureWorkbook(folder));
  if (builds.length === 0 && !parts.includes('morning')) return figures;
  // The other parts change the store, so a kept one is copied first.
  const own = options.keep ? scratch() : folder;
  if (options.keep) fs.cpSync(folder, own, { recursive: true });
  if (parts.includes('morning')) Object.assign(figures, measureMorning(own));
  await withStore(own, async (services) => {
    for (const part of builds) Object.assign(figures, await BUILDS[part](services));
  });
  return figures;
}

const inSeconds = (value) => `${value.toFixed(value < 10 ? 3 : 1)} s`;
const mark = (isMet) => (isMet ? 'pass' : 'FAIL');

/** By figure: its name, how it is written, and what the largest store's is held to. */
const ROWS = {
  listing: { name: 'A quarter from /mart' },
  peers: { name: 'Peers', against: 'listing', limit: 10 },
  latest: { name: 'Latest', against: 'listing', limit: 10 },
  brief: { name: 'A first take', against: 'listing', limit: 10 },
  review: { name: 'Review', against: 'listing', limit: 10 },
  reports: { name: 'Reports', against: 'listing', limit: 10 },
  healthInReads: { name: '/health at worst, in those', isNoisy: true },
  workbook: { name: 'The workbook' },
  workbookMegabytes: { name: "The workbook's peak memory", write: (value) => `${Math.round(value)} MB`, limit: 1000 },
  healthInWorkbook: { name: '/health at worst, in that', isNoisy: true },
  morning: { name: 'A reporting morning', limit: 60 },
  morningRead: { name: 'extract, in that' },
  morningUpdate: { name: 'update, in that' },
  morningNote: { name: 'brief, in that' },
  rebuild: { name: 'A full rebuild' },
  prices: { name: "A day's prices", against: 'rebuild', limit: 1 / 30 },
  storeGrowth: { name: 'The store after twenty days', write: (value) => `+${(100 * value).toFixed(2)}%`, limit: 0.02 },
  correction: { name: 'A correction', against: 'rebuild', limit: 1 / 100 },
};

function rowOf(key, measured) {
  const { write = inSeconds, against, limit, isNoisy } = ROWS[key];
  const [least, most] = [measured[0], measured.at(-1)];
  const row = Object.fromEntries(sizes.map((size, at) => [`${size} × 40`, write(measured[at][key])]));
  if (against && most[against])
    row.target = `${ratio(most[key], most[against])} ${against} ≤ ${ratio(limit, 1)} ${mark(most[key] <= limit * most[against])}`;
  else if (limit && !against) row.target = `< ${write(limit)} ${mark(most[key] < limit)}`;
  if (sizes.length === 1 || least[key] <= 0) return row;
  const isInProportion = most[key] / least[key] <= (GROWTH_ALLOWANCE * sizes.at(-1)) / sizes[0];
  return { ...row, growth: `${ratio(most[key], least[key])} ${isNoisy ? '' : mark(isInProportion)}`.trim() };
}

const [stores, measured] = [{}, []];
for (const size of sizes) {
  const folder = options.keep ? path.resolve(options.keep, `scale${size}`) : scratch();
  stores[`${size} × 40`] = await prepare(folder, size);
  measured.push(await measure(folder));
}
const rows = Object.keys(ROWS).flatMap((key) => (key in measured[0] ? [[ROWS[key].name, rowOf(key, measured)]] : []));
console.log(machine());
console.table(stores);
console.table(Object.fromEntries(rows));
process.exitCode = Number(JSON.stringify(rows).includes(mark(false)));

import fs from 'node:fs';
import { type Catalogue, columnOf } from '../../domain/catalogue.js';
import { type Company, newCompany } from '../../domain/companies.js';
import { sectorNamed } from '../../domain/sectors.js';
import { sha256 } from '../hash.js';
import { packagePath } from '../paths.js';
import { insertRows, lockFor, type Queries, readState, type Sql, upsertRows, writeState } from './sql.js';

const companiesCsv = (): string => fs.readFileSync(packagePath('seeds/companies.csv'), 'utf8');

/** The companies that ship with the product. */
export async function seededCompanies(): Promise<Company[]> {
  const { parse } = await import('csv-parse/sync');
  const rows = parse<Record<string, string>>(companiesCsv(), { columns: true, bom: true, skip_empty_lines: true });
  const listOf = (field = '') => field.split('|').filter(Boolean);
  return rows.map((row) => ({
    ...newCompany(row.name!),
    aliases: listOf(row.aliases),
    tickers: listOf(row.tickers),
    isins: listOf(row.isins),
    currency: row.currency || null,
    mfn_slug: row.mfn_slug || null,
    ir_url: row.ir_url || null,
    sector: sectorNamed(row.sector ?? '') ?? null,
    listed: true,
  }));
}

/** Gives the built-in companies their sectors, unless a person has chosen otherwise. */
export async function seedSectors(tx: Queries): Promise<void> {
  const companies = await seededCompanies();
  await tx`
    update raw.companies set sector = seeded.sector
    from unnest(${companies.map(({ id }) => id)}::text[], ${companies.map(({ sector }) => sector ?? '')}::text[]) as seeded (id, sector)
    where companies.id = seeded.id and not is_sector_chosen and seeded.sector <> ''`;
}

/** Copies the seeds into the database when they have changed. What users or discovery set on a company is kept. */
export async function seed(sql: Sql, catalogue: Catalogue): Promise<void> {
  const version = `${catalogue.version} ${sha256(companiesCsv())}`;
  if ((await readState(sql, 'seeds')) === version) return;
  const companies = await seededCompanies();
  const metrics = catalogue.metrics.map((metric) => ({
    key: metric.key,
    position: metric.position,
    column_name: columnOf(metric),
    name_sv: metric.name.sv,
    name_en: metric.name.en,
    kind: metric.kind,
    unit: metric.unit,
    is_additive: metric.additive,
    definition_sv: metric.definition.sv,
    definition_en: metric.definition.en,
    better: metric.better ?? null,
    is_volatile: metric.volatile,
    is_further: metric.further,
    can_be_negative: metric.range[0] < 0,
  }));
  const keepOwnDetails = `on conflict (id) do update set
    listed = true,
    aliases = array(select distinct unnest(companies.aliases || excluded.aliases)),
    tickers = array(select distinct unnest(companies.tickers || excluded.tickers)),
    isins = array(select distinct unnest(companies.isins || excluded.isins)),
    mfn_slug = coalesce(companies.mfn_slug, excluded.mfn_slug),
    ir_url = coalesce(companies.ir_url, excluded.ir_url)`;
  await sql.begin(async (tx) => {
    await lockFor(tx, 'seeds');
    await upsertRows(tx, 'raw.metrics', ['key'], metrics);
    await insertRows(tx, 'raw.companies', companies, keepOwnDetails);
    await seedSectors(tx);
    await writeState(tx, 'seeds', version);
  });
}

import type { Fragment } from 'postgres';
import type { Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { findCompany } from '../../domain/companies.js';
import { UsageError } from '../../domain/errors.js';
import { fileName } from '../../domain/display/format.js';
import { sum } from '../../domain/lists.js';
import { fold } from '../../domain/text.js';
import { allCompanies } from '../companies/list.js';
import { checkMetadata, type Library, shapeOf } from './collections.js';

export interface Filters {
  file?: string;
  company?: string;
  type?: string;
  year?: number;
  /** Years and quarters, as 2025 or 2025Q3. A document with no period of its own counts by its year. */
  periods?: string[];
  tag?: string;
  metadata?: Record<string, string>;
}

/** The chunks that a search may return. A small set is searched exactly. */
export interface SearchSpace {
  library: Library;
  dimension: number;
  where: (sql: Queries) => Fragment;
  size: number;
  termCount: number;
  isSmall: boolean;
  /** The company that all its documents are from, whose name therefore tells nothing. */
  company?: string;
}

const EXACT_UP_TO = 4000;

/** A document keeps the name that its company had when it was taken in. */
async function namesInLibrary(services: Services, { sql, documents }: Library, typed: string): Promise<string[]> {
  const companies = await allCompanies(await services.db());
  const wanted = findCompany(companies, typed);
  const stored = await sql<{ name: string; key: string }[]>`
    select distinct company as name, lower(company) as key from ${sql(documents)} where company is not null`;
  const isWanted = (name: string) => (wanted ? findCompany(companies, name) === wanted : fold(name) === fold(typed));
  return stored.filter(({ name }) => isWanted(name)).map(({ key }) => key);
}

export async function searchSpace(
  services: Services,
  library: Library,
  filters: Filters,
): Promise<SearchSpace | undefined> {
  const shape = await shapeOf(library.sql, library);
  if (!shape) return undefined;
  const metadata = Object.entries(checkMetadata(filters.metadata));
  const unknown = metadata.find(([key]) => !shape.columns.includes(key));
  if (unknown) throw new UsageError(`No document has the metadata key "${unknown[0]}".`);
  const company = filters.company ? await namesInLibrary(services, library, filters.company) : undefined;
  const file = filters.file && fileName(filters.file).normalize('NFC');

  const { sql } = library;
  const { periods = [] } = filters;
  const documents = await sql<{ id: string; chunk_count: number; term_count: number; company: string | null }[]>`
    select id, chunk_count, term_count, company from ${sql(library.documents)}
    where true
      ${file ? sql`and lower(filename) = lower(${file})` : sql``}
      ${company ? sql`and lower(company) = any (${company}::text[])` : sql``}
      ${filters.type ? sql`and starts_with(document_type, ${filters.type.toLowerCase().replace(/\W/g, '_')})` : sql``}
      ${filters.year ? sql`and year = ${filters.year}` : sql``}
      ${periods.length ? sql`and (to_char(period_end, 'YYYY"Q"Q') = any (${periods}::text[]) or year::text = any (${periods}::text[]) or (period_end is null and coalesce(year::text = any (${periods.map((own) => own.slice(0, 4))}::text[]), true)))` : sql``}`;
  const picksDocuments = Boolean(file ?? company ?? filters.type ?? filters.year ?? periods[0]);
  const where = (tx: Queries) => tx`
    ${picksDocuments ? tx`document_id = any (${documents.map(({ id }) => id)}::text[])` : tx`true`}
    ${filters.tag ? tx`and ${filters.tag.toLowerCase()} = any (tags)` : tx``}
    ${metadata.reduce((earlier, [key, value]) => tx`${earlier} and ${tx(key)}::text = ${value}`, tx``)}`;
  const size = sum(documents.map(({ chunk_count }) => chunk_count));
  return {
    library,
    dimension: shape.dimension,
    where,
    size,
    termCount: sum(documents.map(({ term_count }) => term_count)),
    company: (documents.every((own) => own.company === documents[0]!.company) && documents[0]?.company) || undefined,
    isSmall: size <= EXACT_UP_TO,
  };
}

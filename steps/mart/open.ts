// What a request reads from: today's mart, or that of an earlier day.
import type { Fragment } from 'postgres';
import type { Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import type { Catalogue } from '../../domain/catalogue.js';
import { projectOf } from '../transform/build-marts.js';
import { freshMarts } from './fresh.js';

export interface Mart {
  sql: Queries;
  catalogue: Catalogue;
  /** A SQL model's relation, by the model's name. */
  relation: (model: string) => Fragment;
}

export function relationOf(services: Services, name: string): string {
  const model = projectOf(services).models.find((own) => own.name === name);
  if (!model) throw new Error(`There is no model "${name}".`);
  return model.relation;
}

export async function openMart(services: Services): Promise<Mart> {
  const sql = await freshMarts(services);
  return { sql, catalogue: services.catalogue, relation: (name) => sql.unsafe(relationOf(services, name)) };
}

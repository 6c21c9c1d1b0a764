// What tells one fact from another, for the SQL models.
import { SLOT_COLUMNS } from '../../domain/figures/fact-id.js';
import type { Macros } from '../../domain/mart/sql-templates.js';

export const factMacros: Macros = {
  fact_key: (alias = '') => SLOT_COLUMNS.map((column) => (alias ? `${alias}.${column}` : column)).join(', '),
};

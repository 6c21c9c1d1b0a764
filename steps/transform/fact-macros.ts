// What tells one fact from another, for the SQL models.
import { quoteName, quoteText } from '../../adapters/db/sql.js';
import type { Catalogue } from '../../domain/catalogue.js';
import { SLOT_COLUMNS } from '../../domain/figures/fact-id.js';
import { measuresOf } from '../../domain/mart/measures.js';
import { hasCurrency } from '../../domain/mart/recipes.js';
import type { Macros } from '../../domain/mart/sql-templates.js';

export const factMacros = (catalogue: Catalogue): Macros => ({
  fact_key: (alias = '') => SLOT_COLUMNS.map((column) => (alias ? `${alias}.${column}` : column)).join(', '),
  /** As `factIdOf`. The parts after the day are given as SQL. */
  fact_id: (company, day, ...parts) =>
    `concat_ws('/', ${[company, `to_char(${day}, 'YYYY-MM-DD')`, ...parts].join(', ')})`,
  /** A row for each measure that is a column of a relation: its key, whether it has a currency, and its value under each alias. */
  measure_rows(relation, ...aliases) {
    const rows = measuresOf(catalogue)
      .filter(({ stands_in }) => stands_in === relation)
      .map((measure) => [
        quoteText(measure.key),
        hasCurrency(measure),
        ...aliases.map((alias) => `${alias}.${quoteName(measure.key)}`),
      ]);
    return `values ${rows.map((row) => `(${row.join(', ')})`).join(', ')}`;
  },
});

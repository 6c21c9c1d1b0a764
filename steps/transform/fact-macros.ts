// What tells one fact from another, for the SQL models.
import { quoteName, quoteText } from '../../adapters/db/sql.js';
import type { Catalogue } from '../../domain/catalogue.js';
import { KvartalError } from '../../domain/errors.js';
import { SLOT_COLUMNS } from '../../domain/figures/fact-id.js';
import { FACT_COLUMNS } from '../../domain/mart/fact-columns.js';
import { measuresOf } from '../../domain/mart/measures.js';
import { hasCurrency } from '../../domain/mart/recipes.js';
import type { Macros } from '../../domain/mart/sql-templates.js';

export const factMacros = (catalogue: Catalogue): Macros => ({
  fact_key: (alias = '') => SLOT_COLUMNS.map((column) => (alias ? `${alias}.${column}` : column)).join(', '),
  /** As `factIdOf`. The parts after the day are given as SQL. */
  fact_id: (company, day, ...parts) =>
    `concat_ws('/', ${[company, `to_char(${day}, 'YYYY-MM-DD')`, ...parts].join(', ')})`,
  /** Every column of a fact: those that are named as they stand, and the rest empty. */
  fact_columns(named) {
    const given = named.split(',').map((name) => name.trim());
    const unknown = given.find((name) => !FACT_COLUMNS.has(name));
    if (unknown) throw new KvartalError('bad_model', `A fact has no column "${unknown}".`);
    const columns = [...FACT_COLUMNS].map(
      ([name, type]) =>
        `${given.includes(name) ? quoteName(name) : type === 'text[]' ? "'{}'" : 'null'}::${type} as ${quoteName(name)}`,
    );
    return columns.join(', ');
  },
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

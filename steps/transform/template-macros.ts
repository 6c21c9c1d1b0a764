import { quoteText } from '../../adapters/db/sql.js';
import type { Catalogue } from '../../domain/catalogue.js';
import type { Macros } from '../../domain/mart/sql-templates.js';

const COLUMNS = 'position, statement, side, line, role, metric, detail_of, name, name_sv, section, section_sv';

/** Gives a SQL model the lines of seeds/template.yml, as a relation named `template`. */
export const templateMacros = ({ template }: Catalogue): Macros => ({
  template_lines() {
    const rows = template.map(({ statement, side, line, role, metric, detail_of, name, section }, at) => {
      const texts = [statement, side, line, role, metric, detail_of, name.en, name.sv, section.en, section.sv];
      return [at + 1, ...texts.map((text) => (text === null ? 'null' : quoteText(text)))].join(', ');
    });
    return `(values (${rows.join('), (')})) as template (${COLUMNS})`;
  },
});

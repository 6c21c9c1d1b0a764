// The one shape of a fact in SQL, as marts.all_facts has it.

const ofType = (type: string, names: string): [string, string][] => names.split(' ').map((name) => [name, type]);

/** Each column with its type, in order: context, value, evidence, doubts, and a member's place in its table. */
export const FACT_COLUMNS = new Map([
  ...ofType('text', 'fact_id kind company_id company metric basis'),
  ...ofType('date', 'period_start period_end'),
  ...ofType('text', 'quarter'),
  ...ofType('int', 'months'),
  ...ofType('date', 'price_date'),
  ...ofType('numeric', 'value split_adjusted_value'),
  ...ofType('text', 'currency'),
  ...ofType('numeric', 'comparative_value derived_yoy_change derived_yoy_change_pct'),
  ...ofType('jsonb', 'comparative_source'),
  ...ofType('text', 'origin proof report_id report'),
  ...ofType('int', 'page'),
  ...ofType('float8[]', 'box'),
  ...ofType('text', 'label printed tier confidence definition citation'),
  ...ofType('uuid', 'correction_id'),
  ...ofType('jsonb', 'derived_from'),
  ...ofType('date', 'published_on known_from'),
  ...ofType('text[]', 'flags flag_codes'),
  ...ofType('numeric', 'restated_value'),
  ...ofType('date', 'restated_in'),
  ...ofType('text', 'note_code missing_code breakdown member member_key'),
  ...ofType('int', 'split position'),
  ...ofType('boolean', 'is_remainder'),
  ...ofType('date', 'from_date to_date'),
  ...ofType('text', 'total_label'),
  ...ofType('numeric', 'total_value'),
  ...ofType('float8[]', 'total_box'),
  ...ofType('text', 'tied_to table_doubt'),
  ...ofType('boolean', 'has_corrected_input'),
]);

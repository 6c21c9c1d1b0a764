/** The lists that the reader may ask for. The seeds do not load unless they have every one. */
// prettier-ignore
export const LIST_NAMES = [
  'abbreviation', 'accounts_for', 'acquisitions', 'adjective', 'adjusted_heading', 'adverb', 'after_rolling_count',
  'after_the_period', 'after_three_zeros', 'all_loans', 'always_per_share', 'annual_ratio', 'april', 'asset_sections',
  'assets_total', 'associate', 'at_the_close', 'at_the_end', 'august', 'authorisation', 'balance_sheet', 'bare_revenue',
  'before_a_name', 'before_or_after', 'before_rolling_count', 'before_tax', 'before_unit_year', 'beside_segment',
  'billion', 'billion_prefix', 'billion_suffix', 'bound', 'calculation', 'canadian_dollars', 'cash_flow', 'cash_rows',
  'change_column', 'changes_in_equity', 'closing_row', 'common_stems', 'company_has', 'comparative', 'compared_time',
  'comparison', 'comprehensive', 'conjunction', 'continued', 'continuing', 'contributes', 'cooperative',
  'cooperative_form', 'correction', 'cost', 'count_12', 'count_3', 'count_4', 'count_6', 'count_9', 'counted_months',
  'counted_properties', 'counted_shares', 'currency_codes', 'currency_eur', 'currency_sek', 'day_ending', 'deal',
  'dealt', 'december', 'defined_net', 'defined_on_area', 'defined_on_assets', 'defined_with_others', 'definite_noun',
  'definitions_heading', 'derivatives', 'determiner', 'diluted', 'dilution', 'discontinued', 'ditto',
  'divided_by_shares', 'dividend_or_price', 'downward', 'earlier', 'earnings_capacity', 'effect_heading',
  'ends_in_conjunction', 'epra_measure', 'epra_portfolio_heading', 'equals', 'equity', 'equity_and_liabilities',
  'equity_holdings', 'events_heading', 'existing', 'explanation', 'february', 'fell', 'financial', 'financial_costs',
  'financing_activities', 'first_half', 'first_months', 'forecast_heading', 'forecast_words', 'glossary_title',
  'grand_total', 'green', 'group', 'group_or_parent', 'harmless_aside', 'has_own', 'header_filler', 'header_outcome',
  'header_whole', 'history_heading', 'holding', 'hybrid_capital', 'in_place_of_number', 'in_value', 'income_statement',
  'instruments_heading', 'introduces_associate', 'investing', 'is_partly_owned', 'itself', 'january', 'july', 'june',
  'key_figures', 'key_figures_and', 'kinds_of_loan', 'largest_rows', 'largest_tenants', 'legal_form', 'liabilities',
  'like_for_like', 'link_by', 'link_from', 'link_of', 'link_to', 'loan', 'loans_and_leases', 'management_result',
  'march', 'market_heading', 'may', 'maybe_a_loan', 'million', 'million_prefix', 'million_suffix', 'minorities',
  'month_letter', 'month_stem', 'narrowing_opener', 'narrowing_tail', 'negative', 'negative_tail', 'net',
  'net_asset_value', 'net_asset_value_row', 'net_of_tax', 'new_leases', 'new_loans', 'nine_months', 'no_group',
  'no_sales', 'no_treasury_shares', 'not_a_loan', 'not_a_name', 'not_a_part', 'not_investment_properties', 'note',
  'note_title', 'november', 'number_of', 'number_of_shares', 'october', 'of_which', 'of_which_in_text',
  'one_share_class', 'only_link_to', 'opens_noun', 'opens_statement', 'opens_with_after', 'opens_with_article',
  'opens_with_comparative', 'opens_with_of', 'opens_with_participle', 'opens_with_per', 'opens_with_preposition',
  'operating_activities', 'ordinal_1', 'ordinal_2', 'ordinal_3', 'ordinal_4', 'ordinal_5', 'ordinary_owners',
  'ordinary_shares', 'ordinary_shares_too', 'ordinary_treasury', 'other_share_class', 'outstanding', 'overview',
  'own_stake', 'ownership', 'parent', 'parent_owners', 'parent_rows', 'part_heading', 'part_words', 'per_share',
  'place_opener', 'portfolio', 'preference_capital', 'preposition', 'presentation_currency', 'presents_issuer',
  'price_of_share', 'pro_forma', 'profit_or_loss', 'properties', 'property_company_name', 'property_costs',
  'property_sector', 'public_legal_form', 'qualifying_tail', 'quarter_alone', 'quarter_before_number',
  'quarter_before_roman', 'quarter_letter', 'quarter_word', 'realised', 'recast_heading', 'registration',
  'registration_word', 'remaining', 'report', 'respectively', 'result_for_the_period', 'revenue', 'rolling',
  'rolling_year', 'roughly', 'second_half', 'segment', 'segment_heading', 'september', 'service_provider', 'set_phrase',
  'share_capital', 'share_issue', 'share_of', 'shared_ending', 'shared_ending_alone', 'spelled_change', 'stake',
  'start_of_year', 'tail_end', 'target_heading', 'target_words', 'tax', 'the_period', 'the_properties', 'the_share',
  'the_year', 'they', 'thousand', 'thousand_before_area', 'thousand_prefix', 'thousand_suffix', 'time', 'time_stems',
  'title_opening', 'to_date', 'total', 'treasury_class', 'treasury_shares', 'turn_of_the_year', 'unfinished',
  'unit_area', 'unit_column', 'unit_count', 'unit_months', 'unit_multiple', 'unit_note', 'unit_other', 'unit_per',
  'unit_percent', 'unit_share', 'unit_share_class', 'unit_year', 'unit_years', 'unrealised', 'valuation', 'value',
  'verb', 'verb_ending', 'we_own', 'whole', 'whole_portfolio', 'whole_report', 'whole_year', 'with_associates',
  'with_or_without', 'word_by', 'year_so_far', 'yearly',
] as const;

/** The lists for questions are known by their prefix, and a test holds their names against the seeds. */
export type ListName = (typeof LIST_NAMES)[number] | `ask_${string}` | `asked_as_${string}`;

/** A name that is written out must be a list's. One that is only known to be a string, as from a metric's seed, passes. */
export type Checked<Name extends string> = string extends Name ? Name : Name extends ListName ? Name : ListName;

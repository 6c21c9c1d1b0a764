description: One row per metric.
columns:
  metric:
    description: The metric's key.
    tests: [unique, not_null]
  column_name:
    description: Its column in the wide tables.
  name_en:
    description: Its English name.
  name_sv:
    description: Its Swedish name.
  kind:
    description: flow or balance.
  unit:
    description: money, money_per_share, percent, multiple, years, sqm, count or shares.
    tests: [not_null]
  is_additive:
    description: Its quarters add up to its year.
  better:
    description: higher or lower, where one direction is the better.
  definition_en:
    description: Its definition in English.
  definition_sv:
    description: Its definition in Swedish.
  position:
    description: Its place in lists.

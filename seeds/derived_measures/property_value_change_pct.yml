key: property_value_change_pct
position: 102
name:
  sv: Värdeförändring
  en: Change in value
definition:
  sv: Värdeförändringen som andel av fastighetsvärdet vid periodens slut, före förändringen.
  en: The change in value as a share of the properties' closing value before that change.
formula: 100 * property_value_change / (property_value - property_value_change)
span: period
decimals: 2
kind: flow
unit: percent
better: higher
asked_as:
  - '(property) value change|changes (in) percent|%'
  - '(property) value change|changes (in|as) (a) percent|percentage|share|% of (the|its) property value'
  - revaluation* (in) percent|%
  - change|changes in (property) value (in) percent|%
  - värdeförändring* (i) procent|%
  - värdeförändring* i|som procent|andel|% av fastighetsvärde*

key: comparable_interest_coverage
position: 107
name:
  sv: Jämförbar räntetäckningsgrad
  en: Comparable interest coverage
definition:
  sv: Tolv månaders jämförbar EBITDA, dividerat med finansnettots kostnad.
  en: Twelve months' comparable EBITDA, divided by the cost in net financial items.
formula: r12(comparable_ebitda) / (0 - r12(net_financial_items))
decimals: 2
kind: balance
unit: multiple
better: higher
in_place_of: interest_coverage
asked_as:
  - comparable icr
  - comparable interest cover
  - jämförbar räntetäckning

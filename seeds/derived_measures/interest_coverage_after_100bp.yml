key: interest_coverage_after_100bp
position: 304
name:
  sv: Räntetäckningsgrad vid +1 procentenhet
  en: Interest coverage at +1 point
definition:
  sv: Räntetäckningsgrad efter att den rörliga räntan stigit en procentenhet.
  en: Interest coverage after a rise of one percentage point in the floating rate.
stands_in: credit_profile
formula: >-
  if(longest_coverage > 0 and average_interest_rate > 0 and floating_share >= 0 and floating_share <= 100,
  longest_coverage * average_interest_rate / (average_interest_rate + floating_share / 100))
decimals: 2
kind: balance
unit: multiple
better: higher
when_missing:
  average_interest_rate: no_interest_rate

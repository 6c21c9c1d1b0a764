# The English words of a file of estimates. The format is that of en.yml.

# The headings of its columns.
estimate_company:
  words: [company (name), ticker, issuer]
  matches: [Company]

estimate_period:
  words: [period (end), quarter]
  matches: [Period]

estimate_metric:
  words: [metric, measure, (line) item, key figure|figures, kpi]
  matches: [Line item]

estimate_value:
  words: [value, amount, (consensus) estimate|estimates|est|mean|average|median, consensus, cons, forecast]
  matches: [Consensus mean]
  not: [High]

# A column of values that are not a consensus.
estimate_own:
  words: [own|our|my (estimate|estimates|est|forecast)]
  matches: [Our estimate]

estimate_source:
  words: [source, broker, analyst, contributor]
  matches: [Broker]

estimate_unit:
  words: [unit|units]
  matches: [Unit]

estimate_currency:
  words: [currency, ccy]
  matches: [Currency]

estimate_day:
  words: [date, made on, as of, updated]
  matches: [As of]

# Beside a period, it marks a column of outcomes.
estimate_outcome:
  words: [actual|actuals|act, outcome, reported]
  matches: [Actual]

# In place of a number.
estimate_absent:
  words: [na|nm|nan|null, n a|m]
  matches: [n/a]

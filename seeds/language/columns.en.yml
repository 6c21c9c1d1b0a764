# The English words of the periods over a spreadsheet's columns, as in "Q4 25E". The format is that of en.yml.

# A quarter, before its number.
column_quarter:
  words: [q]
  matches: [Q4 25]

# A quarter, after its number.
column_quarter_after:
  words: [q]
  matches: [4Q25]

# Half a year, on either side of its number.
column_half:
  words: [h]
  matches: [H1 25, 2H25]

# After a number of months.
column_months:
  words: [m]
  matches: [9M 2025]

# A whole year.
column_year:
  words: [fy]
  matches: [FY25]

# May stand before a year's number, as in "Q1 FY25".
column_fiscal:
  words: [fy]
  matches: [Q1 FY25]

# Letters after a period, for an estimate and for an outcome.
column_estimate_mark:
  words: [e, f]
  matches: [Q4 25E]

column_outcome_mark:
  words: [a]
  matches: [Q3 25A]

# Words after a period that say either.
column_status:
  words: [est, act]
  matches: [2026 est]

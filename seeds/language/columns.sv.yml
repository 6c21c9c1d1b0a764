# The Swedish words of the periods over a spreadsheet's columns. columns.en.yml says what each list is for.

column_quarter:
  words: [kv, kvartal, k]
  matches: [kv4 2025]

column_quarter_after:
  words: [kv]
  matches: [4 kv 2025]

column_year:
  words: [helår]
  matches: [Helår 2025]

column_estimate_mark:
  words: [p]
  matches: [kv4 2025P]

column_outcome_mark:
  words: [u]
  matches: [kv3 2025U]

column_status:
  words: [prognos, utfall]
  matches: [2026 prognos]

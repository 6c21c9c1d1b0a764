# The Swedish words of a file of estimates. estimates.en.yml says what each list is for.

estimate_company:
  words: [bolag|företag|bolagsnamn|kortnamn]
  matches: [Bolag]

estimate_period:
  words: [period|kvartal|periodslut]
  matches: [Kvartal]

estimate_metric:
  words: [nyckeltal|mått|post|rad]
  matches: [Nyckeltal]

estimate_value:
  words: [värde|belopp|estimat|konsensus|prognos|snitt|medel|genomsnitt|förväntat]
  matches: [Konsensus]
  not: [Högsta]

estimate_own:
  words: [eget|egen|egna|vårt|vår|mitt|min (estimat|prognos)]
  matches: [Eget estimat]

estimate_source:
  words: [källa|analytiker|mäklare]
  matches: [Källa]

estimate_unit:
  words: [enhet]
  matches: [Enhet]

estimate_currency:
  words: [valuta]
  matches: [Valuta]

estimate_day:
  words: [datum|uppdaterad]
  matches: [Datum]

estimate_outcome:
  words: [utfall|rapporterat]
  matches: [Utfall]

estimate_absent:
  words: [saknas, i u]
  matches: [i.u.]

# Swedish questions about reports. topics.en.yml says what the lists are for.

ask_about_brief:
  words: [hur gick|går|presterade, hur har … gått, hur var, nyckeltal*, första intryck*|kommentar*, rapportkommentar*]
  matches: [Hur gick det]
  not: [Hur hög]

ask_brief_words:
  words: [gick|går|gått|presterade, nyckeltal*, första intryck*|kommentar*, rapportkommentar*]
  matches: [gick]
  not: [steg]

ask_about_estimates:
  words: [förväntningarna|förväntan|konsensus|estimat|estimaten|estimatet, än|som väntat|förväntat]
  matches: [Slog de förväntningarna]
  not: [Vad väntar de sig]

ask_estimates_words:
  words:
    - (mina|våra|mitt|vårt) förväntningarna|förväntan|konsensus|estimat|estimaten|estimatet
    - bättre|sämre|högre|lägre än (väntat|förväntat)
    - som väntat|förväntat
    - slog|slår|slagit|missade|missar|nådde|överträffade|eller|mot|över|gick|analytikernas
    - jämfört med
    - i linje med
  matches: [slog, mot konsensus]
  not: [steg]

ask_about_restated:
  words: [räknat|räknade om, omräknat|omräknade|omräkning|omräkningar]
  matches: [räknat om något]
  not: [räknat på]

ask_restated_words:
  words: [räknat|räknade om, omräknat|omräknade|omräkning|omräkningar, någonting|gjort|tal|jämförelsetal]
  matches: [räknat om]
  not: [räknat på]

ask_about_waiting:
  words: [inte (har) (ännu) rapporterat, kvar att rapportera]
  matches: [Vilka har inte rapporterat än]
  not: [Vilka har rapporterat]

ask_waiting_words:
  words: [inte|ännu|än|rapporterat, kvar att rapportera]
  matches: [ännu]
  not: [aldrig]

ask_about_reported:
  words: [har (redan) rapporterat]
  matches: [Vilka har rapporterat]
  not: [rapporterad hyra]

ask_reported_words:
  words: [redan|hittills|rapporterat]
  matches: [hittills]
  not: [hit]

ask_side_by_side:
  words: [jämför|jämföra|jämförelse]
  matches: [Jämför dem]
  not: [jämförbart]

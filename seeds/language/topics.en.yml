# English questions about reports. A list "about" a topic tells it, and its "words" are then accounted for.

ask_about_brief:
  words: [how … do$, how … do in|for|during|this|last, how … perform|performed|fare|fared|go, first take, brief, how was|were, key figures]
  matches: [How did it do in Q4, first take]
  not: [Who did it]

ask_brief_words:
  words: [perform|performed|fare|fared|go, first take, brief, key figures]
  matches: [perform]
  not: [rent]

ask_about_estimates:
  words: [estimates|consensus|expectations, my|our|the estimate, than|as expected, beat|beats|miss|missed]
  matches: [Did it beat estimates, beat or miss]
  not: [the estimated value]

ask_estimates_words:
  words:
    - (my|our) estimates|estimate|consensus|expectations
    - better|worse|higher|lower than (expected)
    - as expected
    - beat|beats|miss|missed|meet|met|or|vs|versus|against|above|below|analyst|analysts|do|perform
    - compare|compared (with|to)
    - in line (with)
  matches: [beat, vs consensus]
  not: [rent]

ask_about_restated:
  words: [restate|restates|restated|restatement|restatements]
  matches: [restated anything]
  not: [stated]

ask_restated_words:
  words: [restate|restates|restated|restatement|restatements, anything|something|anyone|ever]
  matches: [restated]
  not: [stated]

ask_about_waiting:
  words: ["not|hasn't|haven't|didn't (yet) reported|report", yet|still|left to report, is|are behind$]
  matches: [Who has not reported yet]
  not: [Who has reported]

ask_waiting_words:
  words: ["not|hasn't|haven't|didn't", yet|still|left|behind]
  matches: [yet]
  not: [never]

ask_about_reported:
  words: [has|have (already) reported]
  matches: [Who has reported]
  not: [reported rent]

ask_reported_words:
  words: [already, so far]
  matches: [so far]
  not: [far]

ask_side_by_side:
  words: [compare, comparison, versus|vs]
  matches: [Compare them]
  not: [comparable]

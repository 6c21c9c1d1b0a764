key: debt_maturity
position: 22
name:
  sv: Kapitalbindning
  en: Debt maturity
kind: balance
unit: years
traits: [loan_term]
better: higher
definition:
  sv: De räntebärande skuldernas genomsnittliga återstående löptid till förfall.
  en: The average remaining time until the interest-bearing liabilities fall due.
labels:
  - kapitalbindning|kapitalbindningstid|kreditbindning|kreditbindningstid|låneförfallotid|kapitalduration
  - debt|loan|credit|capital maturity|duration|tenor
  - capital tied|tie|commitment
  - löptid lån|lånens|lånen|låneportfölj|krediter|skuldportfölj
  - kapitalbindningsperiod|kreditförfallotid|lånebindningstid
  - löptid interestbearing skulder
  - maturity interestbearing liabilities
  - fixed credit term
  - fixed term maturity
  - skuldförfallotid|skuldlöptid|lånelöptid|kreditlöptid|kapitalförfallotid|kapitallöptid|snittkapitalbindning
  - förfallotid|återbetalningstid|löptid|snittlöptid lån|lånens|lånen|låneportfölj|låneportföljens|krediter|kreditavtal|kreditavtalens|kreditportfölj|skuldportfölj|upplåning
  - remaining|average term loans|borrowings|debt|credit
  - average repayment period
  - borrowings maturity|duration|tenor
harmless_words: snitt genomsnitt kvar left
  genomsnittlig återstående vägd volymviktad average remaining weighted withcommitments up term interestbearing skulder lån
  låneportfölj
  lånens låneportföljens skuldportföljens kreditportföljens portfolio liabilities debt loans fixed entire whole
  time structure period volume volymvägd volymvägda viktad utilised utilized drawn utnyttjade credit facilities agreements borrowings
  outstanding utestående krediter kreditportfölj skuldportfölj bindningstid
look_alikes: swap derivat derivatives obligation bond
sentence_labels:
  - kapital|lån|låneportfölj|skuldportfölj|krediter|skulder|loans|debt|borrowings bundet|bundna|löper|löptid|förfaller|run|mature|maturity|term
asked_as:
  - '(weighted) average debt|loan maturity'
  - genomsnittlig* kapitalbindning*|kapitalbindningstid*
fallback_words: withoutcommitments
guardrails:
  per_share: false
range: [0.1, 30]

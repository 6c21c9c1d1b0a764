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
harmless_words: snitt genomsnitt kvar left
  genomsnittlig återstående vägd volymviktad average remaining weighted withcommitments up term interestbearing skulder lån
  låneportfölj
  lånens låneportföljens skuldportföljens kreditportföljens portfolio liabilities debt loans fixed entire whole
look_alikes: swap derivat derivatives obligation bond
sentence_labels:
  - kapital|lån|låneportfölj|skuldportfölj|krediter|skulder|loans|debt|borrowings bundet|bundna|löper|löptid|förfaller|run|mature|maturity|term
asked_as:
  - '(weighted) average debt|loan maturity'
  - genomsnittlig* kapitalbindning*|kapitalbindningstid*
guardrails:
  per_share: false
range: [0.1, 30]

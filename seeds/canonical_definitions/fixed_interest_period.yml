key: fixed_interest_period
position: 23
name:
  sv: Räntebindning
  en: Fixed interest period
kind: balance
unit: years
traits: [loan_term]
definition:
  sv: Genomsnittlig återstående tid tills räntan på de räntebärande skulderna justeras.
  en: The average remaining time until the interest rate on the interest-bearing liabilities is adjusted.
labels:
  - räntelöptid
  - räntebindning|räntebindningstid|räntebindningsperiod|ränteduration
  - fixed interest|rate
  - interest hedge|fixing|fixation|duration|maturity|refixing
  - interest hedging period
  - ränteförfallotid|snitträntebindning|räntesäkringstid
  - interest lock
  - average interest term
harmless_words: snitt genomsnitt period
  genomsnittlig återstående vägd volymviktad average remaining weighted term duration maturity withderivatives
  outstanding loans lån låneportfölj interestbearing skulder
  lånens låneportföljens skuldportföljens kreditportföljens portfolio liabilities debt entire whole
  time structure volume volymvägd volymvägda viktad borrowings krediter kreditportfölj skuldportfölj upplåning
look_alikes: swap
sentence_labels:
  - ränta|räntor bunden|bundna|bundet
  - räntan
asked_as:
  - '(weighted) average fixed interest|rate period|term'
  - genomsnittlig* räntebindning*|räntebindningstid*
guardrails:
  per_share: false
range: [0.05, 30]

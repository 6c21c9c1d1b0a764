key: fixed_rate_share
position: 52
further: true
name:
  sv: Andel räntesäkrad skuld
  en: Share of debt at fixed rates
kind: balance
unit: percent
property_only: true
traits: [loan_term]
definition:
  sv: Den del av de räntebärande skulderna vars ränta är bunden, genom lånet eller genom derivat.
  en: The part of the interest-bearing liabilities whose rate is fixed, by the loan or by derivatives.
labels:
  - räntesäkringsgrad|säkringsgrad
  - andel räntesäkrad|räntesäkring
  - andel fast|bunden ränta
  - hedge|hedging ratio
  - share|proportion|percentage hedged debt|loans|liabilities
  - share|proportion|percentage fixed rate|interest
harmless_words: andel proportion skuld skulder lån låneportfölj skuldportfölj med debt loans liabilities portfolio
  interest interestbearing with withderivatives
look_alikes: rörlig floating variable valuta currency el electricity genomsnittlig average
asked_as:
  - hedge|hedging ratio
  - räntesäkringsgrad*|säkringsgrad*
guardrails:
  per_share: false
range: [0, 100]

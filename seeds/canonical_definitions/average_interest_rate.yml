key: average_interest_rate
position: 21
name:
  sv: Genomsnittlig ränta
  en: Average interest rate
kind: balance
unit: percent
traits: [loan_term, given_by_swaps]
better: lower
definition:
  sv: Vägd genomsnittlig avtalad ränta på de räntebärande skulderna vid periodens utgång.
  en: The weighted average contracted interest rate on interest-bearing liabilities at the end of the period.
labels:
  - genomsnittlig finansieringskostnad
  - snittränta|medelränta|genomsnittsränta
  - genomsnittlig|genomsnitt|snitt ränta|räntenivå|räntesats|låneränta|upplåningsränta
  - average interest|lending|borrowing
  - average cost debt
  - genomsnittlig skuldränta|räntekostnad
  - average financing|funding cost|rate
  - genomsnittlig årsränta
harmless_words: kostar kostade cost closing
  vägd viktad weighted interestbearing skulder lån låneportfölj skuldportfölj liabilities loans debt outstanding
  utestående portfolio effektiv effective aktuell withderivatives withcommitments level
  lånens låneportföljens skuldportföljens kreditportföljens portfolio
  volume volymvägd volymviktad borrowings krediter kreditportfölj upplåning
  annual årlig
look_alikes: fast fixed rörlig floating marginal margin swap obligation bond
sentence_labels:
  - lån|låneportfölj|skuldportfölj|krediter|skulder|loans|debt|borrowings ränta|interest
asked_as:
  - ränta|räntan|snittränta*|genomsnittsränta*|låneränta*|räntenivå*
  - interest rate|rates
  - cost of debt
  - borrowing|funding cost|costs|rate
fallback_words: withoutcommitments
guardrails:
  per_share: false
range: [0.1, 15]

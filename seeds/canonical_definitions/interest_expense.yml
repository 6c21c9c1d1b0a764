key: interest_expense
position: 56
further: true
name:
  sv: Räntekostnader
  en: Interest expense
kind: flow
unit: money
additive: true
property_only: true
volatile: true
definition:
  sv: Räntekostnader, eller finansiella kostnader om ingen snävare rad finns. Egna rader för leasing och förtida lösen ingår inte. En kostnad är negativ.
  en: Interest expense, or financial expenses where there is no narrower row. Rows of their own for leases and early redemption are left out. A cost is negative.
traits: [never_chased]
rows:
  say: [interest_expense_row]
  otherwise: [financial_expense_row]
  unless: [not_interest_expense, income_row]
asked_as:
  - interest expense|expenses|costs
  - räntekostnad*
guardrails:
  per_share: false
range: [-1000000000000, 1000000000000]

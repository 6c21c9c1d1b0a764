key: net_derivatives
position: 29
name:
  sv: Derivat, netto
  en: Net derivatives
kind: balance
unit: money
other_parts: derivatives
volatile: true
definition:
  sv: Derivatens verkliga värde netto i balansräkningen. En nettoskuld är positiv.
  en: The net fair value of derivatives in the balance sheet. A net liability is positive.
balance_sheet_labels:
  - derivat|derivatskulder|derivattillgångar|räntederivat|derivatinstrument|derivatives
harmless_words: assets liabilities netto net interest rate instruments finansiella financial verkligt värde fair value
  market marknadsvärde book bokfört portfolio återläggning återföring reversal add back balance sheet
  instrument ovan above
look_alikes: värdeförändringar change nominellt nominal notional förändring
negative_as_asset: true
sentence_labels:
  - marknadsvärde|värde|undervärde|value derivat|räntederivat|derivatinstrument|derivatportfölj|räntederivatportfölj|derivatives
guardrails:
  per_share: false
range: [-50000000000, 50000000000]
share_of_assets: [0, 0.2]

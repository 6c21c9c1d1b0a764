key: non_controlling_interests
position: 72
further: true
traits: [never_chased]
name:
  sv: Innehav utan bestämmande inflytande
  en: Non-controlling interests
kind: balance
unit: money
role: minorities
volatile: true
definition:
  sv: Den del av eget kapital som tillhör minoritetsägare i dotterbolagen.
  en: The part of equity that belongs to minority owners of the subsidiaries.
asked_as:
  - minority interest|interests
  - minoritetsintresse*
guardrails:
  per_share: false
range: [-100000000000, 500000000000]
share_of_assets: [0, 1]

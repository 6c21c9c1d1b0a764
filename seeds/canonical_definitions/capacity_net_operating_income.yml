key: capacity_net_operating_income
position: 46
further: true
name:
  sv: Driftnetto enligt intjäningsförmågan
  en: Net operating income, earnings capacity
kind: balance
unit: money
traits: [from_capacity]
property_only: true
definition:
  sv: Driftnetto på årsbasis i tabellen över aktuell intjäningsförmåga. Inget utfall.
  en: Yearly net operating income in the table of current earnings capacity. It is no outcome.
labels:
  - driftsöverskott|driftöverskott|driftnetto|driftsnetto|noi
  - net operating income
  - operating surplus
harmless_words: noi net
guardrails:
  per_share: false
range: [-10000000000, 100000000000]
share_of_assets: [0.0003, 0.4]

key: net_debt
position: 43
further: true
traits: [size]
name:
  sv: Nettoskuld
  en: Net debt
kind: balance
unit: money
definition:
  sv: Räntebärande skulder minus likvida medel.
  en: Interest-bearing liabilities less cash and cash equivalents.
formula: interest_bearing_debt - cash
labels:
  - nettoskuld|nettolåneskuld
  - net debt
  - net|netto interestbearing liabilities|skulder
harmless_words: interestbearing finansiell financial
look_alikes: ebitda economic ekonomisk genomsnittlig average förändring change epra kassa cash
fallback_labels:
  - nettoskuldsättning
guardrails:
  per_share: false
range: [-200000000000, 1000000000000]
share_of_assets: [0.001, 1.5]

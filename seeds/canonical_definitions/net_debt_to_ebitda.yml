key: net_debt_to_ebitda
position: 24
name:
  sv: Nettoskuld/EBITDA
  en: Net debt to EBITDA
kind: balance
unit: multiple
traits: [yearly_rate, falls_with_period]
better: lower
volatile: true
definition:
  sv: Räntebärande nettoskuld i förhållande till rörelseresultatet före avskrivningar (EBITDA) på årsbasis.
  en: Interest-bearing net debt in relation to annual earnings before interest, tax, depreciation and amortisation
    (EBITDA).
labels:
  - nettoskuld|nettolåneskuld|nettoskuldsättning ebitda
  - net debt|liabilities ebitda
fallback_labels:
  - skuldkvot
harmless_words: interestbearing genom relation förhållande skuldkvot
look_alikes: framåtriktad forward economic underlying
asked_as:
  - skuldkvot*
guardrails:
  per_share: false
range: [-20, 80]

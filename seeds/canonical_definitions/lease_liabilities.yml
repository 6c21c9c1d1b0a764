key: lease_liabilities
position: 71
further: true
traits: [never_chased]
name:
  sv: Leasingskulder
  en: Lease liabilities
kind: balance
unit: money
role: leases
volatile: true
definition:
  sv: Långfristiga och kortfristiga skulder för leasingavtal och tomträtter. De ingår inte i de räntebärande skulderna.
  en: Long-term and short-term liabilities for leases and site leaseholds. They are no part of the interest-bearing debt.
asked_as:
  - lease liability|liabilities
  - leasingskuld*
guardrails:
  per_share: false
range: [0, 200000000000]
share_of_assets: [0, 1]

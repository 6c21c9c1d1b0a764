key: total_equity
position: 26
name:
  sv: Eget kapital
  en: Total equity
kind: balance
unit: money
role: equity
traits: [tells_owner, shared_with_minorities]
definition:
  sv: Koncernens hela egna kapital, inklusive innehav utan bestämmande inflytande och hybridkapital.
  en: All of the equity of the group, including non-controlling interests and hybrid capital.
labels:
  - eget kapital
  - equity
harmless_words: shareholders withminorities balance
fallback_words: parentshare
look_alikes: skulder liabilities genomsnittligt average avkastning return bundet fritt restricted unrestricted övrigt annat other
  minorities
asked_as:
  - equity
guardrails:
  per_share: false
range: [-100000000000, 1000000000000]
share_of_assets: [0.002, 20]

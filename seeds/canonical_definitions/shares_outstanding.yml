key: shares_outstanding
position: 36
name:
  sv: Utestående stamaktier
  en: Shares outstanding
kind: balance
unit: shares
definition:
  sv: Antalet utestående stamaktier vid periodens utgång, utan återköpta aktier, D-aktier och preferensaktier.
  en: The number of ordinary shares outstanding at the end of the period, without treasury, class D and preference
    shares.
labels:
  - utestående aktier|stamaktier
  - outstanding shares
  - antal aktier|stamaktier withouttreasury
  - number shares withouttreasury
fallback_labels:
  - antal aktier|stamaktier
  - number|no shares
harmless_words: antal number no utestående outstanding withouttreasury t company bolaget
look_alikes: genomsnittligt average vägt weighted diluted egna own treasury återköpta repurchased registrerade registered
  emitterade issued nya new omsatta traded authorised authorized lägst högst
asked_as:
  - how many shares
  - hur många aktier
  - share count
  - number of shares
  - antal|antalet aktier
not_under: authorised authorized bolagsordningen
guardrails:
  per_share: false
range: [1000, 100000000000]

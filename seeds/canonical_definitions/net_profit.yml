key: net_profit
position: 5
name:
  sv: Periodens resultat
  en: Net profit
kind: flow
additive: true
unit: money
role: result
traits: [tells_owner]
better: higher
volatile: true
definition:
  sv: Periodens resultat efter skatt, inklusive innehav utan bestämmande inflytande och avvecklad verksamhet.
  en: Profit for the period after tax, including non-controlling interests and discontinued operations.
labels:
  - periodens|årets resultat|vinst|förlust|nettoresultat
  - resultat|vinst aftertax
  - nettoresultat|nettovinst
  - profit|loss|earnings|result|income aftertax
  - profit|loss|earnings|result period|year
  - net profit|income|loss|earnings|result
  - interim profit
harmless_words: net loss profit aftertax totaloperations withminorities
fallback_words: parentshare
look_alikes: beforetax totalresultat comprehensive continuing kvarvarande balanserat retained operating finansiella financial
  minorities
sentence_labels:
  - nettoförlust
asked_as:
  - profit|profits|earnings|earn|earned|vinst|vinsten|nettovinst*|nettoresultat*|resultat|resultatet
  - net income|earnings
  - bottom line
  - tjänade|tjänat|tjänar
  - tjänade|tjänat|earn|earned|vinst|vinsten efter|after skatt|tax
guardrails:
  per_share: false
range: [-200000000000, 200000000000]
share_of_assets: [0, 20]

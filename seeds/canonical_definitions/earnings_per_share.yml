key: earnings_per_share
position: 8
name:
  sv: Resultat per aktie
  en: Earnings per share
kind: flow
unit: money_per_share
better: higher
volatile: true
definition:
  sv: Periodens resultat efter skatt som tillkommer stamaktieägarna, dividerat med genomsnittligt antal stamaktier före
    utspädning.
  en: Profit for the period after tax that belongs to ordinary shareholders, divided by the average number of ordinary
    shares before dilution.
labels:
  - resultat|vinst|nettoresultat|earnings|profit|loss|result|eps
  - net income
harmless_words: net loss profit aftertax totaloperations parentshare eps earnings
  afterpreference utestående outstanding
fallback_words: diluted
look_alikes: beforetax epra totalresultat comprehensive continuing kvarvarande management operating
asked_as:
  - eps
guardrails:
  per_share: true
range: [-100000, 100000]

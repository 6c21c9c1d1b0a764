key: comparable_ebitda
position: 106
name:
  sv: Jämförbar EBITDA
  en: Comparable EBITDA
definition:
  sv: Driftsöverskott minus central administration, lika för alla bolag.
  en: Net operating income less central administration, alike for every company.
formula: net_operating_income + central_administration
kind: flow
unit: money
better: higher
asked_as:
  - comparable|jämförbar|jämförbart ebitda

key: vacancy
position: 104
name:
  sv: Vakansgrad
  en: Vacancy rate
definition:
  sv: Det som den ekonomiska uthyrningsgraden lämnar av 100 %.
  en: What the economic occupancy rate leaves of 100%.
formula: 100 - occupancy_rate
kind: balance
unit: percent
better: lower
asked_as:
  - (economic) vacancy|vacancies
  - (ekonomisk*) vakans*

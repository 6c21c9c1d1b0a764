# Why the SQL models doubt a figure for its edition or its footing. docs/metrics.md describes the fields.
far_from_comparative:
  en: it is far from the figure that its report prints for a year earlier
  sv: den ligger långt från rapportens eget jämförelsetal
year_changed_since:
  en: a later edition has changed the year to date that it is part of
  sv: en senare utgåva har ändrat det ackumulerade tal som den ingår i
preliminary:
  en: it comes from a preliminary release
  sv: den kommer från ett preliminärt besked
other_flow_restated:
  en: another flow shows that the earlier year to date has been restated
  sv: ett annat flöde visar att det tidigare ackumulerade talet har räknats om

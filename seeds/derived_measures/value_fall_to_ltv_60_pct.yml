key: value_fall_to_ltv_60_pct
position: 305
name:
  sv: Värdefall till 60 % belåning
  en: Value fall to 60% LTV
definition:
  sv: Det fall i fastigheternas värde som tar bolagets egen belåningsgrad till 60 %. Det är negativt när den redan är högre.
  en: The fall in the properties' value that takes the company's own loan-to-value to 60%. It is negative when the ratio is already higher.
stands_in: credit_profile
formula: 100 * (1 - ltv_of_all_debt / 60) * ltv_base
decimals: 1
kind: balance
unit: percent
better: higher

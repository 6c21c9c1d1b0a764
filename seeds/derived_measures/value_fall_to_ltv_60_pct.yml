key: value_fall_to_ltv_60_pct
position: 305
name:
  sv: Värdefall till 60 % belåning
  en: Value fall to 60% LTV
definition:
  sv: Det värdefall som tar belåningsgraden till 60 %. Det är negativt när den redan är högre.
  en: The fall in value that takes loan-to-value to 60%. It is negative when the ratio is already higher.
stands_in: credit_profile
formula: 100 * (1 - ltv_of_all_debt / 60)
decimals: 1
kind: balance
unit: percent
better: higher

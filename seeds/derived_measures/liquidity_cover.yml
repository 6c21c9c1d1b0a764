key: liquidity_cover
position: 303
name:
  sv: Likviditetstäckning
  en: Liquidity cover
definition:
  sv: Likviditet dividerad med skulden som förfaller inom tolv månader.
  en: Liquidity divided by the debt that is due within twelve months.
stands_in: credit_profile
formula: liquidity / debt_due_12m
decimals: 2
kind: balance
unit: multiple
better: higher

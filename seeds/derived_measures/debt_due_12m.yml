key: debt_due_12m
position: 301
name:
  sv: Skuld som förfaller inom ett år
  en: Debt due within a year
definition:
  sv: Utnyttjade lån som förfaller inom tolv månader, enligt förfallotabellen eller annars balansräkningens kortfristiga lån.
  en: Drawn debt that falls due within twelve months, by the maturity ladder or else the balance sheet's short-term debt.
stands_in: credit_profile
formula: debt_due
kind: balance
unit: money
better: lower

key: return_on_equity_pct
position: 110
name:
  sv: Avkastning på eget kapital
  en: Return on equity
definition:
  sv: Tolv månaders resultat, dividerat med medeltalet av eget kapital nu och ett år tidigare.
  en: Twelve months' net profit, divided by the mean of total equity now and a year earlier.
formula: 100 * r12(net_profit) / ((total_equity + last_year(total_equity)) / 2)
decimals: 1
kind: balance
unit: percent
better: higher
asked_as:
  - roe
  - räntabilitet på eget kapital

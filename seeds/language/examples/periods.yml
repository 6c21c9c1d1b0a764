# For each rule of domain/language/period-rules.ts: texts that it takes part in reading, and all that they say about time.
range of months with days:
  January 1 – September 30, 2025: { years: [2025], months: [1, 9], day: 30 }
range of month numbers:
  1-9/2025: { years: [2025], months: [1, 9] }
yymm-yymm:
  2501-2509: { years: [2025, 2025], months: [1, 9] }
months into a year:
  9M 2025: { years: [2025], quarters: [1, 3] }
yyyy-mm-dd:
  '2025-09-30': { years: [2025], months: [9], day: 30 }
dd.mm.yyyy:
  30.9.2025: { years: [2025], months: [9], day: 30 }
mm/dd/yyyy:
  09/30/2025: { years: [2025], months: [9], day: 30 }
yy-mm-dd:
  25-09-30: { years: [2025], months: [9], day: 30 }
yyyy-mm:
  2025-09: { years: [2025], months: [9] }
dd/mm:
  30/9: { months: [9], day: 30 }
rolling year:
  Rullande 12 mån: { rolling: true }
  last four quarters: { rolling: true }
  LTM: { rolling: true }
count of months:
  de nio första månaderna: { length: 9 }
  6 months: { length: 6 }
nine months:
  niomånadersperioden: { length: 9 }
range of quarters:
  Kv 1–3 2025: { years: [2025], quarters: [1, 3] }
  Q1-Q3/25: { years: [2025], quarters: [1, 3] }
year and quarter:
  2025Q3: { years: [2025], quarters: [3, 3] }
  '2025:3': { years: [2025], quarters: [3, 3] }
numbered quarter:
  Kvartal 3: { quarters: [3, 3] }
  3Q25: { years: [2025], quarters: [3, 3] }
Roman quarter:
  Kv. IV: { quarters: [4, 4] }
ordinal quarter:
  tredje kvartalet: { quarters: [3, 3] }
  2nd quarter: { quarters: [2, 2] }
second half:
  andra halvåret: { quarters: [3, 4] }
first half:
  första halvåret: { quarters: [1, 2] }
  H1 25: { years: [2025], quarters: [1, 2] }
range of months with years:
  okt 24 – sep 25: { years: [2024, 2025], months: [10, 9] }
month:
  jan–sep: { months: [1, 9] }
  30 juni 2025: { years: [2025], months: [6], day: 30 }
  December 31st: { months: [12], day: 31 }
whole year:
  Helår 2024: { years: [2024], length: 12 }
  FY24: { years: [2024], length: 12 }
year to date:
  hittills i år: { toDate: true }
  YTD: { toDate: true }
any quarter:
  Kvartalet: { length: 3 }
split year:
  2024/25: { years: [2024, 2025], isSplitYear: true }
year:
  '2025': { years: [2025] }

# For each rule of domain/language/unit-rules.ts: texts that it takes part in reading, and the unit that they name.
per area:
  per kvm: { dimension: other }
other unit:
  procentenheter: { dimension: other }
  bps: { dimension: other }
per cent:
  Soliditet, %: { dimension: percent }
  per cent: { dimension: percent }
area in thousands:
  tkvm: { dimension: sqm, scale: 1000 }
area:
  Uthyrbar yta, m²: { dimension: sqm }
  sq. m.: { dimension: sqm }
money in billions:
  Mdkr: { dimension: money, scale: 1000000000, currency: SEK }
  EUR bn: { dimension: money, scale: 1000000000, currency: EUR }
money in millions:
  Mkr: { dimension: money, scale: 1000000, currency: SEK }
  NOKm: { dimension: money, scale: 1000000, currency: NOK }
money in thousands:
  TSEK: { dimension: money, scale: 1000, currency: SEK }
billions:
  miljarder kronor: { dimension: money, scale: 1000000000, currency: SEK }
millions:
  € million: { dimension: money, scale: 1000000, currency: EUR }
thousands:
  Antal aktier, tusental: { scale: 1000 }
  Number of shares, 000s: { scale: 1000 }
money:
  kr per stamaktie: { dimension: money, currency: SEK, perShare: true }
  SEK/Class A share: { dimension: money, currency: SEK, perShare: true }
multiple:
  Räntetäckningsgrad, ggr: { dimension: multiple }
years:
  Kapitalbindning, år: { dimension: years }
  Average maturity in years: { dimension: years }
months:
  Räntebindning, mån: { dimension: months }
count:
  Fastigheter, st: { dimension: count }

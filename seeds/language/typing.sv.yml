# Swedish as it is typed in haste. typing.en.yml says what each list is for.

ask_stands_for:
  words:
    - o|å = och
    - va = vad
    - e|ä = är
    - mkt|mket = mycket
    - ngn|nån = någon
    - ngt|nåt = något
    - dom = de
    - jmf|jfr = jämfört
    - fg|föreg = föregående
    - förv = förvaltnings
    - förvres|förvresultat = förvaltningsresultat
    - res = resultat
    - belgrad = belåningsgrad
    - rtg = räntetäckningsgrad
    - uthgrad = uthyrningsgrad
    - ek = eget kapital
    - vpa = resultat per aktie
    - utd = utdelning
    - fastigh = fastigheter
    - genomsn = genomsnittlig
    - inkl = inklusive
    - enl = enligt
  matches: [mkt = mycket]
  not: [mkt]

ask_follow_up:
  words: ['^(ok|okej) och|o', '^samma (sak) för', '^hur är|var det med|för']
  matches: [och för Testhus?]
  not: [soliditet och belåningsgrad]

ask_year_before:
  words: ['(samma) (period|kvartal) förra|föregående året|år', '(samma) (period|kvartal) (i) fjol|ifjol', året innan|före, '(för) ett år sedan|tidigare']
  matches: [och förra året?]
  not: [och i år?]

ask_quarter_before:
  words: [förra|föregående kvartal|kvartalet, kvartalet innan|före]
  matches: [och kvartalet innan?]
  not: [och tredje kvartalet?]

ask_debt_falls_due:
  words: [förfaller]
  matches: [Hur mycket förfaller 2027]
  not: [löper ut]

ask_due_in_year:
  words: [förfall|låneförfall|skuldförfall inom ett|1 år, förfall|låneförfall|skuldförfall (inom) 12|tolv månader|mån]
  matches: [låneförfall inom ett år]
  not: [låneförfall]

ask_next_year:
  words: [nästa år]
  matches: [nästa år]
  not: [förra året]

ask_tenant_share:
  words: [andel|andelen|procent|% av hyran|hyrorna|hyresintäkterna|kontraktsvärdet]
  matches: [andel av hyran]
  not: [andel av skulden]

ask_rate_shock:
  words:
    - (om) räntan|räntorna (går) upp|stiger|ökar|höjs (med) 100 punkter|bp|baspunkter
    - (om) räntan|räntorna (går) upp|stiger|ökar|höjs (med) 100bp
    - +100 punkter
  matches: [om räntan stiger 100 punkter]
  not: [om räntan sjunker 100 punkter]

ask_what_if:
  words: [händer|blir]
  matches: [Vad händer med den]
  not: [Vad hände]

ask_price_to_nav:
  words: [p|pris|kurs (genom) substans|substansvärde]
  matches: [P/substans]
  not: [substans]

ask_of_definition:
  words: [använder|används|tillämpar]
  matches: [Vilken definition använder de]
  not: [Vilken definition]

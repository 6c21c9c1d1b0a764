# Swedish questions about guidance, targets, covenants and ratings. asked-promises.en.yml says what the lists are for.

ask_promise_guidance:
  words:
    - prognos|prognosen|prognoser|prognoserna|helårsprognos*|guidning*|guidar
  matches: [prognosen]
  not: [hyran]

ask_promise_target:
  words:
    - mål|målet|målen|målsättning|målsättningar|målsättningen|riskbegränsning*|finanspolicy*|policy|policyn
  matches: [finansiella mål]
  not: [målning]

ask_promise_covenant:
  words:
    - kovenant|kovenanten|kovenanter|kovenanterna|covenanter|covenanterna|lånevillkor|lånevillkoren
    - finansiella åtaganden
  matches: [kovenanterna]
  not: [lånen]

ask_promise_rating:
  words:
    - kreditbetyg|kreditbetyget|kreditbetygen|kreditrating|kreditratingen|ratingen|betyg|betyget
  matches: [kreditbetyg]
  not: [kredit]

ask_promise_rating_words:
  words:
    - utsikt|utsikter|utsikterna
  matches: [utsikter]
  not: [obligationer]

ask_promise_high_yield:
  words:
    - under|inte investment grade
    - skräpstatus
  matches: [under investment grade]
  not: [investeringar]

ask_promise_headroom:
  words:
    - utrymme|utrymmet
    - marginal|marginalen till|mot
    - hur långt|nära
    - värdena|fastighetsvärdena (kan) falla|sjunka
    - räntan|räntorna (kan) stiga
    - innan|bryter|bryts
  matches: [marginal till]
  not: [marginal]

ask_promise_raised:
  words:
    - höjt|höjde|höjer|höjd|höjda|höjts|uppgraderats|uppgraderat
  matches: [höjt]
  not: [sänkt]

ask_promise_lowered:
  words:
    - sänkt|sänkte|sänker|sänkta|sänkts|nedgraderats|nedgraderat
  matches: [sänkt]
  not: [höjt]

ask_promise_withdrawn:
  words:
    - dragit|drog tillbaka
    - slopat|slopade
  matches: [dragit tillbaka]
  not: [dragit]

ask_promise_changed:
  words:
    - ändrat|ändrade|ändrats|reviderat|reviderade
  matches: [ändrat]
  not: [oförändrad]

ask_promise_words:
  words:
    - finansiella|finansiellt|finansiell|utfall|utfallet|lämnar|lämnat|ger|satt|fått
  matches: [finansiella]
  not: [klimat]

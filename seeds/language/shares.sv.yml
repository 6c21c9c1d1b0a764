# The Swedish words for share classes, dividends and valuations. shares.en.yml says what the lists are for.

asked_as_enterprise_value:
  words: [företagsvärde*|rörelsevärde*]
  matches: [företagsvärdet]
  not: [fastighetsvärde]

asked_as_implied_yield_pct:
  words: [implicit*|implicita direktavkastning*|yield*|avkastning*|avkastningskrav*]
  matches: [implicit yield]
  not: [direktavkastning]

asked_as_price_to_earnings:
  words: [p e tal*, pe tal*]
  matches: [P/E-talet]
  not: [resultat]

asked_as_dividend_yield_pct:
  words: [aktiens direktavkastning*, direktavkastning* på|för|per aktie*, utdelningsavkastning*|utdelningsyield*]
  matches: [aktiens direktavkastning]
  not: [direktavkastning]

class_a_shares:
  words: ['serie|ser|klass|aktieslag a', 'a aktie*|stamaktie*', 'stamaktie*|stam|aktier a']
  matches: [A-aktier, Stamaktier serie A]
  not: [B-aktier]

class_b_shares:
  words: ['serie|ser|klass|aktieslag b', 'b aktie*|stamaktie*', 'stamaktie*|stam|aktier b']
  matches: [Stamaktie B]
  not: [A-aktier]

class_c_shares:
  words: ['serie|ser|klass|aktieslag c', 'c aktie*', 'stamaktie*|stam|aktier c']
  matches: [C-aktier]
  not: [A-aktier]

class_d_shares:
  words: ['serie|ser|klass|aktieslag d', 'd aktie*|stamaktie*', 'stamaktie*|stam|aktier d']
  matches: [D-aktier]
  not: [A-aktier]

preference_shares:
  words: ['preferensaktie* (av) (serie) (a|b)']
  matches: [Preferensaktier serie B]
  not: [Stamaktier]

share_count_words:
  words: [antal|antalet, av|i, varav, utestående, stamaktie|stamaktier|aktie|aktier, totalt|summa, vid|periodens|årets|slut|utgång, st|tusental]
  matches: [Antal utestående aktier]
  not: [röster]

divides_all_shares:
  words: ['antal* (utestående) *aktier … varav|fördela*', 'aktiekapital* … bestod|består|fördela*']
  matches: ['Antalet aktier uppgick till 50, varav']
  not: [Hon äger 2 000 B-aktier]

some_shares_only:
  words: ['*emission*|emitter*', omvandl*, återköp*|inlösen|indrag*, öka*|minska*, genomsnitt*, äger|innehav*|egna, kommer]
  matches: [Antalet aktier ökade]
  not: [Aktiekapitalet består av]

dividend_proposed:
  words: [föresl*, förslag*]
  matches: [Styrelsen föreslår]
  not: [Stämman beslutade]

dividend_decided:
  words: [beslutad*|beslutat*|beslöt*, fastställ*, utbetal*|betalat*|betalade*]
  matches: [Årsstämman beslutade]
  not: [Styrelsen föreslår]

dividend_for_year:
  words: ['för|avseende (räkenskapsåret|verksamhetsåret|helåret|år|året) #']
  matches: [för räkenskapsåret 2024]
  not: [i april 2025]

meeting_resolved:
  words: ['*stämma* … beslutade|beslutades|beslöt*|fastställde*']
  matches: [Årsstämman i april beslutade]
  not: [föreslår att stämman beslutar]

dividend_withdrawn:
  words:
    - tillbaka|återkalla*|återta*|återtog (sitt|det|styrelsens) (tidigare) utdelningsförslag*
    - tillbaka|återkalla*|återta*|återtog (sitt|det|styrelsens) (tidigare) förslag* om|till utdelning*
    - utdelningsförslaget|utdelningen (har) dras|drogs|dragits tillbaka|in
    - utdelningsförslaget|utdelningen (har) återkalla*|slopa*
    - utdelningen (har) ställs|ställdes|ställts in
    - slopa*|inställd|indragen utdelning*
    - ställa|ställer|ställde in utdelningen
    - beslut*|beslöt|föreslår|föreslog … ingen utdelning|vinstutdelning
    - beslut*|beslöt|föreslår att inte|ej lämna|betala (ut) (någon) utdelning
  matches: [Styrelsen drog tillbaka sitt utdelningsförslag, Stämman beslutade att ingen utdelning lämnas]
  not: [Stämman beslutade om utdelning, Styrelsen drog tillbaka sin prognos]

extra_dividend:
  words: [extra*, ytterligare]
  matches: [en extra bolagsstämma]
  not: [årsstämman]

each_instalment:
  words: ['*aktie per|och|varje kvartal|månad|tillfälle|utbetalning*', '*aktie vardera']
  matches: [per aktie och kvartal]
  not: ['per aktie, att betalas varje kvartal']

before_instalment:
  words: [delbetalning*|utbetalningar|tillfällen, kvartalsutdelning*|kvartalsvis*|månadsvis*]
  matches: [vid fyra tillfällen med]
  not: [en utdelning om]

# The ordinary shares, with no class named.
ordinary_shares:
  words: [stamaktie*, stam och]
  matches: [Stamaktien]
  not: [Preferensaktien]

# A statement's row that shows hybrid capital. For SQL, which matches the whole label.
hybrid_row:
  words: ['*hybrid*']
  matches: [Hybridobligationer]
  not: [Obligationer]

# A statement's row about minorities. For SQL, which matches the whole label.
minority_row:
  words: ['*utan bestämmande*', '*minoritet*']
  matches: [Innehav utan bestämmande inflytande]
  not: [Eget kapital]

# What makes such a row something other than their equity. For SQL, which matches the whole label.
not_minority_equity:
  words: ['*summa*', '*total*', '*inkl*', '*exkl*', '*skuld*', '*option*', '*fordr*']
  matches: [Skuld till minoritetsägare]
  not: [Minoritetsintressen]

# The Swedish words around a credit rating. en.yml explains the signs.

# A credit rating.
rating_word:
  words: ['*betyg*|*rating*|uppgrader*|nedgrader*|kreditvärdering*']
  matches: [ett kreditbetyg]
  not: [en A-aktie]

# The company's own long-term rating.
rating_of_issuer:
  words: [långsiktig*|långfristig*|emittent*|företagsbetyg*|företagsrating*|bolag*|koncern*|vårt, lång sikt]
  matches: [det långsiktiga betyget]
  not: [obligationerna]

# A rating of something else: a loan, the short term, or sustainability.
rating_of_other_kind:
  words:
    - kortfristig*|kortsiktig*|*obligation*|hybrid*|*säkerställd*|efterställd*|*certifikat*|*program*
    - '*ramverk*|instrument*|emissionsbetyg*|hållbarhet*|fristående'
    - kort sikt
  matches: [det kortfristiga betyget]
  not: [emittentbetyget]

# Another's rating.
rating_of_others:
  words:
    - '*hyresgäst*|intressebolag*|intresseföretag*|motpart*|bank|banker*|banken*|försäkringsbolag*|kund'
    - kunder*|kunden*|borgensman*|dotterbolag*|*ägare*|*ägda|*ägt|konkurrent*|kommun|kommunen*|kommuner*
    - staten*|sveriges|placering*|innehav*|kreditinstitut|samriskbolag*
  matches: [banker med betyget A]
  not: [Bolaget har betyget A]

# A rating that is aimed at, required, supposed or estimated.
rating_not_held:
  words:
    - mål|målet|målsättning*|*ambition*|siktar|sikte|sträva*|vill|hoppas|planerar|förvänta*|uppnå|nå|återfå
    - på sikt
    - skulle|ska|skall|måste|bör|kan|ifall
    - '^om'
    - vid en
    - lägst|minst|krav*|kräv*|kriterie*
    - eller bättre|högre
    - skugg*|indikativ*|uppskatta*|preliminär*|motsvara*|implicit*
    - förenlig* med
    - fram till
    - avser att
    - att få|erhålla|ta
    - möjlig*
    - nästa steg
    - förra året
    - i fjol
    - ett år sedan
    - tidigare hade|haft
    - hade tidigare
    - inget|ingen|saknar (offentligt|officiellt|officiell) *betyg|*rating
  matches: [Målet är BBB]
  not: [Bolaget har BBB]

# A rating that has ended.
rating_withdrawn:
  words: [drog*|dragit*|dras … tillbaka, återkalla*|avsluta*|upphör*|tillbakadrag*, sagt|sade|sades upp, inte längre]
  matches: [Betyget drogs tillbaka]
  not: [Betyget höjdes]

# The words before a grade or an outlook that no longer holds.
rating_earlier:
  words: ['från (betyget|tidigare)$', 'tidigare|förut (betyg*) (var)$', 'jämfört med$']
  matches: [höjdes från]
  not: [höjdes till]

# The header of a column of earlier ratings.
rating_earlier_column:
  words: [tidigare|föregående|förra|före]
  matches: [Tidigare betyg]
  not: [Nuvarande betyg]

# The rest of an agency's name.
rating_agency_tail:
  words: [ab]
  matches: [AB]
  not: [Utsikter]

# The words before a grade that is a single letter.
rating_before_letter:
  words: ['*betyg*|*rating* (är|om|på)$', 'till|från$']
  matches: [betyget]
  not: [av serie]

# A sentence says that a rating is held, or was given.
rating_held:
  words:
    - har|hade|innehar|fick|fått|erhöll|erhållit|tilldela*|gav|gett|ger|bekräfta*|höjde*|höjt*|sänkte*
    - sänkt*|uppgradera*|nedgradera*|behöll|behåller|kvarstår|oförändra*
    - '*betyg*|*rating* … är|var|uppgår|uppgick'
  matches: [Bolaget har betyget BBB]
  not: [Vägen till BBB]

# An old date that says since when a rating has held.
rating_since:
  words: [sedan|bekräfta*|oförändra*]
  matches: [sedan 2019]
  not: [under 2019]

# A rating or its outlook was changed.
rating_changed:
  words: [uppgrader*|nedgrader*|höj*|sänk*|ändra*|revidera*]
  matches: [höjde betyget]
  not: [bekräftade betyget]

# The outlook, and what it can be.
rating_outlook:
  words: ['*utsikt*|prognos']
  matches: [stabila utsikter]
  not: [stabila hyror]

rating_stable:
  words: [stabil|stabila|stabilt]
  matches: [stabila]
  not: [positiva]

rating_positive:
  words: [positiv|positiva|positivt]
  matches: [positiva]
  not: [stabila]

rating_negative:
  words: [negativ|negativa|negativt]
  matches: [negativa]
  not: [stabila]

# A review, which is no outlook.
rating_watch:
  words: ['*bevakning*|översyn|granskning']
  matches: [under bevakning]
  not: [negativa utsikter]

# One outlook serves several agencies.
rating_for_both:
  words: [båda|bägge|samtliga|alla]
  matches: [båda med stabila utsikter]
  not: [med stabila utsikter]

# Words that begin a new part of a sentence.
rating_joins:
  words: [och|samt|medan|men|vilket|vilka]
  matches: [BBB och N3]
  not: [BBB från]

# Words with a capital that are no other company's name.
rating_common_words:
  words:
    - i|den|det|de|en|ett|på|per|vid|av|efter|sedan|under|både|båda|vi|vår|vårt|från|hos|med|idag|även
    - dessutom|enligt|som|tidigare|samtidigt|därefter|för|nu|strax|två|tre|tack|när|lägre|högre|stark*
    - nyligen|därmed|därför|vidare|slutligen|numera|utfall|nuvarande|aktuell*|institut*|lång|sikt
    - finansiering|nivå
    - bolag*|koncern*|moderbolag*
    - '*betyg*|*rating*|kreditvärdering*|långsiktig*|officiell*|offentlig*|utsikt*|stabil*|positiv*|negativ*'
  matches: [Bolagets kreditbetyg]
  not: [Exempelhus]

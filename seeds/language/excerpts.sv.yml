# The Swedish words by which a report's own words are chosen for a note. en.yml explains the signs.

# A heading over events.
excerpt_events_heading:
  words:
    - händelser|händelse|höjdpunkter
    - '^efter periodens|kvartalets|årets|rapportperiodens|räkenskapsårets|balansdagen|perioden|kvartalet|rapportperioden|årsskiftet'
    - '^under (första|andra|tredje|fjärde) kvartalet|perioden$'
    - '^detta hände|har'
  matches: [Väsentliga händelser under kvartalet]
  not: [Finansiering]

# A heading over the opening summary.
excerpt_summary_heading:
  words: [kvartalet|perioden|året i korthet|sammandrag, '^sammanfattning']
  matches: [Året i korthet]
  not: [Finansiering]

# A heading that has such a word, but stands over figures, dates or principles.
excerpt_other_heading:
  words: [kommande|kalender|kalendarium, marknad*|makro*, stabila|positiva|negativa utsikter]
  matches: [Kommande händelser]
  not: [Händelser efter balansdagen]

# In a heading over events: they came after the period.
excerpt_after_heading:
  words: [efter]
  matches: [Efter årets slut]
  not: [Händelser under året]

# In such a heading: some came during it, too.
excerpt_both_heading:
  words: [under … och|samt efter]
  matches: [Händelser under och efter kvartalet]
  not: [Händelser efter kvartalet]

# A sentence says that its event came after the period.
excerpt_after:
  words:
    - efter periodens|kvartalets|årets|rapportperiodens|räkenskapsårets utgång|slut
    - efter balansdagen|perioden|kvartalet|rapportperioden|årsskiftet|kvartalsskiftet|bokslutsdagen
    - efter utgången av
  matches: [Efter periodens slut]
  not: [Vid periodens slut]

# It says that its event came in the quarter.
excerpt_in_quarter:
  words: [under|i (det) (första|andra|tredje|fjärde|sista) kvartalet]
  matches: [Under kvartalet]
  not: [Förra året]

# It says that its event came in the year so far.
excerpt_in_year:
  words: [under perioden|året|räkenskapsåret|rapportperioden|halvåret, 'under #']
  matches: [Under året]
  not: [Förra året]

# The quarters of the year.
excerpt_quarter_1:
  words: [första kvartalet, q1]
  matches: [första kvartalet]
  not: [kvartalet]

excerpt_quarter_2:
  words: [andra kvartalet, q2]
  matches: [andra kvartalet]
  not: [kvartalet]

excerpt_quarter_3:
  words: [tredje kvartalet, q3]
  matches: [tredje kvartalet]
  not: [kvartalet]

excerpt_quarter_4:
  words: [fjärde kvartalet, q4]
  matches: [fjärde kvartalet]
  not: [kvartalet]

# A heading over what the company expects.
excerpt_outlook_heading:
  words: [utsikter|framtidsutsikter|framåtblick|framtiden, framtida utveckling*, blick*|ser framåt, vägen framåt]
  matches: [Framtida utveckling]
  not: [Finansiering]

# The chief executive, in the letter's heading or under it.
excerpt_ceo:
  words: [vd|vds|vdord*, verkställande direktör*, koncernchef*]
  matches: [Vd har ordet]
  not: [Styrelsen]

# A sentence looks ahead.
excerpt_forward:
  words:
    - räknar med
    - förvänta*|väntas|bedömer|bedöms|tror
    - min|vår bedömning|ambition
    - kommer … att|fortsätta
    - framöver|framåt
    - resten av året
    - kommande|nästa år|åren|året|kvartal|kvartalen
    - ser … förutsättningar
    - goda förutsättningar
    - väl rusta*|positionera*
    - ser fram emot
  matches: [Vi räknar med högre hyror]
  not: [Hyrorna steg]

# It states an expectation.
excerpt_firmly_forward:
  words:
    - räknar (vi|jag) med
    - förvänta*|väntas|bedömer|bedöms|tror
    - min|vår bedömning
    - ser (vi|jag) (goda) förutsättningar
  matches: [Jag räknar med högre hyror]
  not: [Vi arbetar vidare]

# A sentence that tells nothing: no news, a disclaimer, a pointer, thanks, or a forecast by others.
excerpt_empty:
  words:
    - inga … händelser
    - ingen … händelse
    - inget väsentligt|av|att
    - inte inträffat
    - framåtriktad*|framåtblickande
    - risker och osäkerhet*
    - inte … som en prognos
    - lämnar ingen|inga|inte … prognos*
    - '^se|läs'
    - för (mer|ytterligare) information|definitioner
    - tack|tacka
    - riksbank*|ecb|konjunkturinstitutet
    - redovisningsprincip*
    - definieras
  matches: [Inga väsentliga händelser har inträffat]
  not: [Kvarteret såldes]

# A sentence that cannot be understood without the one before it.
excerpt_leans_back:
  words:
    - '^detta|dessa|denna|han|hon|men|och|härav|varav'
    - '^likviden|emissionslikviden|köpeskillingen|köpare|köparen|säljare|säljaren|tillträde|frånträde|beloppet'
    - '^affären|transaktionen|förvärvet|försäljningen|fastigheten|fastigheterna är|har|var|*s|*ar|*er'
    - '^avtalet|hyresavtalet|obligationen|obligationerna|lånet är|har|var|*s|*ar|*er'
    - '^de nya'
    - därefter
    - därefter|därför
    - dessa åtgärder
    - samma ramverk|köpare|säljare
  matches: [Likviden går till lån]
  not: [Styrelsen beslutade om en emission]

# A word that no sentence ends in.
excerpt_unfinished:
  words: ['och|eller|samt|att|av|till|i|på|för|med|om|från|som|en|ett|är|var|har$']
  matches: [Det uppgick till]
  not: [Det såldes]

# The kinds of event. First, something was bought.
excerpt_purchase:
  words:
    - förvärvade|förvärvades|förvärvat|förvärvats|förvärvar|köpte|köptes|köpt|tillträdde|tillträddes
    - tillträtt|tillträtts
    - avtal om (att) förvärv*|köp*
    - slutfört|slutförde*|genomfört|genomförde* … förvärv*
    - uppköpserbjudande*|fusion*
  matches: [Två hus förvärvades]
  not: [Förvärv är en risk]

# Something was sold.
excerpt_sale:
  words:
    - sålde|såldes|sålt|sålts|säljer|avyttrade|avyttrades|avyttrat|avyttrats|avyttrar|frånträdde
    - frånträddes|frånträtt|frånträtts
    - avtal om (att) försäljning*|avyttr*|sälja
    - slutfört|slutförde*|genomfört|genomförde* … försäljning*|avyttring*
  matches: [Kvarteret såldes]
  not: [Försäljningen ökade]

# What a purchase or sale must be of, to move the properties.
excerpt_property:
  words:
    - '*fastighet*|*portfölj*|*bestånd*|lägenheter|*byggnad*|kvarter|kvarteret|hotell*|*hus|*huset|kvm'
    - kvadratmeter|bostäder|hyresrätter
    - förvärv och avyttringar|försäljningar
  matches: [sex lagerfastigheter]
  not: [egna aktier]

# A deal in a part of a company, which moves no property.
excerpt_stake:
  words: [aktier|aktierna|*andel|*andelen|*innehav*|samriskbolag*]
  matches: [aktier i bolaget]
  not: [två lager]

# A forecast, whose proviso may name deals.
excerpt_forecast:
  words: ['*prognos*|intjäningsförmåga*|bedöms']
  matches: [bedöms bli]
  not: [såldes]

# A footnote that does not say what it is about.
excerpt_dangling:
  words: ['^inkluderar|inklusive|inkl|varav|avser|innehåller']
  matches: [Inkluderar en engångspost]
  not: [Kostnaden inkluderar en engångspost]

# A deal that is agreed, but has not yet moved any figure.
excerpt_not_yet:
  words: [avtal om, kommer|beräknas|planeras|väntas|villkora*|avsiktsförklaring*, tillträde|frånträde sker]
  matches: [avtal om att sälja]
  not: [såldes]

# Money was borrowed or paid back.
excerpt_financing:
  words:
    - refinansier*
    - emitterade*|emitterat*|återköpte*|återköpt|återbetala*|förlängde*|förlängt|uppta*|upptog*|tecknade*|tecknat … *obligation*|*lån|*lånet|*facilitet*
    - '*obligation*|*lån|*lånet|*facilitet* … emitterades|emitterats|återköptes|återbetalades|förlängdes|förlängts|löstes|upptogs'
    - löst|löste (in|även) … *obligation*|*lån
  matches: [Ett banklån förlängdes]
  not: [Obligationer är en femtedel av skulden]

# Old loans gave way to new terms.
excerpt_refinancing:
  words:
    - refinansier*
    - återköpte*|återköpt|återbetala*|löst|löste … *obligation*|*lån
    - '*obligation*|*lån … återköptes|återbetalades|löstes'
  matches: [Lån refinansierades]
  not: [En obligation emitterades]

# Capital that counts as equity.
excerpt_hybrid:
  words: [hybrid*]
  matches: [en hybridobligation]
  not: [en obligation]

# Shares were issued or bought back.
excerpt_share_issue:
  words:
    - '*nyemission*|företrädesemission*|apportemission*|aktieemission*'
    - riktad emission
    - återköp* … aktier
    - aktier … återköp*
  matches: [en riktad nyemission]
  not: [en obligationsemission]

# The issue is another company's.
excerpt_takes_part:
  words: [deltog|delta|deltagit|intressebolag*]
  matches: [där bolaget deltog]
  not: [Bolaget gjorde en emission]

# A credit rating was given or changed.
excerpt_rating:
  words:
    - uppgrader*|nedgrader*
    - höjde|sänkte|höjt|sänkt|erhöll|erhållit|fick|bekräftade|tilldela* … *betyg*|*rating*
  matches: [Institutet sänkte kreditbetyget]
  not: [Betyget är ett mål]

# The management changed.
excerpt_management:
  words:
    - ny|tillförordnad vd|cfo|finanschef|ekonomichef|*ordförande|verkställande
    - utsågs|utsetts|utsett|utsåg|avgår|avgick|lämnar … vd|cfo|finanschef|ekonomichef|*ordförande|verkställande
    - vd|cfo|finanschef|direktör … avgår|avgick|lämnar|lämna|slutar
  matches: [Hon utsågs till vd]
  not: [Vd har ordet]

# New targets, a listing, or distress.
excerpt_direction:
  words:
    - nya|ny|uppdaterade|reviderade (finansiella) mål|strategi
    - första handelsdag*
    - noterades|listbyte*
    - konkurs*|*rekonstruktion*
  matches: [nya finansiella mål]
  not: [Målen nåddes]

# A lease was signed or ended.
excerpt_letting:
  words:
    - tecknade*|tecknat*|förlängde*|förlängt … *hyresavtal*|*hyreskontrakt*
    - '*hyresavtal* … tecknades|tecknats|förlängdes|sades'
    - hyresförhandling*
  matches: [Ett hyresavtal tecknades]
  not: [Hyresavtalen löper i fem år]

# An item that will not come again.
excerpt_one_off:
  words:
    - engångs*|jämförelsestörande|förtidsinlösen|förtidslösen|omstruktureringskostnad*
    - transaktionskostnad*|integrationskostnad*|avgångsvederlag*|försäkringsersättning*
    - förtida inlösen|lösen|återbetalning|avflytt*
    - i förtid
    - nedskrivning av goodwill
  matches: [en engångskostnad]
  not: [en löpande kostnad]

# The sentence gives a figure without the item, rather than the item.
excerpt_adjusted:
  words: [justerat|justerad|justerade|rensat|rensad för, exklusive|exkl, före engångs*|jämförelsestörande]
  matches: [Justerat för engångsposter]
  not: [Där ingår en engångspost]

# The item stands in income from property management.
excerpt_in_management_result:
  words: [förvaltningsresultat*|*administration*|finansnetto*, finansiella kostnader|poster]
  matches: [belastade finansnettot]
  not: [i skatten]

# The item was a cost.
excerpt_cost:
  words: ['*kostnad*|belasta*|*avgift*|nedskrivning*|avgångsvederlag*']
  matches: [en engångskostnad]
  not: [en engångsintäkt]

# The dividend, as proposed, decided or dropped.
excerpt_dividend:
  words:
    - föreslå*|föreslog|föreslagit|föreslagen|beslutade*|beslutat|beslöt … *utdelning*
    - '*utdelning* … föreslås|beslutades|slopas|pausas|ställs'
    - ingen *utdelning
    - slopa*|pausa*|senarelägg* … *utdelning*
  matches: [Styrelsen föreslår en utdelning]
  not: [Erhållna utdelningar]

# None is to be paid.
excerpt_no_dividend:
  words: [ingen *utdelning, inte|ej lämna*|betala*|utgå*, slopa*|pausa*|senarelägg*|tillbaka]
  matches: [att ingen utdelning lämnas]
  not: [en utdelning om 2 kr]

# The opening of a bullet that reports a figure.
excerpt_key_figure:
  words: [uppgick|uppgår|ökade|minskade|steg|sjönk|blev, 'var #']
  matches: [Intäkterna steg till 12 (10)]
  not: [Ett hus köptes]

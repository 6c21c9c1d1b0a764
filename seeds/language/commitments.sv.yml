# Swedish guidance, targets and covenants. commitments.en.yml says what the lists are for.

commitment_target:
  words:
    - mål|målet|målen
    - '*målet|*målen|tillväxtmål|avkastningsmål|soliditetsmål|*gradsmål|finansmål'
    - målsättning*|målnivå*|målvärde*|målintervall*
    - ambition*
    - '*policy*'
    - riskbegränsning*|riskram*|riskgräns*|risklimit*|riskmandat*
    - intern* gräns*|tak|limit*
    - siktar|strävar|eftersträvar
    - över tid
    - långsiktigt ska|skall|inte|vara|ligga|uppgå|understiga|överstiga
    - ska|skall långsiktigt
    - på (lång) sikt
    - över en konjunkturcykel
  matches: [Målet är]
  not: [Malmö]

commitment_covenant:
  words:
    - '*kovenant*|*covenant*'
    - lånevillkor*|obligationsvillkor*|kreditvillkor*|bankvillkor*
    - låneavtal*|kreditavtal*|finansieringsavtal*
    - finansiella|finansiellt åtagande*|villkor*
    - externa villkor|krav
    - villkor|villkoret om
    - villkoren för|i obligation*|lån*
    - långivar*|kreditgivar*|obligationsinnehavar*
    - banken|bankerna kräver
    - bankens|bankernas krav|villkor
    - bankkrav*
    - åtagit sig|oss
    - eftergift*
    - lånen|lånet|obligationerna|obligationen kräver
  matches: [Låneavtalen kräver]
  not: [Lånen]

commitment_guidance:
  words: ['*prognos*', guidning*, utsikter|utsikterna]
  matches: [Helårsprognosen]
  not: [Programmet]

commitment_expects:
  words:
    - beräknas|bedöms|väntas|förväntas|uppskattas|spås
    - bedömer|förväntar|spår
    - väntar (vi) oss|sig
    - räknar (vi|bolaget) (nu|fortsatt) med
    - '(vår) bedömning är'
  matches: [bedöms bli]
  not: [bedömde]

commitment_modal:
  words:
    - ska|skall|måste|bör
    - åtagit sig|oss
    - får inte|ej|aldrig|högst|lägst|vara|uppgå|som|maximalt
    - får … inte|ej|aldrig
    - kräver|krav|kravet|kraven|föreskriver
    - gräns|gränsen|*gränsen|tak|taket|golv|golvet
    - avser att
  matches: [ska vara]
  not: [uppgick]

commitment_past:
  words:
    - var
    - uppgick
    - blev
    - låg
    - nådde
    - ökade
    - minskade
    - steg
    - sjönk
    - växte
    - landade
    - översteg
    - understeg
    - utfall
    - utfallet
    - uppgått
    - varit
    - legat
    - i dag
    - idag
  matches: [uppgick till]
  not: [ska vara]

commitment_present:
  words: [är, har, ligger, uppgår, överstiger, understiger, nu]
  matches: [ligger under]
  not: [under]

commitment_reset:
  words: [har höjts|sänkts|ändrats|justerats]
  matches: [har höjts]
  not: [var 40]

commitment_above:
  words: [överstiga|överstiger|överstigande|överskrida|överskrider, över, mer|högre|större än]
  matches: [överstiga]
  not: [överskott]

commitment_below:
  words: [understiga|understiger|understigande|underskrida|underskrider, under, mindre|lägre än]
  matches: [understiga]
  not: [underhåll]

commitment_floor:
  words: [minst|lägst|lägsta|minimum|min|minimi*|åtminstone, golv|golvet, nedre|undre gräns*]
  matches: [lägst]
  not: [läget]

commitment_ceiling:
  words: [högst|högsta|max|maximalt|maximal|maximum, tak|taket, som mest, upp till, övre gräns*]
  matches: [högst]
  not: [höst]

commitment_or_more:
  words: ['^eller mer|högre|däröver']
  matches: [eller mer]
  not: [eller mindre]

commitment_or_less:
  words: ['^eller mindre|lägre|därunder']
  matches: [eller lägre]
  not: [eller mer]

commitment_negation:
  words: [inte|ej|aldrig|icke]
  matches: [får inte]
  not: [intäkt]

commitment_about:
  words: [cirka|ca|omkring|runt|kring|ungefär]
  matches: [cirka]
  not: [cykel]

commitment_between:
  words: [mellan$, intervallet|intervall|spannet$]
  matches: [mellan]
  not: [från]

commitment_and:
  words: [och|samt|men|medan]
  matches: [och]
  not: [också]

commitment_to:
  words: [till]
  matches: [till]
  not: [tills]

commitment_from:
  words: [från (tidigare) (cirka|minst|högst|lägst)$]
  matches: [höjs från]
  not: [från hyror]

commitment_by:
  words: [med (cirka|ca|omkring|minst|drygt|ytterligare)$]
  matches: [öka med]
  not: [öka till]

commitment_former:
  words:
    - tidigare|förra|föregående|gamla|ursprunglig*|dittills*|hittillsvarande
    - ersätter|ersatte
    - i stället för
    - istället för
    - trodde|lovade|bedömde|bedömdes|beräknades|väntades|räknade|spådde|prognostiserade
    - före eftergiften|undantaget|ändringen
    - därefter|återgår
  matches: [det tidigare målet]
  not: [det nya målet]

commitment_ended:
  words:
    - gällde
    - inte längre
    - ersätts|ersatts|ersattes|slopas|slopats|slopades|utgår|utgått|överges|övergetts
    - tidigare$
    - '^som (vi) lämnades|angavs|kommunicerades|angav i'
  matches: [som gällde]
  not: [gäller]

commitment_still:
  words: [som|liksom tidigare, upprepar|behåller (sin|den|vår) tidigare]
  matches: [liksom tidigare]
  not: [tidigare]

commitment_current:
  words: [ny|nya|nytt|nu|aktuell|aktuellt|gällande|nuvarande|uppdaterad|reviderad, ersätts|ersatts|ersattes av|med]
  matches: [nytt mål]
  not: [gammalt mål]

commitment_last_year:
  words: [förra|föregående år|året|årets, fjol*, utfall*]
  matches: [i fjol]
  not: [förra prognosen]

commitment_withdrawn:
  words: [dras|drar|drog|drogs|dragit|dragits … tillbaka, inte längre, återkalla*|slopa*]
  matches: [gäller inte längre]
  not: [gäller]

commitment_raised:
  words: [höjning|höjs|höjd|höjer|höjde|höjdes|höjt|höjts|uppjuster*|upprevider*]
  matches: [höjer]
  not: [sänker]

commitment_lowered:
  words: [sänkning|sänks|sänkt|sänker|sänkte|sänktes|sänkts|nedjuster*|nedrevider*]
  matches: [sänker]
  not: [höjer]

commitment_unchanged:
  words: [oförändrad *prognos*, är|lämnas oförändrad, ligger|står fast, kvarstår|upprepar|upprepas|densamma]
  matches: [ligger fast]
  not: [oförändrade räntor]

commitment_growth:
  words: [öka|ökar|ökning|växa|växer|stiga|*tillväxt*]
  matches: [ska växa]
  not: [växel]

commitment_yearly:
  words: [om året, per|varje år, årlig*]
  matches: [om året]
  not: [till 2030]

commitment_deadline:
  words: [senast|till|före|för|under|år (år)$, slutet|utgången (av) (år)$, senast|per|till (den) (31) december$, mål$]
  matches: [vid slutet av]
  not: [sedan]

commitment_this_year:
  words: [helår*|årets, i år, för året, innevarande|nästa|kommande år]
  matches: [årets]
  not: [kvartalets]

commitment_next_year:
  words: [nästa år*]
  matches: [nästa år]
  not: [i år]

commitment_part_of_year:
  words:
    - för|under|i (det) första|andra|tredje|fjärde|nästa|sista kvartal*|halvår*
    - resten|återstoden av
    - tolv|12 månader*
  matches: [för fjärde kvartalet]
  not: [för helåret]

commitment_proviso:
  words:
    - det vill säga
    - '^efter|genom (kvartalets|årets|periodens) förvärv*|affär*|försäljning*'
    - dvs
    - d v s
    - baserat|baserad på
    - givet|förutsatt
    - utifrån
    - under förutsättning
    - med de|det|dagens|nuvarande|befintligt|befintliga|oförändra*|hänsyn|beaktande|utgångspunkt
    - vid oförändra*
  matches: [med dagens]
  not: [med 5]

commitment_look_alike:
  words:
    - '*intjäningsförmåga*'
    - känslighet*
    - endast|bara … om|när
    - förrän
    - skulle
    - '^om'
    - proforma*
    - riksbank*|ekonomer*|analytiker*|konjunkturinstitut*|konsensus
    - marknadshyr*
    - ingen prognos
    - inte en prognos
    - intressebolaget*|intresseföretaget*
    - moody*|fitch|s&p|ratinginstitut*|kreditvärderingsinstitut*
    - incitament*|bonus*|ersättningsprogram*
  matches: [Riksbankens prognos]
  not: [Vår prognos]

commitment_deal:
  words:
    - förvärv*|avyttr*|försäljning*|affären|köpet
    - projekt*|fastigheten|fastighetens|fastigheterna|hyresavtal*|avtalet|färdigställ*
    - '*segment*'
  matches: [Förvärvet]
  not: [Bolaget]

commitment_adds:
  words: [tillför*|bidra*|påverk*|belasta*|effekt*|tillskott*, årlig* hyr*, årsbasis]
  matches: [bidra med]
  not: [bli]

commitment_dividend:
  words: ['*utdelning*', delas|dela ut]
  matches: [ska delas ut]
  not: [ska öka]

commitment_of:
  words: ['^av']
  matches: [av resultatet]
  not: [resultatet]

commitment_in:
  words: ['^i']
  matches: [i hyra]
  not: [hyra]

commitment_of_value:
  words:
    - '^av fastigheternas marknadsvärde|värde|verkliga'
    - '^av fastighetsvärdet|balansomslutningen'
    - '^av (de) totala tillgångar*'
  matches: [av fastigheternas värde]
  not: [av lånen]

commitment_debt:
  words: [nettoskuld*|skulder*|skulden|belåning|belåningen|upplåning*|lånen]
  matches: [nettoskulden]
  not: [kapitalet]

commitment_secured:
  words: [säkerställd*]
  matches: [säkerställda lån]
  not: [säkra]

commitment_portion:
  words:
    - andel*
    - förfall|förfaller|förfalla
    - icke säkerställd*
    - gröna|*certifierad*
    - enskild*
    - nya projekt|investeringar|förvärv
  matches: [andelen lån]
  not: [per aktie]

commitment_qualifier:
  words:
    - efter|före ränta|hybrid*|skatt|utdelning*|avdrag
    - exklusive|inklusive|exkl|inkl
    - hänförligt till
    - justerat för
    - lånegrupp*|låntagargrupp*|underkoncern*|delkoncern*
    - i|för vissa
    - i förvärvslån*
  matches: [exklusive projekt]
  not: [efter perioden]

commitment_pronoun:
  words:
    - '^den|det ska|får|motsvarar'
    - '^nivån|taket|golvet|gränsen|målet|kovenanten'
    - '^vårt mål'
    - '^detta motsvarar'
  matches: [Den får aldrig]
  not: [Hyran]

commitment_filler:
  words:
    - vara|bli|blir|att|ligga|uppgå|landa|hamna|nå|uppnå|hålla|hållas
    - ha|får|kan|kommer|än|någon|något|tidpunkt|tillfälle|nivå|nivån|genomsnitt
    - genomsnittlig|snitt|normalt|varaktigt|tillfälligt|alltid|dock|väl|klart|god|marginal|absolut
    - hårt|inom|intervallet|mellan|egna|eget|interna|finansiella|jämfört|jämföra|mot|linje
    - styrelsen|styrelsens|långsiktiga|långsiktigt|rullande|mätt|också|därför|helåret|sin|sitt|anger
    - tillåter|säger|redovisa|överträffar
  matches: [normalt]
  not: [hyresgäster]

commitment_return_on_equity:
  words: [avkastning*|räntabilitet* på (det) (genomsnittligt) eget|egna kapital*]
  matches: [Avkastningen på eget kapital]
  not: [Direktavkastning]

commitment_secured_share:
  words: ['(andel) säkerställd* skuld*|lån (av) (totala) tillgångar']
  matches: [säkerställd skuld/totala tillgångar]
  not: [säkerställd skuld]

commitment_interest_duration:
  words: [ränteduration*]
  matches: [ränteduration]
  not: [ränta]

commitment_portfolio:
  words: [fastighetsbestånd*|fastighetsportfölj*|beståndet, '^i fastigheter', äga fastigheter]
  matches: [ett fastighetsbestånd]
  not: [en hyresgäst]

commitment_covenant_column:
  words: [åtagande|åtaganden|krav|villkor]
  matches: [Åtagande]
  not: [Utfall]

commitment_outlook_of_rating:
  words: ['*betyg*|rating*']
  matches: [kreditbetyget]
  not: [prognosen]

commitment_compared:
  words: [jämfört|jämföra|mot]
  matches: [jämfört med]
  not: [jämn]

commitment_fulfilled:
  words: ['*uppfyll*|uppnått|utrymme|status']
  matches: [Uppfyllt]
  not: [Mål]

commitment_link:
  words: [uppgå|bli|landa|hamna, öka|stiga till]
  matches: [uppgå till]
  not: [uppgift]

commitment_meets:
  words: [uppfyll*|når|klarar|klarade|överträff*, i linje med, marginal*, med en|ett]
  matches: [uppfyller målet]
  not: [sätter målet]

commitment_changed_to:
  words:
    - höjs|höjts|höjdes|sänks|sänkts|sänktes|ändras|ändrats|ändrades|justeras|justerats|justerades|skärps|skärpts|skärptes … till
    - ersätts|ersatts|ersattes … av|med
  matches: [har sänkts till]
  not: [uppgår till]

commitment_lenders:
  words: [bank*|obligation*|*avtal*|*villkor*]
  matches: [bankerna]
  not: [styrelsen]

commitment_limit_column:
  words: [gräns|gränsvärde|limit|nivå|begränsning|riktvärde|mandat, bank|banker|banklån|obligation|obligationer]
  matches: [Gräns]
  not: [Utfall]

# The Swedish words of questions. The format is that of sv.yml. A metric's everyday names are its seed's `asked_as`.

# Words that change nothing about what is asked.
ask_filler:
  words:
    - hej|tja|tjena|snälla|okej|kolla|kollar|snabbt|lite|ungefär|cirka|ca|egentligen|exakt|igen|då|ju|väl|nog
    - undrar
    - jag|vi behöver
    - vad|var|är|hur|har|hade|haft|blev|låg|ligger|uppgick
    - uppgår|vilken|vilket|vilka|vem|vems|visa|ge|mig|lista|berätta
    - ange|kan|du|jag|vill|veta|se|tack|i|på|för
    - ser|såg
    - av|hos|till|och|samt|med|vid|under|om|en|ett
    - den|det|de|som|sin|sitt|sina|deras|dess|stor|stort
    - stora|mycket|hög|högt|lång|många|efter|enligt|utifrån|från|per
    - något|några|någon|finns|gäller|avseende|bland|mellan|mot|eller
    - respektive|så|där|både|nivå|nivån|siffra|siffran|siffror
    - bolag|bolaget|bolagets|bolagen|bolagens|företag|företaget|företagen|fastighetsbolag*|koncernen|koncernens
    - ab|publ|gruppen
    - rapporterade|rapporterar|redovisade|redovisar|redovisad*|rapport|rapporten|hyste|uppvisar|uppvisade|visar
    - visade|betalar|betalade|handlas|äger|ägde|gjorde|fick|nådde
    - sett till
    - perioden
    - mätt som
    - räknat på
    - jämför|jämförelse|jämfört
    - uttryckt|räknat|vs|kontra|ser|ut|sig|vi|oss|skulle|vilja|få|gärna|landade|kom|noterade
  matches: [Vad var]
  not: [Norge]

# Words that show a question to be Swedish.
ask_swedish:
  words:
    - slog|slagit|missade|missar|konsensus|estimat|estimaten|estimatet|rapporterat|kolla|hej|tack|mycket|samma
    - vad|var|hur|vilk*|vem|vems|varfor|nar|sammanfatta|och|har|hade|visa|ge|lista|av|med|ar|pa|om|en|ett|den|det|de|som
    - till|mot|sedan|fran|mellan|utom|exkl|enligt|alla|nu|idag|fjol|ifjol|topp|tid|snitt*|genomsnitt*|medianen|sektorn*|sammanlag*|totalt
    - bolag*|jamfor*|hogst*|lagst*|storst*|minst*|bast|samst*|kvartal*|kv|senaste|helar*|halvar*|rullande|hittills|slutet|ack|rangordna|sortera
    - kreditbetyg*|prognos*|kovenant*|finansiell*|utdelning*
    - mkr|mdkr|kronor|procent|miljoner|miljarder|kvm|januari|februari|mars|maj|juni|juli|augusti|oktober|okt
    - kassa*|vinst*|hyr*|yta|ytan|lan|lanen|lane*|kurs*|aktie*|rant*|vakans*|substans*|rabatt*|premie|premien|fastighet*|bestand*|skuld*|fvr|antal*|nyckeltal*
    - '*graden|*grad|*intakter*|drift*|*resultat*|*varde*|*ningen|*tillvaxt*|*bindning|*tackning|*lning|*kling|*attning|*aning|*tning|*ringar*|*netto*|historik*|tillgang*|*krav*'
  matches: [Vem har högst]
  not: [Who is highest]

# A summary of whole documents is asked for.
ask_summary:
  words: [sammanfatt*, översikt över, i korthet]
  matches: [Sammanfatta rapporten]
  not: [Summa tillgångar]

# What only the web knows.
ask_news:
  words: [nyheter*, på webben|nätet]
  matches: [Finns det nyheter]
  not: [hyresintäkter]

# Reasons and statements, which only passages answer.
ask_passages:
  words:
    - varför|förklar*|orsak*|beror|berodde|drev|säger|sa|sade|skriver|skrev
    - kommentar*|kommenter*|nämn*|beskriv*|strategi*|risk*|utsikter*
  matches: [Varför steg den]
  not: [Vad var den]

# A target or limit, as opposed to an outcome.
ask_aim:
  words: [mål|målet|målen|målsättning*|*policy*|riskbegränsning*|kovenant*]
  matches: [målet för belåningsgraden]
  not: [belåningsgraden]

# A definition is asked for.
ask_definition:
  words: [betyder|innebär|menas|definition*|definiera*|beräknas|beräknar|räknas|räknar, står … för]
  matches: [Vad betyder NRV]
  not: [Vad var NRV]

# With a metric alone, this asks for its definition.
ask_what_is:
  words: ['^vad är', '^förklara']
  matches: [Vad är WAULT]
  not: [Vad var WAULT]

# All the companies.
ask_every:
  words:
    - alla|samtliga|varje|bolagen|bolagens|bolag|vem|vilka|jämför*
  matches: [alla bolag]
  not: [bolagets]

# What follows is left out.
ask_but:
  words: [utom|förutom|exklusive|exkl, bortsett från]
  matches: [alla utom]
  not: [inom]

# Each company's latest figure.
ask_latest:
  words: [senast*|nu|nuvarande|aktuell|aktuella|idag|numera, i dag, just nu, för närvarande]
  matches: [just nu]
  not: [i fjol]

# The latest quarter.
ask_latest_quarter:
  words:
    - senaste|förra|sista|detta kvartalet|kvartal
    - senaste kvartalets
  matches: [senaste kvartalet]
  not: [tredje kvartalet]

# The calendar year before this one.
ask_last_year:
  words: [förra året, i fjol, ifjol|fjolåret]
  matches: [i fjol]
  not: [i år]

# This calendar year.
ask_this_year:
  words: [i år]
  matches: [i år]
  not: [i fjol]

# The last day of a period.
ask_end_of:
  words:
    - slutet|utgången (av|på)
  matches: [vid utgången av]
  not: [i början av]

# From a period on.
ask_since:
  words: [sedan|sen, från och med]
  matches: [sedan 2024]
  not: [under 2024]

# From one period to another.
ask_range:
  words:
    - mellan … och
  matches: [mellan 2023 och 2024]
  not: ['2023 och 2024']

# What stands between two periods.
ask_apart:
  words:
    - och|mot|med|samt|eller|än|vs|jämfört|respektive
  matches: [och]
  not: [kvartal]

# Every period.
ask_series:
  words:
    - över tid
    - historik*|historisk*|trend*|utveckling*|utvecklats|utvecklades|utvecklat|någonsin|tidsserie*
  matches: [över tid]
  not: [i tid]

# Every year.
ask_yearly:
  words:
    - per|varje år
    - år för år
    - årsvis|årligen
  matches: [per år]
  not: [i år]

# The period in which something was so.
ask_when:
  words: [när, vilket kvartal]
  matches: [När var den högst]
  not: [Var var den]

# What stands before a count of quarters or years.
ask_last_periods:
  words:
    - '(över) (de) senaste|sista'
    - över
  matches: [de senaste]
  not: [de första]

# Quarters, after a count.
ask_quarters:
  words: [kvartal|kvartalen]
  matches: [kvartalen]
  not: [åren]

# Years, after a count.
ask_years:
  words:
    - år|åren|års
  matches: [åren]
  not: [kvartalen]

# Set against a year earlier.
ask_on_year:
  words:
    - jämfört|mot|än|vs (med) (samma|motsvarande) (period|kvartal) föregående|förra|fjol|fg år|året
    - jämfört|mot|än (med) (samma) (period|kvartal) året innan
    - jämfört|mot|än (med) (samma|motsvarande) (period|kvartal) (i) fjol|ifjol|fjolåret
    - jämfört|mot|än (med) för ett år sedan
    - år över|mot år
    - å å
    - på ett år
    - årstakt
  matches: [mot föregående år]
  not: [förra året]

# Set against the quarter before.
ask_on_quarter:
  words:
    - jämfört|mot|än|vs (med) föregående|förra|fg kvartal|kvartalet
    - jämfört|mot|än (med) kvartalet innan
    - kvartal över|mot kvartal
    - k k
    - kv kv
    - sekventiell*
  matches: [mot föregående kvartal]
  not: [förra kvartalet]

# A change in either direction.
ask_change:
  words:
    - tillväxt*|tillväxttakt*|förändring|förändringen|förändrades|förändrats|ändrades|ändrats
  matches: [tillväxten]
  not: [nivån]

# A change upwards.
ask_rise:
  words:
    - ökade|ökat|ökar|ökning|ökningen|ökande|ökningar|växte|vuxit|växt|växer|växande
    - steg|stigit|stiger|stigande|höjde|höjt|uppgång*
    - gått|gick upp
  matches: [ökade]
  not: [minskade]

# A change downwards.
ask_fall:
  words:
    - minskade|minskat|minskar|minskning|minskningen|minskande|föll|fallit|fallande|sjönk|sjunkit
    - sjunkande|sänkte|sänkt|tappade|tappat|nedgång*|krympte
    - gått|gick ner|ned
  matches: [minskade]
  not: [ökade]

# A change for the better.
ask_improve:
  words: [förbättr*]
  matches: [förbättrades]
  not: [försämrades]

# A change for the worse.
ask_worsen:
  words: [försämr*]
  matches: [försämrades]
  not: [förbättrades]

# The highest first.
ask_highest:
  words:
    - högst|högsta|störst|största|mest|flest|längst|längsta|snabbast*|högre|större|längre|snabbare|mer|max|maximum
  matches: [högst]
  not: [lägst]

# The lowest first.
ask_lowest:
  words:
    - lägst|lägsta|minst|minsta|kortast*|långsammast*|lägre|mindre|kortare|botten
    - '(från) lägst till högst'
    - stigande ordning
  matches: [lägst]
  not: [högst]

# The best first, by the metric's direction.
ask_best:
  words: [bäst|bästa|starkast*|bättre]
  matches: [bäst]
  not: [sämst]

# The worst first.
ask_worst:
  words: [sämst|sämsta|svagast*|sämre]
  matches: [svagast]
  not: [starkast]

# A ranking with no direction named.
# Debt in general, and no company's own ratio.
ask_levered:
  words: [belåning|belåningen|belånad|belånat|belånade|skuldsatt*]
  matches: [mest belånat]
  not: [högst belåningsgrad]

ask_rank:
  words: [rangordna|ranka|sortera|sorterat|topplista, '(från) högst till lägst']
  matches: [Rangordna bolagen]
  not: [Visa bolagen]

# With no metric named, a ranking by size.
ask_size:
  words: [störst|största|minst|minsta]
  matches: [störst]
  not: [bäst]

# Second place.
ask_second:
  words: [näst]
  matches: [näst högst]
  not: [högst]

# Third place.
ask_third:
  words: [tredje]
  matches: [tredje högst]
  not: [högst]

# The counts from two upwards, in order.
ask_counts:
  words:
    - två
    - tre
    - fyra
    - fem
    - sex
    - sju
    - åtta
    - nio
    - tio
    - elva
    - tolv
  matches: [tre]
  not: [trend]

# The median.
ask_median:
  words: [median|medianen|medianvärde*]
  matches: [medianen]
  not: [snittet]

# The mean.
ask_mean:
  words:
    - genomsnitt*|snitt|snittet|medel|medelvärde*|sektorsnitt*|branschsnitt*
  matches: [i snitt]
  not: [median]

# The sum.
ask_sum:
  words: [sammanlag*|totalt|total|totala|summan|summa|tillsammans|samlade]
  matches: [sammanlagt]
  not: [median]

# More than a number.
ask_above:
  words: [över|överstiger|översteg|överstigande, mer|högre|större|längre|fler än]
  matches: [över]
  not: [under]

# Less than a number.
ask_below:
  words: [under|understiger|understeg|understigande, mindre|lägre|kortare|färre än]
  matches: [under]
  not: [över]

# A number or more.
ask_at_least:
  words: [minst|lägst]
  matches: [minst]
  not: [högst]

# A number or less.
ask_at_most:
  words: [högst|max|maximalt]
  matches: [högst]
  not: [minst]

# Between two numbers.
ask_between:
  words: [mellan]
  matches: [mellan]
  not: [över]

# What follows is the yardstick.
ask_than:
  words: [än]
  matches: [högre än]
  not: [högre]

# Below zero.
ask_negative:
  words: [negativ|negativt|negativa]
  matches: [negativ]
  not: [positiv]

# Above zero.
ask_positive:
  words: [positiv|positivt|positiva]
  matches: [positiv]
  not: [negativ]

# Percentage points.
ask_points:
  words: [procentenhet*]
  matches: [procentenheter]
  not: [procent]

# The earnings capacity's figure.
ask_capacity:
  words: ['(aktuell*) intjäningsförmåg*']
  matches: [enligt intjäningsförmågan]
  not: [intäkter]

# The discount, seen from the other side.
ask_premium:
  words: [premie*|substanspremie*]
  matches: [till premie]
  not: [till rabatt]

# Only those whose discount is above zero.
ask_at_discount:
  words: [till|med (en) rabatt|substansrabatt]
  matches: [handlas till rabatt]
  not: [störst rabatt]

# A measure that only the mart has.
asked_as_vacancy:
  words: ['(ekonomisk*) vakans*|vakansgrad*']
  matches: [vakansgraden]
  not: [uthyrningsgraden]

# A measure that only the mart has.
asked_as_nrv_discount_pct:
  words:
    - '(nav|nrv) rabatt*|premie*'
    - substansrabatt*|substanspremie*
    - rabatt*|premie* mot|till substansvärde*|substans*|nrv|nav
  matches: [substansrabatten]
  not: [substansvärdet]

# A measure that only the mart has.
asked_as_market_cap:
  words: [börsvärde*]
  matches: [börsvärdet]
  not: [börskurs]

# A measure that only the mart has.
asked_as_price_to_ifpm:
  words: [kurs|pris|p (genom) förvaltningsresultat*|fvr|fr]
  matches: [P/FVR]
  not: [förvaltningsresultat]

# A measure that only the mart has.
asked_as_property_value_per_sqm:
  words: [fastighetsvärde*|värde|värdet (per) kvm|kvadratmeter|sqm]
  matches: [värde per kvm]
  not: [värde]

# Ordinary words, which alone are no company's short name.
ask_no_name:
  words: [svensk*|sverige*|nordisk*|norden|stockholm*|göteborg*|malmö*|norra|södra|första|bostad*|bostäder*|kontor*|logistik*|handel*]
  matches: [Sverige]
  not: [Testhus]

# What a star may stand for in the words of a question for figures: an inflection, and not another word.
ask_endings:
  words:
    - a|e|s|t|n|en|et|ns|ts|ens|ets|er|ar|na|nas|erna|ernas|arna|da|de|des|ad|ade|ades|at|ats|as|ing|ingen|lig|liga|ligt|else
  matches: [en]
  not: [marginal]

# Phrases that change nothing, though a word in them would.
ask_aside:
  words:
    - när det gäller
    - vad gäller
    - svenska (noterade) fastighetsbolag*
    - tog|drog in
    - i sin helhet
    - ta fram|reda
    - tala om
  matches: [när det gäller]
  not: [när]

# Words that fit only a ratio or a change.
ask_ratio:
  words:
    - kvot|kvoten|takt|takten
  matches: [kvoten]
  not: [talet]

# The other companies, which one company is set among.
ask_peers:
  words:
    - sektor*|fastighetssektor*|bransch*|konkurrent*|övriga
  matches: [mot sektorn]
  not: [bolaget]

# The last twelve months.
ask_past_year:
  words:
    - senaste året
  matches: [det senaste året]
  not: [förra året]

# The last day of a year.
ask_year_end:
  words:
    - årets slut|utgång
    - årsskiftet|bokslut*
    - slutet|utgången av året
  matches: [vid årsskiftet]
  not: [i slutet av juni]

# What may stand beside a year's number.
ask_year:
  words:
    - år|året|kalenderåret|hela
  matches: [år 2024]
  not: ['2024']

# Of a year, said of a figure or a change.
ask_annual:
  words:
    - årlig*
    - på årsbasis
  matches: [årlig tillväxt]
  not: [tillväxt]

# What stands between the ends of a range.
ask_to:
  words:
    - '(fram) till'
    - till och med
    - tom
    - t o m
  matches: [2023 till 2024]
  not: [2023 och 2024]

# What joins a list.
ask_and:
  words:
    - och|samt|eller|respektive
  matches: [och]
  not: [till]

# What sets one thing against another.
ask_versus:
  words:
    - mot|jämfört|än|kontra (med)
  matches: [jämfört med]
  not: [och]

# Times that a query has no place for, though each word alone would pass.
ask_beyond:
  words:
    - 'efter #|q#|h#|kv#'
    - om ett år
  matches: [efter 2024]
  not: [under 2024]

# Every quarter.
ask_quarterly:
  words:
    - kvartalsvis*
    - kvartal för kvartal
    - per|varje|alla|samtliga kvartal
  matches: [per kvartal]
  not: [senaste kvartalet]

# The year in which something was so.
ask_which_year:
  words:
    - vilket år
  matches: [Vilket år]
  not: [i år]

# A year earlier, where a change is asked for.
ask_from_last_year:
  words:
    - från|sedan (samma|motsvarande) (period|kvartal) föregående|förra år|året
    - från|sedan (i) fjol|ifjol
  matches: [sedan förra året]
  not: [förra året]

# A quarter earlier, where a change is asked for.
ask_from_last_quarter:
  words:
    - från|sedan föregående|förra kvartal|kvartalet
  matches: [sedan förra kvartalet]
  not: [förra kvartalet]

# Growth compounded a year.
ask_cagr:
  words:
    - genomsnittlig* årlig* tillväxt*
    - årlig* genomsnittlig* tillväxt*
    - årlig* snittillväxt*
  matches: [genomsnittlig årlig tillväxt]
  not: [tillväxt]

# A change between two periods, or else two companies side by side.
ask_difference:
  words:
    - skillnad*
  matches: [skillnaden]
  not: [förändringen]

# The first places, which are the highest unless another word says otherwise.
ask_top:
  words:
    - topp|top
  matches: [topp 3]
  not: [botten]

ask_properties:
  words: [fastigheter]
  matches: [marknadsvärdet på dess fastigheter]
  not: [fastighetsbolag]

# A ranking word that sets one figure against another.
ask_comparative:
  words:
    - högre|lägre|större|mindre|längre|kortare|bättre|sämre|mer
  matches: [högre]
  not: [högst]

# A company picked by its size.
ask_largest_company:
  words:
    - största|minsta bolag*|fastighetsbolag*
  matches: [det största bolaget]
  not: [störst skuld]

# What stands before the measure of a size.
ask_by:
  words:
    - efter|sett|mätt|räknat|utifrån
  matches: [störst sett till hyror]
  not: [störst]

# A sum, or only the whole of one company's figure.
ask_total:
  words:
    - total|totala|totalt|samlade
  matches: [totala skulder]
  not: [tillsammans]

# One figure as a part of another, which a query has no place for.
ask_share_of:
  words:
    - procent|andel|% av
    - dividerat|dividerad|delat med
    - i förhållande|relation till
  matches: [i procent av]
  not: [i procent]

# Alone between two measures, this makes them one.
ask_quotient:
  words:
    - till|per|av|på|i|genom|från|över
  matches: [skuld genom kapital]
  not: [skuld och kapital]

# Words that ask for a passage, and say nothing of what it is about.
ask_no_subject:
  words:
    - varför|förklar*|orsak*|beror|berodde|drev|säger|sa|sade|skriver|skrev|kommentar*|kommenter*|nämn*|beskriv*|hände|står|bakom
  matches: [Vad säger de]
  not: [utsikterna]

# An ordinary word that ends as a genitive does.
ask_definite:
  words:
    - '*ets|*ens|*nas|*ans|deras|dess|års'
  matches: [årets]
  not: [Vonovias]

# Filler that must be typed just so, since without accents it looks like a word that matters.
ask_as_spelled:
  words: [är]
  matches: [Vad är]
  not: [Vad var]

# Either of two conditions, where a query has only both.
ask_or:
  words: [eller]
  matches: [över 50 eller under 20]
  not: [över 20 och under 50]

# Before a lone period, what a change starts from.
ask_from:
  words: [från]
  matches: [tillväxt från 2024]
  not: [tillväxt under 2024]

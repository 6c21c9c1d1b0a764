# The Swedish words of questions. The format is that of sv.yml. A metric's everyday names are its seed's `asked_as`.

# Words that change nothing about what is asked.
ask_filler:
  words:
    - vad|var|är|hur|har|hade|haft|blev|låg|ligger|uppgick
    - uppgår|vilken|vilket|vilka|vem|vems|visa|ge|mig|lista|berätta
    - ange|kan|du|jag|vill|veta|se|tack|i|på|för
    - av|hos|till|och|samt|med|vid|under|om|en|ett
    - den|det|de|som|sin|sitt|sina|deras|dess|stor|stort
    - stora|mycket|hög|högt|lång|många|efter|enligt|utifrån|från|per
    - något|några|någon|finns|gäller|avseende|bland|mellan|mot|än|eller
    - respektive|så|där|både|nivå|nivån|siffra|siffran|siffror
    - bolag|bolaget|bolagets|bolagen|bolagens|företag|företaget|företagen|fastighetsbolag*|koncernen|koncernens
    - ab|publ|gruppen|konkurrent*
    - rapporterade|rapporterar|redovisade|redovisar|redovisad*|rapport|rapporten|hyste|uppvisar|uppvisade|visar
    - visade|betalar|betalade|handlas|äger|ägde|gjorde|fick|nådde
    - tog in
    - drog in
    - sett till
    - perioden
    - mätt som
    - räknat på
    - när det gäller
    - jämför|jämförelse|jämfört
    - i procent
    - i kronor|mkr|msek|sek
    - mkr|msek
  matches: [Vad var]
  not: [Norge]

# Words that show a question to be Swedish.
ask_swedish:
  words:
    - vad|var|hur|vilk*|vem|sammanfatta|och|har|hade|visa|ge
    - lista|av|med|bolag*|jamfor|hogst*|lagst*|kvartal*|senaste|ar|pa
    - '*graden|*grad|*intakter|driftnetto*|*resultat|*varde'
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
    - alla|samtliga|varje|sektorn|sektorns|branschen|branschens|bolagen|bolagens|bolag|vem
    - vilka|jämför*|konkurrent*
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
  words: [senaste|förra|sista kvartalet]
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
  words: [slutet|utgången (av|på), årets slut, årsskiftet|bokslut*]
  matches: [vid utgången av]
  not: [i början av]

# From a period on.
ask_since:
  words: [sedan|sen, från och med]
  matches: [sedan 2024]
  not: [under 2024]

# From one period to another.
ask_range:
  words: [från … till, mellan … och]
  matches: [från 2023 till 2024]
  not: ['2023 och 2024']

# What stands between two periods.
ask_apart:
  words: [och|till|mot|med|samt|eller|än]
  matches: [och]
  not: [kvartal]

# Every period.
ask_series:
  words:
    - över tid
    - historik*|historisk*|trend*|utveckling*|utvecklats|utvecklades|kvartalsvis
    - kvartal för kvartal
    - per|varje kvartal
  matches: [över tid]
  not: [i tid]

# Every year.
ask_yearly:
  words: [per|varje år, år för år, årsvis]
  matches: [per år]
  not: [i år]

# The period in which something was so.
ask_when:
  words: [när, vilket kvartal]
  matches: [När var den högst]
  not: [Var var den]

# What stands before a count of quarters or years.
ask_last_periods:
  words: [senaste|sista]
  matches: [de senaste]
  not: [de första]

# Quarters, after a count.
ask_quarters:
  words: [kvartal|kvartalen]
  matches: [kvartalen]
  not: [åren]

# Years, after a count.
ask_years:
  words: [år|åren]
  matches: [åren]
  not: [kvartalen]

# Set against a year earlier.
ask_on_year:
  words:
    - jämfört|mot|än|från|sedan (med) (samma|motsvarande) (period|kvartal) föregående|förra|fjol år|året
    - jämfört|mot|än (med) (samma) (period|kvartal) året innan
    - jämfört|mot|än (med) (i) fjol|ifjol|fjolåret
    - på årsbasis
    - år över år
    - på ett år
    - årstakt
  matches: [jämfört med året innan]
  not: [i fjol]

# Set against the quarter before.
ask_on_quarter:
  words: [jämfört|mot|än|från|sedan (med) föregående|förra kvartal|kvartalet, jämfört|mot|än (med) kvartalet innan]
  matches: [mot föregående kvartal]
  not: [mot föregående år]

# A change in either direction.
ask_change:
  words: ['*tillväxt|*tillväxten|förändring|förändringen|förändrades|förändrats|ändrades|ändrats|skillnad*']
  matches: [tillväxt]
  not: [nivå]

# A change upwards.
ask_rise:
  words:
    - ökade|ökat|ökar|ökning|ökningen|ökande|växte|vuxit|växt|växer|växande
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
  words: [högst|högsta|störst|största|mest|flest|längst|längsta|snabbast*|högre|större|topp|max|maximum]
  matches: [högst]
  not: [lägst]

# The lowest first.
ask_lowest:
  words:
    - lägst|lägsta|minst|minsta|kortast*|långsammast*|lägre|mindre|botten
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
  words: [två, tre, fyra, fem, sex, sju, åtta, nio, tio]
  matches: [tre]
  not: [trend]

# The median.
ask_median:
  words: [median|medianen|medianvärde*]
  matches: [medianen]
  not: [snittet]

# The mean.
ask_mean:
  words: [genomsnitt*|snitt|snittet|medel|medelvärde*]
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
  words: ['*premie|*premien']
  matches: [till premie]
  not: [till rabatt]

# Only those whose discount is above zero.
ask_at_discount:
  words: [till|med (en) *rabatt]
  matches: [handlas till rabatt]
  not: [störst rabatt]

# A measure that only the mart has.
asked_as_vacancy:
  words: ['(ekonomisk*) vakans*']
  matches: [vakansgraden]
  not: [uthyrningsgraden]

# A measure that only the mart has.
asked_as_nrv_discount_pct:
  words: ['*rabatt|*rabatten|*premie|*premien (mot|till) (substansvärde*|nrv|nav)']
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
  words: [fastighetsvärde*|värde|värdet per kvm|kvadratmeter|m2]
  matches: [värde per kvm]
  not: [värde]

# Ordinary words, which alone are no company's short name.
ask_no_name:
  words: [svensk*|sverige*|nordisk*|norden|stockholm*|göteborg*|malmö*|norra|södra|första|bostad*|bostäder*|kontor*|logistik*|handel*]
  matches: [Sverige]
  not: [Testhus]

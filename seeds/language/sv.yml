# The Swedish words that the reader knows, as named lists. Letter case and accents do not matter.
# `matches` and `not` are examples that must and must not match; `npm run test:unit` runs them.
#
#   hyra|hyror   either word          (ett)   a word that may be left out     hyres*   any ending or beginning
#   ^summa       first in the text    skatt$  last in the text                …        any words between       #   digits

# A row that says it sums others.
total:
  words: ['^summa', '^s:a', '^totalt|total|totala', totalt$, summa$]
  matches: [Summa tillgångar, 'Skulder, totalt']
  not: [Totalresultat]

# A row that is a part of the row above.
of_which:
  words: ['^varav', '^därav']
  matches: ['– varav hybridränta']
  not: [Hyresintäkter]

# A row of a statement that may be printed without its minus.
cost:
  words:
    - '*kostnad*'
    - '*avskrivning*'
    - '*administration*'
    - skatt
    - inkomstskatt*
    - '*fastighetsskatt'
    - underhåll
    - drift
    - tomträttsavgäld*
    - finansnetto
  matches: [Driftskostnader, Aktuell skatt]
  not: [Hyresintäkter]

# A result that is named for the cost it stands beside.
before_or_after:
  words: [resultat, före, efter]
  matches: [Resultat före skatt]
  not: [Skatt]

# The tax row of an income statement.
tax:
  words:
    - '^(aktuell|uppskjuten|redovisad|betald|beräknad|summa|årets|periodens) skatt|skatter|inkomstskatt*|skattekostnad*'
  matches: [Skatt på årets resultat, Uppskjuten skatt]
  not: [Resultat före skatt, Fastighetsskatt]

# A result before tax.
before_tax:
  words: [före (bokslutsdispositioner) (och) skatt|inkomstskatt, efter finansiella poster, efter finansnetto]
  matches: [Resultat före skatt]
  not: [Resultat efter skatt]

# Other comprehensive income.
comprehensive:
  words: ['*totalresultat*']
  matches: [Övrigt totalresultat]
  not: [Periodens resultat]

# The continuing part of a business.
continuing:
  words: [kvarvarande, fortsatt verksamhet]
  matches: [Resultat från kvarvarande verksamhet]
  not: [Periodens resultat]

# The part of a business that is being left.
discontinued:
  words: [avvecklad*, avveckling, avyttrad|utdelad verksamhet]
  matches: [Resultat från avvecklad verksamhet]
  not: [Årets resultat]

# Owners other than those of the parent.
minorities:
  words: [utan bestämmande, minoritet*]
  matches: [Innehav utan bestämmande inflytande]
  not: [Moderbolagets aktieägare]

# The equity in a balance sheet.
equity:
  words: [eget|egna kapital*]
  matches: [Summa eget kapital]
  not: [Aktiekapital]

# The total of the asset side.
assets_total:
  words: ['^summa|totala|totalt|s:a tillgångar$', '^tillgångar totalt', '^balansomslutning']
  matches: [Summa tillgångar]
  not: [Summa anläggningstillgångar]

# The total of the other side.
equity_and_liabilities:
  words: [eget kapital (avsättningar) och|& skulder, skulder och|& eget kapital]
  matches: [Summa eget kapital och skulder]
  not: [Summa eget kapital]

# A row that opens an income statement.
revenue:
  words: ['*intäkter', '*omsättning']
  matches: [Hyresintäkter, Nettoomsättning]
  not: [Omsättningstillgångar]

# Income that does not say what kind it is.
bare_revenue:
  words: ['^(summa|totala) intäkter|fastighetsintäkter|nettoomsättning$']
  matches: [Intäkter]
  not: [Övriga intäkter]

# What is taken from rent to leave net operating income.
property_costs:
  words:
    - fastighetskostnad*
    - drift*
    - underhåll*
    - fastighetsskatt
    - fastighetsadministration
    - tomträtt*
    - '^(summa) kostnader$'
  matches: [Fastighetskostnader]
  not: [Produktionskostnader]

# The title of an income statement.
income_statement:
  words: [resultaträkning*, '*totalresultat*', rapport|rapporter över resultat*]
  matches: [Koncernens resultaträkning]
  not: [Balansräkning]

# The title of a balance sheet.
balance_sheet:
  words: [balansräkning*, finansiell* ställning]
  matches: [Rapport över finansiell ställning]
  not: [Resultaträkning]

# The title of a cash flow statement.
cash_flow:
  words: [kassaflöde*]
  matches: [Kassaflödesanalys]
  not: [Likvida medel]

# The first section of a cash flow statement.
operating_activities:
  words: [löpande verksamhet*]
  matches: [Kassaflöde från den löpande verksamheten]
  not: [Investeringsverksamheten]

# The last section of a cash flow statement.
financing_activities:
  words: [finansieringsverksamhet*]
  matches: [Kassaflöde från finansieringsverksamheten]
  not: [Finansnetto]

# The title of a statement that is not read as one.
changes_in_equity:
  words: [förändring* (i|av) (koncernens|moderbolagets) eget kapital]
  matches: [Förändringar i eget kapital]
  not: [Eget kapital]

# The title of a table of many periods.
overview:
  words: [flerårs*, femårs*, '*årsöversikt', kvartalsöversikt, kvartalsdata, per kvartal, kvartalsvis*, nyckeltal]
  matches: [Flerårsöversikt]
  not: [Resultaträkning i sammandrag]

# Words that make a unit hold for every amount.
whole_report:
  words:
    - alla|samtliga belopp
    - belopp|beloppen … inte|inget|ej annat
    - inte|inget|ej annat … belopp*
    - belopp|beloppen anges|redovisas|presenteras
    - årsredovisningen|rapporten|rapporterna … upprättad*|presenteras|avrundade
  matches: [Alla belopp anges i tkr]
  not: [Beloppet betalades i mars]

# A sentence that gives the currency, and maybe not the scale.
presentation_currency:
  words: ['*valuta*', upprättad*]
  matches: [Rapporteringsvaluta är svenska kronor]
  not: [Belopp i kronor]

# A sentence that says there are no consolidated accounts.
no_group:
  words:
    - ingen|inte|ej (någon) koncernredovisning
    - koncernredovisning (har) (upprättas) inte|ej
    - ingår inte i någon koncern
  matches: [Någon koncernredovisning upprättas inte]
  not: [Koncernredovisningen omfattar]

# The legal form of a housing co-operative, which comes before its name.
cooperative:
  words: [brf, bostadsrättsförening*, bostadsförening*]
  matches: [Brf Eken]
  not: [Eken AB]

# A liability that carries interest.
loan:
  words:
    - räntebärande
    - kreditinstitut*
    - '*obligation*'
    - '*certifikat*'
    - '*lån'
    - lån*skuld*
    - upplåning
    - checkkredit*
    - checkräkningskredit*
    - '*kreditiv'
    - konvertib*
    - kortfristig* del* av (de) långfristig* skuld*
    - byggnadskredit*
    - bankskuld*
  matches: [Skulder till kreditinstitut, Obligationslån]
  not: [Leverantörsskulder, Långfristiga skulder]

# A liability that is left out of interest-bearing debt.
not_a_loan:
  words:
    - ej|icke räntebärande
    - '*leasing*'
    - tomträtt*
    - nyttjanderätt*
    - '*derivat*'
    - hybrid*
    - pension*
    - upplupen|upplupna
    - avsättning*
  matches: [Leasingskuld, Ej räntebärande skulder]
  not: [Banklån]

# A liability that may or may not carry interest.
maybe_a_loan:
  words:
    - '^långfristiga|kortfristiga skulder$'
    - '^skulder$'
    - koncernföretag|koncernbolag|moderbolag*|närstående|aktieägare|ägare
    - finansiella skulder$
    - revers*
    - innehas för försäljning
  matches: [Långfristiga skulder, Skulder till närstående]
  not: [Övriga skulder]

# The realised part of a change in value.
realised:
  words:
    - realiserad*
    - reavinst*
    - realisationsresultat
    - försäljningsresultat
    - resultat|vinst … *försäljning*|avyttr*|sålda
  matches: [Realiserade värdeförändringar]
  not: [Orealiserade värdeförändringar]

# The unrealised part of a change in value.
unrealised:
  words: [orealiserad*]
  matches: [Orealiserade värdeförändringar]
  not: [Realiserade]

# Properties, in the label of a change in value.
properties:
  words: ['*fastighet*']
  matches: [Förvaltningsfastigheter]
  not: [Derivat]

# What else may change in value or be sold.
not_investment_properties:
  words:
    - '*derivat*'
    - finansiell*
    - aktier
    - värdepapper
    - '*obligation*'
    - intresse*
    - joint
    - exploatering*
    - projekt*
    - bostadsrätt*
    - goodwill
    - valuta*
  matches: [Räntederivat]
  not: [Fastigheter]

# Words to try when a font does not name its ligatures or accented letters.
common_stems:
  words:
    - tillgång
    - finans
    - netto
    - sättning
    - drift
    - kortfristig
    - fristig
    - skatte
    - skatt
    - flöde
    - avgift
    - utgift
    - fastighet
    - aktie
    - institut
    - rätt
    - administration
    - obligation
    - till
    - årets
    - året
    - årsred
    - räkning
    - räkenskap
    - intäkt
    - rörelse
    - anlägg
    - övrig
    - lång
    - ränt
    - ändring
    - värde
    - löpande
    - från
    - lån
    - för
  matches: [tillgång]
  not: [resultat]

# A header that only says whose columns stand under it.
group_or_parent:
  words: [koncern|koncernen, moderbolag*|moderföretag*]
  matches: [Moderbolaget]
  not: [Koncernbidrag]

# A row that holds one kind of loan.
kinds_of_loan:
  words: ['*obligation*', '*certifikat*', kreditinstitut*, banklån, kortfristig del]
  matches: [Obligationslån]
  not: [Räntebärande skulder]

# Derivatives.
derivatives:
  words: ['*derivat*', '*swap*']
  matches: [Räntederivat]
  not: [Lån]

# Equity that is not the ordinary shareholders’.
hybrid_capital:
  words: [hybrid*]
  matches: [Hybridobligation]
  not: [Obligationslån]

# Preference shares and their capital.
preference_capital:
  words: [preferens*]
  matches: [Preferenskapital]
  not: [Stamaktier]

# A label that counts leases with loans.
loans_and_leases:
  words: [och|inkl*|samt leasing*]
  matches: [Lån och leasingskulder]
  not: [Leasingskuld]

# An asset whose name has the word equity in it.
equity_holdings:
  words: [kapitalandel*]
  matches: [Andelar enligt kapitalandelsmetoden]
  not: [Eget kapital]

# A count of shares.
number_of_shares:
  words: [antal* … *aktier]
  matches: [Genomsnittligt antal stamaktier]
  not: [Resultat per aktie]

# The owners of the parent, who are not the parent itself.
parent_owners:
  words: [moder* (stam) (aktie) *ägare, hänförlig* till moder*]
  matches: [Hänförligt till moderbolagets aktieägare]
  not: [Moderbolagets resultat]

# The whole group.
group:
  words:
    - koncern|koncernen|koncernens
    - koncernresultat*
    - koncernbalans*
    - koncernkassa*
    - koncernredovisning*
    - koncernnyckeltal
    - koncerngemensam*
    - koncernnivå
  matches: [Koncernens balansräkning]
  not: [Koncernbidrag]

# The parent company.
parent:
  words: [moderbolag*, moderföretag*]
  matches: [Moderbolagets resultaträkning]
  not: [Koncernen]

# A heading over figures that are not outcomes.
forecast_heading:
  words:
    - '*intjäningsförmåga*'
    - intjäningskapacitet*
    - aktuell intjäning
    - '*prognos*'
    - pro forma
    - proforma*
    - känslighet*
  matches: [Aktuell intjäningsförmåga]
  not: [Resultaträkning]

# The forecast headings that say nothing of a table whose periods are over.
outlook_heading:
  words: ['*prognos*']
  matches: [Prognos för 2026]
  not: [Aktuell intjäningsförmåga]

# Statements that add up like the group's own, but are for a part of it or on another basis.
recast_heading:
  words:
    - justerad|alternativ|proportionell balansräkning|resultaträkning
    - '*balansräkning*|*resultaträkning* … klyvning*|proportionell*'
    - '^(not) # avvecklad* verksamhet*'
  matches: [Justerad balansräkning, Resultaträkning enligt klyvningsmetoden, 9 Avvecklad verksamhet]
  not: [Alternativa nyckeltal, Koncernens balansräkning]

# A company that is partly owned.
associate:
  words: [intresseföretag*, intressebolag*, delägd*, samägd*]
  matches: [Resultat i intresseföretag]
  not: [Dotterbolag]

# A heading over the parts of the business.
segment_heading:
  words: ['*segment*', affärsområd*, region|regionen, marknadsområd*, förvaltningsområd*, per land|ort|kategori|stad]
  matches: [Segmentsredovisning]
  not: [Koncernen]

# A heading over goals and limits.
target_heading:
  words: [mål|målen|målet, målsättning*, '*policy*', riskbegränsning*]
  matches: [Finansiella mål]
  not: [Malmö]

# A heading over definitions.
definitions_heading:
  words: ['*definition*', ordlista]
  matches: [Nyckeltalsdefinitioner]
  not: [Nyckeltal]

# A heading over a deal, a project or what came after the period.
part_heading:
  words:
    - '*förvärv*'
    - avyttr*
    - '*transaktion*'
    - projekt*
    - avvecklad*
    - innehas för försäljning
    - sålda
    - jämförbar*
    - efter periodens|kvartalets|årets|rapportperiod*|balansdag*|räkenskapsåret*|perioden|kvartalet
  matches: [Händelser efter periodens utgång]
  not: [Fastighetsbestånd]

# The totals within the asset side.
asset_sections:
  words: ['^summa|s:a anläggningst*|omsättningst*']
  matches: [Summa omsättningstillgångar]
  not: [Summa tillgångar]

# Liabilities.
liabilities:
  words: ['*skulder']
  matches: [Leverantörsskulder]
  not: [Tillgångar]

# The title of a table of key figures.
key_figures:
  words: ['*nyckeltal*', sammandrag*, korthet, '*översikt*', sammanfattning*]
  matches: [Perioden i korthet]
  not: [Fastighetsbestånd]

# The valuation of the properties.
valuation:
  words: ['*värdering*']
  matches: [Sammanfattning av värderingen]
  not: [Nyckeltal]

# The title of a table that works a measure out.
calculation:
  words: [alternativ*, avstämning*, beräkning*, beräknas, härledning*]
  matches: [Härledning av nyckeltal]
  not: [Nyckeltal]

# Rows that only a parent company has.
parent_rows:
  words:
    - andelar|aktier (och) (andelar) i koncern*|dotter*
    - bokslutsdisposition*
    - obeskattade reserver
    - koncernbidrag
    - fordringar|skulder (hos|på|till) koncernföretag|koncernbolag|dotter*
  matches: [Andelar i koncernföretag]
  not: [Andelar i intresseföretag]

# A row that gives how much of a company is owned.
stake:
  words: ['^(*s) ägarandel*|kapitalandel*']
  matches: ['Ägarandel, %']
  not: [Soliditet]

# The same, where no percent sign is needed.
own_stake:
  words: [ägarandel*|kapitalandel*]
  matches: [Kapitalandel]
  not: [Andel]

# What follows a company’s name in a row for its part.
share_of:
  words: [andel]
  matches: [Bolagets andel]
  not: [Andelar]

# A line that gives a page its unit.
unit_note:
  words: [belopp|beloppen|värden … i, belopp i]
  matches: [Belopp i tkr]
  not: [Beloppet är betalt]

# Words in the name of a property company.
property_company_name:
  words: ['*fastighet*', '*bostad*', '*bostäder']
  matches: [Eken Fastigheter]
  not: [Eken Industri]

# Words that a property company’s report is full of.
property_sector:
  words:
    - '*hyresintäkt*'
    - förvaltningsfastigheter*
    - förvaltningsresultat*
    - driftnetto*|driftsnetto*|driftöverskott*|driftsöverskott*
    - fastighetsvärde*
    - belåningsgrad*
    - '*uthyr*'
    - hyresvärde*
    - epra
  matches: [Driftnettot ökade]
  not: [Omsättningen ökade]

# Shares that are not ordinary A or B shares.
other_share_class:
  words: [preferensakti*, stamakti* (av) serie d, serie d, d-akti*, stamaktie|stamaktier d]
  matches: [Stamaktier av serie D]
  not: [Stamaktier av serie B]

# Financial, as opposed to property.
financial:
  words: [finansiell*]
  matches: [Finansiella instrument]
  not: [Fastigheter]

# Shares that the company holds itself.
treasury_shares:
  words: [egna (b|c) aktier, återköpta (b) aktier, eget förvar, eget innehav, aktier … innehas av bolaget]
  matches: [Aktier i eget förvar]
  not: [Antal aktier]

# A statement that there are none.
no_treasury_shares:
  words: [inga|några egna|återköpta]
  matches: [Bolaget har inga egna aktier]
  not: [Egna aktier]

# A mandate to buy shares, which is no holding.
authorisation:
  words: [bemyndig*, mandat*, högst]
  matches: [Stämman bemyndigade styrelsen]
  not: [Bolaget innehar]

# A measure that may be a total or per share.
net_asset_value:
  words: [substans*]
  matches: [Långsiktigt substansvärde]
  not: [Eget kapital]

# Rows that show how large a table’s amounts are.
largest_rows:
  words: ['*fastighetsvärde*', '*fastigheter*', '*tillgångar']
  matches: [Förvaltningsfastigheter]
  not: [Soliditet]

# A label that repeats the row above.
ditto:
  words: ['^d:o|d:0|dito|do.']
  matches: ['D:o kr/aktie']
  not: [Driftnetto]

# After dilution.
diluted:
  words: [efter (full) utspädning*]
  matches: [Efter utspädning]
  not: [Före utspädning]

# A ratio that is worked out from yearly amounts.
annual_ratio:
  words: ['*uthyrningsgrad*', '*vakansgrad*', '*avkastning*', ebitda]
  matches: [Direktavkastning]
  not: [Soliditet]

# A footnote that opens so.
pro_forma:
  words: ['^pro forma', '^proforma*']
  matches: [Proforma efter förvärvet]
  not: [Avser koncernen]

# The last twelve months.
rolling:
  words: [rullande, r12, senaste 12|tolv]
  matches: [Rullande tolv månader]
  not: [Kvartalet]

# A value, as opposed to a flow.
value:
  words: ['*värde|*värdet']
  matches: [Fastighetsvärde]
  not: [Hyresintäkter]

# A net amount.
net:
  words: [netto*]
  matches: ['Derivat, netto']
  not: [Derivat]

# Words that say what a figure takes in.
with_or_without:
  words: [inkl*, exkl*, före, efter]
  matches: [Resultat inkl. intressebolag]
  not: [Intressebolag]

# The last row of a table by parts.
grand_total:
  words: ['^summa|totalt|total (koncernen|fastigheter|fastighetsbestånd*)$', '^koncernen (totalt|total)$']
  matches: [Totalt koncernen]
  not: [Summa Stockholm]

# The last row of a roll-forward.
closing_row:
  words: [utgående, utgång, eget kapital]
  matches: [Utgående balans]
  not: [Ingående balans]

# Single words in the header of the group’s column.
header_whole:
  words: [koncern, koncernen, totalt, summa]
  matches: [Koncernen]
  not: [Kontor]

# Single words in the header of an outcome beside a target.
header_outcome:
  words: [utfall]
  matches: [Utfall]
  not: [Mål]

# Single words that say nothing in a header.
header_filler:
  words:
    - per
    - den
    - till
    - i
    - och
    - perioden
    - år
    - belopp
    - enl
    - enligt
    - omräknat
    - omräknad
    - reviderad
    - oreviderad
    - rapporterat
    - balansdag
    - tom
    - t
    - o
    - m
    - mån
    - not
    - värde
  matches: [Per den]
  not: [Bostäder]

# The header of the column of notes.
note:
  words: [not|noter|nothänvisning]
  matches: [Not]
  not: [Notering]

# The header of a column of units.
unit_column:
  words: [enhet]
  matches: [Enhet]
  not: [Enhetlig]

# The header of a column of changes.
change_column:
  words: [förändr*, diff*, organisk*]
  matches: ['Förändring, %']
  not: [Utfall]

# The row of that table which holds the measure.
net_asset_value_row:
  words: ['^substansvärde']
  matches: [Substansvärde per aktie]
  not: [Eget kapital]

# The places and kinds of property by which companies divide their portfolios.
segment:
  words:
    - stockholm|storstockholm
    - göteborg
    - malmö
    - uppsala
    - lund
    - helsingborg
    - västerås
    - örebro
    - linköping
    - norrköping
    - jönköping
    - umeå
    - luleå
    - gävle
    - sundsvall
    - östersund
    - karlstad
    - växjö
    - halmstad
    - borås
    - solna
    - köpenhamn
    - helsingfors
    - oslo
    - mälardalen
    - öresund
    - norrland
    - skåne
    - sverige
    - finland
    - danmark
    - norge
    - tyskland
    - polen
    - nederländerna
    - benelux
    - frankrike
    - norr|syd|väst|öst|mitt
    - bostäder|bostadsfastigheter
    - kontor|kontorsfastigheter
    - handel
    - logistik
    - industri
    - hotell
    - samhällsfastigheter
    - lokaler
    - kommersiellt|kommersiella
  matches: [Göteborg]
  not: [Koncernen]

# Words that may stand beside a segment’s name in its heading.
beside_segment:
  words: [och, fastigheter, nyckeltal]
  matches: [Kontor och handel]
  not: [Kontor]

# What shows that a heading is about ordinary shares as well.
ordinary_shares_too:
  words: [stam*, och]
  matches: [Stam- och preferensaktier]
  not: [Preferensaktien]

# The share, as a subject.
the_share:
  words: ['*aktie*', börs*, '*utdelning*', '*kurs|*kursen']
  matches: [Aktien och ägarna]
  not: [Fastigheterna]

# A heading that covers more than the share.
key_figures_and:
  words: [nyckeltal och]
  matches: [Nyckeltal och data per aktie]
  not: [Data per aktie]

# A heading over one kind of loan or swap.
instruments_heading:
  words: ['^(utestående|gröna) *obligation*|*derivat*|*swap*|*certifikat*$']
  matches: [Utestående obligationer]
  not: [Finansiering]

# Green or certified.
green:
  words: [grön|gröna|grönt, '*certifier*', taxonom*]
  matches: [Gröna tillgångar]
  not: [Tillgångar]

# A heading over an effect, an exposure or a part.
effect_heading:
  words:
    - '*effekt|*effekter|*effekten'
    - '*påverkan*'
    - '*exponering*'
    - närstående*
    - '^innehav utan bestämmande'
    - '^minoritet*'
  matches: [Effekt av IFRS 16]
  not: [Resultat]

# A heading over the company’s past.
history_heading:
  words: ['^(*) historia|historik|milstolpar$']
  matches: [Vår historia]
  not: [Historiska nyckeltal]

# A heading over measures that are adjusted.
adjusted_heading:
  words: [klyvning*, proportionell*, '^justerade', '^tillväxt|förändring$']
  matches: [Justerade nyckeltal]
  not: [Nyckeltal]

# EPRA’s tables that count more than the group’s own properties.
epra_portfolio_heading:
  words: [epra belåningsgrad]
  matches: [EPRA belåningsgrad]
  not: [Belåningsgrad]

# A heading over other people’s figures.
market_heading:
  words:
    - '*marknad|*marknaden|*marknader|*marknaderna'
    - marknadsöversikt*
    - marknadskommentar*
    - marknadsläge*
    - marknadsutveckling*
    - omvärld*
  matches: [Hyresmarknaden]
  not: [Marknadsvärde]

# A heading over a list of deals and news.
events_heading:
  words: [händelser]
  matches: [Väsentliga händelser]
  not: [Resultat]

# Ordinary shares.
ordinary_shares:
  words: [stamaktie*]
  matches: [Antal stamaktier]
  not: [Antal aktier]

# The owners of the parent, or of its ordinary shares.
ordinary_owners:
  words: [moder* (stam) (aktie) *ägare, hänförlig* till moder*, stamaktieägar*]
  matches: [Hänförligt till stamaktieägarna]
  not: [Summa eget kapital]

# Legal forms of listed companies, spelt as they are printed.
public_legal_form:
  words: [Oyj, Abp, ASA, A/S, hf.]
  matches: [Oyj]
  not: [AB]

# Other legal forms, spelt as they are printed.
legal_form:
  words: [AB, Aktiebolag, Oy, AS, ApS]
  matches: [AB]
  not: [Bolag]

# What a housing co-operative’s name begins with, spelt as it is printed.
cooperative_form:
  words: [Brf, Bostadsrättsföreningen, HSB Brf, HSB Bostadsrättsförening, Riksbyggen Brf, RB Brf]
  matches: [Brf Eken]
  not: [Eken AB]

# Words that come before a company’s name and are no part of it.
before_a_name:
  words: [om, för, i, styrelsen, moderbolaget, bolaget, delårsrapport, bokslutskommuniké, årsredovisning]
  matches: [Styrelsen]
  not: [Fastighets]

# Words before the name of the company whose report it is.
presents_issuer:
  words: [styrelsen, direktören, delårsrapport*, information som, '*stämman']
  matches: [Styrelsen för]
  not: [Avtal med]

# Words between a name and its registration number.
registration:
  words: ['^org*|reg*']
  matches: [org.nr 556000-0000]
  not: [Stockholm]

# Companies that most reports name, and whose report it seldom is.
service_provider:
  words: [öhrlings, euroclear, nasdaq, '*bank*', revision*, revisor*]
  matches: [Öhrlings]
  not: [Eken Fastigheter]

# The first word of a report’s title.
title_opening:
  words: [delårs*, bokslut*, årsred*, års, kvartals*, halvårs*, 'q#']
  matches: [Eken Delårsrapport]
  not: [Eken]

# Lines of a cover or page header that are no company.
not_a_name:
  words: [innehåll*, vd, förvaltningsberättelse, sida, noter, finansiell*, sammanfattning, '*räkning*', välkommen]
  matches: [Innehållsförteckning]
  not: [Eken]

# The word for a report.
report:
  words: ['*rapport*']
  matches: [Delårsrapport]
  not: [Perioden]

# What a corrected report says on its first page.
correction:
  words: [rättelse, korrigerad, rättad]
  matches: ['Rättelse: delårsrapport']
  not: [Delårsrapport]

# The title of a note.
note_title:
  words: ['^not #']
  matches: [Not 43 Ny uppställning]
  not: [Noter]

# The word that may follow a name directly, before its registration number.
registration_word:
  words: [org, orgnr, organisationsnummer]
  matches: [Org nr]
  not: [Organ]

# What ends a heading with a stop.
continued:
  words: [forts$, m.m$]
  matches: ['Resultaträkning, forts.']
  not: [Resultatet ökade.]

# The last word of a label that goes on in the next line.
unfinished:
  words: [och|av|per|till|för|i|på|från|före|efter|vid|inkl|exkl|inklusive|exklusive$]
  matches: [Resultat från]
  not: [Resultat]

# A line that begins with “per”.
opens_with_per:
  words: ['^per']
  matches: [Per aktie]
  not: [Resultat per aktie]

# A cell that stands where a number could.
in_place_of_number:
  words:
    - '^neg|pos$'
    - '^ej tillämp*$'
    - '^max|min|minst|högst|lägst # (#) (x|ggr|år)$'
    - '^ej|inte över|under # (#) (x|ggr|år)$'
  matches: [Neg., 'Högst 55 %']
  not: [Negativ]

# The title of a page of definitions.
glossary_title:
  words: ['^(*) (*) (*) *definitioner|ordlista']
  matches: [Finansiella definitioner]
  not: [Definitionen ändrades]

# Per share.
per_share:
  words: [per (*) (*) aktie|stamaktie]
  matches: [per utestående stamaktie]
  not: [per kvm]

# A definition that divides by the number of shares.
divided_by_shares:
  words: [med|till|genom (*) (*) (*) (*) antal* (*) (*) (*) aktier|stamaktier]
  matches: [dividerat med antalet aktier]
  not: [Antal aktier]

# Words that any sentence about an associate has.
ownership:
  words: [äger|ägde|ägs, intresse*]
  matches: [Bolaget äger]
  not: [Bolaget hyr]

# Words before an associate’s name. “pct” stands for a percent sign.
introduces_associate:
  words:
    - 'äger|ägde (*) # pct|procent av|i (aktierna|kapitalet) (och) (rösterna) (i)'
    - intressebolaget|intresseföretaget
    - joint venture-bolaget
  matches: [äger 40 procent av aktierna i]
  not: [äger fastigheten]

# Words after an associate’s name.
is_partly_owned:
  words: ['ägs till # pct|procent']
  matches: [ägs till 50 procent]
  not: [ägs av]

# Words whose stop ends no sentence.
abbreviation:
  words: ['^ca|inkl|exkl|resp|t.ex|bl.a|s.k|f.g|fg|dvs|d.v.s|nr|kv|jfr$']
  matches: [inkl.]
  not: [kr.]

# Words that begin a new clause.
conjunction:
  words:
    - och
    - samt
    - men
    - medan
    - vilket
    - varav
    - som motsvarar
    - så att
    - då
    - när
    - med en|ett
    - därav
    - eller
    - vilket *ar|*de|ger|gav
  matches: [Hyran steg medan kostnaden föll]
  not: [Hyran steg]

# The same, last in a text.
ends_in_conjunction:
  words: [och|samt|men|medan|eller (till|på)$]
  matches: [i kvartalet och]
  not: [och i kvartalet]

# Phrases that hold a conjunction and are not cut at it.
set_phrase:
  words:
    - före och efter
    - såväl före som efter
    - '*realiserade och *realiserade'
    - a och b
    - kort och långfristiga
    - lång och kortfristiga
    - hybrid och preferens*
    - mellan * och
    - hyres och service*
    - '*derivat*|*swap* och kreditlöfte*'
    - eget kapital och skulder
    - aktier och röster
    - ny (till|om) och ombyggn*|tillbyggn*
    - till och ombyggn*
    - om och tillbyggn*
    - befintliga fastigheter och projekt
    - projekt|projektfastigheter och mark|byggrätter
  matches: [före och efter utspädning, 'ny-, till- och ombyggnation']
  not: [hyra och kostnad]

# Prepositions.
preposition:
  words:
    - i
    - på
    - för
    - till
    - av
    - om
    - under
    - vid
    - från
    - med
    - inom
    - hos
    - mot
    - över
    - per
    - efter
    - före
    - sedan
    - utan
    - exklusive|exkl
    - inklusive|inkl
    - avseende
    - gällande
    - mellan
    - genom
    - enligt
    - trots
    - ur
  matches: [inom]
  not: [inte]

# Articles and possessives.
determiner:
  words: [den|det|de, en|ett, vår|vårt|våra, dess|deras, sin|sitt|sina, denna|detta|dessa]
  matches: [våra]
  not: [varav]

# Adjectives that leave a subject as it is.
adjective:
  words:
    - hela|samtliga|alla
    - samlade|samlat
    - sammanlagda|sammanlagt
    - totala
    - positiv|positiva|positivt
    - negativ|negativa|negativt
    - god|gott|goda
    - stark|starkt|starka
    - hög|högt|höga
    - låg*re
    - stabil|stabilt|stabila
    - oförändrad|oförändrat
  matches: [hela]
  not: [halva]

# Verbs. One that is missing here is still read; these only make the grammar surer.
verb:
  words:
    - uppgick|uppgår|uppgått
    - var|är|varit
    - blev|blir
    - låg|ligger|legat
    - har|hade
    - öka|ökade|ökar|ökat
    - minska|minskade|minskar|minskat
    - steg|stiger|stigit
    - sjönk|sjunker|sjunkit
    - föll|faller|fallit
    - växte|växer|vuxit
    - nådde|når
    - landade|landar
    - slutade|slutar
    - stannade
    - summerade|summerar
    - förbättrades|försämrades|stärktes|försvagades
    - ger|gav
    - gör|gjorde
    - motsvarar|motsvarade|motsvarande
    - innebär|innebar
    - består|bestod
    - bidrog|bidrar
    - påverkade|påverkar|påverkat|påverkades
    - belastade
    - redovisas|redovisades|redovisar|redovisade
    - utgjorde|utgör
    - ändrades|förändrades
    - backade
    - visar|visade
    - gynnades|tyngdes|belastades|utvecklades
    - investerade|investerades|investerat|investerats
    - förlängdes|förlängts|förkortades|stängde
    - gjorts|gjordes|genomförts|genomfördes
  matches: [uppgick]
  not: [uppgift]

# The endings of verbs that are not listed.
verb_ending:
  words: ['*ade|*ades|*ar|*at|*ats|*te|*des|*ande']
  matches: [klättrade]
  not: [kostnaderna]

# The endings of a noun in its definite form.
definite_noun:
  words: ['*en|*et|*na|*an|*ot']
  matches: [soliditeten]
  not: [belåningsgrad]

# Adverbs that say nothing about the subject.
adverb:
  words:
    - därmed
    - därefter
    - samtidigt
    - också|även
    - fortsatt|fortfarande
    - nu
    - i dag|idag
    - kvar
    - något
    - kraftigt
    - tydligt
    - marginellt
    - tillsammans
    - således
    - alltså
    - däremot
    - dock
    - upp|ned|ner
    - vi
    - att
  matches: [därmed]
  not: [därför]

# Words that belong to a date or a period.
time:
  words:
    - '*kvartal*'
    - '*period|*perioden|*periodens'
    - år|året|årets
    - '*halvår*'
    - helår*
    - räkenskapsår*
    - månad*
    - första|andra|tredje|fjärde|sista
    - tre|sex|nio|tolv
    - slut|slutet|utgång|utgången
    - balansdag*
    - bokslutsdag*
    - årsskiftet
    - hittills
    - januaris|februaris|aprils|majs|junis|julis|augustis|septembers|oktobers|novembers|decembers
  matches: [septembers]
  not: [hyror]

# Words before a number that only round it.
roughly:
  words: [ca|cirka|drygt|knappt|omkring|ungefär|runt|totalt|sammanlagt|hela|nära$, i genomsnitt$]
  matches: [uppgick till cirka]
  not: [cirka hälften]

# The last words before a number that is only near the figure.
bound:
  words: [strax|något|klart|väl under|över$, på|om|var|är upp till$, som mest|högst|lägst$]
  matches: [var strax under, en ränta på upp till]
  not: [under perioden]

# The last word before what something came to.
link_to:
  words:
    - till|var|är|blev$
    - låg|ligger|landade|landar|slutade|slutar|stannade|kvar (*) på$
    - var|blev en|ett förlust|vinst|underskott|överskott på|om$
  matches: [uppgick till]
  not: [ökade med]

# All that stands between a change and what it led to.
only_link_to:
  words: ['^till$']
  matches: [till]
  not: [till följd av]

# The last word before a number that hangs on its noun.
link_of:
  words: [om|på$]
  matches: [en soliditet på]
  not: [uppgick till]

# The last words before what something was earlier.
link_from:
  words: [från|mot$, jämfört|jämföras med$]
  matches: [ökade från]
  not: [ökade till]

# The word that marks a change.
word_by:
  words: [med$]
  matches: [ökade med]
  not: [med en]

# The last words before the size of a change.
link_by:
  words:
    - med$
    - öka|ökade|ökar|ökat|minskade|minskar|minskat|steg|stiger|stigit|sjönk|sjunker|sjunkit|föll|faller|fallit|växte|växer|vuxit|backade|förbättrades|försämrades|stärktes|upp|ned|ner$
    - ökning|minskning|uppgång|nedgång|tillväxt|förbättring|försämring om|på$
  matches: [ökade med, steg]
  not: [ökade till]

# Words that compare.
comparative:
  words: [högre|lägre|bättre|sämre|större|mindre|mer]
  matches: ['5 procent högre']
  not: [hög]

# The same, straight after a number, which is then a difference.
opens_with_comparative:
  words: ['^högre|lägre|bättre|sämre|större|mindre|mer|över']
  matches: [högre än i fjol]
  not: [för kvartalet]

# What begins a comparison after a number.
comparison:
  words: [jämfört, mot, att jämföra, från]
  matches: [jämfört med i fjol]
  not: [för kvartalet]

# A time that a figure is compared with, and is not for.
compared_time:
  words:
    - än|mot|sedan (i|för|under|vid) (samma|motsvarande) (period|kvartal) (föregående|förra|ett) fjol|år|året|årsskiftet|årets|januari|nyår|kvartal|kvartalet (början|ingång|sedan)
    - 'jämfört med (samma|motsvarande) (period|kvartal) (föregående|förra|i) år|året|fjol|kvartal|årsskiftet|#'
    - i linje|nivå|paritet med (samma|motsvarande) (period|kvartal) (föregående|förra|i) år|året|fjol|fjolåret|kvartal|kvartalet|årsskiftet
  matches: [högre än i fjol, i linje med föregående år]
  not: [i fjol var]

# A change whose size is spelt out.
spelled_change:
  words: ['(med) en|ett|två|tre|fyra|fem|sex|sju|åtta|nio|tio|elva|tolv|*ton|tjugo procent|procentenhet*']
  matches: [med två procent]
  not: [två fastigheter]

# What begins the reason for a figure, which does not narrow it.
explanation:
  words:
    - till följd
    - på grund
    - tack vare
    - beroende på
    - drivet|driven|drivna
    - främst
    - sedan
    - eftersom
    - därför att
    - trots
    - efter att
    - efter en|ett
    - som
    - för att
  matches: [till följd av förvärv]
  not: [för bostäder]

# Where a tail ends when the next quantity’s words follow with no break.
tail_end:
  words: [med|om|till]
  matches: [fastigheter med]
  not: [fastigheter]

# What may qualify a number from behind a comma.
qualifying_tail:
  words: ['^exkl*|inkl*|justerat|justerad|rensat|före|räknat|baserat', '^efter utspädning']
  matches: [', exklusive projekt']
  not: [', en ökning']

# An aside between commas that leaves the subject whole.
harmless_aside:
  words:
    - '^mätt|definierad|definierat|beräknad|beräknat som'
    - inräknad|inräknade|inräknat$
    - '^efter avdrag för hybrid*|ränta|preferens*|utdelning*'
    - '^efter (ränta|utdelning) (på|till) hybrid*|preferens*'
    - '^inklusive|inkl *derivat*|*swap*|hybrid*'
    - '^som'
    - '^med avdrag för (ränta|utdelning) (på|till) hybrid*|preferens*'
    - '^inklusive|inkl (kostnad*|effekt*) (för|av) (outnyttjade) *derivat*|*swap*|kreditlöfte*|kreditavtal*'
    - '^med hänsyn|beaktande (tagen) till|av (outnyttjade) *derivat*|*swap*|kreditlöfte*'
    - '^det vill säga'
    - '^dvs'
  matches: [mätt som skuld genom värde, med beaktande av räntederivat]
  not: [exklusive projekt]

# A pronoun that may stand for the properties.
they:
  words: ['^(tillsammans) (är|har) de är|har|värderas|värderades|omfattar', '^dessa']
  matches: [De värderas till]
  not: [De räntebärande skulderna]

# The group’s properties, with nothing said about them.
the_properties:
  words: [fastigheterna, förvaltningsfastigheterna, fastighetsbeståndet|beståndet, fastighetsportföljen]
  matches: [Fastigheterna]
  not: [Fastigheten]

# “Number of”, as the metrics’ labels have it.
number_of:
  words: [antal]
  matches: [Antal aktier]
  not: [Andel]

# A count of people that does not say “number of”.
headcount:
  words: [medelantal, medelantalet, årsanställda]
  matches: [Medelantal anställda]
  not: [Personalkostnader]

# The cash itself, among the flows of a cash flow statement.
cash_held:
  words: [likvida medel, kassa och bank]
  matches: [Likvida medel vid periodens slut]
  not: [Periodens kassaflöde]

# Shares, straight after their number.
counted_shares:
  words: ['^(utestående) aktier|stamaktier', '^antal|antalet aktier']
  matches: [stamaktier]
  not: [preferensaktier]

# Properties, straight after their number.
counted_properties:
  words: ['^(helägda) fastigheter|förvaltningsfastigheter']
  matches: [fastigheter]
  not: [lägenheter]

# The group, as the owner of what follows.
we_own:
  words: [äger|ägde|förvaltar, samtliga$, koncernens|bolagets|våra$]
  matches: [Bolaget äger]
  not: [Bolaget säljer]

# The share capital, as what the shares make up.
share_capital:
  words: [aktiekapital* … fördela*|består|bestod|utgörs, '^fördela* på$']
  matches: [Aktiekapitalet är fördelat på]
  not: [Aktiekapitalet ökade]

# The company, as having shares.
company_has:
  words:
    - 'bolaget har|hade (per) (den) (#) (#) (#) (*) (#)$'
    - har|hade bolaget$
    - fanns|finns (det)$
    - koncernen har|hade$
  matches: [Bolaget har]
  not: [Ägaren har]

# Outstanding.
outstanding:
  words: [utestående]
  matches: [utestående aktier]
  not: [nya aktier]

# What shows that counted shares were dealt in.
opens_with_participle:
  words: ['^*ts|*des|sålda|förvärvade']
  matches: [återköpts]
  not: [med en aktie]

# A text that begins with a preposition.
opens_with_preposition:
  words: ['^i|på|för|till|av|om|under|vid|från|med|inom|efter|före|sedan|per|trots|enligt|mellan']
  matches: [I kvartalet]
  not: [Hyran]

# A text that begins with an article.
opens_with_article:
  words: ['^en|ett|den|det|de']
  matches: [en soliditet]
  not: [soliditet]

# Words that restate an amount.
equals:
  words:
    - motsvarande
    - '(det) motsvarar|motsvarade'
    - eller
    - det vill säga|dvs
    - innebär (en) (ökning|minskning)
    - ger|gav|gör
  matches: [vilket motsvarar]
  not: [uppgick]

# Words that turn a sentence to a part of the amount before.
of_which_in_text:
  words: [varav|därav, av detta|dessa|beloppet]
  matches: [varav 12 mkr]
  not: [uppgick till]

# Before or after dilution.
dilution:
  words: ['(såväl|både) före|efter (och|som) (efter) (full) utspädning*']
  matches: [före och efter utspädning]
  not: [före skatt]

# In value.
in_value:
  words: [i värde]
  matches: [steg i värde]
  not: [värdet steg]

# Verbs by which a change in value is itself the amount.
contributes:
  words:
    - bidrog|bidrar|bidragit
    - påverkade|påverkar|påverkat|påverkades
    - belastade|belastar|belastat
    - tillförde
    - ingår|ingick
    - var|blev|innebar en ökning|minskning|uppgång|nedgång
    - höjde|sänkte|lyfte|tyngde resultatet
  matches: [påverkade resultatet med]
  not: [ökade med]

# A name that covers both outcomes.
profit_or_loss:
  words: [vinst förlust, förlust vinst, vinst eller förlust]
  matches: [Vinst/förlust]
  not: [Förlust]

# Words that make an amount negative.
negative:
  words: ['*förlust*', negativ*, minus, underskott*]
  matches: [en förlust på]
  not: [en vinst på]

# The same, after the amount.
negative_tail:
  words: ['^i förlust', '^back$']
  matches: [i förlust]
  not: [i vinst]

# Words that make a change in value negative.
downward:
  words:
    - minskning|nedgång|nedskrivning*|värdeminskning*
    - belasta*
    - sänkte|tyngde
    - sjönk|föll|minskade|tappade i värde
    - skrevs ned|ner
  matches: [belastade resultatet]
  not: [bidrog]

# Opening words that make a figure an adjusted one.
narrowing_opener:
  words:
    - '^exkl*'
    - '^justerat|justerad|rensat|rensad'
    - '^bortsett'
    - '^utan'
    - '^före engångs*|jämförelse*|poster|valuta*'
    - '^räknat'
    - '^inklusive'
    - '^om'
    - '^med hänsyn'
    - '^borträknat'
  matches: [Exklusive projekt]
  not: [Trots projekt]

# Opening words that may name a place or a segment.
place_opener:
  words: ['^i|inom|för|hos|bland']
  matches: [I Göteborg]
  not: [Trots allt]

# Words after a number that may tie it to a part.
narrowing_tail:
  words: ['^för|i|av|inom|på|hos|avseende|efter|före|från']
  matches: [för bostäder]
  not: [och steg]

# The word that pairs two numbers with two subjects.
respectively:
  words: [respektive|resp]
  matches: ['4,2 respektive 2,9']
  not: [och]

# The ending that two compounds share.
shared_ending:
  words: ['*bindning*']
  matches: [räntebindningen]
  not: [räntan]

# That ending alone.
shared_ending_alone:
  words: ['^bindning*']
  matches: [bindningen]
  not: [räntebindningen]

# Words that tie a sentence to the whole group.
whole:
  words: [total*, sammanlag*, samlade, koncern*, fastigheternas, vid (*) utgång*|slut*, per den]
  matches: [Koncernens yta]
  not: [Ytan]

# The properties as a whole.
portfolio:
  words: ['*bestånd*', '*portfölj*', fastighetsinnehav*, äger|ägde, våra fastigheter]
  matches: [Fastighetsbeståndet]
  not: [Fastigheten]

# The same, where a deal’s own portfolio cannot be meant.
whole_portfolio:
  words: ['*bestånd*', fastighetsportföljen, fastighetsinnehav*]
  matches: [Beståndet]
  not: [Portföljen]

# The closing day.
at_the_close:
  words: [vid (*) utgång*|slut*, balansdag*, '30|31 *']
  matches: [Vid periodens slut]
  not: [Under perioden]

# A closing day, which names no span of months.
at_the_end:
  words: ['vid|per|i (*) utgång*|slut* (av) (perioden|kvartalet|året|#)']
  matches: [vid kvartalets slut]
  not: [under kvartalet]

# The financial year so far.
the_year:
  words: [året|årets|helåret|helårets|räkenskapsåret|delårsperioden]
  matches: [under året]
  not: [kvartalet]

# The same, said so that nothing else can be meant.
year_so_far:
  words: [hittills i år, sedan årets början, ackumulerat]
  matches: [hittills i år]
  not: [i år]

# The period, which the heading or the report names.
the_period:
  words: [perioden|periodens|rapportperioden]
  matches: [under perioden]
  not: [kvartalet]

# The name of net profit, which dates nothing.
result_for_the_period:
  words: [periodens resultat]
  matches: [Periodens resultat]
  not: [Periodens hyror]

# An earlier time.
earlier:
  words: [föregående, förra, tidigare, fjol*, ingång*, början]
  matches: [föregående år]
  not: [i år]

# The last year-end, which in a year-end report is its own.
turn_of_the_year:
  words: [årsskiftet]
  matches: [vid årsskiftet]
  not: [vid halvåret]

# Words of goals and limits.
target_words:
  words:
    - mål|målet|målen
    - '*målet'
    - målsättning*
    - ska|skall
    - minst|högst|lägst
    - understig*|överstig*
    - '*begränsning*'
    - '*gräns|*gränsen'
    - '*policy*'
    - tak|taket
    - golv|golvet
    - ambition*
    - kovenant*
    - lånevillkor*
    - får inte
    - bör
  matches: [Målet är, Riskbegränsningen höjdes]
  not: [Soliditeten var]

# Words of what has not happened.
forecast_words:
  words:
    - '*intjäningsförmåga*'
    - '*prognos*'
    - förvänta*
    - beräknas
    - bedöms
    - väntas
    - räknar med
    - skulle
    - kommer att
    - pro forma|proforma*
    - '^om'
    - hade varit|blivit
    - '^vid en|ett *höjning|*ökning|*sänkning|*minskning|*förändring|*nedgång|*uppgång|*fall'
  matches: [Resultatet väntas bli]
  not: [Resultatet blev]

# Words of a deal, a project or one property.
part_words:
  words:
    - '*förvärv*'
    - avyttr*
    - såld*|sålt*
    - köpte*|köpts|köptes
    - frånträ*|tillträ*
    - projektet|projekten|projektportföljen
    - fastigheten|fastighetens
    - hyresavtalet|avtalet|affären|byggnaden|lokalerna|inflyttning
    - jämförbar*
    - identisk*
  matches: [Fastigheten förvärvades]
  not: [Fastigheterna]

# What came after the closing day.
after_the_period:
  words:
    - efter periodens|kvartalets|årets|rapportperiodens|räkenskapsårets utgång|slut
    - efter balansdagen|perioden|kvartalet|rapportperioden|räkenskapsåret
  matches: [Efter periodens utgång]
  not: [Vid periodens utgång]

# Phrases with such words that are about the whole.
not_a_part:
  words: [projekten|projekt inräknade, inklusive projekt*]
  matches: [med projekten inräknade]
  not: [i projekten]

# A figure that takes associates in.
with_associates:
  words: [inkl* (resultat) (från) intresse*]
  matches: [inklusive intressebolag]
  not: [i intressebolag]

# A statement that nothing was sold.
no_sales:
  words:
    - inga|ingen fastighet* (har) såld*|sålt*|avyttra*
    - inga (fastighets) *försäljningar|avyttringar
    - inte|ej sålt|avyttrat (några|någon)
  matches: [Inga fastigheter såldes]
  not: [Två fastigheter såldes]

# A purchase or a sale.
deal:
  words:
    - '*förvärv*'
    - avyttr*
    - köp|köpt|köpte|köptes|köpts|köper|köpet
    - såld*|sålt*|sålde*|säljer|säljare*
    - försäljning* av
    - frånträ*|tillträ*
    - tog över
  matches: [Bolaget köpte]
  not: [Bolaget äger]

# A purchase or a sale, named after the figure in its sentence.
dealt:
  words: [förvärvades|förvärvats|avyttrades|avyttrats|såldes|sålts|köptes|köpts|tillträddes|frånträddes|färdigställdes]
  matches: [förvärvades i mars]
  not: [efter förvärv]

# Leases that have just been signed.
new_leases:
  words: [ny|nya|nytt *avtal*|*kontrakt*, tecknat|tecknade|tecknades|tecknats|teckna, omförhandl*]
  matches: [Nya hyresavtal]
  not: [Hyresavtalen]

# The largest tenants.
largest_tenants:
  words: [största hyresgäst*|kund*|hyresavtal*|kontrakt*]
  matches: [De största hyresgästerna]
  not: [Hyresgästerna]

# Remaining.
remaining:
  words: [återstående]
  matches: [återstående löptid]
  not: [löptid]

# Loans that have just been raised.
new_loans:
  words: [refinansier*, emitter*, ny|nya|nytt *lån*|*kredit*, upptog*, upptagit*]
  matches: [Ett nytt banklån]
  not: [Lånen]

# Words that lead back to all the loans.
all_loans:
  words: ['*bindning*', '*portfölj*']
  matches: [Kapitalbindningen]
  not: [Löptiden]

# A dividend or a share price.
dividend_or_price:
  words: ['*utdelning*', '*kurs|*kursen']
  matches: [Utdelningen]
  not: [Hyran]

# Investing.
investing:
  words: [invester*]
  matches: [Bolaget investerade]
  not: [Bolaget hyrde ut]

# The company, speaking of itself.
itself:
  words: ['^vår', var|är|uppgick|och|medan|i|för vår, vårt|våra, bolagets, koncern*]
  matches: [Vår uthyrningsgrad]
  not: [Marknadens, I Malmö var vakansen hög]

# An event that changes the number of shares.
share_issue:
  words: ['*emission*', teckn*, ökar|ökade|ökat|öka, konverter*, split*]
  matches: [Genom emissionen]
  not: [Antalet aktier var]

# An amount for a year, which is no outcome.
yearly:
  words: [årlig*, årsbasis|årstakt|helårsbasis, per år, om året, kontrakterad*]
  matches: [årliga hyresintäkter]
  not: [årets hyresintäkter]

# A class of shares that is issued only to be held by the company.
treasury_class:
  words: [c-akti*, serie c]
  matches: [C-aktier]
  not: [B-aktier]

# Ordinary shares that the company holds.
ordinary_treasury:
  words: [egna|återköpta b|stamaktier]
  matches: [egna B-aktier]
  not: [egna C-aktier]

# What begins the noun that a number hangs on.
opens_noun:
  words: [en|ett, inklusive]
  matches: [en soliditet på]
  not: [soliditeten]

# A tail that says what something is a share of.
opens_with_of:
  words: ['^av']
  matches: [av hyran]
  not: [i ränta]

# Words that give a part its share.
accounts_for:
  words: [står|stod|svarar|svarade för, avser|avsåg, hänförs|hänförligt till, utgör|utgjorde]
  matches: [svarade för]
  not: [steg]

# A verb by which its subject has a figure of its own.
has_own:
  words: [har|hade$]
  matches: [Kontoren har]
  not: [Det ger]

# A tail that begins so.
opens_with_after:
  words: ['^efter']
  matches: [efter rabatter om]
  not: [före]

# Words after a count of shares that make it one class.
one_share_class:
  words: ['^(av|i) serie a|b|c|d']
  matches: [av serie B]
  not: [à 1 kr]

# Before or after tax, which is a part of a result’s name.
net_of_tax:
  words: [före|efter skatt]
  matches: [Efter skatt var resultatet]
  not: [Efter räntor]

# A title of a statement, however long.
opens_statement:
  words: ['^(koncernens) resultaträkning|balansräkning|kassaflödesanalys', '^(koncernens) rapport över']
  matches: [Rapport över finansiell ställning]
  not: [Enligt resultaträkningen]

# Current earnings capacity.
earnings_capacity:
  words: ['(aktuell) *intjäningsförmåga*|intjäningskapacitet*', aktuell intjäning]
  matches: [Aktuell intjäningsförmåga]
  not: [Prognos]

# Rows of a balance sheet that hold cash.
cash_rows:
  words: [kassa, klientmedel, likvida medel]
  matches: [Klientmedel i bank]
  not: [Kundfordringar]

# A row for properties that were bought.
acquisitions:
  words: ['*förvärv*', köp]
  matches: [Förvärv av fastigheter]
  not: [Investeringar]

# Words that keep acquisitions out of investments.
existing:
  words: [befintlig*, egna, '*byggnad*', '*byggnation*', projekt*, fastighetsbestånd*, fastighetsinnehav*]
  matches: [befintliga fastigheter]
  not: [fastigheter]

# A price, which is per share without saying so.
price_of_share:
  words: [börskurs*, aktiekurs*, stängningskurs*, slutkurs*, betalkurs*]
  matches: [Börskurs]
  not: [Börsvärde]

# Words for going down.
fell:
  words: [minska*, sjönk|sjunker|sjunkit, föll|faller|fallit, backade, lägre, nedgång, minskning*]
  matches: [minskade med]
  not: [ökade med]

# The properties that were owned throughout.
like_for_like:
  words: [jämförbar*, identisk*]
  matches: [i jämförbart bestånd]
  not: [i beståndet]

# The rows for interest.
financial_costs:
  words: [finansnetto, räntenetto, räntekostnader, finansiella kostnader]
  matches: [Finansiella kostnader]
  not: [Fastighetskostnader]

# Income from property management, by its usual name.
management_result:
  words: [förvaltningsresultat*]
  matches: [Förvaltningsresultat]
  not: [Driftnetto]

# The first day of the financial year.
start_of_year:
  words: [årets ingång|början]
  matches: [Vid årets ingång]
  not: [Vid periodens ingång]

# A definition that takes cash off the debt.
defined_net:
  words: [nettoskuld*, netto, minus|minskat|avdrag … likvida|kassa]
  matches: [Nettoskuld genom fastighetsvärde]
  not: [Lån genom fastighetsvärde]

# A definition that is set against all assets.
defined_on_assets:
  words: [balansomslutning*, totala|summa tillgångar]
  matches: [i procent av balansomslutningen]
  not: [i procent av fastighetsvärdet]

# A definition that counts area, not rent.
defined_on_area:
  words: [yta|ytan|area|arean]
  matches: [Uthyrd yta genom total yta]
  not: [Hyra genom hyresvärde]

# A definition that brings in associates or hybrid capital.
defined_with_others:
  words: [hybrid*|intressebolag*|intresseföretag*|preferens*]
  matches: [inklusive hybridobligationer]
  not: [inklusive lån]

# What ends the part of a note that gives the unit of the amounts.
unit_exception:
  words: [förutom, utom, om (inte|inget|ej) annat, där (inte|inget|ej) annat, med undantag]
  matches: ['Tkr, utom per aktie']
  not: [Belopp i tkr]

# All that may stand beside a scale that names no currency.
before_a_scale:
  words: ['(alla|samtliga) belopp|beloppen|värden', '(anges|redovisas) i']
  matches: [Belopp i]
  not: [Antal]

# A report's own word that its dollars are those of the United States.
us_dollars:
  words: [i amerikanska|us dollar]
  matches: [presenteras i amerikanska dollar]
  not: [i kanadensiska dollar]

# A report's own word that its kroner are Norwegian.
norwegian_kroner:
  words: [norska kronor]
  matches: [i norska kronor]
  not: [i kronor]

# A report's own word that its kroner are Danish.
danish_kroner:
  words: [danska kronor]
  matches: [i danska kronor]
  not: [i kronor]

# A report's own word that its kronor are Swedish.
swedish_kronor:
  words: [svenska kronor]
  matches: [i svenska kronor]
  not: [i kronor]

# In a definition: rent.
of_rent:
  words: ['*hyra|*hyran|*hyror*', hyresvärde*|*intäkt*|*kontraktsvärde*|*vakansvärde*, ekonomisk*]
  matches: [Hyresintäkter genom hyresvärde]
  not: [Uthyrd yta genom total yta]

# In a definition: what the properties earn.
of_operating_surplus:
  words: [drift*, '*hyresintäkt*', '*fastighet*']
  matches: [Driftnetto genom värde]
  not: [Utdelning genom börskurs]

# In a definition: what a company owns.
of_assets:
  words: ['*tillgångar*', '*fastighet*', balansomslutning*, totalt|totala kapital*, eget kapital och skulder]
  matches: [Lån genom fastigheternas värde]
  not: [Lån genom eget kapital]

# In a definition: a measure of earnings.
of_earnings:
  words: ['*resultat*', drift*]
  matches: [Skuld genom driftnetto]
  not: [Skuld genom eget kapital]

# In a definition: what is added back to equity.
of_reversals:
  words: ['*skatt*', '*derivat*', återlägg*|återlagd*|återför*|juster*|tillägg*, verklig*|övervärde*|marknadsvärde*]
  matches: [Eget kapital med återläggning av derivat]
  not: [Eget kapital genom antal aktier]

# What makes two figures the ends of a range.
range:
  words: [varier*, '*intervall*', spann*, mellan]
  matches: [varierade mellan]
  not: [ökade från]

# All that stands between the ends of a range.
joins_range:
  words: ['^till$', '^och$']
  matches: [till]
  not: [och räntan var]

# What opens a range whose ends are joined by "and".
between:
  words: [mellan$]
  matches: [låg mellan]
  not: [mellan åren]

# Shares that a company may have, not those that it has.
authorised_capital:
  words: [bolagsordning*, bemyndig*, lägst|högst, auktoriser*]
  matches: [Enligt bolagsordningen]
  not: [Aktiekapitalet]

# A report's own word that its dollars are Canadian.
canadian_dollars:
  words: [i kanadensiska dollar]
  matches: [presenteras i kanadensiska dollar]
  not: [i amerikanska dollar]

# A sentence in which a report says what its amounts are in.
states_currency:
  words:
    - presenteras|redovisas|anges|upprättas|upprättad|upprättade i
    - rapporteringsvaluta*|redovisningsvaluta*|presentationsvaluta*
    - alla|samtliga belopp
  matches: [Rapporten presenteras i]
  not: [Lånet löper i]

# What opens a clause with a subject of its own.
opens_main_clause:
  words: [och|men|medan den|det|de|vår|vårt|*en|*et]
  matches: [och räntebindningen]
  not: [lån och skulder]

# A verb that tells what a figure came to.
past_outcome:
  words: [uppgick|var|blev]
  matches: [uppgick till]
  not: [ska uppgå till]

# What joins the two subjects of one verb.
pair_joiner:
  words: [och|respektive]
  matches: [ränta och löptid]
  not: [ränta eller löptid]

# All that leads from a range to its average.
only_average:
  words:
    - '^(med|och|vilket) (ger) (ett|det) (vägt|vägda|viktat|viktade) genomsnitt|genomsnittet|snitt|snittet|medelvärde (om|på|var|uppgick) (till)$'
    - '^(och) (uppgick|var) i genomsnitt|snitt (till)$'
  matches: [med ett genomsnitt om]
  not: [med en snitthyra om]

# What may place a figure in a part of the group.
within:
  words: [i|inom|för|exklusive]
  matches: [ökade i Malmö]
  not: [gynnades av vädret]

# A number of properties of any kind.
count_of_properties:
  words: ['# (*) *fastigheter|hotell']
  matches: [12 kontorsfastigheter]
  not: [fastigheterna]

# After a number: properties of the one kind that a company may own.
counted_of_a_kind:
  words:
    - '^kommersiella fastigheter'
    - '^logistikfastigheter|bostadsfastigheter|hyresfastigheter|kontorsfastigheter|handelsfastigheter|hotellfastigheter|samhällsfastigheter|industrifastigheter'
  matches: [samhällsfastigheter]
  not: [nya fastigheter]

# What describes counted properties without picking some of them out.
valued_or_located:
  words: ['^värderade till']
  matches: [värderade till]
  not: [värderades externt]

# The verb of investing.
invested:
  words: [investerade|investerades|investerat|investerats]
  matches: [investerades]
  not: [investeringar]

# The noun of investing.
investments:
  words: [investeringar]
  matches: [Investeringar i fastigheter]
  not: [Förvärv]

# The row that a bridge from equity leads to.
reinstatement_value:
  words: [substansvärde*]
  matches: [Långsiktigt substansvärde]
  not: [Uppskjuten skatt]

# The properties that were owned in both periods.
comparable_portfolio:
  words: [jämförbar*|identisk* bestånd*|fastigheter|innehav|portfölj*]
  matches: [Jämförbart bestånd]
  not: [Jämförelsetal]

# A label that says rent or income, and at most its unit in millions.
only_rent:
  words: ['^(summa|totala) hyresintäkter|intäkter (i) (mkr|mnkr|tkr)$']
  matches: [Intäkter]
  not: ['Intäkter, kr/kvm']

# What follows the name of a company that says what it is.
is_a_company:
  words: [är ett|en (*) (*) (*) *bolag|*företag|*koncern|fastighetsägare|fastighetsutvecklare, äger (och) förvaltar|utvecklar]
  matches: [är ett börsnoterat fastighetsbolag]
  not: [är en hyresgäst]

# Words by which a company speaks of itself without its name.
not_its_name:
  words: [vi|bolaget|koncernen|företaget|moderbolaget|det|detta]
  matches: [Bolaget]
  not: [Eken]

# A share, and the verb that leads to its closing price.
share_closed:
  words: [aktien|aktie stängde]
  matches: [Aktien stängde på]
  not: [Affären stängde]

# The name of that price.
closing_price:
  words: [stängningskurs]
  matches: [Stängningskurs]
  not: [Kurs]

# A heading over a result, not over income.
result_heading:
  words: [drift*, '*resultat*']
  matches: [Driftnettots utveckling]
  not: [Intäkternas utveckling]

# The last row of a table whose ratios are averaged.
total_or_average:
  words: ['^summa|totalt|total (och) (vägt|viktat) genomsnitt|snitt|medel$', '^(vägt|viktat) genomsnitt|snitt (totalt|summa)$', '^totalt|total|summa låneportfölj*|lån|beståndet|portföljen$']
  matches: [Summa/genomsnitt]
  not: [Genomsnitt kontor]

# Words that name a term without saying of what.
only_a_term:
  words: [löptid|löptiden|snittlöptid|snittlöptiden|bindningstid|bindningstiden|förfallotid|förfallotiden|duration|durationen, genomsnittlig|genomsnittliga|snitt|återstående|kvarvarande|vägd|vägda|viktad|viktade]
  matches: [Återstående löptid]
  not: [Belopp]

# The title of a table of when interest rates are reset. The first is a label of the metric.
interest_ladder:
  words: [räntebindning, räntebindning*, ränteförfall*]
  matches: [Ränteförfallostruktur]
  not: [Låneförfall]

# The title of a table of when loans fall due. The first is a label of the metric.
loan_ladder:
  words: [kapitalbindning, kapitalbindning*, låneförfall*|kapitalförfall*|kreditförfall*|skuldförfall*]
  matches: [Låneförfall]
  not: [Ränteförfall]

# A title that joins the two.
both_ladders:
  words: [ränte|låne|kapital|kredit och|&]
  matches: [Ränte- och låneförfall]
  not: [Låneförfall]

# The name of the leases’ term.
lease_term:
  words: [kontraktstid]
  matches: [Kontraktstid]
  not: [Löptid]

# A sentence whose subject is all of the debt.
opens_with_all_loans:
  words: ['^(koncernens|bolagets|de|den) (totala) räntebärande skuld*', '^(koncernens|bolagets|den) (totala) låneportfölj*|skuldportfölj*|låneskuld*|upplåning*']
  matches: [De räntebärande skulderna]
  not: [Obligationerna]

# A sentence whose subject is all of the leases.
opens_with_all_leases:
  words: ['^(koncernens|bolagets) kontraktsportfölj*|kontraktsstock*|hyreskontraktsportfölj*|avtalsportfölj*', '^(det) (totala) antalet hyresavtal|hyreskontrakt']
  matches: [Kontraktsportföljen bestod av]
  not: [Hyresavtalet löper]

# Words by which such a sentence turns to some of them.
turns_to_some:
  words: [varav|därav, '*obligation*|*certifikat*|*derivat*|*swap*|*banklån*', outnyttja*, ny|nya|nytt|största|offentlig*]
  matches: [varav obligationer]
  not: [uppgick till]

# An average.
average:
  words: [genomsnitt*]
  matches: [Genomsnittlig]
  not: [Total]

# A heading over the valuation of the properties. The first is the word that the metrics’ labels have.
valuation_heading:
  words: [värdering, '*värdering*']
  matches: [Fastighetsvärdering]
  not: [Värdeförändringar]

# All that stands between a figure and its change.
only_a_change:
  words: ['^(vilket) (är|motsvarar|motsvarande|innebär) en ökning|minskning|tillväxt|förbättring med|om|på$', '^upp|ned|ner$']
  matches: [', en ökning med']
  not: [Hyran ökade med]

# The word for derivatives, as the metrics’ labels have it.
derivative:
  words: [derivat]
  matches: [Derivat]
  not: [Lån]

# What a bridge to net asset value may call them.
financial_instruments:
  words: [finansiella instrument]
  matches: [Verkligt värde finansiella instrument]
  not: [Finansiella poster]

# The title of a table of changes.
growth:
  words: ['*tillväxt*|*förändring*']
  matches: [Hyrestillväxt]
  not: [Hyresintäkter]

# All that the header of a column of counts says.
count_column:
  words: [antal|st]
  matches: [Antal]
  not: [Värde]

# The name of the properties’ value.
property_value:
  words: [fastighetsvärde]
  matches: [Fastighetsvärde]
  not: [Värde]

# Shares that have been issued, whoever holds them.
registered:
  words: [registrerade|emitterade]
  matches: [Registrerade aktier]
  not: [Utestående aktier]

# Names of segments that are also headings over the whole group’s properties.
whole_business:
  words: [förvaltning|fastighetsförvaltning|förvaltningsfastigheter|fastigheter|förvaltningsbestånd*|förvaltningsportfölj*]
  matches: [Förvaltningsfastigheter]
  not: [Egen drift]

# All that leads from an area or a value to the number of properties.
spread_over:
  words: ['^fördelat|fördelad|fördelade på$']
  matches: [', fördelat på']
  not: [varav]

# A change that has been told of before.
the_change:
  words: [ökningen|minskningen|tillväxten|förändringen]
  matches: [var ökningen]
  not: [ökade]

# The verb of going down.
fell_by:
  words: [minskade]
  matches: [minskade]
  not: [ökade]

# After a difference: it is downward.
opens_with_lower:
  words: ['^lägre|sämre|mindre']
  matches: [lägre än i fjol]
  not: [högre än i fjol]

# Words that make a figure a share of that change.
share_of_change:
  words: [av ökningen|minskningen|tillväxten|förändringen]
  matches: [Av ökningen]
  not: [var ökningen]

# A row for what is invested in new buildings.
new_builds:
  words: [nyproduktion|nybyggnation*|nybyggnad*, '^ny', investeringar … projekt]
  matches: [Investeringar i nyproduktion]
  not: [Investeringar i ombyggnad]

# The head of a table of leases.
of_leases:
  words: ['*kontrakt*|hyresavtal*|hyresvärde*|årshyra']
  matches: [Kontraktsstruktur]
  not: [Förfallostruktur]

# The header of a column of average interest rates.
average_rate:
  words: [snittränta|genomsnittsränta|medelränta, genomsnittlig ränta]
  matches: ['Snittränta, %']
  not: ['Andel, %']

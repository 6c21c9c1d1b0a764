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
total_assets:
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
  words: [alternativ*, avstämning*, beräkning*, härledning*]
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
  words: [preferensakti*, serie d, d-akti*, stamaktie|stamaktier d]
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
  matches: [Per den]
  not: [Bostäder]

# The header of the column of notes.
note:
  words: [not|noter|nothänvisning]
  matches: [Not]
  not: [Notering]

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

# Why a number that the reader found is doubted or set aside. docs/metrics.md describes the fields.

# Its label
no_doubt:
  en: nothing speaks against it
  sv: inget talar emot den
label_ambiguous:
  en: the label may or may not mean this metric
  sv: det är oklart om rubriken avser detta nyckeltal
  about: label
label_has_unknown_word:
  en: the label is qualified by "{word}"
  sv: rubriken inskränks av "{word}"
  urgency_outside_tables: none
  about: label
label_has_unknown_words:
  en: the label is qualified by "{word} {more}"
  sv: rubriken inskränks av "{word} {more}"
  urgency: none
  about: label
label_of_look_alike:
  en: '"{words}" makes it another measure'
  sv: '"{words}" gör den till ett annat mått'
  urgency: none
  about: label
heading_of_look_alike:
  en: its heading makes it another measure
  sv: överskriften gör den till ett annat mått
  urgency: none
  about: label
defined_otherwise:
  en: the definitions on page {page} make it another measure
  sv: definitionerna på sidan {page} gör den till ett annat mått
plainer_measure_printed:
  en: the report prints a plainer measure
  sv: rapporten har ett renare mått
  about: label

# Whose it is
scope_parent:
  en: it is the parent company's
  sv: den är moderbolagets
  urgency: none
  about: column
scope_forecast:
  en: it is a forecast or earnings capacity
  sv: den är en prognos eller intjäningsförmåga
  urgency: none
of_appended_company:
  en: it is in another company's statements, which are appended to the report
  sv: den står i ett annat bolags räkningar, som är bilagda rapporten
  urgency: none
scope_associate:
  en: it is another company's
  sv: den är ett annat bolags
  urgency: none
scope_segment:
  en: it is a segment's
  sv: den är ett segments
  urgency: none
scope_target:
  en: it is a target
  sv: den är ett mål
  urgency: none
scope_definitions:
  en: it stands among definitions
  sv: den står bland definitioner
scope_part:
  en: it concerns a deal, a project or another part of the group
  sv: den gäller en affär, ett projekt eller en annan del av koncernen
scope_recast:
  en: it is from a partial or adjusted version of the statements
  sv: den kommer från en partiell eller justerad uppställning
not_property_company:
  en: this is not a property company
  sv: det här är inget fastighetsbolag
  urgency: none
parent_shareholders_part:
  en: it is only the parent shareholders' part
  sv: den är bara moderbolagets aktieägares del
  urgency: none
maybe_ordinary_shareholders_part:
  en: it may be only the ordinary shareholders' part
  sv: den kan vara enbart stamaktieägarnas del
one_of_two_parts:
  en: it is one of two parts that the report prints separately
  sv: den är en av två delar som rapporten anger var för sig
one_of_several_share_classes:
  en: it may be one share class of several
  sv: den kan avse ett av flera aktieslag
maybe_one_share_class:
  en: it may be only one class of shares
  sv: det kan vara bara ett aktieslag
other_share_class:
  en: it is for another share class
  sv: den avser ett annat aktieslag
  urgency: none
may_include_other_shares:
  en: it may include class D or preference shares
  sv: den kan innehålla D-aktier eller preferensaktier
may_include_treasury_shares:
  en: it may include treasury shares
  sv: den kan innehålla återköpta aktier
may_leave_out_associates:
  en: it may leave out the share of associates
  sv: den kan sakna andelen av intressebolagen
may_include_acquisitions:
  en: it may include acquisitions
  sv: den kan innehålla förvärv
beside_figure_of_others:
  en: "{metric} in the same place is not the group's"
  sv: '{metric} på samma ställe är inte koncernens'
equals_a_member:
  en: it stands with figures that page {page} gives to "{header}"
  sv: den står bland tal som sidan {page} anger för "{header}"
  urgency: none
section_of_others:
  en: other figures under "{heading}" are not the group's
  sv: andra tal under "{heading}" är inte koncernens
under_segment_heading:
  en: it stands under "{heading}", which may be a segment
  sv: den står under "{heading}", som kan vara ett segment
under_heading_about:
  en: under "{heading}" it may be about {subject}
  sv: under "{heading}" kan den gälla {subject}

# What a heading may be about
about_other_share_class:
  en: another share class
  sv: ett annat aktieslag
about_the_share:
  en: the share
  sv: aktien
about_some_loans:
  en: some of the loans or swaps
  sv: vissa av lånen eller swapparna
about_green_part:
  en: the green or certified part
  sv: den gröna eller certifierade delen
about_an_effect:
  en: an effect, an exposure or a part
  sv: en effekt, en exponering eller en del
about_the_past:
  en: the past
  sv: förfluten tid
about_adjusted_measure:
  en: an adjusted measure
  sv: ett justerat mått
about_epra_portfolio:
  en: EPRA's wider portfolio
  sv: EPRA:s vidare bestånd

# Its value and period
out_of_range:
  en: it is outside the plausible range
  sv: den ligger utanför det rimliga intervallet
  urgency: high
  urgency_outside_tables: none
  problem: implausible
maybe_other_unit:
  en: it names no unit, and may be in another
  sv: den saknar enhet och kan vara i en annan
  urgency_outside_tables: none
maybe_unsigned_cost:
  en: it may be a cost that is printed without its minus
  sv: den kan vara en kostnad utan minustecken
maybe_unsigned_liability:
  en: it may be a liability that is printed without its minus
  sv: den kan vara en skuld som anges utan minustecken
after_the_period:
  en: it lies after the report's period
  sv: den ligger efter rapportens period
period_unstated:
  en: the text does not say which period it is for
  sv: texten säger inte vilken period den avser
for_rolling_year:
  en: it is for a rolling year
  sv: den avser ett rullande år
  urgency: none
  about: column

# In running text
paragraph_off_topic:
  en: its paragraph is about something other than the group
  sv: stycket handlar om något annat än koncernen
among_events:
  en: among events it may be about a deal
  sv: bland händelser kan den gälla en affär
section_about_market:
  en: its section is about the market
  sv: avsnittet handlar om marknaden
maybe_yearly_amount:
  en: it may be a yearly amount and not an outcome
  sv: den kan vara ett årsbelopp och inget utfall
sentence_of_other_time:
  en: the sentence speaks of another time
  sv: meningen talar om en annan tid
  urgency_outside_tables: none
rolling_amount_in_prose:
  en: a rolling amount in prose is often earnings capacity
  sv: ett rullande belopp i text är ofta intjäningsförmåga
no_unit:
  en: it has no unit
  sv: den saknar enhet
  urgency_outside_tables: none
scale_word_missing:
  en: its "million" or "thousand" seems to be missing
  sv: '"miljoner" eller "tusen" tycks saknas'
  urgency: high
ambiguous_separator:
  en: its mark may part thousands or decimals
  sv: tecknet kan skilja tusental eller decimaler
sentence_about_part:
  en: the sentence may be about a part of the group
  sv: meningen kan gälla en del av koncernen
mentioned_in_passing:
  en: the sentence mentions it only in passing
  sv: meningen nämner den bara i förbigående
sentence_about_attribute:
  en: the sentence is about something else that belongs to it
  sv: meningen gäller något annat som hör till den
maybe_the_change:
  en: it may be the change and not the amount
  sv: den kan vara förändringen och inte beloppet
one_of_a_pair:
  en: it is one of a pair
  sv: den är en av ett par
approximate:
  en: the figure is only said to be near this number
  sv: värdet sägs bara ligga nära detta tal
end_of_range:
  en: it is one end of a range
  sv: den är ena änden av ett intervall
authorised_capital:
  en: it is what the company may issue, not what it has issued
  sv: den är vad bolaget får ge ut, inte vad det har gett ut
  urgency: none
numbers_before_labels:
  en: its line puts each number before its label
  sv: raden sätter varje tal före sin rubrik
  about: label
caption_of_other_time:
  en: its caption speaks of another time
  sv: bildtexten talar om en annan tid
  urgency_outside_tables: none
caption_outside_summary:
  en: it is a caption outside the summary pages
  sv: den är en bildtext utanför sammanfattningen
  urgency: none

# In a statement
cash_flow_starts_from_part:
  en: a cash flow statement may start from only a part of the result
  sv: en kassaflödesanalys kan utgå från bara en del av resultatet
other_row_by_sums:
  en: the statement's sums show that the row "{label}" is this metric
  sv: räkningens summor visar att raden "{label}" är detta nyckeltal
  urgency: none
one_of_summed_parts:
  en: it is one of several parts, which the mart adds up
  sv: den är en av flera delar, som databasen summerar
  urgency: none
sum_fails:
  en: it is in a sum that does not add up
  sv: den ingår i en summa som inte stämmer
  urgency: highest
  problem: implausible
wrong_statement:
  en: this statement does not hold that metric
  sv: den här räkningen innehåller inte det nyckeltalet
  urgency: none
other_row_may_be_part:
  en: '"{label}" may be another part of it'
  sv: '"{label}" kan vara en annan del av den'
contradicts_statement:
  en: its row contradicts the statement on page {page}
  sv: raden motsäger räkningen på sidan {page}

# In a table
differs_from_parts:
  en: another figure is the sum of the rows on page {page}
  sv: ett annat tal är summan av raderna på sidan {page}
row_not_yearly:
  en: its row is for the period, not for a year
  sv: raden avser perioden, inte ett år
maybe_footnote_digit:
  en: its last digit may be a footnote mark
  sv: sista siffran kan vara en fotnot
maybe_end_of_number:
  en: it may be only the end of a number
  sv: det kan vara bara slutet av ett tal
ambiguous_brackets:
  en: brackets may mean a negative number or a comparison
  sv: parentes kan betyda ett negativt tal eller en jämförelse
column_of_other_kind:
  en: its column is headed "{header}"
  sv: kolumnen har rubriken "{header}"
  urgency: none
  about: column
column_gives_date:
  en: its column gives a date, not a period
  sv: kolumnen anger ett datum, inte en period
table_rolling_or_accumulated:
  en: its table is headed as rolling or accumulated
  sv: tabellen anges som rullande eller ackumulerad
columns_alike:
  en: several columns have its year, and nothing tells them apart
  sv: flera kolumner har samma år, och inget skiljer dem åt
quarter_beside_years:
  en: a quarter beside full years may mean the year to date
  sv: ett kvartal bredvid helår kan betyda ackumulerat
table_of_associate:
  en: its table may be about a partly owned company
  sv: tabellen kan gälla ett delägt bolag
column_date_unreadable:
  en: the date of its column cannot be read
  sv: kolumnens datum går inte att läsa
table_without_unit:
  en: its table names no unit
  sv: tabellen anger ingen enhet
  urgency_outside_tables: none
currency_unknown:
  en: the report does not say which currency it is in
  sv: rapporten anger inte vilken valuta den avser
subheading_names_part:
  en: its sub-heading names a part of the group
  sv: underrubriken nämner en del av koncernen
often_annualised:
  en: the amounts behind this ratio are often annualised
  sv: beloppen bakom kvoten är ofta omräknade till helår
pro_forma:
  en: its footnote says that it is pro forma
  sv: fotnoten säger att den är proforma
total_of_parts:
  en: it is the total of a table by parts
  sv: den är summan i en uppdelad tabell
  urgency: none
periods_in_rows:
  en: its table lists periods, and may be about deals or leases
  sv: tabellen räknar upp perioder och kan gälla affärer eller avtal
row_of_other_period:
  en: its label names another period than its column
  sv: rubriken anger en annan period än kolumnen
  about: label
column_without_period:
  en: its column names no period
  sv: kolumnen anger ingen period
total_under_same_label:
  en: its table prints a total under the same label
  sv: tabellen har en summa med samma rubrik
  about: label
row_disagrees_with_itself:
  en: its row gives different figures for the same period
  sv: raden ger olika tal för samma period
  urgency: highest
  problem: conflicting
label_repeated_in_table:
  en: its table gives several figures under this label
  sv: tabellen har flera tal med denna rubrik
  urgency: highest
  problem: conflicting
  about: label
statement_row_in_doubt:
  en: the statement's own row differs, and its label is in doubt
  sv: räkningens egen rad avviker, och dess rubrik är osäker
better_row_lacks_number:
  en: a better row has no sure number for this period
  sv: en bättre rad saknar ett säkert tal för perioden

# Why a glossary's entry does not become a label
entry_not_per_share:
  en: it does not say per share
  sv: det står inte per aktie
entry_per_share:
  en: it is per share
  sv: den är per aktie
entry_unit_differs:
  en: its unit differs
  sv: enheten är en annan
entry_of_other_metric:
  en: its title means {metric}
  sv: titeln betyder {metric}
entry_title_too_short:
  en: its title says too little
  sv: titeln säger för lite
entry_of_variant:
  en: it is an adjusted or partial variant
  sv: den är en justerad eller partiell variant

# No longer given, but stored by an earlier release
a_difference:
  en: it is a difference
  sv: den är en skillnad
  urgency: none
current_figure_lost:
  en: its figure for the report's own period lost, so it may be another measure
  sv: dess tal för rapportens egen period förlorade, så den kan vara ett annat mått
  urgency: none
sum_holds_other_row:
  en: it takes in "{label}"
  sv: den omfattar "{label}"
  urgency: none

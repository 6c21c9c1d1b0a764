# Whose document it is, of what kind, and when it was made public.

# What stands before the day in the sentence that says when a report was made public.
for_publication:
  words: [för offentliggörande|publicering|utfärdande, informationen offentliggjordes|publicerades|lämnades, denna *rapport* offentliggjordes|publicerades|lämnades|offentliggörs, rapporten|delårsrapporten offentliggjordes|publicerades]
  matches: [Informationen lämnades för offentliggörande]
  not: [Nästa rapport publiceras]

after_noon:
  words: [på kvällen]
  matches: [klockan 6 på kvällen]
  not: [på morgonen]

finnish_time:
  words: [finsk tid]
  matches: [18.00 finsk tid]
  not: [18.00 svensk tid]

# What shows that a publication is still to come.
yet_to_publish:
  words: [nästa, kommande, planera*, beräknas, kommer, avses]
  matches: [Nästa rapport lämnas för offentliggörande]
  not: [Informationen lämnades för offentliggörande]

# A decision on a report, which may come days before it is public.
approved:
  words: [godkän*]
  matches: [har godkänts av styrelsen]
  not: [lämnades]

# What stands before the day that the board approved the report.
report_approved:
  words: [årsredovisningen|koncernredovisningen|delårsrapporten|innehållet beslutades|godkändes|undertecknades, innehåll blev klart]
  matches: [Årsredovisningen beslutades]
  not: [Utdelningen beslutades]

# Events whose days a report also gives.
coming_event:
  words: ['*stämma*', kommer att, avstämningsdag*, '*utdelning*', utbetalning*, kapitalmarknadsdag*, kalend*, nästa, '*konferens*', webb*, presentation*, vecka]
  matches: [Årsstämma]
  not: [Stockholm]

# Words that open a line with a day, and are no town.
not_a_place:
  words: [den, per, från, till, efter, senast, sedan, före, ingående, utgående, förfall*, tillträde*, frånträde*]
  matches: [Per]
  not: [Borås]

# The titles of those who sign a report.
signatory:
  words: [vd, verkställande direktör*, '*ordförande', '*ledamot', styrelse*, revisor*]
  matches: [Verkställande direktör]
  not: [Hyresgäst]

# What heads a press release.
release_title:
  words: [pressmeddelande*, pressrelease*, börsmeddelande*, publicerad, publiceringsdatum]
  matches: [PRESSMEDDELANDE]
  not: [Eken]

# Words for a document or its number, which no company has in its name.
document_word:
  words: [presentation*, '*presentation', '*meddelande', information, dokument*, dnr, diarienummer, nr, ärende*, bilaga, utkast, konfidentiell*, rättelse, preliminär*, kallelse, inbjudan, signerat]
  matches: [Dokument-ID]
  not: [Eken Fastigheter]

# The title of slides.
presentation_title:
  words: ['^(q#) *presentation', '*presentation$', '*presentation q#|#|av', kapitalmarknadsdag*, 'telefonkonferens|webbsändning q#|första|andra|tredje|fjärde']
  matches: [Presentation av delårsrapport]
  not: [Delårsrapport]

# A report's own line about where it will be presented.
invitation:
  words: [kl, klockan, inbjudan, hålls, idag, i dag]
  matches: [Presentation av rapporten kl. 10]
  not: [Presentation av delårsrapport]

# The title of a release with figures that are not final.
preliminary_title:
  words: [preliminär*, vinstvarning]
  matches: [Preliminärt resultat]
  not: [Delårsrapport]

# What stands between a company's name and its former one.
formerly:
  words: [tidigare (benämnt|namn), f d, fd, före detta, namnändrat från]
  matches: [tidigare Eken AB]
  not: [Eken AB]

# What stands before the former name in a sentence on a change of name.
renamed_from:
  words: [namn|firma|företagsnamn|firmanamn|namnbyte|namnändring från]
  matches: [bytte namn från]
  not: [köpte från]

# What stands between a former name and the new one.
renamed_to:
  words: ['(har) bytt|bytte|ändrat|ändrade (sitt) namn|firma|företagsnamn till', (har) namnändrats|namnändrades till]
  matches: [har bytt namn till]
  not: [har sålt till]

# A financial year that is not twelve months long.
changed_year:
  words: [förkorta*|förläng* räkenskapsår*, räkenskapsår* … förkorta*|förläng*, räkenskapsår* … omfattar]
  matches: [Förkortat räkenskapsår]
  not: [Räkenskapsåret 2025]

# A row of the income statement that sets a part of the business apart.
discontinued_row:
  words: [avveckla*|avyttrad*|utdelad*|kvarvarande verksamhet*, verksamhet* under avveckling, verksamhet* som innehas]
  matches: [Resultat från avvecklad verksamhet]
  not: [Avveckling av derivat]

# Whose document it is, of what kind, and when it was made public.

# What stands before the day in the sentence that says when a report was made public.
for_publication:
  words: [for publication|issue|release, information was published|released|submitted, information was made public, this (interim) report was published|released|issued, this (interim) report was made public]
  matches: [The information was submitted for publication]
  not: [The next report will be published]

# After an hour on a twelve-hour clock.
after_noon:
  words: [pm, p.m]
  matches: [6 pm]
  not: [8 am]

# A clock that is an hour ahead of Sweden's.
finnish_time:
  words: [eet|eest, finnish time]
  matches: [18.00 EET]
  not: [18.00 CET]

# What shows that a publication is still to come.
yet_to_publish:
  words: [next, scheduled, planned, expected, due, will]
  matches: [is scheduled for publication]
  not: [was submitted for publication]

# A decision on a report, which may come days before it is public.
approved:
  words: [approved, authorised|authorized]
  matches: [was approved for issue]
  not: [was submitted]

# What stands before the day that the board approved the report.
report_approved:
  words: [statements|report|accounts was|were approved by the board]
  matches: [The financial statements were approved by the Board]
  not: [The loan was approved by the Board]

# Events whose days a report also gives.
coming_event:
  words: [meeting, agm, will, record|payment date, dividend*, capital markets day, calendar, next, conference, webcast, week]
  matches: [Annual General Meeting]
  not: [Stockholm]

# Words that open a line with a day, and are no town.
not_a_place:
  words: ['on', as, at, from, to, until, after, by, since, the, in, of, opening, closing, due, maturity, effective]
  matches: [On]
  not: [Oslo]

# The titles of those who sign a report.
signatory:
  words: [ceo, chief executive|financial, chair*, board, director*, auditor*, accountant*]
  matches: [Chairman of the Board]
  not: [Tenant]

# What heads a press release.
release_title:
  words: [press|news|media release, stock exchange release|announcement, published]
  matches: [Press release]
  not: [Oak]

# Words for a document or its number, which no company has in its name.
document_word:
  words: [release, announcement, document*, docusign, envelope, transaction, ref|reference, id, appendix, draft, confidential, preliminary, correction, regulatory, investor*]
  matches: [DocuSign Envelope ID]
  not: [Oak Properties]

# The title of slides.
presentation_title:
  words: [investor|earnings|results|result|company|report presentation, earnings|conference call, capital markets day, roadshow, investor update, 'webcast q#']
  matches: [Q3 results presentation]
  not: [Interim report]

# A report's own line about where it will be presented.
invitation:
  words: [invitation, today, will be]
  matches: [A conference call will be held]
  not: [Investor presentation]

# The title of a release with figures that are not final.
preliminary_title:
  words: [preliminary, trading|pre-close update, profit warning, flash report|figures|results]
  matches: [Preliminary results]
  not: [Interim report]

# What stands between a company's name and its former one.
formerly:
  words: [formerly|previously (known) (as|named), fka, f k a]
  matches: [formerly known as Oak AB]
  not: [Oak AB]

# What stands before the former name in a sentence on a change of name.
renamed_from:
  words: [name from, renamed from]
  matches: [changed its name from]
  not: [bought from]

# What stands between a former name and the new one.
renamed_to:
  words: ['(has) changed (its) (company) name to', '(was|has) (been) renamed (to|as)']
  matches: [changed its name to]
  not: [was sold to]

# A financial year that is not twelve months long.
changed_year:
  words: [short|shortened|extended|abbreviated|transition* financial|fiscal year, financial|fiscal year … shortened|extended, financial|fiscal year … covers|comprises]
  matches: [Extended financial year]
  not: [The financial year 2025]

# A row of the income statement that sets a part of the business apart.
discontinued_row:
  words: [discontinued|continuing operation*|business*, operations held for]
  matches: [Profit from discontinued operations]
  not: [Operating profit]

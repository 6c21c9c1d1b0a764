# The English words around a credit rating. en.yml explains the signs.

# A credit rating.
rating_word:
  words: [rating|ratings|rated|upgrad*|downgrad*]
  matches: [an issuer rating]
  not: [a class A share]

# The company's own long-term rating.
rating_of_issuer:
  words: [long term, issuer|corporate|idr|company|company's|group's|our]
  matches: [its issuer rating]
  not: [the notes]

# A rating of something else: a loan, the short term, or sustainability.
rating_of_other_kind:
  words:
    - short term
    - bond|bonds|notes|hybrid*|unsecured|secured|subordinated|instrument|instruments|programme|program|mtn
    - emtn|securities|framework
    - commercial paper
    - issue rating|ratings
    - esg|msci|sustainability|gresb|cdp|sustainalytics
    - stand alone
    - standalone|sacp|anchor
    - national|nordic scale
  matches: [the hybrid bonds]
  not: [the issuer rating]

# Another's rating.
rating_of_others:
  words:
    - tenant*|associate|associates|associated|counterpart*|bank|banks|bank's|insurer*|customer*|guarantor*
    - subsidiary|subsidiaries|owner*|shareholder*|peers|competitor*|municipalit*|government|sovereign
    - state|kingdom|sweden's|investments|holding|owned|lessee*
    - joint venture|ventures
    - financial institutions
  matches: [banks rated A]
  not: [The company is rated A]

# A rating that is aimed at, required, supposed or estimated.
rating_not_held:
  words:
    - aim|aims|aiming|ambition|goal|goals|target|targets|objective|strive*|seek|seeks|intend*|want*|hope*
    - plan|plans|expect*|aspir*
    - to achieve|reach|obtain|regain|attain
    - achieving|reaching|towards
    - if|would|could|should|must|shall|might|unless
    - in the event
    - at least|lowest
    - or better|higher|above|equivalent
    - minimum|below|requir*|threshold*|criteria
    - shadow|implied|indicative|estimat*|preliminary|corresponding|corresponds|equivalent
    - consistent|commensurate with
    - no (official|public|credit) rating
    - not rated
    - until
    - possible|potential
    - next step
    - last year
    - year ago|earlier
    - previously had|held
    - used to
  matches: [Our aim is BBB]
  not: [It has BBB]

# A rating that has ended.
rating_withdrawn:
  words: [withdr*|discontinu*|terminat*|cancel*|ceased, no longer, ended … rating|cooperation|engagement]
  matches: [The rating was withdrawn]
  not: [The rating was raised]

# The words before a grade or an outlook that no longer holds.
rating_earlier:
  words:
    - 'from (a|an|the|its) (previous|earlier) (rating) (of)$'
    - 'previously|formerly|earlier|prior (rated|at)$'
    - 'previous|earlier|former rating (of|was)$'
    - 'up|down on$'
    - 'compared with|to$'
  matches: [raised from]
  not: [raised to]

# The header of a column of earlier ratings.
rating_earlier_column:
  words: [previous|previously|former|earlier|prior|before, last year]
  matches: [Previous rating]
  not: [Current rating]

# The rest of an agency's name.
rating_agency_tail:
  words: [global|rating|ratings|investors|service]
  matches: [Global Ratings]
  not: [Outlook]

# The words before a grade that is a single letter.
rating_before_letter:
  words: ['rating|rated (of|is|at)$', 'to|from|at$']
  matches: [a rating of]
  not: [of class]

# A sentence says that a rating is held, or was given.
rating_held:
  words:
    - has|have|had|holds|hold|held|carries|rated|rates|remains|remained|retains|retained|assigned|awarded
    - received|obtained|given|gave|affirmed|reaffirmed|confirmed|upgraded|downgraded|raised|lowered|cut
    - placed|unchanged
    - rating|ratings … is|are|was|were
  matches: [It holds a BBB rating]
  not: [The prize is a BBB rating]

# An old date that says since when a rating has held.
rating_since:
  words: [since|affirmed|confirmed|unchanged]
  matches: [since 2019]
  not: [in 2019]

# A rating or its outlook was changed.
rating_changed:
  words: [upgrad*|downgrad*|raised|lowered|cut|revised|changed]
  matches: [was upgraded]
  not: [was affirmed]

# The outlook, and what it can be.
rating_outlook:
  words: [outlook|outlooks|prospects]
  matches: [a stable outlook]
  not: [stable rents]

rating_stable:
  words: [stable]
  matches: [stable]
  not: [positive]

rating_positive:
  words: [positive]
  matches: [positive]
  not: [stable]

rating_negative:
  words: [negative]
  matches: [negative]
  not: [stable]

# A review, which is no outlook.
rating_watch:
  words: [watch|creditwatch|review]
  matches: [on CreditWatch negative]
  not: [a negative outlook]

# One outlook serves several agencies.
rating_for_both:
  words: [both|all|each|outlooks]
  matches: [both with a stable outlook]
  not: [with a stable outlook]

# Words that begin a new part of a sentence.
rating_joins:
  words: [and|while|whereas|but|which, as well as]
  matches: [BBB and A-2]
  not: [BBB from]

# Words with a capital that are no other company's name.
rating_common_words:
  words:
    - the|a|an|in|on|at|as|of|after|since|during|following|both|this|it|its|we|our|with|from|today
    - currently|also|however|additionally|furthermore|according|last|earlier|later|further|per|for|shortly
    - thanks|due|two|three|over|throughout|when|strong*|lower|higher|improved|recently|meanwhile|finally
    - consequently|therefore|moreover
    - company*|group*|board|parent
    - credit|rating|ratings|rated|issuer|corporate|family|default|long|term|official|public|external
    - current|outlook|agency|agencies|investment|grade|global|investors|investor|service|services|stable
    - positive|negative|ab|publ|as|gmbh|ltd|europe|idr|sek|eur|creditwatch|watch|outcome|actual|now|key
    - financing|funding|level
  matches: [The Company]
  not: [Examplehus]

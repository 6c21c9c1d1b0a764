# Guidance, financial targets and covenants. docs/commitments.md tells how they are read.

# What the company sets for itself.
commitment_target:
  words:
    - target|targets|targeted|targeting
    - goal|goals
    - objective|objectives
    - aim|aims|aiming
    - ambition|ambitions
    - policy|policies
    - risk limit*
    - internal limit*|ceiling|floor
    - strive|strives
    - over time
    - in|over the long term|run
    - over a|the (business|economic) cycle
  matches: [Our goal]
  not: [The outcome]

# What lenders set.
commitment_covenant:
  words:
    - covenant*
    - undertaking|undertakings
    - maintenance|incurrence test*
    - loan|bond|credit|facility|financing agreement*|terms|conditions|documentation
    - terms (and) (conditions) of|for (the|its|our) bond*|loan*|credit*
    - lender*|bondholder*|creditors
    - bank|banks require*|demand*
    - external requirement*|condition*|terms
    - financial commitments
    - waiver*
    - has|have undertaken
    - loan|loans|bond|bonds|facility|facilities require*|stipulate*
    - under its|the|our bonds|loans
  matches: [The loan agreements]
  not: [The loans]

# A forecast, by that name.
commitment_guidance:
  words: [forecast|forecasts|forecasting, guidance|guides, outlook]
  matches: [Our guidance]
  not: [The guide]

# The verbs of a forecast.
commitment_expects:
  words:
    - is|are (now|still|therefore|thus) expected|estimated|projected|anticipated|predicted|assessed
    - expects|anticipates|projects that|a|an
    - expects|anticipates|estimates|predicts
    - we (now|still) expect|estimate|anticipate|project|predict|foresee
    - I (now|still) expect
  matches: [is expected to]
  not: [had expected]

# Words that make a number binding.
commitment_modal:
  words:
    - shall|should|must
    - is|are (not|never) to
    - may not|never
    - cannot
    - not|never to
    - require|requires|required|stipulate*
    - the|a requirement
    - undertaken
    - limit|limits|limited|ceiling|floor|cap|capped|threshold
    - intends
  matches: [is to be]
  not: [was]

# The verbs of an outcome. They are taken letter for letter.
commitment_past:
  words:
    - was
    - were
    - amounted
    - stood
    - totalled
    - totaled
    - reached
    - came
    - rose
    - fell
    - grew
    - increased
    - decreased
    - improved
    - corresponded
    - exceeded
    - averaged
    - ended
    - outcome
    - actual
    - achieved
    - has been
    - have been
    - currently
    - today
  matches: [stood at]
  not: [shall be]

# The verbs of a state, letter for letter.
commitment_present:
  words: [is, are, has, have, stands, remains, amounts, lies, exceeds, now]
  matches: [is below]
  not: [below]

# A promise that is set anew, which is no outcome although the verb is in the past.
commitment_reset:
  words:
    - was|were|been (therefore|also) adjusted|raised|lowered|changed|revised|set|eased|tightened|cut|reduced|increased|amended|upgraded|relaxed
    - has|have increased|reduced
  matches: [was adjusted to]
  not: [was 40]

# Turned by a negation.
commitment_above:
  words: [exceed|exceeds|exceeding, above|over, more|higher|greater than, in excess of]
  matches: [exceed]
  not: [expect]

commitment_below:
  words: [below|under, less|lower than, fall|falls short of]
  matches: [less than]
  not: [lease]

# Never turned.
commitment_floor:
  words: [at least, minimum|min, floor, lower limit|bound]
  matches: [at least]
  not: [at last]

commitment_ceiling:
  words: [at most, maximum|max, ceiling|cap|capped, up to, upper limit|bound, limited to]
  matches: [a maximum of]
  not: [most tenants]

# After the number.
commitment_or_more:
  words: ['^or more|higher|above|better|greater']
  matches: [or more]
  not: [or less]

commitment_or_less:
  words: ['^or less|lower|below']
  matches: [or less]
  not: [or more]

commitment_negation:
  words: [not|no|never|cannot|nor]
  matches: [may not]
  not: [note]

# A level to stay near.
commitment_about:
  words: [about|around|approximately|approx|roughly|some|circa|c, close to]
  matches: [about]
  not: [above]

commitment_between:
  words: [between$, range|interval (of|from)$]
  matches: [between]
  not: [from]

commitment_and:
  words: [and|but|while|whereas]
  matches: [and]
  not: [sand]

commitment_to:
  words: ['to']
  matches: [to]
  not: [too]

commitment_from:
  words: [from (the|a) (previous|earlier) (about|approximately|at) (least|most)$]
  matches: [raised from]
  not: [from rent]

# Before the size of a change.
commitment_by:
  words: [by (about|around|approximately|some|at|a) (least|further)$]
  matches: [rise by]
  not: [rise to]

# What no longer holds, said before the number.
commitment_former:
  words:
    - previous|previously|earlier|former|formerly|old|prior|original|originally|initial
    - replace|replaces|replacing|replaced the
    - in place of
    - instead of
    - had expected|forecast|guided|estimated
    - we expected|guided|promised|forecasted|thought|said
    - last forecast|guidance|report
    - before the waiver|amendment
    - thereafter
    - revert*|returns to
    - until now
  matches: [the earlier goal]
  not: [the new goal]

# What no longer holds, said after the number.
commitment_ended:
  words:
    - applied
    - no longer
    - is|was|been|are|were (now) replaced|abandoned|dropped|removed|scrapped|waived|withdrawn|suspended
    - previously|before|earlier$
    - '^(that|which) (was|we) communicated|given|issued|guided|announced in'
  matches: [that applied before]
  not: [applies]

# What holds, in spite of a word for the past.
commitment_still:
  words:
    - as (stated|communicated|announced) previously|before|earlier
    - as previously
    - previous|earlier|previously (communicated|announced) … unchanged|stands|reiterated|maintained
    - reiterates|maintains|repeats (its|the|our) previous|earlier
  matches: [as before]
  not: [before]

commitment_current:
  words: [new|now|current|updated|revised|latest, replaced by|with]
  matches: [the new target]
  not: [the old target]

# A comparison with an outcome.
commitment_last_year:
  words: [last|previous|prior year*, outcome|actual, year before|earlier]
  matches: [last year]
  not: [last report]

commitment_withdrawn:
  words: [withdraw*|withdrew|suspend*|retract*, no longer (applies|valid|stands)]
  matches: [is withdrawn]
  not: [is raised]

commitment_raised:
  words: [raise|raises|raised|raising|upgrade*|lifts|lifted, revised|adjusted up*]
  matches: [raises]
  not: [lowers]

commitment_lowered:
  words: [lowers|lowered|lowering|cut|cuts|cutting|downgrade*, revised|adjusted down*]
  matches: [lowering]
  not: [lower rents]

commitment_unchanged:
  words:
    - unchanged forecast|guidance|outlook
    - is|remains|left unchanged
    - reiterat*|maintains|maintained|reaffirm*
    - forecast|guidance stands
  matches: [Unchanged forecast]
  not: [unchanged rates]

commitment_growth:
  words: [grow|grows|growing|growth|increase|increasing|rise|raise|raising|cagr]
  matches: [to grow]
  not: [gross]

commitment_yearly:
  words: [a|per|each|every year|annum, annual|annually|yearly|cagr, p a]
  matches: [a year]
  not: [in 2030]

# The last words before the year by which a target is to be reached.
commitment_deadline:
  words:
    - by|before|in|at|for|until (the) (year) (end|close) (of)$
    - '(no) later than$'
    - end (of)$
    - by|at (31) december (31)$
    - target|goal$
  matches: [by the end of]
  not: [since]

commitment_this_year:
  words: [full|whole|current|this|coming|next (financial) year*, the year]
  matches: [for the full year]
  not: [the quarter]

commitment_next_year:
  words: [next year*]
  matches: [next year]
  not: [this year]

commitment_part_of_year:
  words:
    - for|in|during the first|second|third|fourth|next|coming|last quarter|half
    - for|in q1|q2|q3|q4|h1|h2
    - rest|remainder of
    - twelve|12 months
  matches: [for the fourth quarter]
  not: [for the year]

# Opens what a forecast takes for granted.
commitment_proviso:
  words:
    - that is
    - i e
    - '^after|following (the) (quarter''s|year''s) acquisition*|divestment*|deal*|transaction*'
    - based on
    - given|assuming|provided
    - on the basis of
    - 'with the|its|today''s|an current|existing|present|properties|portfolio|unchanged'
    - taking into account
  matches: [based on]
  not: [basis]

# A sentence or a heading about something else than a promise of the company.
commitment_look_alike:
  words:
    - earning|earnings capacity
    - sensitivity
    - only … if|when
    - not … until|unless
    - would
    - '^if'
    - pro forma
    - riksbank*|economist*|analyst*|consensus
    - market rent*
    - not a|an forecast
    - 'associate|associate''s'
    - 'joint venture''s'
    - 'tenant''s'
    - moody*|fitch|s&p|agency|agencies|downgrade
    - incentive|bonus|remuneration|vesting
    - industry|sector|peer average
  matches: [The Riksbank expects]
  not: [We expect]

# Whose expected income is not the whole company’s.
commitment_deal:
  words:
    - acqui*|divest*|sale|selling|sold|purchase*|transaction*|deal
    - project|development|lease|building|completion|completed
    - the|these|this property is|has|will
    - properties are
    - segment*
  matches: [The acquisition]
  not: [The company]

commitment_adds:
  words: [add|adds|contribut*|boost*|reduce|affect*|impact*|effect|additional|annualised, annual|yearly rent*]
  matches: [will add]
  not: [will be]

commitment_dividend:
  words: [dividend*|distribut*|payout, paid|pay out]
  matches: [is to be distributed]
  not: [is to grow]

# After a share of something.
commitment_of:
  words: ['^of']
  matches: [of profit]
  not: [profit]

# Between an amount and what it is the amount of.
commitment_in:
  words: ['^in|of']
  matches: [in rent]
  not: [rent]

commitment_of_value:
  words:
    - '^of (the) (group''s|company''s) (market|fair|total) value of (the|its) properties'
    - '^of (the) property|properties'' (market|fair) value*'
    - '^of total assets'
  matches: [of total assets]
  not: [of all loans]

commitment_debt:
  words: [debt|borrowings|loans]
  matches: [net debt]
  not: [equity]

commitment_secured:
  words: [secured]
  matches: [secured debt]
  not: [unsecured debt]

# A share of something, which is no metric of its own.
commitment_portion:
  words:
    - share|proportion|part|portion of
    - proportion
    - maturing|due|mature|matures
    - unsecured|unencumbered|green|certified
    - single|individual|each property|project|loan|tenant
    - new projects|investments|acquisitions
  matches: [proportion maturing]
  not: [per share]

# Opens the words that narrow a promise.
commitment_qualifier:
  words:
    - after|before interest|hybrid*|tax|dividend*|preference|deduct*
    - excluding|including|excl|incl
    - attributable to
    - adjusted for
    - '(borrower|borrowing) sub-group*|subgroup*'
    - borrower|borrowing group*
    - in|for|with some|certain|one|two
  matches: [after interest on hybrid bonds]
  not: [after the period]

commitment_pronoun:
  words:
    - '^it'
    - '^the ratio|level|ceiling|floor|limit|target|goal|covenant*'
    - '^this corresponds|equals'
    - '^our|the (long-term) target|goal'
  matches: [It may never]
  not: [Rent]

# Words that name nothing, between a metric and its number.
commitment_filler:
  words:
    - be|been|being|that|it|this|or|will|can|may|than|any
    - all|time|times|point|level|ratio|average|normal|normally|permanently|temporarily|always
    - however|well|far|margin|comfortably|hard|absolute|amount|total|land|lie|stay
    - remain|reach|keep|kept|maintain|fall|go|come|within|range|interval|between
    - own|internal|financial|finance|set|sets|compared|against|versus|vs|line|meets
    - 'meet|board|board''s|company''s|group''s|their|long|term|rolling|measured|up|down'
    - equal|equals|still|also|therefore|bring|achieve|obtain|generate|deliver|report|full
    - exceeds|allow|allows|permit|permits|says|states|stands|under|means
  matches: [normally]
  not: [tenants]

# Names that promises use, besides the metrics’ own labels.
commitment_return_on_equity:
  words: ['return on (average|shareholders'') equity', roe]
  matches: [Return on equity]
  not: [Return on assets]

commitment_secured_share:
  words: ['(share) (of) secured debt (to) (total) assets']
  matches: [secured debt/total assets]
  not: [secured debt]

commitment_interest_duration:
  words: [interest (rate) duration]
  matches: [average interest duration]
  not: [interest]

commitment_portfolio:
  words: [property portfolio|holdings, portfolio (of) (properties), '^in|of properties', own|owning properties]
  matches: [a property portfolio]
  not: [a tenant]

# Column headers that mean a covenant, unless the table says that they are the company’s own.
commitment_covenant_column:
  words: [commitment|commitments|requirement|requirements|required]
  matches: [Commitment]
  not: [Outcome]

commitment_outlook_of_rating:
  words: [rating|ratings]
  matches: [the rating]
  not: [the forecast]

commitment_compared:
  words: [compared|against|versus|vs]
  matches: [compared with]
  not: [company]

# How a target has gone.
commitment_fulfilled:
  words: [fulfil*|met|achieved|achievement|headroom|status]
  matches: [Target met]
  not: [Target]

# The verb that carries a forecast to its amount, after a proviso.
commitment_link:
  words: [to (be) amount|total|reach|be|land|come]
  matches: [to amount to]
  not: [to let]

# Says that a limit is kept, and so leads up to an outcome.
commitment_meets:
  words: [meet|meets|met|fulfil*|complies|complied|compliance, in line with, margin|headroom, with a|an]
  matches: [met the target with a]
  not: [set a target]

# Between a level that is replaced and the new one.
commitment_changed_to:
  words:
    - raised|lowered|cut|reduced|increased|eased|tightened|changed|revised|adjusted|amended … to
    - replaced … by|with
  matches: [has been lowered to]
  not: [is lower than]

# Words that may mean a covenant, where nothing says who sets a limit.
commitment_lenders:
  words: [bank|banks|bond|bonds|facility|agreement*|terms]
  matches: [the banks]
  not: [the Board]

# Column headers that leave it to the table’s heading.
commitment_limit_column:
  words: [limit|limits|threshold|level, bank|banks|bonds (loans)]
  matches: [Limit]
  not: [Outcome]

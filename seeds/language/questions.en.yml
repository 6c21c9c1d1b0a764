# The English words of questions. The format is that of en.yml. A metric's everyday names are its seed's `asked_as`.

# Words that change nothing about what is asked.
ask_filler:
  words:
    - hey|hi|hello|pls|plz|thanks|thx|ok|okay|btw|fyi|quick|quickly|just|again|actually|really|exactly
    - roughly|approx|approximately|check|remind|wondering|names|stocks|guys
    - i|we need
    - pull|look up
    - what|was|were|is|are|how|has|have|had|did|does
    - do|been|be|which|who|whose|show|give|me|us|list
    - tell|please|can|could|you|i|want|like|know|see|get
    - got|find|the|a|an|of|for|in|at|on|to
    - by|and|with|during|as|that|its|their|it|there|any
    - big|large|much|high|long|many|from|among|between|across
    - or|both|vs|versus|against|about|per|level|figure|figures|number
    - stand|stood|ones|one
    - company|companies|firm|firms|landlord|landlords|group|ab|publ
    - '(listed) property|real company|companies|estate'
    - report|reports|reported|post|posted|record|recorded|pay|pays|paid|paying
    - trade|trades|trading|traded|own|owns|owned|carry|carries|make|made
    - generate|generated|collect|collected|achieve|achieved|amount|amounted|reach|reached|book
    - booked|bring|brought
    - compare|compared|comparison|look|looks|looked|data
    - according to
    - period
    - based on
    - measured
    - expressed|stated|we|they|my|our|listed
  matches: [What was the]
  not: [Norway]

# A summary of whole documents is asked for.
ask_summary:
  words: [summar*, overview of, key points|takeaways]
  matches: [Summarise the report]
  not: [The sum of rents]

# What only the web knows.
ask_news:
  words: [news|online, the web]
  matches: [Any news]
  not: [rental income]

# Reasons and statements, which only passages answer.
ask_passages:
  words: [why|explain*|reason*|cause*|drove|drive*|say|says|said|comment*|mention*, describ*|strateg*|risk*|outlook]
  matches: [What did they say]
  not: [What was it]

# A target or limit, as opposed to an outcome.
ask_aim:
  words: [target*|goal*|objective*|policy|policies|covenant*|guidance]
  matches: [the LTV target]
  not: [the LTV]

# A definition is asked for.
ask_definition:
  words:
    - '^what does|do … mean'
    - meant|meaning|definition*|define*|calculated|calculate|calculates|computed
    - stand|stands for
  matches: [What does NRV mean]
  not: [The mean NRV]

# With a metric alone, this asks for its definition.
ask_what_is:
  words: ['^what is|are', '^explain']
  matches: [What is WAULT]
  not: [What was WAULT]

# All the companies.
ask_every:
  words:
    - all|each|every|companies|company|who|overall|compare*
  matches: [all companies]
  not: [its LTV]

# What follows is left out.
ask_but:
  words: [excluding|except|besides|without, apart|aside from, other than]
  matches: [all except]
  not: [including]

# Each company's latest figure.
ask_latest:
  words:
    - atm|nowadays
    - latest|current|currently|now|today|present
    - most recent*
    - right now
    - at the moment
    - last reported|report
  matches: [most recent]
  not: [last year]

# The latest quarter.
ask_latest_quarter:
  words:
    - latest|last|recent|this|final|current quarter
    - most recent quarter
  matches: [last quarter]
  not: [third quarter]

# The calendar year before this one.
ask_last_year:
  words: [last year]
  matches: [last year]
  not: [next year]

# This calendar year.
ask_this_year:
  words: [this year]
  matches: [this year]
  not: [last year]

# The last day of a period.
ask_end_of:
  words:
    - end
    - close of
  matches: [at the end of]
  not: [at the start of]

# From a period on.
ask_since:
  words: [since]
  matches: [since 2024]
  not: [in 2024]

# From one period to another.
ask_range:
  words:
    - between … and
  matches: [between 2023 and 2024]
  not: ['2023 and 2024']

# What stands between two periods.
ask_apart:
  words:
    - and|vs|versus|with|against|or|than|compared
  matches: [versus]
  not: [quarter]

# Every period.
ask_series:
  words:
    - over time
    - history|historic*|historical*|trend*|develop*|evolv*|ever
    - all time
    - time series
  matches: [over time]
  not: [in time]

# Every year.
ask_yearly:
  words:
    - by|per|each|every year
    - year by year
    - yearly|annually
    - per annum
  matches: [by year]
  not: [this year]

# The period in which something was so.
ask_when:
  words: [when, which|what quarter]
  matches: [When was it highest]
  not: [Which company]

# What stands before a count of quarters or years.
ask_last_periods:
  words:
    - '(over) (the) last|past|latest'
    - over
  matches: [over the last]
  not: [the first]

# Quarters, after a count.
ask_quarters:
  words: [quarters]
  matches: [quarters]
  not: [years]

# Years, after a count.
ask_years:
  words:
    - years|year|yr|y
  matches: [years]
  not: [quarters]

# Set against a year earlier.
ask_on_year:
  words:
    - year on|over year
    - yoy
    - y y
    - y o y
    - compared|versus|vs|against|than (with|to) (the) (same) (period|quarter) last|previous|prior year
    - compared|versus|vs|against|than|from|on (with|to) (the) (same) (period|quarter) (a) year earlier|before|ago
  matches: [year-on-year]
  not: [last year]

# Set against the quarter before.
ask_on_quarter:
  words:
    - quarter on|over quarter
    - qoq|sequential*
    - q q
    - q o q
    - compared|versus|vs|against|than (with|to) (the) last|previous|prior quarter
  matches: [q/q]
  not: [year on year]

# A change in either direction.
ask_change:
  words:
    - growth|change|changed|changes|move|moved
  matches: [growth]
  not: [level]

# A change upwards.
ask_rise:
  words: [grow|grew|grown|grows|growing|increase*|increasing|rise|rose|risen|rising|raised|up]
  matches: [grew]
  not: [fell]

# A change downwards.
ask_fall:
  words: [fall|fell|fallen|falling|drop*|declin*|decreas*|shr*nk*|reduc*|lowered|cut|down]
  matches: [fell]
  not: [grew]

# A change for the better.
ask_improve:
  words: [improv*]
  matches: [improved]
  not: [worsened]

# A change for the worse.
ask_worsen:
  words: [worsen*|deteriorat*|weakened]
  matches: [worsened]
  not: [improved]

# A verb that makes the word after a metric a verb too.
ask_did:
  words: [how (much) did|has|have]
  matches: [How much did it change]
  not: [What was the change]

# The highest first.
ask_highest:
  words:
    - highest|largest|biggest|greatest|most|longest|fastest|higher|larger|bigger|longer|faster|more
    - max|maximum|peak*|leads
  matches: [highest]
  not: [lowest]

# The lowest first.
ask_lowest:
  words:
    - lowest|smallest|least|shortest|fewest|slowest|lower|smaller|shorter|less|bottom|minimum|ascending
    - lowest to highest
    - low to high
  matches: [lowest]
  not: [highest]

# The best first, by the metric's direction.
ask_best:
  words: [best|strongest|better|stronger|healthiest]
  matches: [best]
  not: [worst]

# The worst first.
ask_worst:
  words: [worst|weakest|poorest|worse|weaker]
  matches: [weakest]
  not: [strongest]

# A ranking with no direction named.
# Debt in general, and no company's own ratio.
ask_levered:
  words: [leverage|leveraged|levered|gearing|geared|indebted]
  matches: [the most levered]
  not: [the highest LTV]

ask_rank:
  words: [rank*|sort|sorted|order|ordered|descending, highest to lowest, high to low]
  matches: [Rank them]
  not: [Show them]

# With no metric named, a ranking by size.
ask_size:
  words: [largest|biggest|smallest]
  matches: [largest]
  not: [best]

# Second place.
ask_second:
  words: [second|2nd]
  matches: [second highest]
  not: [highest]

# Third place.
ask_third:
  words: [third|3rd]
  matches: [third highest]
  not: [highest]

# The counts from two upwards, in order.
ask_counts:
  words:
    - two
    - three
    - four
    - five
    - six
    - seven
    - eight
    - nine
    - ten
    - eleven
    - twelve
  matches: [three]
  not: [threat]

# The median.
ask_median:
  words: [median|typical]
  matches: [median]
  not: [mean]

# The mean.
ask_mean:
  words:
    - average|mean|avg
  matches: [on average]
  not: [median]

# The sum.
ask_sum:
  words: [total|sum|combined|together|aggregate|altogether]
  matches: [combined]
  not: [median]

# More than a number.
ask_above:
  words: [above|over|exceed*, more|higher|greater|larger|bigger|longer than]
  matches: [above]
  not: [below]

# Less than a number.
ask_below:
  words: [below|under, less|lower|smaller|shorter|fewer than]
  matches: [below]
  not: [above]

# A number or more.
ask_at_least:
  words: [at least, no less than]
  matches: [at least]
  not: [at most]

# A number or less.
ask_at_most:
  words: [at most, no more than, up to]
  matches: [at most]
  not: [at least]

# Between two numbers.
ask_between:
  words: [between]
  matches: [between]
  not: [above]

# What follows is the yardstick.
ask_than:
  words: [than]
  matches: [higher than]
  not: [higher]

# Below zero.
ask_negative:
  words: [negative]
  matches: [negative]
  not: [positive]

# Above zero.
ask_positive:
  words: [positive]
  matches: [positive]
  not: [negative]

# Percentage points.
ask_points:
  words: [percentage point*, pp|points]
  matches: [percentage points]
  not: [percent]

# The earnings capacity's figure.
ask_capacity:
  words: ['(current) earning|earnings capacity', run rate]
  matches: [earnings capacity]
  not: [earnings]

# The discount, seen from the other side.
ask_premium:
  words: [premium]
  matches: [at a premium]
  not: [at a discount]

# Only those whose discount is above zero.
ask_at_discount:
  words: [at a discount]
  matches: [trade at a discount]
  not: [the largest discount]

# A measure that only the mart has.
asked_as_vacancy:
  words: ['(economic) vacancy|vacancies']
  matches: [vacancy]
  not: [occupancy]

# A measure that only the mart has.
asked_as_nrv_discount_pct:
  words:
    - '(nav|nrv) discount|premium'
    - discount|premium to (its|their) (epra) nav|nrv
    - discount|premium to net asset value
  matches: [discount to NAV]
  not: [NAV]

# A measure that only the mart has.
asked_as_market_cap:
  words: [market cap|capitalisation|capitalization]
  matches: [market cap]
  not: [market rent]

# A measure that only the mart has.
asked_as_price_to_ifpm:
  words: [price|p (to) ifpm|ffo, price to income from property management]
  matches: [P/IFPM]
  not: [IFPM]

# A measure that only the mart has.
asked_as_property_value_per_sqm:
  words: ['(property) value (per) sqm', '(property) value per square metre|meter']
  matches: [value per sqm]
  not: [value]

# Ordinary words, which alone are no company's short name.
ask_no_name:
  words: [swedish|sweden|nordic*|european|first|prime|residential|office*|logistic*|retail]
  matches: [Nordic]
  not: [Testhus]

# What a star may stand for in the words of a question for figures: an inflection, and not another word.
ask_endings:
  words:
    - s|e|d|es|ed|ing|ings|ly|ally|ment|ments|ion|ped|a|i|u
  matches: [ing]
  not: [margin]

# Phrases that change nothing, though a word in them would.
ask_aside:
  words:
    - when it comes to
    - in terms of
    - swedish (listed) (property|real) (estate) companies
    - side by side
    - as of|at
    - as a whole
    - would like
    - i'd like
    - let me know
    - end up
    - come|came in at
  matches: [when it comes to]
  not: [when]

# Words that fit only a ratio or a change.
ask_ratio:
  words:
    - ratio|ratios|rate|rates
  matches: [the LTV ratio]
  not: [the LTV]

# The other companies, which one company is set among.
ask_peers:
  words:
    - sector|industry|peers|peer|competitors
    - '(the) others'
    - property sector|industry
    - real estate sector|industry
  matches: [against its peers]
  not: [its LTV]

# The last twelve months.
ask_past_year:
  words:
    - '(over) (the) past year'
    - '(over) the last year'
  matches: [over the past year]
  not: [last year]

# The last day of a year.
ask_year_end:
  words:
    - year end
    - end of (the) year
  matches: [at year-end]
  not: [the end of June]

# What may stand beside a year's number.
ask_year:
  words:
    - '(calendar) year'
  matches: [the year 2024]
  not: ['2024']

# Of a year, said of a figure or a change.
ask_annual:
  words:
    - annual|annualised|annualized
  matches: [annual growth]
  not: [growth]

# What stands between the ends of a range.
ask_to:
  words:
    - to|through|until
  matches: [2023 to 2024]
  not: [2023 and 2024]

# What joins a list.
ask_and:
  words:
    - and|or
  matches: [this and that]
  not: [this to that]

# What sets one thing against another.
ask_versus:
  words:
    - vs|versus|against|compared|than (with|to)
  matches: [compared to]
  not: [and]

# Times that a query has no place for, though each word alone would pass.
ask_beyond:
  words:
    - up to|until
  matches: [up to 2024]
  not: [in 2024]

# Every quarter.
ask_quarterly:
  words:
    - quarterly
    - by|per|each|every quarter
    - quarter by quarter
    - all quarters
  matches: [by quarter]
  not: [last quarter]

# The year in which something was so.
ask_which_year:
  words:
    - which|what year
  matches: [In which year]
  not: [last year]

# A year earlier, where a change is asked for.
ask_from_last_year:
  words:
    - from|on|since|over (the) (same) (period|quarter) last|previous|prior year
  matches: [up from last year]
  not: [in the last year]

# A quarter earlier, where a change is asked for.
ask_from_last_quarter:
  words:
    - from|on|since (the) last|previous|prior quarter
  matches: [since last quarter]
  not: [last quarter]

# Growth compounded a year.
ask_cagr:
  words:
    - cagr
    - compound|compounded (annual) growth (rate)
    - average annual|yearly growth (rate)
  matches: [NOI CAGR]
  not: [growth]

# A change between two periods, or else two companies side by side.
ask_difference:
  words:
    - difference
  matches: [the difference]
  not: [the change]

# The first places, which are the highest unless another word says otherwise.
ask_top:
  words:
    - top
  matches: [top 3]
  not: [bottom 3]

# Whose value it is, when the company's name stands between.
ask_properties:
  words: [properties]
  matches: [market value of its properties]
  not: [proper]

# A ranking word that sets one figure against another.
ask_comparative:
  words:
    - higher|lower|larger|smaller|bigger|longer|shorter|better|worse|stronger|weaker|more|less
  matches: [higher]
  not: [highest]

# A company picked by its size.
ask_largest_company:
  words:
    - largest|biggest|smallest (#|two|three|four|five) (listed) (property) company|companies|landlord|landlords
  matches: [the largest company]
  not: [the largest debt]

# What stands before the measure of a size.
ask_by:
  words:
    - by|measured|based
  matches: [largest by rent]
  not: [the largest]

# A sum, or only the whole of one company's figure.
ask_total:
  words:
    - total
  matches: [total debt]
  not: [combined]

# One figure as a part of another, which a query has no place for.
ask_share_of:
  words:
    - percent|percentage|share|proportion|fraction|% of
    - per cent of
    - divided by
    - relative to
    - in relation to
  matches: [in percent of]
  not: [in percent]

# Alone between two measures, this makes them one.
ask_quotient:
  words:
    - to|per|of|on|over|in|from
    - of|on|to|in the|its|their
  matches: [debt to equity]
  not: [debt and equity]

# Words that ask for a passage, and say nothing of what it is about.
ask_no_subject:
  words:
    - why|explain*|reason*|cause*|drove|drive*|say|says|said|comment*|mention*|describ*|happen*|main|so|behind
  matches: [What did they say]
  not: [the outlook]

# An ordinary word that ends as a genitive does.
ask_definite:
  words:
    - this|its|gross|previous|various|*ss|year*|quarter*
  matches: [this]
  not: [Vonovias]

# Words that show a question to be English.
ask_english:
  words:
    - what|which|who|whose|why|how|when|the|is|was|were|did|does|has|have|of|and|with|in|to|show
  matches: [What is]
  not: [Vad är]

# Filler that must be typed just so, since without accents it looks like a word that matters.
ask_as_spelled:
  words: [an]
  matches: [an LTV]
  not: [than]

# Words of longer phrases about time, which no label may take.
ask_of_time:
  words: [date|time|series]
  matches: [year to date]
  not: [year]

# Either of two conditions, where a query has only both.
ask_or:
  words: [or]
  matches: [above 50 or below 20]
  not: [above 20 and below 50]

# Before a lone period, what a change starts from.
ask_from:
  words: [from]
  matches: [growth from 2024]
  not: [growth in 2024]

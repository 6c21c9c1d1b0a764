# The English words of questions. The format is that of en.yml. A metric's everyday names are its seed's `asked_as`.

# Words that change nothing about what is asked.
ask_filler:
  words:
    - what|was|were|is|are|how|has|have|had|did|does
    - do|been|be|which|who|whose|show|give|me|us|list
    - tell|please|can|could|you|i|want|like|know|see|get
    - got|find|the|a|an|of|for|in|at|on|to
    - by|and|with|during|as|that|its|their|it|there|any
    - big|large|much|high|long|many|from|among|between|across|than
    - or|both|vs|versus|against|about|per|level|figure|figures|number
    - ratio|rate|stand|stood|ones|one
    - company|companies|firm|firms|landlord|landlords|peer|peers|group|ab|publ
    - '(listed) property|real company|companies|estate'
    - report|reports|reported|post|posted|record|recorded|pay|pays|paid|paying
    - trade|trades|trading|traded|own|owns|owned|carry|carries|make|made
    - generate|generated|collect|collected|achieve|achieved|amount|amounted|reach|reached|book
    - booked|bring|brought
    - compare|compared|comparison|side by side
    - in terms of
    - according to
    - period
    - based on
    - measured
    - when it comes to
    - in percent|sek|msek|kronor
    - in percentage points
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
  words: [all|each|every|sector|industry|peers|companies|company|who|overall|compare*]
  matches: [across the sector]
  not: [its LTV]

# What follows is left out.
ask_but:
  words: [excluding|except|besides|without, apart|aside from, other than]
  matches: [all except]
  not: [including]

# Each company's latest figure.
ask_latest:
  words: [latest|current|currently|now|today|present, most recent*, right now, at the moment, last reported|report]
  matches: [most recent]
  not: [last year]

# The latest quarter.
ask_latest_quarter:
  words: [latest|last|recent quarter, most recent quarter]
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
  words: [year end, end, close of]
  matches: [at the end of]
  not: [at the start of]

# From a period on.
ask_since:
  words: [since]
  matches: [since 2024]
  not: [in 2024]

# From one period to another.
ask_range:
  words: [from … to|through|until, between … and]
  matches: [from 2023 to 2024]
  not: ['2023 and 2024']

# What stands between two periods.
ask_apart:
  words: [and|vs|versus|with|against|or|than|through|until|to]
  matches: [versus]
  not: [quarter]

# Every period.
ask_series:
  words:
    - over time
    - history|historical*|trend*|develop*|evolv*|quarterly
    - by|per|each|every quarter
    - quarter by quarter
  matches: [over time]
  not: [in time]

# Every year.
ask_yearly:
  words: [by|per|each|every year, year by year]
  matches: [by year]
  not: [this year]

# The period in which something was so.
ask_when:
  words: [when, which|what quarter]
  matches: [When was it highest]
  not: [Which company]

# What stands before a count of quarters or years.
ask_last_periods:
  words: ['(over) (the) last|past|latest']
  matches: [over the last]
  not: [the first]

# Quarters, after a count.
ask_quarters:
  words: [quarters]
  matches: [quarters]
  not: [years]

# Years, after a count.
ask_years:
  words: [years]
  matches: [years]
  not: [quarters]

# Set against a year earlier.
ask_on_year:
  words:
    - year on|over year
    - yoy
    - y y
    - compared|versus|vs|against|than|from|on|since|over (with|to) (the) (same) (period|quarter) last|previous|prior year
    - compared|versus|vs|against|than|from|on (with|to) (the) (same) (period|quarter) (a) year earlier|before|ago
  matches: [year-on-year]
  not: [last year]

# Set against the quarter before.
ask_on_quarter:
  words:
    - quarter on|over quarter
    - qoq|sequential*
    - compared|versus|vs|against|than|from|on|since (with|to) (the) last|previous|prior quarter
  matches: [quarter on quarter]
  not: [year on year]

# A change in either direction.
ask_change:
  words: [growth|change|changed|changes|move|moved|difference]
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
  words: [highest|largest|biggest|greatest|most|longest|fastest|higher|larger|bigger|top, max|maximum|peak*|leads]
  matches: [highest]
  not: [lowest]

# The lowest first.
ask_lowest:
  words:
    - lowest|smallest|least|shortest|fewest|slowest|lower|smaller|bottom|minimum|ascending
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
  words: [two, three, four, five, six, seven, eight, nine, ten]
  matches: [three]
  not: [threat]

# The median.
ask_median:
  words: [median|typical]
  matches: [median]
  not: [mean]

# The mean.
ask_mean:
  words: [average|mean|avg]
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
  words: ['(property) value per sqm|m2', '(property) value per square metre|meter']
  matches: [value per sqm]
  not: [value]

# Ordinary words, which alone are no company's short name.
ask_no_name:
  words: [swedish|sweden|nordic*|european|first|prime|residential|office*|logistic*|retail]
  matches: [Nordic]
  not: [Testhus]

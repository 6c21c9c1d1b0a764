# English as it is typed in haste. The format is that of en.yml.

# Slang and abbreviations, each with what it stands for. One is written out only where it is not understood as it is.
ask_stands_for:
  words:
    - whats|wats = what is
    - whos = who has
    - hows = how is
    - wat|wht = what
    - gimme = give me
    - u = you
    - prop|ppty = property
    - props = properties
    - mgmt|mgt|mngmt = management
    - inc = income
    - rev|revs = revenue
    - int = interest
    - op|oper = operating
    - val = value
    - vals = values
    - reval|revals = revaluation
    - occ|occup = occupancy
    - vac = vacancy
    - div|divi|divvy|divs = dividend
    - sh|shr = share
    - shs = shares
    - ps = per share
    - navps = NAV per share
    - bvps = equity per share
    - mcap|mktcap = market cap
    - px = share price
    - pbt = profit before tax
    - cf = cash flow
    - nd = net debt
    - cod = cost of debt
    - lev = leverage
    - gla = lettable area
    - disc = discount
    - prem = premium
    - chg|chng = change
    - qtr = quarter
    - qtrs = quarters
    - yr = year
    - yrs = years
    - ly = last year
    - prev = previous
    - curr = current
    - tot = total
    - nr|num = number
    - excl|ex = excluding
    - incl = including
    - cos|co|comps = companies
    - cons = consensus
    - ests = estimates
    - covs = covenants
    - tgt|tgts = target
    - v = versus
  matches: [mgmt = management]
  not: [mgmt]

# What a question opens with when it builds on the one before.
ask_follow_up:
  words: ['^(ok|okay) and (what|how) (about)', '^what|how about', '^(the) same (thing) for|in', '^now for']
  matches: [and for Testhus?, What about Q2?]
  not: [LTV and ICR]

# In a follow-up, the same period a year before.
ask_year_before:
  words: ['(the) (same) (period|quarter) last|previous|prior year', '(a|the) year before|earlier|ago']
  matches: [and last year?]
  not: [and this year?]

# In a follow-up, the quarter before.
ask_quarter_before:
  words: ['(the) last|previous|prior quarter', '(a|the) quarter before|earlier|ago']
  matches: [and the quarter before?]
  not: [and the third quarter?]

# Debt that falls due, though the question does not say debt.
ask_debt_falls_due:
  words: [mature|matures|maturing|due]
  matches: [How much matures in 2027]
  not: [expires]

# A cause, and no maturity.
ask_due_to:
  words: [due to]
  matches: [What was it due to]
  not: [due in 2027]

# Debt due within a year, in a word or two.
ask_due_in_year:
  words:
    - (next) 12m|1y|ntm (debt) maturities
    - (next) 12|twelve month|months (debt) maturities
    - (debt) maturities (within|in|over) (the) next 12m|12|twelve (months)
    - (debt) maturities within 12m
    - (debt) maturities within a|one|1 year
  matches: [12m maturities]
  not: [maturities]

# Of what falls due, the year after the latest report's.
ask_next_year:
  words: [next year]
  matches: [next year]
  not: [last year]

# What a table of tenants shows beside each.
ask_tenant_share:
  words: [share|percent|percentage|% of (the) (total|contracted) rent|rents, share|percent|percentage|% of (the) rental income]
  matches: [share of rent]
  not: [share price]

# The rise in rates that the stressed interest cover assumes.
ask_rate_shock:
  words:
    - (if|when) (interest) rates|rate (go|goes|went|move|are) up|rise|rises|rose|increase (by) 100bp|100bps|1pp
    - (if|when) (interest) rates|rate (go|goes|went|move|are) up|rise|rises|rose|increase (by) 100 bp|bps
    - (if|when) (interest) rates|rate (go|goes|went|move|are) up|rise|rises|rose|increase (by) 100 basis points
    - (after) (rates) +100bp|+100bps
    - (after) (rates) +100 bp|bps
  matches: [if rates go up 100bp]
  not: [if rates go up 200bp, if rates fall 100bp]

# What asks for the outcome of such a rise.
ask_what_if:
  words: [happens|happen|would|will]
  matches: [What happens to it]
  not: [What happened]

# The price as a multiple of the net asset value, which the discount tells.
ask_price_to_nav:
  words: [p|price (to) (epra) nav|nrv]
  matches: [P/NAV]
  not: [NAV]

# Words that add nothing where a definition is asked for.
ask_of_definition:
  words: [use|uses|used|using|apply|applies]
  matches: [Which definition does it use]
  not: [Which definition]

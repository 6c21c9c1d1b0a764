# English words about the members of breakdowns. The format is that of en.yml.

# Single words that a segment's name may gain or lose. SQL reads this list, so a star is its only sign.
segment_name_filler:
  words: [region, segment, business, area, market, the, and, properties, property]
  matches: [Region East]
  not: [East]

# Debt that runs for a year at most. SQL reads this list too.
short_paper:
  words: ['*commercial paper*']
  matches: [Commercial papers]
  not: [Bonds]

# A question about segments.
ask_segment:
  words:
    - (by|per|each) (business) segment*
    - by|per|each|which|across (business|market) region*|area*|geography|geographies
    - by|per|each|which (property) type*|category|categories
    - segment breakdown|split|figures
  matches: [by region, Which segment]
  not: [lettable area]

ask_tenant:
  words: [(largest|biggest|top|main|major|key) tenants, (main|major|key) tenant, tenant list|concentration]
  matches: [largest tenants]
  not: [rent]

ask_debt_maturity:
  words:
    - (debt|loan|credit) maturity ladder|profile|structure|schedule|wall
    - debt|loan|credit maturities|ladder
    - maturities
  matches: [debt maturity profile]
  not: [average debt maturity]

ask_interest_maturity:
  words:
    - interest (rate) maturity|fixing ladder|profile|structure|schedule
    - interest (rate) maturities|ladder
    - fixed interest|rate ladder|profile|structure
  matches: [interest rate maturity structure]
  not: [interest rate]

ask_lease_expiry:
  words: [lease expiry|maturity ladder|profile|structure|schedule, lease expiry|expiries|expirations|maturities|ladder]
  matches: [lease expiries]
  not: [lease term]

# With the next two lists: "When does the debt mature?"
ask_falls_due:
  words: [mature|matures|maturing|expire|expires|expiring, (fall|falls|falling|come|comes|is) due]
  matches: [falls due]
  not: [maturity]

ask_debts:
  words: [(interest-bearing) debt|debts, loans|borrowings]
  matches: [debt]
  not: [leases]

ask_leases:
  words: [leases|contracts, lease contracts, rent|rents]
  matches: [leases]
  not: [loans]

ask_within_year:
  words:
    - within|in|over (a|one|1|the) (next|coming) year
    - within|in|over (the) (next|coming) 12|twelve months
  matches: [within a year, in the next 12 months]
  not: [within two years]

asked_as_debt_due_12m:
  words: [refinancing need*]
  matches: [refinancing needs]
  not: [debt]

asked_as_liquidity:
  words: [(available|total) liquidity]
  matches: [available liquidity]
  not: [cash]

asked_as_liquidity_cover:
  words: [liquidity cover|coverage (ratio)]
  matches: [liquidity coverage]
  not: [interest cover]

asked_as_interest_coverage_after_100bp:
  words: [stressed interest cover|coverage (ratio), stressed icr, 'interest cover|coverage (ratio) if (interest) rates rise (by) one|1 (percentage) point']
  matches: [stressed ICR]
  not: [ICR]

asked_as_value_fall_to_ltv_60_pct:
  words: [ltv headroom]
  matches: [LTV headroom]
  not: [LTV]

# "How large a part of the debt" is answered with the amount.
ask_part_of:
  words: [part|portion|share of]
  matches: [part of]
  not: [percent of]

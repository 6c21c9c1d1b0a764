# English words for breakdowns. breakdowns.sv.yml says what each list is for.

bucket_years:
  words: [year, years, yr, yrs, y]
  matches: [1–2 years]

bucket_months:
  words: [month, months, mths]
  matches: [6–12 months]

bucket_within:
  words: [within, up to, less than, under, no|not later than]
  matches: [Within 1 year]

bucket_beyond:
  words: [after, later than, more than, longer than, over, beyond]
  matches: [More than 5 years]

bucket_onwards:
  words: [later, thereafter, onward|onwards, and beyond|after|over, or more|longer|after, from]
  matches: [2031 or later, Thereafter]

bucket_floating:
  words: ['floating|variable (interest) (rate)']
  matches: [Floating rate]

bucket_filler:
  words: [and, or, between, to, but, in, remainder of, rest of, remaining, due]
  matches: [Between one and five years]

bucket_number_1: { words: [one], matches: [Within one year] }
bucket_number_2: { words: [two], matches: [Two years] }
bucket_number_3: { words: [three], matches: [Three years] }
bucket_number_4: { words: [four], matches: [Four years] }
bucket_number_5: { words: [five], matches: [Five years] }

# One title of each kind, for a table that a model has told the kind of.
usual_breakdown_titles:
  words: [segments, debt maturity, interest maturity, lease expiry, largest tenants]
  matches: [Debt maturity]

breakdown_debt_maturity:
  words:
    - debt|credit|loan|capital maturit*
    - capital|credit tie*|commitment|duration
    - loan|credit|debt term|terms|tenor|expiry
    - tied up capital
    - time to maturity
    - maturit* … loans|debt|borrowings|liabilities|credits
    - loan|debt|credit and interest (rate) maturit*
  matches: [Credit maturity structure, Capital tie-up structure, Time-to-maturity]
  not: [Interest rate maturity structure]

breakdown_interest_maturity:
  words:
    - interest (rate) maturit*|fixing|duration|refixing|reset*|structure
    - fixed rate|interest period*|term*|structure|maturit*
    - fixed interest rate period*|term*|structure
    - '^fixed interest$'
    - interest (rate) and debt|loan|credit|capital
  matches: [Interest rate maturity structure, Fixed-rate period, Fixed interest structure]
  not: [Interest-bearing liabilities]

breakdown_lease_expiry:
  words:
    - lease|leases|contract|contracts (agreement|contract) maturit*|expir*|structure
    - maturit*|expir* … lease|leases|contracts
    - maturit*|expir* … rental agreements
  matches: [Lease maturity structure, Maturity of leases]
  not: [Debt maturity]

breakdown_tenant:
  words: [largest|biggest|top|major … tenant|tenants|customers, '^tenant|tenants|customer|customers$']
  matches: [Ten largest tenants, Tenant]
  not: [Largest shareholders]

breakdown_segment:
  words: [segment*, region*, business|market|management area*, categor*, geograph*, country, city, property type*, '^market|area$']
  matches: [Segment information, NK Business Area]
  not: [Lettable area]

ladder_heading:
  words: [maturity structure|profile]
  matches: [Maturity structure]

about_interest:
  words: [interest (rate) risk*|exposure*|profile|terms|renegotiation*|adjustment*, repricing]
  matches: [Interest rate exposure]
  not: [Interest-bearing liabilities]

about_repayment:
  words: [refinancing, repayment*]
  matches: [Repayment schedule]
  not: [Financing]

about_loans:
  words: [interest bearing liabilities|debt, borrowings, loan|debt portfolio|structure]
  matches: [Debt portfolio]
  not: [Leases]

column_due:
  words: [maturity, maturities, maturing, due]
  matches: [Year of maturity]
  not: [Year]

ladder_look_alike:
  words:
    - minimum lease
    - future|contractual rental|lease|rent
    - ground rent*
    - lease liabilit*
    - leasehold*|lessee|lessor|undiscounted
    - lease|contract size
    - incl|including interest$
    - incl|including interest payments|costs|expenses
    - excl|excluding|without commercial paper*
  matches: [Future rental income, Debt maturity (excluding commercial paper)]
  not: [Lease maturity]

tenant_look_alike:
  words: ['*owner*', shareholder*, shares, votes, categor*, industry, sector, project*, lettings, supplier*, brand*]
  matches: [Largest shareholders]
  not: [Share of rent]

column_drawn:
  words: [utilised|utilized, drawn, used, nominal, outstanding]
  matches: [Utilised]
  not: [Unutilised]

column_loans:
  words: [loan|loans, debt, liabilities, borrowings, credits]
  matches: [Loans and derivatives]
  not: [Interest rate swaps]

column_facilities:
  words: [credit|loan agreement*|limit*|line*|commitment*, contract volume, facility|facilities, granted, available]
  matches: [Total credit agreements]

column_unutilised:
  words: [unutilised|unutilized|undrawn|unused, not utilised|utilized|drawn]
  matches: [Unutilised credit]

column_before_derivatives:
  words: [excl|excluding|without|before (interest) (rate) derivative*|swap*]
  matches: [Excluding derivatives]

column_after_derivatives:
  words: [incl|including|with|after (interest) (rate) derivative*|swap*, net]
  matches: [Including interest rate swaps]

column_interest_rate:
  words: [interest, rate, aer]
  matches: ['AER, %', Average interest]

column_rent:
  words: [rent|rents, rental income|value|revenue*, contract|contracted|contractual|lease value]
  matches: [Annual rent, Contract value]

column_yearly_rent:
  words: [annual|annualised|yearly rent|rents]
  matches: [Annual rent]
  not: [Rental income]

column_share:
  words: [share, proportion, percentage, per cent, of total]
  matches: [Proportion of value]

column_count:
  words: [number, no of, area, space, rooms, apartments]
  matches: [Number of leases]

column_bare_count:
  words: [number, 'no']
  matches: [Number]

column_subset:
  words: [of which, whereof]
  matches: [Of which bonds]

member_remainder:
  words: ['^other*', '^remaining', elimination*, unallocated, non allocated, group wide, commercial paper*]
  matches: [Other/eliminations]

member_reconciling:
  words: ['^less', reconcil*, 'to ifrs$', ifrs adjustment*]
  matches: [Less share of associates, Reclassification to IFRS]
  not: [Stockholm]

comparatives_not_recast:
  words: ['comparative*|comparison (figures|period*|information|data) have|has|are|is|were not (been) restated|recast|recalculated|adjusted']
  matches: [Comparative figures have not been restated]
  not: [Comparatives have been restated]

member_look_alike:
  words:
    - opening|closing|beginning
    - cost|costs|expenses
    - change|changes in value
    - reclassification*|translation|currency|reported|previously|restated|continuing|discontinued|parent
  matches: [Opening balance]
  not: [Stockholm]

member_vacant:
  words: [vacan*, unlet]
  matches: [Vacant space]

divided_by_segment:
  words: [by|per region*|geograph*|market|country|city, by|per property category|type]
  matches: [Rental income by region]
  not: [Income by category]

operating_segments:
  words: [segment*, business area*]
  matches: [Operating segments]

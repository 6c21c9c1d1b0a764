# The English words for the claims in a balance sheet. en.yml tells how a list is written.

# A liability for leases or site leaseholds.
lease_debt:
  words: [lease|leases|leasing|leasehold*, right-of-use]
  matches: [Lease liabilities]
  not: [Bank loans]

# What makes such a row more, or something else.
lease_debt_look_alike:
  words: [excl*, incl*, prepaid, accrued, deferred, deposit*, intangible*, other liabilities]
  matches: [Prepaid lease income]
  not: [Lease liabilities]

# A liability that is known to be no loan. A row that is in no list leaves the debt unknown.
plain_liability:
  words:
    - other
    - payable|payables
    - trade|supplier*
    - tax|taxes|vat
    - advance*
    - prepaid|prepayment*|deferred|unearned|accruals
    - dividend*
    - deposit*
    - operating|contract liabilit*
    - interest-free
    - consideration*|earn-out*
    - employee*
    - untaxed
    - for trading
    - swap|swaps
  matches: [Accounts payable, Current tax liabilities]
  not: [Vendor financing]

# The total of the short-term liabilities.
current_debt:
  words: ['^(total) current|short-term']
  matches: [Total current liabilities]
  not: [Total non-current liabilities]

# A long-term liability.
long_debt:
  words: ['^long-term|non-current']
  matches: [Long-term loans]
  not: [Current portion of long-term debt]

# What makes a row or column about minorities something other than their equity.
minorities_look_alike:
  words: [total, incl*, excl*, before, liabilit*, option*, receivable*]
  matches: [Equity including minorities]
  not: [Non-controlling interests]

# Properties that the group runs a business in, and carries beside its investment properties.
operating_properties:
  words: [operating|owner-occupied properties|property]
  matches: [Operating properties]
  not: [Investment properties]

# Says that a table of maturities has future interest in it.
payments_with_interest:
  words: [undiscounted, incl* (future) interest, principal and interest, interest and principal]
  matches: [Undiscounted cash flows]
  not: [Loan maturities]

# The total of the current liabilities. For SQL, which matches the whole label.
current_section:
  words: ['total current *liabilities*', 'current *liabilities*', '*short-term *liabilities*']
  matches: [Total current liabilities]
  not: [Total liabilities]

# A statement's row about preference shares. For SQL, which matches the whole label.
preference_row:
  words: ['*preference*', '*preferred*']
  matches: [Preference capital]
  not: [Share capital]

# The row of the share capital. For SQL, which matches the whole label.
share_capital_row:
  words: ['share capital*']
  matches: [Share capital]
  not: [Equity]

# The rows of the standard lines. The `rows`, `split` and `movement` of the metrics' seeds name these lists.

# A row of income, and not of costs.
income_row:
  words: [income|revenue|revenues, net sales]
  matches: [Service income]
  not: [Maintenance]

# A row for all the properties' costs.
property_expenses_row:
  words: [property (management|operating) costs|expenses]
  matches: [Property expenses]
  not: [Property tax]

# A business beside the letting of properties.
other_business:
  words: ['hotel*|coworking|co-working', own operations, other operations|segments|business]
  matches: [Coworking costs]
  not: [Operating costs]

# The costs of the group's management.
central_administration_row:
  words: [central|group|corporate administrati*|costs|expenses, central … administrati*]
  matches: [Central administrative costs]
  not: [Property administration]

# Administration that is not said to be central.
administration_row:
  words: ['^(general|selling) (and) administration|administrative']
  matches: [Administrative expenses]
  not: [Property administration]

# A row of its own for a deal or a restructuring.
one_off_costs:
  words: [transaction*|restructuring|non-recurring]
  matches: [Restructuring costs]
  not: [Central administration]

# A row that names associates, and is no share of their result.
dealings_with_associates:
  words: [sale|sales|dispos*|divest*|impairment*|write-down*|fee|fees|dividend*|excl*, interest income|expense*]
  matches: [Impairment of joint ventures]
  not: [Share of profit of joint ventures]

# An asset that is lent to associates.
claims_on_associates:
  words: [receivable*|loan|loans|claim|claims|due]
  matches: [Receivables from associates]
  not: [Shares in associates]

# Interest that is paid.
interest_expense_row:
  words: [interest cost|costs|expense|expenses, interest and … expenses|costs]
  matches: [Interest costs]
  not: [Interest income]

# Financial expenses as a whole.
financial_expense_row:
  words: [financial|finance|financing cost|costs|expense|expenses]
  matches: [Finance costs]
  not: [Financial income]

# A net figure, or a row of its own for leases or early redemption.
not_interest_expense:
  words: [net|lease*|leasing|right-of-use|redeemed|redemption|early, ground rent*, '^other financ*']
  matches: [Interest expense on lease liabilities]
  not: [Interest expenses and similar items]

# A note's name for the realised change in value.
realised_part:
  words: [realised|realized, '^sales|disposals$']
  matches: [Sales]
  not: [Unrealised]

# A row that names derivatives, and holds more than their change in value.
not_derivative_value:
  words: [property|properties|tax|shares|securities|excl*, interest income|expense*|cost*]
  matches: ['Interest income, derivatives']
  not: [Interest rate derivatives]

# Any row of tax on the profit.
tax_row:
  words: [tax|taxes|taxation]
  matches: [Income tax]
  not: [Appropriations]

# The tax that is payable.
current_tax_row:
  words: [current|paid (income) tax|taxes, current and deferred, '^current$', tax paid|current]
  matches: [Current tax]
  not: [Current assets]

# The tax that is deferred.
deferred_tax_row:
  words: [deferred (income) tax|taxes, '^deferred$', tax deferred]
  matches: [Deferred tax]
  not: [Deferred income]

# A row for the properties that were sold.
disposals_row:
  words: [sale|sales|sold|dispos*|divest*]
  matches: [Divestments]
  not: [Acquisitions]

# A row of purchases or sales that holds something else too, or only their result.
more_than_a_deal:
  words: [investments|gain|gains|profit|result|net, change|changes in value, acquisition* … sale*|dispos*|divest*]
  matches: [Gain on disposals]
  not: [Sale of investment properties]

# Purchases and investments less sales.
net_investments:
  words: [net investment|investments]
  matches: [Net investments]
  not: [Total investments]

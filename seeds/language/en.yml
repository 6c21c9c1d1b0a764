# The English words that the reader knows, as named lists. Letter case and accents do not matter.
# `matches` and `not` are examples that must and must not match; `npm run test:unit` runs them.
#
#   hyra|hyror   either word          (ett)   a word that may be left out     hyres*   any ending or beginning
#   ^summa       first in the text    skatt$  last in the text                …        any words between       #   digits

# A row that says it sums others.
total:
  words: ['^total', total$, '^sum', '^subtotal']
  matches: [Total assets]
  not: [Rental income]

# A row that is a part of the row above.
of_which:
  words: ['^of which', '^whereof', '^thereof']
  matches: [of which leases]
  not: [Rental income]

# A row of a statement that may be printed without its minus.
cost:
  words:
    - cost|costs
    - expense|expenses
    - depreciation
    - amortisation|amortization
    - administration
    - tax|taxes|taxation
    - maintenance
    - ground rent*
    - research and development
    - sales and marketing
    - general and administrative
  matches: [Cost of sales, Income tax]
  not: [Rental income]

# A result that is named for the cost it stands beside.
before_or_after:
  words: [profit|loss|result|earnings, before, after]
  matches: [Profit before tax]
  not: [Income tax]

# The tax row of an income statement.
tax:
  words: ['^(current|deferred|total|corporate|provision) (for) (income) tax|taxes|taxation']
  matches: [Income tax expense, Deferred tax]
  not: [Profit before tax, Property tax]

# A result before tax.
before_tax:
  words: [before (income) tax*, pre-tax|pretax, after (net) financial items]
  matches: [Profit before tax]
  not: [Net profit]

# Other comprehensive income.
comprehensive:
  words: [comprehensive]
  matches: [Total comprehensive income]
  not: [Net profit]

# The continuing part of a business.
continuing:
  words: [continuing|continued operations|operation]
  matches: [Profit from continuing operations]
  not: [Discontinued operations]

# The part of a business that is being left.
discontinued:
  words: [discontinued]
  matches: [Discontinued operations]
  not: [Continuing operations]

# Owners other than those of the parent.
minorities:
  words: [non-controlling|noncontrolling, non controlling, minorit*]
  matches: [Non-controlling interests]
  not: [Owners of the parent]

# The equity in a balance sheet.
equity:
  words: [equity, net assets$]
  matches: [Total shareholders' equity]
  not: [Share capital]

# The total of the asset side.
total_assets:
  words: ['^total assets$', '^assets total', '^balance sheet total']
  matches: [Total assets]
  not: [Total current assets]

# The total of the other side.
equity_and_liabilities:
  words: [equity (provisions) and|& liabilities, liabilities and|& (shareholders'|stockholders'|shareholders) equity]
  matches: [Total equity and liabilities]
  not: [Total equity]

# A row that opens an income statement.
revenue:
  words: [revenue|revenues, net sales, rental income, turnover, '^sales', '^income$']
  matches: [Net sales]
  not: [Total assets]

# Income that does not say what kind it is.
bare_revenue:
  words: ['^(total|property) income|revenue|revenues$', '^net sales$']
  matches: [Revenue]
  not: [Other income]

# What is taken from rent to leave net operating income.
property_costs:
  words:
    - property costs|expenses|tax|administration|management
    - operating costs|expenses
    - maintenance
    - '^(total) costs|expenses$'
  matches: [Property costs]
  not: [Cost of sales]

# The title of an income statement.
income_statement:
  words:
    - income statement*
    - statement* of (consolidated|comprehensive|total) (comprehensive) income|profit|operations|loss|earnings
    - profit and|or|& loss
  matches: [Consolidated income statement]
  not: [Balance sheet]

# The title of a balance sheet.
balance_sheet:
  words: [balance sheet*, financial position]
  matches: [Consolidated balance sheet]
  not: [Income statement]

# The title of a cash flow statement.
cash_flow:
  words: [cash flow*, cashflow*]
  matches: [Statement of cash flows]
  not: [Cash]

# The first section of a cash flow statement.
operating_activities:
  words: [operating activities, cash flow* from (current) operations]
  matches: [Cash flow from operating activities]
  not: [Operating profit]

# The last section of a cash flow statement.
financing_activities:
  words: [financing activities|operations, financial activities]
  matches: [Cash flow from financing activities]
  not: [Net financial items]

# The title of a statement that is not read as one.
changes_in_equity:
  words: [change* in (consolidated|shareholders'|group) equity]
  matches: [Statement of changes in equity]
  not: [Total equity]

# The title of a table of many periods.
overview:
  words:
    - 'multi-year|five-year|ten-year|#-year'
    - 'five|ten|# year*'
    - quarterly (financial) overview|data|summary|review|figures|information
    - by|per quarter
    - key figures|ratios
    - historical
    - '# quarters'
  matches: [Five-year summary]
  not: [Condensed income statement]

# Words that make a unit hold for every amount.
whole_report:
  words:
    - all amounts|figures
    - amounts|figures … unless otherwise
    - unless otherwise … amounts|figures
    - statements are presented in
    - rounded to the nearest
  matches: [All amounts are in SEK thousand]
  not: [The amount was paid]

# A sentence that gives the currency, and maybe not the scale.
presentation_currency:
  words: [currency, statements are presented in]
  matches: [The functional currency is SEK]
  not: [Amounts in SEK]

# A sentence that says there are no consolidated accounts.
no_group:
  words: [no consolidated (financial) statements|accounts, not prepare* consolidated]
  matches: [The company does not prepare consolidated accounts]
  not: [Consolidated accounts]

# A liability that carries interest.
loan:
  words:
    - interest-bearing
    - interest bearing
    - credit|financial institutions
    - bond|bonds
    - commercial paper*
    - loan|loans
    - borrowing|borrowings
    - overdraft*
    - convertible*
    - exchangeable notes
  matches: [Bank loans]
  not: [Trade payables]

# A liability that is left out of interest-bearing debt.
not_a_loan:
  words:
    - non-interest*
    - non interest
    - lease|leases|leasing|leasehold*
    - derivative*
    - hybrid
    - pension*
    - accrued
    - provision*
  matches: [Lease liabilities]
  not: [Bank loans]

# A liability that may or may not carry interest.
maybe_a_loan:
  words:
    - '^long-term|short-term|current|non-current liabilities|debt$'
    - '^liabilities$'
    - group companies
    - related part*
    - shareholder*
    - financial liabilities$
    - promissory
    - held for sale
  matches: [Long-term liabilities]
  not: [Other liabilities]

# The realised part of a change in value.
realised:
  words: [realised|realized, capital gain*, profit|gain*|result* … sale|sales|dispos*|divest*|sold]
  matches: [Realised changes in value]
  not: [Unrealised changes in value]

# The unrealised part of a change in value.
unrealised:
  words: [unrealised|unrealized]
  matches: [Unrealised changes]
  not: [Realised changes]

# Properties, in the label of a change in value.
properties:
  words: [property|properties, real estate]
  matches: [Investment properties]
  not: [Derivatives]

# What else may change in value or be sold.
not_investment_properties:
  words:
    - derivative*
    - financial
    - shares
    - securities
    - bonds
    - associate*
    - joint
    - development
    - project*
    - goodwill
    - currency|exchange
  matches: [Financial instruments]
  not: [Properties]

# Words to try when a font does not name its ligatures or accented letters.
common_stems:
  words: [profit, financ, flow, operating, liabilities, properties, activities, ratio, letting, attributable]
  matches: [profit]
  not: [income]

# A header that only says whose columns stand under it.
group_or_parent:
  words: ['(the) group', consolidated, '(the) parent (company)']
  matches: [Parent Company]
  not: [Company]

# A row that holds one kind of loan.
kinds_of_loan:
  words: [bond|bonds, commercial paper*, credit institution*, bank loan*, current portion]
  matches: [Commercial paper]
  not: [Interest-bearing liabilities]

# Derivatives.
derivatives:
  words: [derivative*, swap|swaps]
  matches: [Interest rate derivatives]
  not: [Loans]

# Equity that is not the ordinary shareholders’.
hybrid_capital:
  words: [hybrid]
  matches: [Hybrid bonds]
  not: [Bonds]

# Preference shares and their capital.
preference_capital:
  words: [preference, preferred]
  matches: [Preference shares]
  not: [Ordinary shares]

# A label that counts leases with loans.
loans_and_leases:
  words: [and|incl* lease*|leasing]
  matches: [Borrowings and lease liabilities]
  not: [Lease liabilities]

# An asset whose name has the word equity in it.
equity_holdings:
  words: [equity method|accounted|instrument*|investment*|securities, private equity]
  matches: [Equity accounted investees]
  not: [Total equity]

# A count of shares.
number_of_shares:
  words: [number|no of … shares, shares outstanding, weighted-average … shares]
  matches: [Average number of shares]
  not: [Earnings per share]

# The owners of the parent, who are not the parent itself.
parent_owners:
  words:
    - parent (company|company's) shareholders|owners
    - parent (company|company's) share holders
    - parent's shareholders|owners
    - holders|shareholders|owners of|in the parent (company)
    - attributable to (the) parent (company)
  matches: [Owners of the parent]
  not: [Parent company income statement]

# The whole group.
group:
  words: [group|group's, consolidated]
  matches: [Consolidated balance sheet]
  not: [Parent company]

# The parent company.
parent:
  words: [parent|parent's, parentcompany]
  matches: [Parent Company]
  not: [Transparent]

# A heading over figures that are not outcomes.
forecast_heading:
  words:
    - earning|earnings capacity|power|potential|capability|ability
    - forecast*
    - outlook
    - guidance
    - pro forma
    - run rate
    - sensitivity
  matches: [Current earnings capacity]
  not: [Earnings]

# A company that is partly owned.
associate:
  words: [joint venture*, associates|associated, co-owned, part-owned]
  matches: [Joint ventures]
  not: [Subsidiaries]

# A heading over the parts of the business.
segment_heading:
  words: [business area*, market area*, by country|category|city|geography]
  matches: [Rental income by country]
  not: [The group]

# A heading over goals and limits.
target_heading:
  words: [target|targets, goal|goals, objective|objectives, covenant*, risk limit*]
  matches: [Financial targets]
  not: [Key figures]

# A heading over definitions.
definitions_heading:
  words: [glossary]
  matches: [Glossary]
  not: [Key figures]

# A heading over a deal, a project or what came after the period.
part_heading:
  words:
    - acquisition*
    - divest*
    - disposal*
    - transaction*
    - project|projects
    - discontinued
    - held for sale
    - sold
    - like-for-like
    - after the end|period|quarter|reporting|balance|close
    - subsequent events
  matches: [Acquisitions and disposals]
  not: [Property portfolio]

# The totals within the asset side.
asset_sections:
  words: ['^total non-current|current|fixed assets']
  matches: [Total current assets]
  not: [Total assets]

# Liabilities.
liabilities:
  words: [liabilities]
  matches: [Total liabilities]
  not: [Assets]

# The title of a table of key figures.
key_figures:
  words: [key (*) figures|ratios|data|metrics|indicators, in brief, summary, overview, highlights]
  matches: [Key financial figures]
  not: [Portfolio]

# The valuation of the properties.
valuation:
  words: [valuation*]
  matches: [Valuation summary]
  not: [Summary]

# The title of a table that works a measure out.
calculation:
  words: [reconciliation*, calculation*, derivation*]
  matches: [Reconciliation of key ratios]
  not: [Key ratios]

# Rows that only a parent company has.
parent_rows:
  words:
    - shares|participations|investments in group compan*
    - shares|participations|investments in subsidiar*
    - appropriations
    - untaxed reserves
    - group contribution*
    - receivables|liabilities from|to group compan*
    - receivables|liabilities from|to subsidiar*
  matches: [Untaxed reserves]
  not: [Shares in associates]

# A row that gives how much of a company is owned.
stake:
  words: ['^(*s) participating interest', '^(*s) ownership', '^(*s) share of (the) capital']
  matches: ['Ownership, %']
  not: [Equity ratio]

# What follows a company’s name in a row for its part.
share_of:
  words: [share of, share$]
  matches: [Share of profit]
  not: [Share price]

# A line that gives a page its unit.
unit_note:
  words: [amount|amounts|figures … in, '^in sek|eur|nok|usd|dkk|thousands|millions']
  matches: [Amounts in SEK million]
  not: [In the quarter]

# Words in the name of a property company.
property_company_name:
  words: ['*propert*', real estate]
  matches: [Oak Properties]
  not: [Oak Industries]

# Words that a property company’s report is full of.
property_sector:
  words:
    - rental income|value
    - investment propert*
    - property management|value|portfolio
    - value of properties
    - net operating income
    - loan-to-value
    - lettable
    - leasable
    - occupancy
  matches: [Rental income rose]
  not: [Net sales rose]

# Shares that are not ordinary A or B shares.
other_share_class:
  words: [preference|preferred share*, class d]
  matches: [Class D shares]
  not: [Class B shares]

# Financial, as opposed to property.
financial:
  words: [financial]
  matches: [Financial instruments]
  not: [Properties]

# Shares that the company holds itself.
treasury_shares:
  words: [treasury|own|repurchased (class) (b|c) shares, held in treasury, shares … held by the company]
  matches: [Treasury shares]
  not: [Number of shares]

# A statement that there are none.
no_treasury_shares:
  words: [no|any treasury|own|repurchased]
  matches: [There are no treasury shares]
  not: [Treasury shares]

# A mandate to buy shares, which is no holding.
authorisation:
  words: [authori*, mandate*, maximum, up to]
  matches: [The board was authorised]
  not: [The company holds]

# A measure that is per share without saying so.
always_per_share:
  words: [eps]
  matches: [Basic EPS]
  not: [Earnings]

# A measure that may be a total or per share.
net_asset_value:
  words: [nrv, nav, nta, ndv, nnnav, net asset value*]
  matches: [EPRA NRV]
  not: [Equity]

# Rows that show how large a table’s amounts are.
largest_rows:
  words: [propert*, assets]
  matches: [Total assets]
  not: [Equity ratio]

# A label that repeats the row above.
ditto:
  words: ['^ditto']
  matches: ['Ditto, per share']
  not: [Dividend]

# After dilution.
diluted:
  words: ['(fully) diluted', after (full) dilution]
  matches: [Diluted]
  not: [Basic]

# A ratio that is worked out from yearly amounts.
annual_ratio:
  words: [occupancy, vacancy rate, yield, return on]
  matches: [Property yield]
  not: [Equity ratio]

# The last twelve months.
rolling:
  words: [rolling, ltm|rtm, last|past 12|twelve]
  matches: [Last twelve months]
  not: [The quarter]

# A value, as opposed to a flow.
value:
  words: [value]
  matches: [Property value]
  not: [Rental income]

# A net amount.
net:
  words: [net]
  matches: ['Derivatives, net']
  not: [Derivatives]

# Words that say what a figure takes in.
with_or_without:
  words: [incl*, excl*, before, after]
  matches: [Before joint ventures]
  not: [Joint ventures]

# The last row of a table by parts.
grand_total:
  words: ['^total (group|portfolio)$', '^group (total)$']
  matches: [Total portfolio]
  not: [Total offices]

# The last row of a roll-forward.
closing_row:
  words: [closing, end of, balance at|as, equity]
  matches: [Closing balance]
  not: [Opening value]

# Single words in the header of the group’s column.
header_whole:
  words: [group, consolidated, total]
  matches: [Group]
  not: [Offices]

# Single words in the header of an outcome beside a target.
header_outcome:
  words: [outcome, actual]
  matches: [Actual]
  not: [Target]

# Single words that say nothing in a header.
header_filler:
  words:
    - as
    - at
    - of
    - the
    - for
    - in
    - with
    - to
    - and
    - ended
    - ending
    - end
    - period
    - year
    - amount
    - ifrs
    - accordance
    - pursuant
    - according
    - restated
    - audited
    - unaudited
    - reported
    - note
    - notes
  matches: [As at]
  not: [Residential]

# The header of the column of notes.
note:
  words: [note|notes|ref]
  matches: [Note]
  not: [Notional]

# The header of a column of changes.
change_column:
  words: [change*, organic*, y/y, yoy]
  matches: [Change]
  not: [Outcome]

# The measures that head the columns of EPRA’s own table.
epra_measure:
  words: ['(epra) nrv|nta|ndv']
  matches: [EPRA NTA]
  not: [EPRA earnings]

# The row of that table which holds the measure.
net_asset_value_row:
  words: ['^net asset value', '^(epra) nav']
  matches: [NAV per share]
  not: [Equity]

# The places and kinds of property by which companies divide their portfolios.
segment:
  words:
    - gothenburg
    - copenhagen
    - helsinki
    - sweden
    - denmark
    - norway
    - germany
    - poland
    - netherlands
    - france
    - north|south|west|east
    - residential
    - office|offices
    - retail
    - logistics
    - industrial
    - hotels
    - commercial
  matches: [Logistics]
  not: [The group]

# Words that may stand beside a segment’s name in its heading.
beside_segment:
  words: [and, properties, key figures]
  matches: [Office properties]
  not: [Offices]

# What shows that a heading is about ordinary shares as well.
ordinary_shares_too:
  words: [ordinary, common, and]
  matches: [Ordinary shares]
  not: [Preference shares]

# The share, as a subject.
the_share:
  words: [share|shares, dividend*]
  matches: [The share]
  not: [Properties]

# A heading that covers more than the share.
key_figures_and:
  words: [key * and]
  matches: [Key figures and share data]
  not: [Share data]

# A heading over one kind of loan or swap.
instruments_heading:
  words: ['^(outstanding|green) (interest) (rate) bond*|derivative*|swap*$']
  matches: [Interest rate swaps]
  not: [Financing]

# Green or certified.
green:
  words: [green, certified|certification*]
  matches: [Green assets]
  not: [Assets]

# A heading over an effect, an exposure or a part.
effect_heading:
  words: [effect|effects, impact*, exposure*, related part*, '^non-controlling', '^minorit*']
  matches: [Currency exposure]
  not: [Results]

# A heading over the company’s past.
history_heading:
  words: ['^(*) history|milestones$']
  matches: [Our history]
  not: [Key figures]

# A heading over measures that are adjusted.
adjusted_heading:
  words: [proportionate|proportional, '^adjusted key', s&p, moody*, fitch, '^growth|change$']
  matches: [Moody's key ratios]
  not: [Key ratios]

# EPRA’s tables that count more than the group’s own properties.
epra_portfolio_heading:
  words: [epra ltv|loan|niy, epra net initial]
  matches: [EPRA LTV]
  not: [LTV]

# A heading over other people’s figures.
market_heading:
  words: [market|markets$, market|markets overview|comment*|update|outlook|trends|conditions|and|in|development*]
  matches: [The rental market]
  not: [Market value]

# A heading over a list of deals and news.
events_heading:
  words: [events]
  matches: [Significant events]
  not: [Results]

# Ordinary shares.
ordinary_shares:
  words: [ordinary, common]
  matches: [Ordinary shares]
  not: [Shares]

# The owners of the parent, or of its ordinary shares.
ordinary_owners:
  words:
    - parent (company|company's) (ordinary) shareholders|owners
    - parent's shareholders|owners
    - holders|shareholders|owners of|in the parent
    - attributable to (the) parent|ordinary
  matches: [Attributable to ordinary shareholders]
  not: [Total equity]

# Legal forms of listed companies, spelt as they are printed.
public_legal_form:
  words: [NV, N.V., plc, PLC, S.A., SE, AG, Inc., Corporation]
  matches: [plc]
  not: [Company]

# Other legal forms, spelt as they are printed.
legal_form:
  words: [Ltd, Limited, GmbH, BV, B.V.]
  matches: [Ltd]
  not: [Company]

# Words that come before a company’s name and are no part of it.
before_a_name:
  words: [about, for, in, the, interim, annual, report]
  matches: [About]
  not: [Nordic]

# Words before the name of the company whose report it is.
presents_issuer:
  words: [board of directors, ceo, director, interim report, information that]
  matches: [The Board of Directors of]
  not: [A lease with]

# Words between a name and its registration number.
registration:
  words: ['^corp*', '^company (registration) number|no', '^business id']
  matches: [Corp. ID no.]
  not: [Stockholm]

# Companies that most reports name, and whose report it seldom is.
service_provider:
  words: [ernst, young, kpmg, deloitte, pricewaterhouse*, grant thornton, bdo, rsm, mazars]
  matches: [KPMG]
  not: [Oak Properties]

# The first word of a report’s title.
title_opening:
  words: [interim, year-end, annual, half-year, quarterly]
  matches: [Oak Interim report]
  not: [Oak]

# Lines of a cover or page header that are no company.
not_a_name:
  words:
    - contents
    - table of
    - ceo
    - page
    - notes
    - financial
    - highlights
    - summary
    - overview
    - statement*
    - form
    - united states
    - presentation
  matches: [Table of Contents]
  not: [Oak]

# The word for a report.
report:
  words: [report*]
  matches: [Interim report]
  not: [The period]

# What a corrected report says on its first page.
correction:
  words: [correction, corrected]
  matches: ['Correction: interim report']
  not: [Interim report]

# The title of a note.
note_title:
  words: ['^note #']
  matches: [Note 4 Segments]
  not: [Notes]

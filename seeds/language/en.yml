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
assets_total:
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
    - current|short-term portion|part of long-term|non-current liabilities|debt
    - credit facility|facilities
    - building|construction credit*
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

# The forecast headings that say nothing of a table whose periods are over.
outlook_heading:
  words: [forecast*, outlook, guidance]
  matches: [Forecast for 2026]
  not: [Pro forma]

# Statements that add up like the group's own, but are for a part of it or on another basis.
recast_heading:
  words:
    - adjusted|alternative|proportionate|proportional (consolidated) balance sheet*
    - adjusted|alternative|proportionate|proportional (consolidated) income statement*
    - adjusted|alternative|proportionate|proportional (statement) (of) financial position
    - sheet|statement|position … proportionate|proportional
    - '^(note) # discontinued operation*'
  matches: [Adjusted balance sheet, 'Income statement, proportionate method', Note 9 Discontinued operations]
  not: [Alternative performance measures, Consolidated balance sheet]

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
  words: [reconciliation*, calculation*, calculated, derivation*]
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
  words: [share of, share$, share sek*|msek|eur*]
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
  words: [preference|preferred share*, class d ordinary|common share*, ordinary|common share* (of) class d, class d]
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
    - value
  matches: [As at]
  not: [Residential]

# The header of the column of notes.
note:
  words: [note|notes|ref]
  matches: [Note]
  not: [Notional]

# The header of a column of units.
unit_column:
  words: [unit]
  matches: [Unit]
  not: [United]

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
  words: [NV, N.V., plc, PLC, S.A., Inc., Corporation]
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

# What ends a heading with a stop.
continued:
  words: [cont|contd|etc$]
  matches: ['Balance sheet, cont.']
  not: [Profit rose.]

# The last word of a label that goes on in the next line.
unfinished:
  words: [and|of|to|for|in|on|from|before|after|the|at|incl|excl|including|excluding$]
  matches: [Profit from]
  not: [Profit]

# A cell that stands where a number could.
in_place_of_number:
  words: ['^not appl*$', '^at least|most # (#) (x|years|year)$', '^not over|under # (#) (x|years)$']
  matches: [At least 2.0]
  not: [At period end]

# The title of a page of definitions.
glossary_title:
  words: ['^(*) (*) (*) definitions|glossary']
  matches: [Definitions and glossary]
  not: [The definition]

# Per share.
per_share:
  words: [per (*) (*) share]
  matches: [per ordinary share]
  not: [per sqm]

# A definition that divides by the number of shares.
divided_by_shares:
  words: [by|to|over (*) (*) (*) (*) number of (*) (*) (*) shares]
  matches: [divided by the number of shares]
  not: [Number of shares]

# Words that any sentence about an associate has.
ownership:
  words: [own*, holds, venture*, associate*]
  matches: [The company owns]
  not: [The company lets]

# Words before an associate’s name. “pct” stands for a percent sign.
introduces_associate:
  words:
    - 'owns|owned|holds (*) # pct|percent of|in (the) (shares|capital) (in|of)'
    - 'owns|owned|holds (*) # per cent of|in (the) (shares|capital) (in|of)'
    - the joint venture
    - the associated company
    - the associate
  matches: [owns 40 per cent of]
  not: [owns the building]

# Words after an associate’s name.
is_partly_owned:
  words: ['is # pct|percent owned', 'is # per cent owned', 'is owned to #']
  matches: [is 50 percent owned]
  not: [is wholly owned]

# A word that a company’s short name goes without.
holding:
  words: [holding]
  matches: [Holding]
  not: [Homes]

# Words whose stop ends no sentence.
abbreviation:
  words: ['^incl|excl|approx|no|sq|vs|e.g|i.e$']
  matches: [approx.]
  not: [million.]

# Words that begin a new clause.
conjunction:
  words: [and, but, while|whilst, whereas, of which, which, so that, when, with a|an, or, which *s]
  matches: [Rent rose while costs fell]
  not: [Rent rose]

# The same, last in a text.
ends_in_conjunction:
  words: [and|but|while|or (to|of)$]
  matches: [in the quarter and]
  not: [and in the quarter]

# Phrases that hold a conjunction and are not cut at it.
set_phrase:
  words:
    - before and after
    - basic and diluted
    - '*realised|*realized and *realised|*realized'
    - a and b
    - between * and
    - profit or loss
    - equity and liabilities
    - rental and service
    - shares and votes
    - new construction|builds|build|production|buildings (*) (*) and conversion*|extension*|reconstruction*|renovation*|redevelopment*|refurbishment*
    - existing properties and projects
    - projects and land
    - margins and derivatives|swaps
  matches: [between October and December, 'new construction, conversions and extensions']
  not: [rent and costs]

# Prepositions.
preposition:
  words:
    - in
    - 'on'
    - for
    - to
    - of
    - at
    - during
    - from
    - with
    - within
    - by
    - over
    - after
    - before
    - since
    - without
    - excluding|excl
    - including|incl
    - among
    - between
    - through
    - across
    - as
    - despite
    - into
    - 'off'
    - regarding
    - less
  matches: [within]
  not: [went]

# Articles and possessives.
determiner:
  words: [the, a|an, our, its|their, this|these]
  matches: [their]
  not: [there]

# Adjectives that leave a subject as it is.
adjective:
  words:
    - whole|entire|all
    - combined|aggregate|overall
    - positive|negative
    - strong|solid|healthy
    - stable|unchanged
    - closing
    - high|low
  matches: [entire]
  not: [half]

# Verbs. One that is missing here is still read; these only make the grammar surer.
verb:
  words:
    - amounted|amounts|amounting
    - was|were|is|are|been|be
    - has|have|had
    - totalled|totaled|totals|totalling
    - came|comes
    - stood|stands
    - reached|reaches|reaching
    - rose|rises|risen
    - grew|grows|grown
    - fell|falls|fallen
    - increased|increases
    - decreased|decreases
    - declined
    - improved
    - climbed
    - dropped
    - gained
    - lost
    - added
    - changed
    - gives|gave|giving
    - makes|made|making
    - leaves|leaving
    - means
    - remained|remains
    - ended
    - closed
    - averaged
    - contributed
    - affected|impacted
    - produced
    - recorded|reported|posted
    - benefited|benefitted
    - strengthened|weakened
    - invested
  matches: [amounted]
  not: [amount of]

# The endings of verbs that are not listed.
verb_ending:
  words: ['*ed|*ing']
  matches: [surging]
  not: [costs]

# Adverbs that say nothing about the subject.
adverb:
  words: ['*ly', also, still, now, today, thus, again, together, up|down, out, we, just, then, that]
  matches: [sharply]
  not: [sharp]

# Words that belong to a date or a period.
time:
  words:
    - quarter|quarter's
    - period|period's
    - year|year's
    - half|half-year
    - month|months
    - nine-month|six-month|three-month
    - first|second|third|fourth|last
    - three|six|nine|twelve
    - end|year-end|period-end|quarter-end|mid-year
    - close
    - full|full-year
    - so
    - far
    - date
    - interim
    - reporting
  matches: [nine-month]
  not: [rent]

# Words before a number that only round it.
roughly:
  words:
    - approximately|approx|about|around|roughly|some|nearly|almost|just$
    - a total of$
    - an average of$
  matches: [was about]
  not: [about rents]

# The last word before what something came to.
link_to:
  words: [to|was|were|is|are|at$, was|were|to a (net) loss|profit|gain|deficit of$]
  matches: [amounted to]
  not: [rose by]

# All that stands between a change and what it led to.
only_link_to:
  words: ['^to$']
  matches: [to]
  not: [to the group]

# The last word before a number that hangs on its noun.
link_of:
  words: [of$]
  matches: [a rental value of]
  not: [amounted to]

# The last words before what something was earlier.
link_from:
  words: [from|against|versus|vs$, compared with|to$]
  matches: [up from]
  not: [up to]

# The word that marks a change.
word_by:
  words: [by$]
  matches: [rose by]
  not: [by segment]

# The last words before the size of a change.
link_by:
  words:
    - by$
    - increased|increases|decreased|decreases|rose|rises|risen|fell|falls|fallen|grew|grows|grown|up|down|gained|lost|climbed|dropped|improved|declined|advanced|jumped|slipped|shrank|surged|added$
    - increase|decrease|rise|fall|growth|drop|decline|improvement|uplift of$
  matches: [rose by, was up]
  not: [rose to]

# Words that compare.
comparative:
  words: [higher|lower|better|worse|more, less than]
  matches: ['5% higher']
  not: [high]

# The same, straight after a number, which is then a difference.
opens_with_comparative:
  words: ['^higher|lower|better|worse|more|less|above|below|up|down|ahead']
  matches: [higher than last year]
  not: [for the quarter]

# What begins a comparison after a number.
comparison:
  words: [compared, against, versus, from, than]
  matches: [compared with 2024]
  not: [for the quarter]

# A time that a figure is compared with, and is not for.
compared_time:
  words:
    - than|since|on|with|to|from (in|at) (the) (same) (period|quarter) last|previous|prior year|quarter
    - since (the) january|year-end|start|beginning (of) (the) (year)
    - than (a|twelve) year|months ago|earlier
    - year-on-year
    - 'in line with (the) (same) (period|quarter) last|previous|prior|preceding year|quarter|year''s'
    - on a par with (the) last|previous|preceding year|quarter
    - compared with|to (the) (same|corresponding) (period|quarter) (of|in) (the) last|previous|prior|preceding year|quarter
  matches: [up on last year, in line with the previous year]
  not: [last year it was]

# A change whose size is spelt out.
spelled_change:
  words:
    - '(by) one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|*teen|twenty percent'
    - '(by) one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|*teen|twenty per cent'
    - '(by) one|two|three percentage point*'
  matches: [by two per cent]
  not: [two properties]

# What begins the reason for a figure, which does not narrow it.
explanation:
  words:
    - due to
    - thanks to
    - as a result
    - owing to
    - driven
    - mainly|primarily
    - because
    - since
    - despite
    - following
    - helped
    - after a|an
    - once
    - using
    - based on
    - that
    - in order to
  matches: [due to acquisitions]
  not: [for offices]

# Where a tail ends when the next quantity’s words follow with no break.
tail_end:
  words: [with|of|to]
  matches: [properties with]
  not: [properties]

# What may qualify a number from behind a comma.
qualifying_tail:
  words: ['^excl*|incl*|adjusted|before', '^after dilution']
  matches: [', excluding projects']
  not: [', an increase']

# An aside between commas that leaves the subject whole.
harmless_aside:
  words:
    - '^measured|defined|calculated as'
    - included$
    - '^after (deducting|deduction) (of|for) (interest|dividends) (on) hybrid|preference'
    - '^including derivatives|swaps|hybrid'
    - '^including (the) (cost|costs|effect|effects) (of) (interest) (rate) derivative*|swaps'
    - '^including (unused|undrawn|unutili*) credit commitments|facilities|agreements'
    - '^taking (interest) (rate) derivatives|swaps into account'
    - '^taking into account (interest) (rate) derivatives|swaps'
    - '^less (interest|dividends) (on|to) hybrid|preference'
    - '^that is'
  matches: [swaps included, less interest on hybrid bonds, taking derivatives into account]
  not: [excluding projects]

# A pronoun that may stand for the properties.
they:
  words: [they, '^(and) are valued']
  matches: [Together they offer]
  not: [The loans]

# The group’s properties, with nothing said about them.
the_properties:
  words: ['(investment) properties', '(property) portfolio']
  matches: [Investment properties]
  not: [The property]

# “Number of”, as the metrics’ labels have it.
number_of:
  words: [number]
  matches: [Number of shares]
  not: [Share]

# A count of people that does not say “number of”.
headcount:
  words: [headcount, full-time equivalents]
  matches: [Headcount (average)]
  not: [Personnel costs]

# The cash itself, among the flows of a cash flow statement.
cash_held:
  words: [cash equivalents, cash and bank, cash at, cash balance, liquid]
  matches: [Cash and cash equivalents at the end of the period]
  not: [Cash flow for the period]

# Shares, straight after their number.
counted_shares:
  words: ['^(outstanding|ordinary|common) (outstanding|ordinary) shares (outstanding)']
  matches: [shares outstanding]
  not: [preference shares]

# Properties, straight after their number.
counted_properties:
  words: ['^(wholly-owned|investment) properties', '^wholly owned properties', '^buildings', '^warehouses']
  matches: [properties]
  not: [apartments]

# The group, as the owner of what follows.
we_own:
  words: [own|owns|owned, group's|company's|our$, all$]
  matches: [We own]
  not: [We sold]

# The share capital, as what the shares make up.
share_capital:
  words:
    - share capital … divided|distributed|consist*|comprise*|represented
    - '^divided|distributed into|among|between|over$'
    - '^distributed|spread across$'
  matches: [The share capital is divided into]
  not: [The share capital rose]

# The company, as having shares.
company_has:
  words: [company has|had$, there are|were$]
  matches: [The company has]
  not: [The owner has]

# Outstanding.
outstanding:
  words: [outstanding]
  matches: [shares outstanding]
  not: [new shares]

# What shows that counted shares were dealt in.
opens_with_participle:
  words: ['^(were|have|had) (been) *ted|*sed|*ded|*red|*ued|*led|*ned|*ged|*ced|*ked|*ped|*ved|*zed|*wed|*hed|*ied|*xed|*rmed|*emed', '^itself']
  matches: [were repurchased]
  not: [in total]

# A text that begins with a preposition.
opens_with_preposition:
  words: ['^in|on|for|to|of|at|during|from|with|within|by|after|before|since|over|as|despite|between']
  matches: [In the quarter]
  not: [Rent]

# A text that begins with an article.
opens_with_article:
  words: ['^a|an|the']
  matches: [an equity ratio]
  not: [equity]

# Words that restate an amount.
equals:
  words:
    - correspond* to
    - equivalent to
    - equal to
    - equal*
    - or
    - that is
    - gives|giving|makes
    - means (an) (increase|decrease)
  matches: [equivalent to]
  not: [amounted]

# Words that turn a sentence to a part of the amount before.
of_which_in_text:
  words: [of which|this|these, whereof]
  matches: [of which SEK 12m]
  not: [amounted to]

# Before or after dilution.
dilution:
  words: ['(both) before|after (and) (after) (full) dilution', diluted]
  matches: [after dilution]
  not: [after tax]

# In value.
in_value:
  words: [in value]
  matches: [gained in value]
  not: [the value rose]

# Verbs by which a change in value is itself the amount.
contributes:
  words:
    - contributed
    - affected|impacted
    - added
    - was|were a|an increase|decrease|rise|fall
    - reduced|raised|lifted|lowered|burdened (the) profit|earnings|result
  matches: [contributed]
  not: [rose by]

# A name that covers both outcomes.
profit_or_loss:
  words: [profit|gain|gains|income|earnings (or) loss|losses, loss profit]
  matches: [Profit/loss]
  not: [A loss of]

# Words that make an amount negative.
negative:
  words: [loss, negative, minus, deficit]
  matches: [a loss of]
  not: [a profit of]

# The same, after the amount.
negative_tail:
  words: ['^loss', '^in the red']
  matches: [loss]
  not: [profit]

# Words that make a change in value negative.
downward:
  words:
    - cost
    - decrease|fall|decline|write-down*|writedown*
    - lost
    - reduced|lowered|burdened
    - fell|decreased|declined|dropped in value
  matches: [cost]
  not: [added]

# Opening words that make a figure an adjusted one.
narrowing_opener:
  words:
    - '^excl*'
    - '^adjusted|adjusting'
    - '^without'
    - '^before'
    - '^apart from'
    - '^counting|including'
    - '^if'
    - '^leaving out'
    - '^disregarding'
    - '^at constant|unchanged'
    - '^on a'
  matches: [Excluding projects]
  not: [Despite projects]

# Opening words that may name a place or a segment.
place_opener:
  words: ['^in|within|for|among']
  matches: [In Malmö]
  not: [Despite this]

# Words after a number that may tie it to a part.
narrowing_tail:
  words: ['^for|in|of|within|on|after|before|at|from']
  matches: [for offices]
  not: [and rose]

# The word that pairs two numbers with two subjects.
respectively:
  words: [respectively]
  matches: ['4.2 and 2.9 respectively']
  not: [and]

# Words that tie a sentence to the whole group.
whole:
  words: [total*, group|group's, the properties, our, at (the) end|close, at * end, as of|at]
  matches: [The group's area]
  not: [The area]

# The properties as a whole.
portfolio:
  words:
    - portfolio
    - '(property) holdings'
    - owned|owns
    - 'our|its|group''s|company''s (#) (investment) properties|buildings'
  matches: [The portfolio]
  not: [The property]

# The same, where a deal’s own portfolio cannot be meant.
whole_portfolio:
  words: ['(the) property portfolio', holdings, our|group's|company's portfolio|properties]
  matches: [Our portfolio]
  not: [The portfolio]

# The closing day.
at_the_close:
  words: [at (the) end|close of, at * end, june|march|september|december 30|31]
  matches: [At the end of June]
  not: [In June]

# A closing day, which names no span of months.
at_the_end:
  words: [at (the) end|close of (the) *, at (the) * end, when the * ended|closed]
  matches: [at the end of the quarter]
  not: [in the quarter]

# The financial year so far.
the_year:
  words: [the (full|financial) year, year's]
  matches: [for the year]
  not: [the quarter]

# The same, said so that nothing else can be meant.
year_so_far:
  words: [year so far, so far this year, year to date]
  matches: [the year so far]
  not: [this year]

# The period, which the heading or the report names.
the_period:
  words: [the (reporting|interim) period]
  matches: [for the period]
  not: [the quarter]

# The name of net profit, which dates nothing.
result_for_the_period:
  words: [profit|loss|result for the period, net income for the period]
  matches: [Profit for the period]
  not: [Rental income for the period]

# An earlier time.
earlier:
  words: [previous*, last year*, prior, earlier, beginning, start of, ago]
  matches: [last year]
  not: [this year]

# The last year-end, which in a year-end report is its own.
turn_of_the_year:
  words: [at (the) year-end, turn of the year]
  matches: [at year-end]
  not: [at mid-year]

# Words of goals and limits.
target_words:
  words:
    - target*
    - goal*
    - objective*
    - shall|should|must
    - at least
    - no|not more|less than
    - exceed*
    - aim*
    - ceiling|floor for|on|of
    - limit*
    - covenant*
    - minimum|maximum
    - threshold
    - ambition
  matches: [The ceiling on the ratio]
  not: [The floor space]

# The last words before a number that is only near the figure.
bound:
  words: [just|slightly|well under|over|below|above$, of|was|were|is|are|at up to$]
  matches: [was just under, a yield of up to]
  not: [was just]

# Words of what has not happened.
forecast_words:
  words: [earnings|earning capacity, forecast*, expect*, would be|have|amount|rise|fall|increase|decrease|give|mean|take, will, if, estimated, guidance, '^assuming', '^in the event of', '^given|with a|an increase|decrease|change|rise|fall in the yield|yields']
  matches: [Profit is expected]
  not: [Profit was]

# Words of a deal, a project or one property.
part_words:
  words:
    - acqui*
    - divest*
    - sold
    - buy|bought
    - leaseback
    - took over
    - the project|agreement|transaction|building|premises
    - the lease is|was|has|runs|covers
    - project portfolio
    - the property has|is|was|comprises
    - like-for-like
    - comparable
    - identical
  matches: [The building was acquired]
  not: [The lease term]

# What came after the closing day.
after_the_period:
  words: [after the end|period|quarter|reporting|close, subsequent events]
  matches: [After the end of the period]
  not: [At the end]

# Phrases with such words that are about the whole.
not_a_part:
  words: [projects included, fair|market value of (the) (group's|company's) (property) holdings|portfolio|properties is|was estimated at]
  matches: [projects included]
  not: [in projects]

# A figure that takes associates in.
with_associates:
  words: [incl* joint ventures|venture, incl* associates]
  matches: [including associates]
  not: [in associates]

# A statement that nothing was sold.
no_sales:
  words: [no property|properties (was|were|has|have) (been) sold|divested, no (property) sales|divestments|disposals]
  matches: [No property was sold]
  not: [One property was sold]

# A purchase or a sale.
deal:
  words: [acqui*, divest*, purchas*, bought, sold, sale of, took|taken over]
  matches: [The company took over]
  not: [The company owns]

# A purchase or a sale, named after the figure in its sentence.
dealt:
  words: [was|were|been acquired|sold|bought|divested|completed, took over]
  matches: [were acquired]
  not: [after acquisitions]

# Leases that have just been signed.
new_leases:
  words: [new lease*|contract*, signed, renegotiat*]
  matches: [New leases]
  not: [The leases]

# The largest tenants.
largest_tenants:
  words: [largest tenant*|customer*|lease*]
  matches: [The largest tenants]
  not: [The tenants]

# Remaining.
remaining:
  words: [remaining]
  matches: [remaining term]
  not: [term]

# Loans that have just been raised.
new_loans:
  words: [refinanc*, issued, raised, new (bank) loan*|credit*]
  matches: [A new bank loan]
  not: [The loans]

# Words that lead back to all the loans.
all_loans:
  words: [portfolio, fixed-interest|fixed interest]
  matches: [The loan portfolio]
  not: [The term]

# A dividend or a share price.
dividend_or_price:
  words: [dividend*, share price]
  matches: [The dividend]
  not: [The rent]

# Investing.
investing:
  words: [invested|investments]
  matches: [The company invested]
  not: [Investment properties]

# The company, speaking of itself.
itself:
  words: [our, company|company's, group|group's]
  matches: [Our occupancy]
  not: [The market]

# An event that changes the number of shares.
share_issue:
  words: [issue, subscri*, increas*, conver*, split]
  matches: [Through the issue]
  not: [The number of shares was]

# An amount for a year, which is no outcome.
yearly:
  words: [annual|annualised|annualized|yearly, a|per year, contracted]
  matches: [yearly rental income]
  not: [rental income for the year]

# A class of shares that is issued only to be held by the company.
treasury_class:
  words: [class c, c shares]
  matches: [Class C shares]
  not: [Class B shares]

# Ordinary shares that the company holds.
ordinary_treasury:
  words: [own|treasury|repurchased (class) b|ordinary]
  matches: [repurchased Class B shares]
  not: [own C shares]

# What begins the noun that a number hangs on.
opens_noun:
  words: [a|an, including]
  matches: [an equity ratio of]
  not: [the ratio]

# A tail that says what something is a share of.
opens_with_of:
  words: ['^of']
  matches: [of rents]
  not: [in interest]

# Words that give a part its share.
accounts_for:
  words: [account|accounts|accounted for, relates|related|attributable to, made up]
  matches: [accounted for]
  not: [rose]

# A verb by which its subject has a figure of its own.
has_own:
  words: [has|have|had$]
  matches: [The offices have]
  not: [This gives]

# A tail that begins so.
opens_with_after:
  words: ['^after']
  matches: [after rebates of]
  not: [before]

# Words after a count of shares that make it one class.
one_share_class:
  words: ['^(of|in) class|series a|b|c|d', number of (class|series) a|b|c|d shares]
  matches: [of Class B, The number of A shares]
  not: [in total]

# What makes a dollar sign Canadian.
canadian_dollars:
  words: [in canadian dollars, of canadian dollars, currency … canadian dollar*]
  matches: [presented in Canadian dollars]
  not: [in US dollars]

# Before or after tax, which is a part of a result’s name.
net_of_tax:
  words: [before|after tax]
  matches: [After tax the profit]
  not: [After interest]

# A title of a statement, however long.
opens_statement:
  words:
    - '^(interim) (condensed) (consolidated) (interim) statement|statements of'
    - '^(interim) (condensed) (consolidated) income statement*'
    - '^(interim) (condensed) (consolidated) balance sheet*'
  matches: [Consolidated statement of cash flows]
  not: [See the statement of cash flows]

# Current earnings capacity.
earnings_capacity:
  words: ['(current) earning|earnings capacity|power|potential|capability|ability']
  matches: [Current earnings capacity]
  not: [Outlook]

# Rows of a balance sheet that hold cash.
cash_rows:
  words: ['^cash']
  matches: [Cash and bank]
  not: [Restricted cash]

# A row for properties that were bought.
acquisitions:
  words: [acquisition*, purchase*]
  matches: [Acquisitions]
  not: [Investments]

# Words that keep acquisitions out of investments.
existing:
  words: [existing, own, construction, project*, extensions|conversions|reconstructions|renovations, property holdings]
  matches: [existing properties]
  not: [properties]

# A price, which is per share without saying so.
price_of_share:
  words: [share|closing price, market price, price of (the) (ordinary) (class) (a|b) share, price paid]
  matches: [Share price]
  not: [Market value]

# Words for going down.
fell:
  words: [decreas*, fell|falls|fallen, declin*, drop*, down, lower]
  matches: [fell by]
  not: [rose by]

# The properties that were owned throughout.
like_for_like:
  words: [like-for-like, comparable, identical]
  matches: [like-for-like]
  not: [overall]

# The rows for interest.
financial_costs:
  words: [financial|finance|interest costs|expenses, net financial|interest]
  matches: [Financial costs]
  not: [Operating costs]

# Income from property management, by its usual name.
management_result:
  words: [from property management]
  matches: [Profit from property management]
  not: [Operating profit]

# The first day of the financial year.
start_of_year:
  words: [beginning|start of (the) year]
  matches: [At the beginning of the year]
  not: [At the beginning of the period]

# A definition that takes cash off the debt.
defined_net:
  words: [net debt|liabilities, net interest bearing, less|minus|deduct* … cash]
  matches: [Net debt to property value]
  not: [Loans to property value]

# A definition that is set against all assets.
defined_on_assets:
  words: [total assets, balance sheet total]
  matches: [as a share of total assets]
  not: [as a share of property value]

# A definition that counts area, not rent.
defined_on_area:
  words: [area]
  matches: [Let area to total area]
  not: [Rent to rental value]

# A definition that brings in associates or hybrid capital.
defined_with_others:
  words: [hybrid*|associate*|preference, joint venture*]
  matches: [including hybrid bonds]
  not: [including loans]

# What ends the part of a note that gives the unit of the amounts.
unit_exception:
  words: [except*, unless, other than, apart from]
  matches: ['In thousands, except per share data']
  not: [In thousands]

# All that may stand beside a scale that names no currency.
before_a_scale:
  words:
    - '(all) amount|amounts|figures|numbers'
    - '(are) (expressed|stated|presented) in'
    - of
    - dollars
    - unaudited|audited
  matches: [Amounts in]
  not: [Number]

# A report's own word that its dollars are those of the United States.
us_dollars:
  words:
    - in us|u.s|u.s. dollars
    - in united states dollars
    - currency … us|u.s|u.s. dollar*
    - currency … united states dollar*
    - form 10-k|10-q
    - of us|u.s|u.s. dollars
  matches: [presented in U.S. dollars]
  not: [in Canadian dollars]

# A report's own word that its kroner are Norwegian.
norwegian_kroner:
  words: [norwegian kron*, norske kroner]
  matches: [in Norwegian kroner]
  not: [in Danish kroner]

# A report's own word that its kroner are Danish.
danish_kroner:
  words: [danish kron*, danske kroner]
  matches: [in Danish kroner]
  not: [in Swedish kronor]

# A report's own word that its kronor are Swedish.
swedish_kronor:
  words: [swedish kron*]
  matches: [in Swedish kronor]
  not: [in Danish kroner]

# In a definition: rent.
of_rent:
  words: [rent|rents|rental, income|revenue*, economic|financial]
  matches: [Rental income to rental value]
  not: [Let area to total area]

# In a definition: what the properties earn.
of_operating_surplus:
  words: [operating income|surplus|profit, noi, rent|rents|rental, propert*]
  matches: [Net operating income to value]
  not: [Dividend to share price]

# In a definition: what a company owns.
of_assets:
  words: [assets, propert*, portfolio, balance sheet total, total capital, equity and liabilities]
  matches: [Loans to total assets]
  not: [Net debt to equity]

# In a definition: a measure of earnings.
of_earnings:
  words: [ebitda, earnings|profit|income|surplus|result, noi]
  matches: [Net debt to EBITDA]
  not: [Net debt to equity]

# In a definition: what is added back to equity.
of_reversals:
  words: [tax|taxes, derivative*, epra, revers*|adjust*|add*|plus, goodwill, fair|market value*]
  matches: [Equity plus deferred tax]
  not: [Equity over the number of shares]

# What makes two figures the ends of a range.
range:
  words: [range*|ranging, vary|varies|varied|varying, interval, between, span*]
  matches: [ranged from]
  not: [rose from]

# All that stands between the ends of a range.
joins_range:
  words: ['^to$', '^and$']
  matches: [to]
  not: [and the yield was]

# What opens a range whose ends are joined by "and".
between:
  words: [between$]
  matches: [was between]
  not: [between them]

# Shares that a company may have, not those that it has.
authorised_capital:
  words: [authorised|authorized, articles of association, minimum|maximum]
  matches: [The authorised share capital]
  not: [The share capital]

# A sentence in which a report says what its amounts are in.
states_currency:
  words:
    - presented|reported|expressed|stated|prepared in
    - presentation|reporting currency
    - all (*) (*) amounts|figures|references
    - unless otherwise
    - form 10-k|10-q
  matches: [are presented in]
  not: [are sold in]

# What opens a clause with a subject of its own.
opens_main_clause:
  words: [and|but|while the|our]
  matches: [and the average term]
  not: [loans and bonds]

# A verb that tells what a figure came to.
past_outcome:
  words: [was|were|amounted|totalled|totaled]
  matches: [amounted to]
  not: [will amount to]

# What joins the two subjects of one verb.
pair_joiner:
  words: [and]
  matches: [term and rate]
  not: [term or rate]

# All that leads from a range to its average.
only_average:
  words: ['^(with|and|giving) (a|an|the) (weighted) average|averaging (of|was|at)$']
  matches: [with a weighted average of]
  not: [with an average rent of]

# What may place a figure in a part of the group.
within:
  words: [in|within|for|excluding]
  matches: [rose in Malmö]
  not: [was helped by the weather]

# A number of properties of any kind.
count_of_properties:
  words: ['# (*) properties|hotels|buildings']
  matches: [12 office properties]
  not: [the properties]

# After a number: properties of the one kind that a company may own.
counted_of_a_kind:
  words: ['^logistics|commercial|residential|industrial|office|retail|hotel|community|warehouse (service) properties']
  matches: [logistics properties]
  not: [new properties]

# What describes counted properties without picking some of them out.
valued_or_located:
  words: ['^valued at', '^located|situated along|throughout|across']
  matches: [valued at]
  not: [valued externally]

# The verb of investing.
invested:
  words: [invested]
  matches: [was invested in]
  not: [investments]

# The row that a bridge from equity leads to.
reinstatement_value:
  words: [nrv|nav, reinstatement value, net asset value]
  matches: [EPRA NRV]
  not: [Deferred tax]

# The properties that were owned in both periods.
comparable_portfolio:
  words: [like-for-like (portfolio|holdings), comparable (property) portfolio*|properties|holdings]
  matches: [Like-for-like holdings]
  not: [Comparable figures]

# A label that says rent or income, and at most its unit in millions.
only_rent:
  words: ['^(total) (rental) income|revenue|revenues (in) (sek|msek|sekm|eur|meur) (m|million)$']
  matches: ['Rental income, SEK m']
  not: [Other income]

# What follows the name of a company that says what it is.
is_a_company:
  words: [is a|an (*) (*) (*) (*) company|group|owner|developer, owns (and) manages|develops]
  matches: [is a listed property company]
  not: [is a tenant]

# Words by which a company speaks of itself without its name.
not_its_name:
  words: [we|the|it|this|our]
  matches: [The]
  not: [Oak]

# A share, and the verb that leads to its closing price.
share_closed:
  words: [share|shares closed]
  matches: [The share closed at]
  not: [The deal closed]

# The name of that price.
closing_price:
  words: [closing price]
  matches: [Closing price]
  not: [Price]

# A heading over a result, not over income.
result_heading:
  words: [operating|noi|profit|result|earnings, property management]
  matches: [Net operating income]
  not: [Development of income]

# The last row of a table whose ratios are averaged.
total_or_average:
  words: ['^total (and) (weighted) average$', '^(weighted) average (total)$', '^total loans|borrowings|properties$', '^total property|loan|debt portfolio$']
  matches: [Total/average]
  not: ['Average, offices']

# Words that name a term without saying of what.
only_a_term:
  words: [term|maturity|duration|tenor, average|remaining|weighted]
  matches: [Average term]
  not: [Amount]

# The title of a table of when interest rates are reset. The first is a label of the metric.
interest_ladder:
  words: [fixed interest|rate (maturity|maturities), interest (rate) maturity|maturities|fixing|refixing]
  matches: [Interest rate maturity structure]
  not: [Loan maturities]

# The title of a table of when loans fall due. The first is a label of the metric.
loan_ladder:
  words: [debt|loan|credit|capital maturity|maturities, tied up capital]
  matches: [Debt maturity structure]
  not: [Lease maturities]

# A title that joins the two.
both_ladders:
  words: [interest|rate|loan|debt|credit and|&]
  matches: [Interest and loan maturities]
  not: [Loan maturities]

# The name of the leases’ term.
lease_term:
  words: [lease term]
  matches: [Lease term]
  not: [Term]

# A sentence whose subject is all of the debt.
opens_with_all_loans:
  words: ['^(the) (group''s|company''s) (total) interest bearing liabilities|debt', '^(the) (group''s|company''s) (total) borrowings', '^(the) (group''s|company''s) (total) loan|debt portfolio']
  matches: [The loan portfolio]
  not: [The bonds]

# A sentence whose subject is all of the leases.
opens_with_all_leases:
  words: ['^(the) (group''s|company''s) lease|contract portfolio', '^the (total) number of leases']
  matches: [The lease portfolio comprised]
  not: [The lease runs]

# Words by which such a sentence turns to some of them.
turns_to_some:
  words: [of which, bond*|paper*|derivative*|swap*|bank, unutili*|unused|undrawn, new|largest|public]
  matches: [of which bonds]
  not: [amounted to]

# An average.
average:
  words: [average]
  matches: [Average]
  not: [Total]

# A heading over the valuation of the properties. The first is the word that the metrics’ labels have.
valuation_heading:
  words: [valuation*]
  matches: [Property valuation]
  not: [Changes in value]

# All that stands between a figure and its change.
only_a_change:
  words: ['^(corresponding|equivalent) (to) a|an increase|decrease|rise|fall|improvement of$', '^up|down (by)$']
  matches: [', an increase of']
  not: [Rent rose by]

# The word for derivatives, as the metrics’ labels have it.
derivative:
  words: [derivatives]
  matches: [Derivatives]
  not: [Loans]

# What a bridge to net asset value may call them.
financial_instruments:
  words: [financial instruments]
  matches: [Fair value of financial instruments]
  not: [Financial items]

# The title of a table of changes.
growth:
  words: [growth|change]
  matches: [Rental income growth]
  not: [Rental income]

# All that the header of a column of counts says.
count_column:
  words: [number|no|of]
  matches: [Number]
  not: [Value]

# The name of the properties’ value.
property_value:
  words: [property value]
  matches: [Property value]
  not: [Value]

# Shares that have been issued, whoever holds them.
registered:
  words: [registered|issued]
  matches: [Issued shares]
  not: [Outstanding shares]

# Names of segments that are also headings over the whole group’s properties.
whole_business:
  words: [property management, investment properties, '^properties$']
  matches: [Investment properties]
  not: [Own operations]

# All that leads from an area or a value to the number of properties.
spread_over:
  words: ['^(spread|distributed|divided) across|over|among|between$']
  matches: [', spread over']
  not: [of which]

# A change that has been told of before.
the_change:
  words: [the increase|decrease|growth|change]
  matches: [the increase was]
  not: [increased]

# The verb of going down.
fell_by:
  words: [fell]
  matches: [fell]
  not: [rose]

# After a difference: it is downward.
opens_with_lower:
  words: ['^lower|worse|less|below|down']
  matches: [below last year]
  not: [above last year]

# Words that make a figure a share of that change.
share_of_change:
  words: [of the increase|decrease|growth|change]
  matches: [Of the increase]
  not: [the increase was]

# A row for what is invested in new buildings.
new_builds:
  words: [new construction|production|builds, investments … projects]
  matches: [Investments in new construction]
  not: [Investments in existing properties]

# The head of a table of leases.
of_leases:
  words: [lease|leases, rental value, annual|contracted rent]
  matches: [Lease structure]
  not: [Maturity structure]

# The header of a column of average interest rates.
average_rate:
  words: [average interest]
  matches: ['Average interest rate, %']
  not: ['Share, %']

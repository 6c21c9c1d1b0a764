# The English words by which a report's own words are chosen for a note. en.yml explains the signs.

# A heading over events.
excerpt_events_heading:
  words:
    - events|highlights
    - significant|important|key|major transactions|developments
    - '^after the end|period|quarter|year|reporting|balance|close'
    - '^during the (first|second|third|fourth) quarter|period$'
    - '^since the end|period|quarter|year'
  matches: [Important events during the quarter]
  not: [Financing]

# A heading over the opening summary.
excerpt_summary_heading:
  words: [quarter|period|year in brief|summary, '^summary$', quarter|period|year at a glance]
  matches: [The quarter in brief]
  not: [Financing]

# A heading that has such a word, but stands over figures, dates or principles.
excerpt_other_heading:
  words:
    - financial|sustainability|esg highlights
    - upcoming|coming|future|calendar
    - market|economic|macro|macroeconomic|rating|credit outlook
    - stable|positive|negative outlook
  matches: [Financial highlights]
  not: [Subsequent events]

# In a heading over events: they came after the period.
excerpt_after_heading:
  words: [after|subsequent|post|since|following]
  matches: [Subsequent events]
  not: [Events in the quarter]

# In such a heading: some came during it, too.
excerpt_both_heading:
  words: ['during|in … and|& after|since']
  matches: [Events during and after the quarter]
  not: [Events after the quarter]

# A sentence says that its event came after the period.
excerpt_after:
  words:
    - after|following|since the end|close of the (first|second|third|fourth|reporting|financial) period|quarter|year
    - after|following|since (the) period|quarter|year end
    - after (the) reporting|balance
    - after the period|quarter
    - subsequent to (the) period|quarter|year|end
  matches: [Following the end of the third quarter]
  not: [At the end of the quarter]

# It says that its event came in the quarter.
excerpt_in_quarter:
  words: [during|in the (first|second|third|fourth|last) quarter]
  matches: [During the quarter]
  not: [Last year]

# It says that its event came in the year so far.
excerpt_in_year:
  words: [during|in the (reporting|financial) period|year, 'during #']
  matches: [During the year]
  not: [Last year]

# The quarters of the year.
excerpt_quarter_1:
  words: [first quarter, q1]
  matches: [the first quarter]
  not: [the quarter]

excerpt_quarter_2:
  words: [second quarter, q2]
  matches: [the second quarter]
  not: [the quarter]

excerpt_quarter_3:
  words: [third quarter, q3]
  matches: [the third quarter]
  not: [the quarter]

excerpt_quarter_4:
  words: [fourth quarter, q4]
  matches: [the fourth quarter]
  not: [the quarter]

# A heading over what the company expects.
excerpt_outlook_heading:
  words:
    - outlook|prospects
    - looking|look ahead|forward
    - future development|developments
    - the year|road|way ahead
    - going forward
  matches: [Looking ahead]
  not: [Financing]

# The chief executive, in the letter's heading or under it.
excerpt_ceo:
  words: [ceo|ceo's, chief executive, managing director]
  matches: [A word from the CEO]
  not: [The Board]

# A sentence looks ahead.
excerpt_forward:
  words:
    - expect|expects|expected|anticipate|anticipates|foresee|forecast|forecasts
    - we|i believe|think
    - my|our assessment|view|ambition
    - will
    - ahead
    - going forward
    - rest|remainder of the|this year
    - coming|next year|years|quarter|quarters|months
    - good|best conditions|prospects
    - well positioned|placed|equipped
    - look|looking forward
  matches: [We expect steady rents]
  not: [Rents rose]

# It states an expectation.
excerpt_firmly_forward:
  words:
    - we|i (also|still|therefore) expect|anticipate|foresee|believe|think
    - my|our assessment
    - is|are expected
    - expects
  matches: [I expect steady rents]
  not: [We will work on]

# A sentence that tells nothing: no news, a disclaimer, a pointer, thanks, or a forecast by others.
excerpt_empty:
  words:
    - no (other|further) (significant|material|important|major) events|event
    - not been any
    - nothing (of) significance|significant|material|to
    - forward looking
    - risks and uncertainties
    - not (be) (regarded|seen|considered|viewed|equivalent) (as|to) a forecast
    - not publish|provide|give|issue … forecast|forecasts|guidance
    - '^see|refer|read'
    - for (more|further) information|details|definitions
    - thank|thanks
    - riksbank*|ecb|economists
    - accounting policies|principles
    - is|are defined
    - refers to
  matches: [No significant events have occurred]
  not: [The block was sold]

# A sentence that cannot be understood without the one before it.
excerpt_leans_back:
  words:
    - '^this|these|that|those|it|they|he|she|such|both|but|and|initially'
    - '^of which|these|this'
    - thereafter
    - '^the (new) proceeds|transaction|deal|buyer|seller|price is|was|will|has|were|amount*'
    - '^the (new) acquisition|sale|properties|property|agreement|lease|bond|bonds|loan is|was|are|were|will|has|have'
    - '^closing|completion|possession'
    - was|were then
    - therefore|thus
    - the same framework|programme|buyer|seller
  matches: [The proceeds will repay bonds]
  not: [The Board resolved on an issue]

# A word that no sentence ends in.
excerpt_unfinished:
  words: ['the|an|of|to|in|on|at|for|with|by|from|and|or|is|was|were|are|sek|msek$']
  matches: [It amounted to]
  not: [It was sold]

# The kinds of event. First, something was bought.
excerpt_purchase:
  words:
    - acquired|acquires|bought|buys|purchased
    - took|taken|takes possession
    - agreement|agreements|agreed to acquire|buy
    - completed|closed|signed … acquisition|acquisitions
    - announced the|an|its acquisition
    - acquisition|acquisitions … completed|closed
    - public|cash offer
    - merger
  matches: [It acquired two houses]
  not: [Acquisitions are a risk]

# Something was sold.
excerpt_sale:
  words:
    - sold|sells|divested|divests
    - disposed of
    - agreement|agreements|agreed to sell|divest
    - completed|closed|signed … sale|sales|divestment|divestments|disposal
    - announced the|a|its sale|divestment
    - sale|divestment … completed|closed
  matches: [The block was sold]
  not: [Net sales rose]

# What a purchase or sale must be of, to move the properties.
excerpt_property:
  words:
    - property|properties|portfolio|portfolios|apartments|flats|building|buildings|block|hotel|hotels
    - '*house|*houses|school|schools|sqm|sq|tenant|site'
    - acquisitions and divestments|disposals
    - care home|homes
  matches: [two warehouses]
  not: [its own shares]

# A deal in a part of a company, which moves no property.
excerpt_stake:
  words: [shares|stake|holding, joint venture]
  matches: [a stake in the company]
  not: [two warehouses]

# A forecast, whose proviso may name deals.
excerpt_forecast:
  words: [forecast*|guidance|capacity]
  matches: [is forecast to]
  not: [was sold]

# A footnote that does not say what it is about.
excerpt_dangling:
  words: ['^includes|including|incl|of|relates|refers']
  matches: [Includes a one-off]
  not: [Costs include a one-off]

# A deal that is agreed, but has not yet moved any figure.
excerpt_not_yet:
  words: [agreement|agreements|agreed to, will|expected|conditional|planned, subject to, letter of intent]
  matches: [agreed to sell]
  not: [was sold]

# Money was borrowed or paid back.
excerpt_financing:
  words:
    - refinanc*
    - issued|issues|redeemed|repurchased|repaid|extended|raised|signed|tapped|placed … bond|bonds|loan|loans|notes|facility|facilities|securities
    - bond|bonds|loan|loans|notes|facility|facilities … was|were|been issued|redeemed|repurchased|repaid|extended|raised|signed
    - tender offer
    - bondholders|lenders|banks agreed|approved|waived|granted
  matches: [It issued a green bond]
  not: [Bonds are a fifth of the debt]

# Old loans gave way to new terms.
excerpt_refinancing:
  words:
    - refinanc*
    - redeemed|repurchased|repaid … bond|bonds|loan|loans
    - bond|bonds|loan|loans … redeemed|repurchased|repaid
  matches: [Loans were refinanced]
  not: [It issued a bond]

# Capital that counts as equity.
excerpt_hybrid:
  words: [hybrid*|perpetual]
  matches: [a hybrid bond]
  not: [a green bond]

# Shares were issued or bought back.
excerpt_share_issue:
  words:
    - rights|directed|share (new|share) issue
    - new issue
    - issue of (new) shares
    - repurchased|bought … own shares
    - buyback|buybacks
    - buy back
  matches: [a directed issue]
  not: [a bond issue]

# The issue is another company's.
excerpt_takes_part:
  words: [participat*, took part, associate|associated]
  matches: [in which it participated]
  not: [It made an issue]

# A credit rating was given or changed.
excerpt_rating:
  words:
    - upgrad*|downgrad*
    - raised|lowered|cut|assigned|received|obtained|affirmed|confirmed|withdrew|revised … rating
  matches: [The agency raised its rating]
  not: [The rating is a goal]

# The management changed.
excerpt_management:
  words:
    - new|acting|interim ceo|cfo|chair|chairman|chief
    - appointed|named|elected … ceo|cfo|chair|chairman|chief
    - ceo|cfo|chair|chairman … leave|leaves|resign*|step|steps|stepped
    - resign*|steps|stepped|step … as ceo|cfo|chair|chairman
  matches: [She was appointed CEO]
  not: [The CEO comments]

# New targets, a listing, or distress.
excerpt_direction:
  words:
    - new|updated|revised (financial) (and) (operational) targets|goals|strategy
    - admitted for|to trading
    - first day of trading
    - bankrupt*|reconstruction|waiver
  matches: [new financial targets]
  not: [The targets were met]

# A lease was signed or ended.
excerpt_letting:
  words:
    - signed|terminated|renewed|extended … lease|leases
    - lease|leases … signed|terminated|renewed|extended
    - rent negotiations
  matches: [A lease was signed]
  not: [Leases run for five years]

# An item that will not come again.
excerpt_one_off:
  words:
    - non recurring
    - nonrecurring
    - one off|offs|time
    - affecting comparability
    - exceptional|extraordinary item|items|cost|costs|income
    - restructuring|reorganisation|reorganization|transaction|integration cost|costs|expenses|charge|charges
    - early|prematurely redemption|repayment|terminated|termination
    - severance
    - reversal of accrued
    - insurance compensation
    - impairment of goodwill
    - goodwill impairment
  matches: [a one-off cost]
  not: [a running cost]

# The sentence gives a figure without the item, rather than the item.
excerpt_adjusted:
  words: [adjusted|adjusting for, excluding|excl|exclusive, before non|one|items]
  matches: [Adjusted for one-offs]
  not: [It includes a one-off]

# The item stands in income from property management.
excerpt_in_management_result:
  words:
    - property management
    - administration|administrative
    - financial|financing|finance items|expenses|costs|cost
    - net financial
  matches: [within central administration]
  not: [in tax]

# The item was a cost.
excerpt_cost:
  words: [cost|costs|fee|fees|charge|charged|expense|expenses|impairment|severance]
  matches: [a one-off fee]
  not: [a one-off gain]

# The dividend, as proposed, decided or dropped.
excerpt_dividend:
  words:
    - propos*|recommend*|resolved|decided|approved … dividend|dividends
    - dividend|dividends … proposed|resolved|approved|suspended|cancelled|withdrawn|postponed|paused
    - no dividend|dividends
    - suspend*|withdr*|cancel*|postpon*|paus* … dividend
  matches: [The Board proposes a dividend]
  not: [Dividends received]

# None is to be paid.
excerpt_no_dividend:
  words: [no (ordinary) dividend|dividends, not (to) (be) pay|paid|propose, suspend*|withdr*|cancel*|postpon*|paus*]
  matches: [no dividend will be proposed]
  not: [a dividend of SEK 2]

# The opening of a bullet that reports a figure.
excerpt_key_figure:
  words:
    - amounted|increased|decreased|rose|fell|declined|totalled|totaled|grew|improved|stood
    - 'was|were sek|msek|eur|meur|#'
  matches: [Income rose to 12 (10)]
  not: [It bought a house]

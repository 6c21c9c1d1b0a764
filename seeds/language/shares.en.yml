# The English words for share classes, dividends and valuations. The format is that of en.yml.

asked_as_enterprise_value:
  words: [enterprise value|values, ev]
  matches: [enterprise value, EV]
  not: [property value]

asked_as_implied_yield_pct:
  words: [implied|implicit (property) yield|yields, implied cap|capitalisation|capitalization rate]
  matches: [implied cap rate]
  not: [property yield]

asked_as_price_to_earnings:
  words: ['p e (ratio|multiple)', 'pe (ratio|multiple)', 'price (to) earnings (ratio|multiple)']
  matches: [P/E, price-earnings ratio]
  not: [earnings]

asked_as_dividend_yield_pct:
  words: [dividend yield|yields]
  matches: [dividend yield]
  not: [dividend]

class_a_shares:
  words: ['class|series|ser a', 'a (ordinary) share|shares']
  matches: [Class A shares, A-shares]
  not: [Class B shares]

class_b_shares:
  words: ['class|series|ser b', 'b (ordinary) share|shares']
  matches: [Series B]
  not: [Class A shares]

class_c_shares:
  words: ['class|series|ser c', 'c share|shares']
  matches: [C shares]
  not: [Class B shares]

class_d_shares:
  words: ['class|series|ser d', 'd (ordinary) share|shares']
  matches: [Ordinary shares of Class D]
  not: [Class B shares]

preference_shares:
  words: ['preference|preferred share|shares (of) (class|series) (a|b)', 'class|series a|b preference|preferred share|shares']
  matches: [Preference shares]
  not: [Ordinary shares]

# All else that the label of a plain number of shares may hold.
share_count_words:
  words: [number|no, of, which, outstanding, ordinary|common, share|shares, total, at|the|end|period|year|close|closing, thousand|thousands]
  matches: [Number of outstanding shares]
  not: [votes]

# A sentence that divides all of the company's shares among their classes.
divides_all_shares:
  words: ['number of (outstanding) shares … of which|comprising|divided|distributed|split', 'share capital … consist*|divided|comprise*|distributed']
  matches: [The share capital consists of]
  not: [She owns 2,000 B shares]

some_shares_only:
  words: [issue|issued|issuance, convert*|conversion, repurchas*|buyback*|redeem*|redemption, increas*|decreas*, average, own|owns|holds|held|holding*, will|would]
  matches: [The number of shares increased]
  not: [The share capital consists of]

dividend_proposed:
  words: [propos*, recommend*]
  matches: [The Board proposes]
  not: [The meeting resolved]

# A dividend is decided and paid in the year after the one that it is for.
dividend_decided:
  words: [resolved|decided|approved|adopted, paid]
  matches: [The meeting resolved on a dividend]
  not: [The Board proposes]

# Before the financial year that a dividend is for.
dividend_for_year:
  words: ['for|regarding (the) (financial|fiscal) (year) #', 'in respect of (the) (financial|fiscal) (year) #']
  matches: [for the financial year 2024]
  not: [in April 2025]

meeting_resolved:
  words: ['meeting|agm … resolved|decided|approved|adopted']
  matches: [The meeting in April resolved]
  not: [proposes that the meeting resolve]

# A dividend that was proposed or decided will not be paid.
dividend_withdrawn:
  words:
    - withdraw|withdraws|withdrew|withdrawn|withdrawing|withdrawal|cancel|cancels|cancelled|canceled|revoked (of) (the|its) (previous|earlier|previously) (proposed) dividend
    - withdraw|withdraws|withdrew|withdrawn|withdrawing (the|its) (previous|earlier) proposal for|of|on|regarding (a|the) dividend
    - dividend (proposal) (for) (#) was|is|has (been) withdrawn|cancelled|canceled|revoked
    - resolved|decided|proposes|proposed|propose (that) no dividend
    - resolved|decided|proposes not to pay|distribute (a|any) dividend
    - resolved|decided on no dividend
  matches: [The Board withdrew its dividend proposal, The meeting resolved that no dividend be paid]
  not: [The meeting resolved on a dividend, The Board withdrew its guidance]

extra_dividend:
  words: [extra|extraordinary|special|additional]
  matches: [an Extraordinary General Meeting]
  not: [the Annual General Meeting]

each_instalment:
  words: ['share|shares (and) per|each|a|every quarter|month|payment|occasion|instalment|installment', share each$]
  matches: [per share per quarter]
  not: ['per share, to be paid each quarter']

before_instalment:
  words: [instalment*|installment*|payments, quarterly|monthly dividend*]
  matches: [in four instalments of]
  not: [a dividend of]

# The ordinary shares, with no class named.
ordinary_shares:
  words: [ordinary|common share*|and]
  matches: [The ordinary share]
  not: [The preference share]

# A statement's row that shows hybrid capital. For SQL, which matches the whole label.
hybrid_row:
  words: ['*hybrid*']
  matches: [Hybrid bonds]
  not: [Bonds]

# A statement's row about minorities. For SQL, which matches the whole label.
minority_row:
  words: ['*non-controlling*', '*noncontrolling*', '*non controlling*', '*minorit*']
  matches: [Non-controlling interests]
  not: [Equity]

# What makes such a row something other than their equity. For SQL, which matches the whole label.
not_minority_equity:
  words: ['*total*', '*incl*', '*excl*', '*liabilit*', '*option*', '*receivable*']
  matches: [Equity including minorities]
  not: [Non-controlling interests]

# English questions about guidance, targets, covenants and ratings. The format is that of en.yml.

# What a company forecasts for itself.
ask_promise_guidance:
  words:
    - guidance|guide|guides|guided|guiding|forecast*
  matches: [its guidance]
  not: [its rent]

# What it aims for.
ask_promise_target:
  words:
    - target|targets|goal|goals|objective|objectives|policy|policies
    - risk limit|limits
  matches: [financial targets]
  not: [the LTV]

# What its lenders bind it to.
ask_promise_covenant:
  words:
    - covenant|covenants
    - financial undertakings
  matches: [the covenants]
  not: [the loans]

# An agency's credit rating.
ask_promise_rating:
  words:
    - '(credit) rating|ratings|rated'
  matches: [credit rating]
  not: [interest rate]

# What every answer on a rating says.
ask_promise_rating_words:
  words:
    - outlook|outlooks|agency|agencies
    - long term
  matches: [the outlook]
  not: [the bonds]

# A rating under BBB- or Baa3.
ask_promise_high_yield:
  words:
    - high yield
    - junk
    - below|not|non|sub investment grade
  matches: [not investment grade]
  not: [investment grade]

# A rating from there up.
ask_promise_investment_grade:
  words:
    - investment grade
  matches: [investment grade]
  not: [investments]

# The agencies.
ask_promise_moodys:
  words:
    - moody|moodys
  matches: [Moodys]
  not: [mood]

ask_promise_sp:
  words:
    - 's&p (global)'
    - 'standard &|and poor|poors'
  matches: [S&P]
  not: [standard]

ask_promise_fitch:
  words:
    - fitch
  matches: [Fitch]
  not: [pitch]

ask_promise_scope:
  words:
    - scope rating|ratings
    - from|by|hos|från scope
  matches: [from Scope]
  not: [scope 3]

ask_promise_ncr:
  words:
    - ncr
    - nordic credit rating
  matches: [NCR]
  not: [Nordic]

# The distance to a limit.
ask_promise_headroom:
  words:
    - headroom|cushion
    - how far|close
    - '(property) value|values (can) fall|drop'
    - '(interest) rate|rates (can) rise'
    - before
    - breach|breaches|breached|breaching
  matches: [headroom]
  not: [room]

# How it was changed.
ask_promise_raised:
  words:
    - raise|raises|raised|upgrade|upgraded|upgrades|increased|lifted|upped
  matches: [raised]
  not: [lowered]

ask_promise_lowered:
  words:
    - cut|cuts|lowered|lowers|reduced|downgrade|downgraded|downgrades
  matches: [cut]
  not: [raised]

ask_promise_withdrawn:
  words:
    - withdrawn|withdrew|withdraw|pulled
  matches: [withdrew]
  not: [drew]

ask_promise_changed:
  words:
    - change|changed|revise|revised
  matches: [changed]
  not: [unchanged]

# Words that ask for nothing more, since the answer sets each promise against its outcome.
ask_promise_words:
  words:
    - financial|outcome|outcomes|actual|actuals|limit|limits|gives|given|gave|set|issued
  matches: [financial]
  not: [climate]

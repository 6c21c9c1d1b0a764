key: interest_bearing_debt
position: 25
name:
  sv: Räntebärande skulder
  en: Interest-bearing liabilities
kind: balance
unit: money
role: debt
traits: [size, without_leases]
other_parts: kinds_of_loan
definition:
  sv: Summan av långfristiga och kortfristiga lån, obligationer och certifikat som löper med ränta.
  en: The sum of long-term and short-term loans, bonds and commercial paper that carry interest.
labels:
  - interestbearing skulder|låneskulder|liabilities|debt|borrowings
fallback_labels:
  - total borrowings
  - låneskuld
harmless_words: utestående outstanding longandshort bokförda bokfört carrying book värde value balance sheet recognised
look_alikes: långfristiga kortfristiga longterm shortterm noncurrent current net netto övriga other genomsnittliga average
  noninterestbearing
not_under: långfristiga kortfristiga longterm shortterm noncurrent current
sentence_labels:
  - lånat|borrowed
  - borrowings|upplåning|låneskulder
asked_as:
  - debt|borrowings|lån|lånen|låneskuld*
fallback_words: nominellt nominella nominal
guardrails:
  per_share: false
range: [10000, 1000000000000]
share_of_assets: [0.002, 1.5]

# The English words for units, which the rules of domain/language/unit-rules.ts put together.
# A space is exactly one space here. examples/units.yml shows what each rule makes of these words.

# What stands before the unit that a figure is divided by.
unit_per:
  words: [per]
  matches: [SEK per share]

# A share, after that word or a slash.
unit_share:
  words: [share, shares]
  matches: ['SEK/share']

# What may stand between the two.
unit_share_class:
  words: [ordinary, common, outstanding, class, series, a, b, and]
  matches: [per ordinary share]

# Square metres.
unit_area:
  words: [sqm, sqm., sq m, sq m., sq.m, sq.m., sq. m, sq. m., 'square metre|metres|meter|meters']
  matches: ['1,200 sq m']

# Units that no metric has.
unit_other:
  words: ['percentage point|points', kwh, bps, basis points]
  matches: ['25 bps']

# Per cent.
unit_percent:
  words: [percent, per cent, pct]
  matches: ['45 per cent']

# A multiple.
unit_multiple:
  words: [times, multiple, x]
  matches: ['2.1x']

# A number of things.
unit_count:
  words: [pcs]
  matches: ['12 pcs']

# Months, first in a label or after a comma or a bracket.
unit_months:
  words: [months]
  matches: ['Fixed interest, months']

# Years, wherever it stands.
unit_years:
  words: [years, yr, yrs]
  matches: ['3.1 years']

# Years, where it stands as a unit does: first, or after a number, a comma, a bracket or a word of the next list.
unit_year:
  words: [year]
  matches: ['Maturity, year']

before_unit_year:
  words: [in]
  matches: [in year]

# Swedish kronor.
currency_sek:
  words: [sek]
  matches: [SEK 12]

# Euros.
currency_eur:
  words: [euro, euros, eur]
  matches: [EUR 12]

# Other currencies, by their ISO codes.
currency_codes:
  words: [nok, dkk, usd, gbp, cad, chf]
  matches: [NOK 12]

# Scales that are words of their own.
billion:
  words: [billion, billions, bn]
  matches: ['2 billion']

million:
  words: [million, millions, mn, mln]
  matches: ['2 million']

thousand:
  words: [thousand, thousands]
  matches: [in thousands]

# What may follow the "000" that stands for thousands.
after_three_zeros:
  words: [s, "'s"]
  matches: ['000s']

# Scales that are joined to the front of a currency, as in "Mkr".
billion_prefix:
  words: [b, bn]
  matches: [bn]

million_prefix:
  words: [m, mn]
  matches: [m]

thousand_prefix:
  words: [t, k]
  matches: [k]

# Scales that follow a currency, as in "SEKm".
billion_suffix:
  words: [bn, b]
  matches: [SEK bn]

million_suffix:
  words: [m, mn]
  matches: [SEK m]

thousand_suffix:
  words: [k]
  matches: [SEK k]

# A multiple, as a cell with a target has it.
short_multiple:
  words: [x]
  matches: ['> 2x']

# Running text is read more warily than a label, and only these count as a unit after a number there.
# Write them out in full and with their accents, and put each in the list above that gives its meaning too.
text_unit:
  words: [percentage point, percentage points, percent, per cent, times, x, year, years, months, basis points, bps]
  matches: ['12 per cent']

text_area:
  words: [sqm, sqm., sq m, sq m., sq.m, sq.m., sq. m, sq. m., square metres, square meters]
  matches: ['900 sqm']

text_currency:
  words: [sek, euro, eur, nok, dkk, usd]
  matches: ['12 euro']

text_scale:
  words: [billion, million, thousand, bn, mn, m, k]
  matches: ['12 million']

text_scale_suffix:
  words: [m, bn, k]
  matches: [SEK bn]

text_share:
  words: [share]
  matches: [per share]

text_share_class:
  words: [ordinary, common, class, A, B, and]
  matches: [per ordinary share]

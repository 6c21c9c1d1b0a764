# The Swedish words for units, which the rules of domain/language/unit-rules.ts put together.
# A space is exactly one space here. examples/units.yml shows what each rule makes of these words.

# What stands before the unit that a figure is divided by.
unit_per:
  words: [per]
  matches: [kr per aktie]

# A share, after that word or a slash.
unit_share:
  words: [aktie, aktien, aktier, stamaktie, stamaktien, stamaktier, stam-aktie, stam-aktien, stam-aktier]
  matches: ['kr/aktie']

# What may stand between the two.
unit_share_class:
  words: [utestående, serie, a, b, och]
  matches: [per utestående aktie]

# Square metres.
unit_area:
  words: [kvm, m2, kvadratmeter]
  matches: ['1 200 kvm']

# Units that no metric has.
unit_other:
  words: [procentenhet, procentenheter, '%-enheter', kwh, punkter, baspunkter, räntepunkter]
  matches: ['2 procentenheter']

# Per cent.
unit_percent:
  words: [procent]
  matches: ['45 procent']

# A multiple.
unit_multiple:
  words: [ggr, gånger]
  matches: ['2,1 ggr']

# A number of things.
unit_count:
  words: [st, stycken]
  matches: ['12 st']

# Months, first in a label or after a comma or a bracket.
unit_months:
  words: [mån, månader]
  matches: ['Räntebindning, mån']

# Years, where it stands as a unit does: first, or after a number, a comma, a bracket or a word of the next list.
unit_year:
  words: [år]
  matches: ['Kapitalbindning, år']

before_unit_year:
  words: [i, '*antal']
  matches: [i år]

# Swedish kronor.
currency_sek:
  words: [kronor, kr, sek]
  matches: ['12 kronor']

# Euros.
currency_eur:
  words: [euro, eur]
  matches: ['12 euro']

# Scales that are words of their own.
billion:
  words: [miljard, miljarder, mdr, mrd, md]
  matches: ['2 miljarder']

million:
  words: [miljon, miljoner, miljontal, miljontals, milj, mn]
  matches: ['2 miljoner']

thousand:
  words: [tusen, tusental, tusentals]
  matches: [tusentals kronor]

# What may follow the "000" that stands for thousands.
after_three_zeros:
  words: ['-tal', '-tals']
  matches: ['1 000-tal']

# Scales that are joined to the front of a currency, as in "Mkr".
billion_prefix:
  words: [md, mdr, mrd]
  matches: [md]

million_prefix:
  words: [m, mn, milj]
  matches: [m]

thousand_prefix:
  words: [t, k]
  matches: [t]

# Scales that follow a currency, as in "SEKm".
billion_suffix:
  words: [md]
  matches: [SEK md]

thousand_suffix:
  words: [t]
  matches: [SEK t]

# Thousands, a space before an area.
thousand_before_area:
  words: [tsd]
  matches: [tsd kvm]

# The short form of a currency that is no ISO code.
currency_sign:
  words: [kr]
  matches: ['12 kr']

# A multiple, as a cell with a target has it.
short_multiple:
  words: [ggr]
  matches: ['> 2 ggr']

# Running text is read more warily than a label, and only these count as a unit after a number there.
# Write them out in full and with their accents, and put each in the list above that gives its meaning too.
text_unit:
  words: [procentenheter, procent, procents, ggr, gånger, år, månader, st, stycken, punkter, baspunkter, räntepunkter]
  matches: ['12 procent']

text_area:
  words: [kvm, tkvm, kvadratmeter, m2, m²]
  matches: ['900 kvm']

text_currency:
  words: [kronor, kr, sek, euro, eur]
  matches: ['12 kronor']

text_scale:
  words: [miljarder, miljard, miljoner, miljon, tusen, mdr, mrd]
  matches: ['12 miljoner']

text_scale_prefix:
  words: [md, mdr, mn, m, t, k]
  matches: [md]

text_share:
  words: [aktie, stamaktie]
  matches: [per aktie]

text_share_class:
  words: [A- och B-]
  matches: [A- och B-aktie]

# Per cent with an ending that a label never has.
text_genitive_unit:
  words: [procents]
  matches: ['5 procents ränta']

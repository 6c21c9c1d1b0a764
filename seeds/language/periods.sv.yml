# The Swedish words for months and periods, which the rules of domain/language/period-rules.ts put together.
# A space is exactly one space here. examples/periods.yml shows what each rule makes of these words.

# The months, in full and shortened.
january:
  words: [januari, jan]
  matches: ['1 januari 2025']

february:
  words: [februari, febr, feb]
  matches: ['1 februari 2025']

march:
  words: [mars, mar]
  matches: ['1 mars 2025']

april:
  words: [april, apr]
  matches: ['1 april 2025']

may:
  words: [maj]
  matches: ['1 maj 2025']

june:
  words: [juni, jun]
  matches: ['1 juni 2025']

july:
  words: [juli, jul]
  matches: ['1 juli 2025']

august:
  words: [augusti, aug]
  matches: ['1 augusti 2025']

september:
  words: [september, sept, sep]
  matches: ['1 september 2025']

october:
  words: [oktober, okt]
  matches: ['1 oktober 2025']

november:
  words: [november, nov]
  matches: ['1 november 2025']

december:
  words: [december, dec]
  matches: ['1 december 2025']

# What may follow the number of a day.
day_ending:
  words: [':e']
  matches: ['30:e']

# Ordinals, as they stand before a word for a quarter.
ordinal_1:
  words: [första]
  matches: [första kvartalet]

ordinal_2:
  words: [andra]
  matches: [andra kvartalet]

ordinal_3:
  words: [tredje]
  matches: [tredje kvartalet]

ordinal_4:
  words: [fjärde]
  matches: [fjärde kvartalet]

ordinal_5:
  words: [femte]
  matches: [femte kvartalet]

# Counts of months or quarters.
count_3:
  words: [tre]
  matches: [tre månader]

count_4:
  words: [fyra]
  matches: [fyra kvartal]

count_6:
  words: [sex]
  matches: [sex månader]

count_9:
  words: [nio]
  matches: [nio månader]

count_12:
  words: [tolv]
  matches: [tolv månader]

# It may stand before or after a count of months.
first_months:
  words: [första]
  matches: [de nio första månaderna]

# What follows a count of months.
counted_months:
  words: [mån, månader, månaderna, månaders]
  matches: ['9 mån']

# The beginning of any word for a month.
month_stem:
  words: [mån]
  matches: ['3 mån']

# Nine months in one word.
nine_months:
  words: ['niomånaders*']
  matches: [niomånadersperioden]

# A quarter, alone or after an ordinal.
quarter_word:
  words: [kvartal, kvartalet, kvartalets]
  matches: [tredje kvartalet]

# A quarter, but not after an ordinal.
quarter_alone:
  words: [kv]
  matches: [Kv]

# A quarter, before its number.
quarter_before_number:
  words: [kv, kv., kvartal]
  matches: [kv 3]

# A quarter, before a Roman numeral.
quarter_before_roman:
  words: [kv, kv.]
  matches: [kv III]

# The halves of a year.
first_half:
  words: [halvår, halvåret, halvårsrapport, halvårsrapporten, 'första halvår|halvåret|halvårsrapport|halvårsrapporten']
  matches: [första halvåret]

second_half:
  words: [andra halvåret]
  matches: [andra halvåret 2025]

# A whole financial year.
whole_year:
  words: [helår, helåret, räkenskapsår, räkenskapsåret]
  matches: [Helår 2024]

# The year so far.
to_date:
  words: [hittills i år, ack, ackumulerat, ackumulerad, ackumulerade, delår, delåret]
  matches: [Ack. 2025]

# The latest twelve months, with no count.
rolling_year:
  words: [r12, r 12, r12m, r 12m, rullande, 'rullande år*', rullande helår, rull]
  matches: [Rullande helår]

# What stands before "12 months" or "4 quarters" to make them the latest ones.
before_rolling_count:
  words: [rullande, senaste]
  matches: [senaste 12 månaderna]

# The months or quarters of such a phrase.
after_rolling_count:
  words: ['mån*', 'kv*']
  matches: [rullande 4 kvartal]

# In running text: after 3, 6, 9 or 12 it makes a period, not a quantity.
text_months:
  words: [månader]
  matches: ['12 månader']

# In running text: the number after it is no quantity.
text_numbered:
  words: [kvartal, not]
  matches: [kvartal 3]

# Parts of words. A text with no digit is read for a period only if it has one of them, or a word that names a period by itself.
time_stems:
  words: [rull, kvartal, månad, halv, helår, delår, hittills, räkenskaps, ackumul, tolv]
  matches: [kvartal]

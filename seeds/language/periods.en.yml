# The English words for months and periods, which the rules of domain/language/period-rules.ts put together.
# A space is exactly one space here. examples/periods.yml shows what each rule makes of these words.

# The months, in full and shortened.
january:
  words: [january, jan]
  matches: ['1 January 2025']

february:
  words: [february, feb]
  matches: ['1 February 2025']

march:
  words: [march, mar]
  matches: ['1 March 2025']

april:
  words: [april, apr]
  matches: ['1 April 2025']

may:
  words: [may]
  matches: ['1 May 2025']

june:
  words: [june, jun]
  matches: ['1 June 2025']

july:
  words: [july, jul]
  matches: ['1 July 2025']

august:
  words: [august, aug]
  matches: ['1 August 2025']

september:
  words: [september, sept, sep]
  matches: ['1 September 2025']

october:
  words: [october, oct]
  matches: ['1 October 2025']

november:
  words: [november, nov]
  matches: ['1 November 2025']

december:
  words: [december, dec]
  matches: ['1 December 2025']

# What may follow the number of a day.
day_ending:
  words: [st, th]
  matches: ['30th']

# Ordinals, as they stand before a word for a quarter.
ordinal_1:
  words: [first, '1st']
  matches: [first quarter]

ordinal_2:
  words: [second, '2nd']
  matches: [second quarter]

ordinal_3:
  words: [third, '3rd']
  matches: [third quarter]

ordinal_4:
  words: [fourth, '4th']
  matches: [fourth quarter]

ordinal_5:
  words: [fifth]
  matches: [fifth quarter]

# Counts of months or quarters.
count_3:
  words: [three]
  matches: [three months]

count_4:
  words: [four]
  matches: [four quarters]

count_6:
  words: [six]
  matches: [six months]

count_9:
  words: [nine]
  matches: [nine months]

count_12:
  words: [twelve]
  matches: [twelve months]

# It may stand before or after a count of months.
first_months:
  words: [first]
  matches: [the first nine months]

# What follows a count of months.
counted_months:
  words: [month, months, mth, mths, mos]
  matches: ['9 months']

# The same, joined to its digits.
month_letter:
  words: [m]
  matches: ['9M 2025']

# The beginning of any word for a month.
month_stem:
  words: [month]
  matches: [three-month period]

# A quarter, alone or after an ordinal.
quarter_word:
  words: [quarter]
  matches: [third quarter]

# A quarter, but not after an ordinal.
quarter_alone:
  words: ["quarter's"]
  matches: ["the quarter's profit"]

# A quarter, before its number.
quarter_before_number:
  words: [q, quarter]
  matches: [Q3]

# A quarter, joined to a year or after its number.
quarter_letter:
  words: [q]
  matches: ['2025Q3', '3Q25']

# The halves of a year.
first_half:
  words: [h1, '1h', half year, half-year, first half year, first half-year, first half]
  matches: [H1 2025]

second_half:
  words: [h2, second half]
  matches: [H2 2025]

# A whole financial year.
whole_year:
  words: [full year, full-year, fullyear, fy, 'financial|fiscal year']
  matches: [FY 2024]

# The year so far.
to_date:
  words: [ytd, year to date, year-to-date, year-to date, year to-date, so far this year, accumulated, acc]
  matches: [YTD 2025]

# The latest twelve months, with no count.
rolling_year:
  words: [ltm, rtm, ttm, rolling, 'rolling year|annual']
  matches: [LTM]

# What stands before "12 months" or "4 quarters" to make them the latest ones.
before_rolling_count:
  words: [rolling, trailing, last, past]
  matches: [last twelve months]

# The months or quarters of such a phrase.
after_rolling_count:
  words: [month, months, m, quarters]
  matches: [trailing 12 months]

# In running text: what may stand between a day and its month.
day_of_month:
  words: [of]
  matches: ['30th of June']

# In running text: after 3, 6, 9 or 12 it makes a period, not a quantity.
text_months:
  words: [month, months]
  matches: ['12-month']

# In running text: the number after it is no quantity.
text_numbered:
  words: [quarter, note]
  matches: [note 12]

# Parts of words. A text with no digit is read for a period only if it has one of them, or a word that names a period by itself.
time_stems:
  words: [rolling, quarter, month, half, year, accumul, twelve]
  matches: [quarter]

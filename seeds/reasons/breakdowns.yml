# Why a table that a model copied was not taken.
table_number_not_printed:
  en: '{printed} is not printed at its place in the table on page {page}'
  sv: '{printed} står inte på sin plats i tabellen på sidan {page}'
table_word_not_printed:
  en: 'the word "{word}" is not printed on page {page}'
  sv: 'ordet "{word}" står inte på sidan {page}'
table_not_proved:
  en: its members do not add up to a total that fits the group's figures
  sv: delarna summerar inte till en total som stämmer med koncernens siffror

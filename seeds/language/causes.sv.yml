# The Swedish words of a sentence in which a report explains a change. causes.en.yml says what each list is for.

cause_link:
  words: [hänförlig|hänförligt|hänförliga|hänförs, förklaras, beror|berodde, till följd av, drivet|driven|drivs av]
  matches: [Ökningen förklaras av förvärv]
  not: [Ökningen var stor]

cause_change:
  words: ['*ökning*|ökade|*minskning*|minskade|steg|sjönk|nedgång*|uppgång*|högre|lägre']
  matches: [Minskningen]
  not: [Värdet]

cause_elsewhere:
  words: [jämförbar*|segment*|region*|intressebolag*|moderbolag*|väntas|bedöms|skulle]
  matches: [i jämförbart bestånd]
  not: [i beståndet]

cause_of_property_value:
  words: ['*fastigheternas|fastighetsbeståndets|fastighetsportföljens (verkliga) värde', fastighetsvärdet]
  matches: [Förvaltningsfastigheternas värde]
  not: [Derivatens värde]

cause_of_rental_income:
  words: [hyresintäkter|hyresintäkterna, '^intäkterna']
  matches: [Hyresintäkterna ökade]
  not: [Ränteintäkterna ökade]

cause_of_income_from_property_management:
  words: [förvaltningsresultat|förvaltningsresultatet]
  matches: [Förvaltningsresultatet minskade]
  not: [Resultatet minskade]

cause_of_occupancy_rate:
  words: [uthyrningsgrad|uthyrningsgraden]
  matches: [Uthyrningsgraden sjönk]
  not: [Överskottsgraden sjönk]

cause_of_ltv:
  words: [belåningsgrad|belåningsgraden]
  matches: [Belåningsgraden steg]
  not: [Soliditeten steg]

cause_refers_back:
  words: ['^ökningen|minskningen|nedgången|uppgången (i) (värde) är|var', '^ökningen|minskningen|nedgången|uppgången$']
  matches: [Minskningen i värde är]
  not: [Ökningen av kostnaderna är]

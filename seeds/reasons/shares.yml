# What a figure has to do with share classes and dividends. docs/metrics.md describes the fields.
counts_class_d:
  en: it is the number of class D shares
  sv: det är antalet D-aktier
  urgency: none
counts_preference_shares:
  en: it is the number of preference shares
  sv: det är antalet preferensaktier
  urgency: none
of_class_d:
  en: it is for the class D shares
  sv: den avser D-aktierna
  urgency: none
of_preference_shares:
  en: it is for the preference shares
  sv: den avser preferensaktierna
  urgency: none
holds_other_classes:
  en: it counts class D or preference shares too
  sv: den räknar även D-aktier eller preferensaktier
  urgency: none
maybe_year_decided:
  en: it may stand under the year that it was decided in, and not the year that it is for
  sv: den kan stå under året då den beslutades, och inte året som den avser
maybe_instalment:
  en: it may be one instalment of the dividend
  sv: den kan vara en delbetalning av utdelningen

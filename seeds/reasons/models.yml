# Why a language model's reading is accepted or rejected. A rejection is also told to the model. docs/metrics.md describes the fields.
model_confirmed:
  en: a model read it, and the page confirms it
  sv: en modell läste den, och sidan bekräftar den
model_unsure:
  en: the model was unsure
  sv: modellen var osäker
model_agrees:
  en: a model read the same
  sv: en modell läste detsamma
model_disagrees:
  en: a second reading of the page gives a different figure
  sv: en andra läsning av sidan ger ett annat tal
printed_on_page:
  en: printed on the page
  sv: tryckt på sidan
period_read_from_page:
  en: its period was read from the page
  sv: perioden lästes på sidan
no_other_period_beside:
  en: no other period is named beside it
  sv: ingen annan period nämns intill
page_not_shown:
  en: that is not one of the pages shown
  sv: det är inte någon av de visade sidorna
source_not_opened:
  en: its source is not among the pages that the search opened
  sv: källan är inte bland de sidor som sökningen öppnade
not_in_report:
  en: '"{printed}" is not printed in the report'
  sv: '"{printed}" står inte i rapporten'
not_on_page:
  en: '"{printed}" is not printed on page {page}'
  sv: '"{printed}" står inte på sidan {page}'
label_not_beside:
  en: that label and column header are not printed beside it
  sv: den rubriken och det kolumnhuvudet står inte intill
for_other_period:
  en: it is for another period
  sv: den avser en annan period
  urgency: none
label_of_other_metric:
  en: its label means {metric}
  sv: rubriken betyder {metric}
number_of_other_metric:
  en: that number is {metric}
  sv: det talet är {metric}
unit_does_not_fit:
  en: its unit does not fit the metric
  sv: enheten passar inte nyckeltalet
not_for_closing_date:
  en: its column or sentence is not for this report's closing date
  sv: kolumnen eller meningen avser inte rapportens balansdag
not_for_basis:
  en: its column or sentence is not for this report's {basis}
  sv: kolumnen eller meningen avser inte rapportens {basis}
model_answer_doubted:
  en: a model gave this figure, but {doubt}
  sv: en modell angav det här talet, men {doubt}
  urgency: highest
model_gave_another:
  en: it also gave another
  sv: den angav också ett annat
sign_unknown:
  en: the page does not show which sign it has
  sv: sidan visar inte vilket tecken det har
contradicts_known_figures:
  en: other reports give the metric other figures than this row has
  sv: andra rapporter ger nyckeltalet andra värden än raden har
failed_in_other_report:
  en: its row failed a check in another report
  sv: raden klarade inte en kontroll i en annan rapport

# The flags of the SQL models, and why they leave a quarter underived. docs/metrics.md describes the fields.
equity_ratio_is_off:
  en: equity ratio is not equity / assets
  sv: soliditeten är inte eget kapital / tillgångar
equity_exceeds_assets:
  en: equity exceeds assets
  sv: eget kapital överstiger tillgångarna
surplus_ratio_is_off:
  en: surplus ratio is not NOI / rent
  sv: överskottsgraden är inte driftnetto / hyror
quarters_do_not_add_up:
  en: the quarters do not add up to it
  sv: kvartalen summerar inte till den
far_above_neighbours:
  en: 'it is hundreds of times its neighbours in time: its scale may have slipped'
  sv: 'den är hundratals gånger närliggande perioder: skalan kan vara fel'
far_below_neighbours:
  en: 'it is a tiny share of its neighbours in time: its scale may have slipped'
  sv: 'den är en bråkdel av närliggande perioder: skalan kan vara fel'
sign_unlike_neighbours:
  en: its sign is the opposite of its neighbours in time
  sv: tecknet är motsatt mot närliggande perioder
jump_not_borne_out:
  en: it jumps, and the next report does not bear the jump out
  sv: den hoppar, och nästa rapport bekräftar inte hoppet
same_as_last_year:
  en: "it is exactly last year's figure: it may come from the wrong column"
  sv: 'den är exakt fjolårets tal: den kan komma från fel kolumn'
reprinted_on_other_scale:
  en: a later report prints it a thousand times larger or smaller
  sv: en senare rapport anger den tusen gånger större eller mindre
reprinted_with_other_sign:
  en: a later report prints it with the opposite sign
  sv: en senare rapport anger den med motsatt tecken
last_years_and_reprinted:
  en: it is exactly last year's figure, and a later report prints another
  sv: den är exakt fjolårets tal, och en senare rapport anger ett annat
input_is_flagged:
  en: it is derived from a flagged figure
  sv: den är beräknad från ett flaggat tal
earlier_ytd_restated:
  en: the earlier year to date has since been restated
  sv: det tidigare ackumulerade talet har räknats om
ytd_has_fallen:
  en: the year to date has fallen, so the earlier one must have been restated
  sv: det ackumulerade talet har sjunkit, så det tidigare måste ha räknats om

# Why a valuation is withheld, and what is noted of one. docs/metrics.md describes the fields.
price_is_flagged:
  en: the printed price is flagged
  sv: den tryckta kursen är flaggad
no_figures_public:
  en: no figures under fifteen months old were public on the price's day
  sv: inga tal yngre än femton månader var offentliga på kursens dag
price_near_split:
  en: the price may be from before or after a split
  sv: kursen kan vara från före eller efter en split
price_has_jumped:
  en: the price has jumped since the report as it would at a split
  sv: kursen har hoppat sedan rapporten, som vid en split
price_far_from_book:
  en: the price is so far from the book value per share that it may be for another number of shares
  sv: kursen är så långt från bokfört värde per aktie att den kan avse ett annat antal aktier
price_may_be_adjusted:
  en: the price may already be adjusted for a later split
  sv: kursen kan redan vara justerad för en senare split
price_less_dividends:
  en: the imported price seems adjusted for later dividends, so import the traded prices
  sv: den importerade kursen verkar vara justerad för senare utdelningar, så importera de betalda kurserna
price_is_adjusted:
  en: the imported price is already adjusted for a later split
  sv: den importerade kursen är redan justerad för en senare split
ordinary_shares_only:
  en: the market capitalisation leaves out the class D or preference shares
  sv: börsvärdet omfattar inte D-aktier eller preferensaktier
figures_converted:
  en: figures in another currency are converted at the rate of the price's day
  sv: tal i annan valuta är omräknade till valutakursen på kursens dag
publication_day_unknown:
  en: the report's day of publication is not known
  sv: rapportens publiceringsdag är okänd
no_rate_that_day:
  en: the figures are in another currency, and there is no exchange rate for the price's day
  sv: talen är i en annan valuta, och valutakurs saknas för kursens dag
no_share_count:
  en: the number of ordinary shares is missing or flagged
  sv: antalet stamaktier saknas eller är flaggat
no_nrv_per_share:
  en: NRV per share is missing or flagged
  sv: substansvärdet per aktie saknas eller är flaggat
no_year_per_share:
  en: twelve months' result per share is missing or flagged
  sv: tolv månaders resultat per aktie saknas eller är flaggat
no_capacity_per_share:
  en: the earnings capacity per share is missing or flagged
  sv: intjäningsförmågan per aktie saknas eller är flaggad
no_capacity_after_others:
  en: the earnings capacity per share after dividends on hybrids, D and preference shares is missing or flagged
  sv: intjäningsförmågan per aktie efter utdelning på hybrider, D-aktier och preferensaktier saknas eller är flaggad
no_year_of_noi:
  en: twelve months' net operating income is missing or flagged
  sv: tolv månaders driftnetto saknas eller är flaggat
no_dividend_known:
  en: no dividend is known for the latest financial year
  sv: ingen utdelning är känd för det senaste räkenskapsåret
divisor_not_positive:
  en: the figure to divide by is zero or negative
  sv: talet att dela med är noll eller negativt
no_net_debt:
  en: debt or cash is missing or flagged
  sv: skulden eller kassan saknas eller är flaggad
hybrids_unknown:
  en: the company has hybrid or preference capital, and its amount is missing or flagged
  sv: bolaget har hybrid- eller preferenskapital, och beloppet saknas eller är flaggat
minorities_unknown:
  en: the company has non-controlling interests, and their amount is missing or flagged
  sv: bolaget har innehav utan bestämmande inflytande, och beloppet saknas eller är flaggat
class_d_unknown:
  en: the company has class D shares, and their number is not known
  sv: bolaget har D-aktier, och deras antal är okänt
preference_shares_unknown:
  en: the company has preference shares, and neither their book value nor their number is known
  sv: bolaget har preferensaktier, och varken deras bokförda värde eller antal är känt
no_class_d_price:
  en: the class D share has no imported price that week
  sv: D-aktien saknar importerad kurs den veckan
no_preference_price:
  en: the preference share has no single imported price that week
  sv: preferensaktien saknar en entydig importerad kurs den veckan

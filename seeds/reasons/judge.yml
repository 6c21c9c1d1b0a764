# Why a figure won or lost against the others, and the checks that it is held to. docs/metrics.md describes the fields.
unrivalled:
  en: no other figure competes with it
  sv: inget annat tal konkurrerar med den
best_of_rivals:
  en: it has the best evidence of {count} different figures
  sv: den har bäst stöd av {count} olika tal
agrees_with_chosen:
  en: it agrees with the chosen figure on page {page}
  sv: den stämmer med det valda talet på sidan {page}
rival_is_better:
  en: the figure on page {page} has better evidence
  sv: talet på sidan {page} har bättre stöd
conflicting_figures:
  en: the report prints conflicting figures
  sv: rapporten har motstridiga tal
  urgency: highest
  problem: conflicting
unconfirmed_ocr:
  en: it was read by OCR, and nothing else confirms it
  sv: den lästes med OCR, och inget annat bekräftar den
  urgency: high
unreadable_page:
  en: a page that cannot be read well may have a better figure
  sv: en svårläst sida kan ha ett bättre tal
fails_check:
  en: it fails the check that {check}
  sv: den klarar inte kontrollen att {check}
  urgency: high
  problem: implausible

# Checks
in_range:
  en: within the plausible range
  sv: inom det rimliga intervallet
agrees_on_pages:
  en: agrees on pages {pages}
  sv: stämmer på sidorna {pages}
size_fits_assets:
  en: its size fits the balance sheet
  sv: storleken passar balansräkningen
quarter_within_year:
  en: the quarter is a part of the year
  sv: kvartalet är en del av året
equity_ratio_fits:
  en: equity ratio ≈ equity / assets
  sv: soliditet ≈ eget kapital / tillgångar
surplus_ratio_fits:
  en: surplus ratio ≈ NOI / rent
  sv: överskottsgrad ≈ driftnetto / hyror
eps_fits:
  en: EPS × shares ≈ profit
  sv: resultat per aktie × aktier ≈ resultat
ifpm_per_share_fits:
  en: IFPM per share × shares ≈ IFPM
  sv: förvaltningsresultat per aktie × aktier ≈ förvaltningsresultat
equity_per_share_fits:
  en: equity per share × shares ≈ equity
  sv: eget kapital per aktie × aktier ≈ eget kapital
nrv_per_share_fits:
  en: NRV per share × shares ≈ NRV
  sv: substansvärde per aktie × aktier ≈ substansvärde
ltv_fits:
  en: LTV ≈ debt / property value
  sv: belåningsgrad ≈ skuld / fastighetsvärde
equity_within_assets:
  en: equity is within assets
  sv: eget kapital ryms i tillgångarna
debt_within_assets:
  en: debt is within assets
  sv: skulden ryms i tillgångarna
properties_within_assets:
  en: properties are within assets
  sv: fastigheterna ryms i tillgångarna
deferred_tax_within_assets:
  en: deferred tax is within assets
  sv: uppskjuten skatt ryms i tillgångarna
nrv_near_equity:
  en: NRV is of the size of equity
  sv: substansvärdet är i storlek med eget kapital
noi_within_rent:
  en: NOI is within rent
  sv: driftnettot ryms i hyrorna
ifpm_near_rent:
  en: IFPM is of the size of rent
  sv: förvaltningsresultatet är i storlek med hyrorna
net_letting_small:
  en: net letting is small beside property value
  sv: nettouthyrningen är liten mot fastighetsvärdet
rental_value_fits:
  en: rental value fits property value
  sv: hyresvärdet passar fastighetsvärdet
value_per_sqm_plausible:
  en: value per m² is plausible
  sv: värdet per m² är rimligt
rent_fits_value:
  en: rent fits property value
  sv: hyrorna passar fastighetsvärdet
equity_per_share_plausible:
  en: equity per share is plausible
  sv: eget kapital per aktie är rimligt
shares_fit_eps:
  en: the number of shares fits the earnings per share
  sv: antalet aktier passar resultatet per aktie

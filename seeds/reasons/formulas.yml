# Why a formula of the valuation or the credit profile gives no figure. docs/metrics.md describes the fields.
no_formula_input:
  en: a figure that it is worked out from is missing or flagged
  sv: ett tal som det räknas fram ur saknas eller är flaggat
no_year_of_input:
  en: twelve months of a figure that it is worked out from are missing or flagged
  sv: tolv månader av ett tal som det räknas fram ur saknas eller är flaggade
no_earlier_input:
  en: an earlier year's figure that it is worked out from is missing or flagged
  sv: ett tidigare års tal som det räknas fram ur saknas eller är flaggat
condition_not_met:
  en: the figures are outside what its formula holds for
  sv: talen ligger utanför det som formeln gäller för
inputs_in_two_currencies:
  en: the figures that it is worked out from are in different currencies
  sv: talen som det räknas fram ur är i olika valutor
no_debt_due:
  en: no maturity ladder tells what is due within twelve months, and short-term debt is missing or flagged
  sv: ingen förfallotabell visar vad som förfaller inom tolv månader, och kortfristiga lån saknas eller är flaggade
ladder_lacks_debt:
  en: the maturity ladder leaves out some of the debt, and short-term debt is missing or flagged
  sv: förfallotabellen omfattar inte hela skulden, och kortfristiga lån saknas eller är flaggade
ladder_does_not_add_up:
  en: the maturity ladder no longer adds up after a correction, and short-term debt is missing or flagged
  sv: förfallotabellen går inte längre ihop efter en rättelse, och kortfristiga lån saknas eller är flaggade
no_cash:
  en: cash is missing or flagged
  sv: likvida medel saknas eller är flaggade
no_undrawn_credit:
  en: unutilised credit is missing or flagged
  sv: outnyttjade krediter saknas eller är flaggade
no_interest_coverage:
  en: interest coverage is missing or flagged
  sv: räntetäckningsgraden saknas eller är flaggad
no_interest_rate:
  en: the average interest rate is missing or flagged
  sv: snitträntan saknas eller är flaggad
no_floating_share:
  en: the share of the debt that has a floating rate is not known
  sv: andelen av skulden som har rörlig ränta är okänd
no_ltv:
  en: loan-to-value is missing or flagged
  sv: belåningsgraden saknas eller är flaggad
ltv_is_partial:
  en: the printed loan-to-value fits none of the usual definitions, so it may cover only some of the debt
  sv: den tryckta belåningsgraden passar ingen av de vanliga definitionerna, och kan omfatta bara en del av skulden
  formerly: [the printed loan-to-value covers only some of the debt]
ltv_cannot_be_tried:
  en: the definition of the printed loan-to-value is not known, since debt, cash or property value is missing or flagged
  sv: den tryckta belåningsgradens definition är okänd, då skuld, likvida medel eller fastighetsvärde saknas eller är flaggade
lacks_inputs:
  en: 'it cannot be worked out without: {inputs}'
  sv: 'det kan inte räknas fram utan: {inputs}'
mostly_other_assets:
  en: property value is under half of the assets, so the debt mostly finances something else, such as shares in associates
  sv: fastighetsvärdet är under hälften av tillgångarna, så skulden finansierar mest annat, till exempel andelar i intressebolag

// The sentences that a first take opens with. {name} stands for a parameter.
import type { Language } from '../text.js';

const en = {
  was: '{name} was {value} {when}',
  valued: 'The properties were valued at {value} {when}',
  in_span: 'for {span}',
  at_day: 'at {span}',
  up_year: 'up {size} on the year',
  down_year: 'down {size} on the year',
  up_quarter: 'up {size} in the quarter',
  down_quarter: 'down {size} in the quarter',
  flat_year: 'unchanged on the year',
  flat_quarter: 'unchanged in the quarter',
  above_estimate: '{size} above the estimate of {value} from {source}',
  below_estimate: '{size} below the estimate of {value} from {source}',
  in_line: 'in line with the estimate of {value} from {source}',
  guidance: 'Guidance{when} is {name} of {promise}',
  guidance_for: ' for {year}',
  withdrawn: 'The guidance is withdrawn',
  above_guidance: '{name} for the year, {value}, came in above the guidance of {promise}',
  below_guidance: '{name} for the year, {value}, fell short of the guidance of {promise}',
  met_guidance: '{name} for the year, {value}, met the guidance of {promise}',
  rating: 'The rating is now {rating}',
  dividend: 'The dividend {span} is {value}',
  no_dividend: 'No dividend is proposed {span}',
  against_year: 'against {value} a year earlier',
  against_quarter: 'against {value} a quarter earlier',
  past_covenant: '{name}, at {value}, is outside its covenant of {promise}',
  past_target: "{name}, at {value}, is outside the company's own limit of {promise}",
  near_covenant: '{name}, at {value}, is near its covenant of {promise}',
  value_fall: 'which a fall in values of {size} % would reach',
  rate_rise: 'which a rise in rates of {size} bp would reach',
  flagged: 'the outcome is flagged',
};

const sv: typeof en = {
  was: '{name} uppgick till {value} {when}',
  valued: 'Fastigheterna värderades till {value} {when}',
  in_span: 'för {span}',
  at_day: 'per {span}',
  up_year: 'upp {size} på ett år',
  down_year: 'ned {size} på ett år',
  up_quarter: 'upp {size} under kvartalet',
  down_quarter: 'ned {size} under kvartalet',
  flat_year: 'oförändrat på ett år',
  flat_quarter: 'oförändrat under kvartalet',
  above_estimate: '{size} över estimatet på {value} från {source}',
  below_estimate: '{size} under estimatet på {value} från {source}',
  in_line: 'i linje med estimatet på {value} från {source}',
  guidance: 'Prognosen{when} är {name} om {promise}',
  guidance_for: ' för {year}',
  withdrawn: 'Prognosen är återkallad',
  above_guidance: '{name} för året, {value}, översteg prognosen om {promise}',
  below_guidance: '{name} för året, {value}, nådde inte prognosen om {promise}',
  met_guidance: '{name} för året, {value}, var i linje med prognosen om {promise}',
  rating: 'Kreditbetyget är nu {rating}',
  dividend: 'Utdelningen {span} är {value}',
  no_dividend: 'Ingen utdelning föreslås {span}',
  against_year: 'mot {value} året före',
  against_quarter: 'mot {value} kvartalet före',
  past_covenant: '{name} på {value} ligger utanför kovenanten om {promise}',
  past_target: '{name} på {value} ligger utanför bolagets egen gräns om {promise}',
  near_covenant: '{name} på {value} ligger nära kovenanten om {promise}',
  value_fall: 'som nås vid ett värdefall på {size} %',
  rate_rise: 'som nås vid en ränteuppgång på {size} punkter',
  flagged: 'utfallet är flaggat',
};

/** The measures that a sentence may begin with, in their definite form. */
export const SUBJECTS: Record<string, Partial<Record<Language, string>>> = {
  income_from_property_management: { sv: 'Förvaltningsresultatet' },
  net_operating_income: { sv: 'Driftsöverskottet' },
  rental_income: { sv: 'Hyresintäkterna' },
  property_value_change: { en: 'The change in property value', sv: 'Fastigheternas värdeförändringar' },
  epra_nrv_per_share: { sv: 'Det långsiktiga substansvärdet per aktie' },
  ltv: { en: 'Loan-to-value', sv: 'Belåningsgraden' },
  occupancy_rate: { en: 'Economic occupancy', sv: 'Uthyrningsgraden' },
  interest_coverage: { en: 'Interest coverage', sv: 'Räntetäckningsgraden' },
  equity_ratio: { en: 'The equity ratio', sv: 'Soliditeten' },
};

export const openingWords =
  (language: Language) =>
  (key: keyof typeof en, parameters: Record<string, string | number> = {}): string =>
    ({ en, sv })[language][key].replace(/\{(\w+)\}/g, (_, name: string) => String(parameters[name]));

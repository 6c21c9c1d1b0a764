# The sectors, as a question names their companies. A bare word such as "offices" may be a segment, and is not enough.

ask_sector_offices:
  words:
    - 'office|offices (property) company|companies|sector|peers|landlord|landlords|owners|names|stocks'
    - 'among|within (the) offices$'
  matches: [the office companies]
  not: [office rents]

ask_sector_residential:
  words:
    - 'residential|housing (property) company|companies|sector|peers|landlord|landlords|owners|names|stocks'
    - 'among|within (the) residential$'
  matches: [the residential companies]
  not: [residential rents]

ask_sector_logistics:
  words:
    - 'logistics|industrial|warehouse (and) (industrial) (property) company|companies|sector|peers|landlord|landlords|owners|names|stocks'
    - 'among|within (the) logistics$'
  matches: [the logistics companies]
  not: [logistics rents]

ask_sector_community:
  words:
    - 'community|social (service|services|infrastructure) (property) company|companies|sector|peers|landlord|landlords|owners|names|stocks'
    - 'among|within (the) community$'
  matches: [the community companies]
  not: [community rents]

ask_sector_retail:
  words:
    - 'retail (property) company|companies|sector|peers|landlord|landlords|owners|names|stocks'
    - 'among|within (the) retail$'
  matches: [the retail companies]
  not: [retail rents]

ask_sector_hotels:
  words:
    - 'hotel|hotels (property) company|companies|sector|peers|landlord|landlords|owners|names|stocks'
    - 'among|within (the) hotels$'
  matches: [the hotel companies]
  not: [hotel rents]

ask_sector_diversified:
  words:
    - 'diversified (property) company|companies|sector|peers|landlord|landlords|owners|names|stocks'
    - 'among|within (the) diversified$'
  matches: [the diversified companies]
  not: [diversified rents]

ask_sector_developers:
  words:
    - 'development (property) company|companies|sector|peers|landlord|landlords|owners|names|stocks'
    - '(property|residential|housing) developer|developers'
  matches: [the development companies]
  not: [development rents]

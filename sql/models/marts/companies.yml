description: One row per company that has not been removed.
columns:
  company_id:
    description: The company's stable key.
    tests: [unique, not_null]
  company:
    description: Its name.
    tests: [not_null]
  aliases:
    description: Other names that its reports use.
  tickers:
    description: Its tickers.
  isins:
    description: Its ISINs.
  groups:
    description: The named groups that it has been put in.
  status:
    description: active or delisted.
  registration_number:
    description: Its Swedish registration number, as its reports print it or a person gave it.
  former_names:
    description: The names that it has had, and those of companies that were merged into it.
  sector:
    description: What it mostly owns, such as offices or residential.
  is_sector_chosen:
    description: A person set or removed its sector. Otherwise any sector is the built-in one, which is model-labelled.
